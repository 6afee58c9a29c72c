// What a morph has to keep, of the form that was sent and of the others in the page.
import { FIELD_WRAPPER } from '../../../../controllers/native-control/wrapping.js';
import { closest, contains, matches } from '../../../../dom/element-methods.js';
import { parseRowName } from '../../../../interop/server-markup.js';
import {
  differsFromMarkup,
  fieldsOf,
  isBlank,
  isHidden,
  isNative,
  isTickable,
  OUR_FIELDS,
  valueOf,
  type FormField,
} from '../../fields.js';
import { holderOf } from '../../../../dom/form-page.js';
import { hasChanged, type Snapshot } from '../../snapshot.js';
import type { FieldPairs } from './field-pairs.js';
import type { MorphPlan, Pair } from '../../../../controllers/pages/morph.js';
import { keepsValue, type Occasion } from './values.js';

export interface SwapPlan extends MorphPlan {
  /** Fields that take the value in the server's markup. */
  renewed: FormField[];
}

const CONTROLS = `input, select, textarea, ${OUR_FIELDS}`;

interface FormElement extends Element {
  prepareMorph?(serverForm: HTMLFormElement): void;
  followPage?(): void;
}

export const wrapperOf = (form: Element): FormElement | null => closest(form, 'async-form');

const isInUse = (form: HTMLFormElement) =>
  matches(wrapperOf(form), ':state(dirty), :state(loading)') ||
  fieldsOf(form).some(differsFromMarkup);

/** Plans for all but the fields of the form that was sent. */
export function planPage(
  regions: Pair[],
  forms: Map<HTMLFormElement, HTMLFormElement>,
  sent: HTMLFormElement | undefined,
  isNewPage: boolean,
): SwapPlan {
  const plan: SwapPlan = {
    isNewPage,
    pairs: [],
    leaving: [],
    renewed: [],
    frozen: new Set(),
    kept: new Set(),
  };
  // A dialog's form is of another page than the one around it.
  const isInRegions = (element: Element) =>
    regions.some(([region]) => contains(region, element) && holderOf(region) === holderOf(element));
  for (const form of [...document.forms].filter(isInRegions)) {
    const other = forms.get(form);
    const [wrapper, otherWrapper] = [wrapperOf(form), other && wrapperOf(other)];
    if (other) plan.pairs.push([form, other]);
    else plan.leaving.push(form);
    if (wrapper && isInRegions(wrapper)) {
      if (otherWrapper) plan.pairs.push([wrapper, otherWrapper]);
      else plan.leaving.push(wrapper);
    }
    // Its hidden fields belong with what its other fields show, so none of it changes.
    if (other && form !== sent && !isNewPage && isInUse(form)) plan.frozen.add(form);
  }
  for (const control of regions.flatMap(([region]) => [
    ...region.querySelectorAll<FormField>(CONTROLS),
  ])) {
    if (sent && control.form === sent && forms.has(sent)) continue;
    if (isNewPage || (control.form && !forms.has(control.form))) plan.renewed.push(control);
    else if (differsFromMarkup(control)) plan.kept.add(control);
    else if (isNative(control)) plan.renewed.push(control);
  }
  return plan;
}

/** Whether a field that the server's form lacks may go, with nothing lost. */
function mayGo(field: FormField, snapshot: Snapshot, occasion: Occasion): boolean {
  if (hasChanged(snapshot, field)) return false;
  if (occasion === 'echoed') return isBlank(valueOf(field));
  // An empty row has been added to be filled in. A box such as Django's Clear has done its work.
  return occasion === 'fresh' || (isTickable(field) && !parseRowName(field.name));
}

/** Adds the fields of the form that was sent. Returns whether it can be morphed with nothing lost. */
export function planForm(
  plan: SwapPlan,
  snapshot: Snapshot,
  { counterparts }: FieldPairs,
  occasion: Occasion,
  isOtherRecord: boolean,
): boolean {
  const fields = fieldsOf(snapshot.form);
  const lacking = fields.filter((field) => !counterparts.has(field));
  const visible = lacking.filter((field) => !isHidden(field));
  if (!isOtherRecord && !visible.every((field) => mayGo(field, snapshot, occasion))) return false;
  for (const field of lacking) {
    const isOfScript = isHidden(field) && occasion !== 'fresh' && !parseRowName(field.name);
    if (isOfScript) plan.frozen.add(field);
    else plan.leaving.push(field);
    // The ids of its files have been saved.
    const upload = !isOfScript && isHidden(field) && closest<FormField>(field, 'async-upload');
    if (upload) plan.renewed.push(upload);
  }
  for (const field of fields) {
    const other = counterparts.get(field);
    if (!other) continue;
    plan.pairs.push([field, other]);
    if (!isOtherRecord && keepsValue(field, other, snapshot, occasion)) plan.kept.add(field);
    else plan.renewed.push(field);
  }
  return true;
}

/** Lets each form's features prepare its counterpart, as `enhance` has to. The element that has the focus must not be made anew. */
export function prepareForms(forms: Map<HTMLFormElement, HTMLFormElement>, plan: MorphPlan): void {
  for (const [ours, theirs] of forms) wrapperOf(ours)?.prepareMorph?.(theirs);
  const focused = closest(document.activeElement, FIELD_WRAPPER);
  const [, control] = plan.pairs.find(([ours]) => contains(focused, ours)) ?? [];
  const other = closest(control, FIELD_WRAPPER);
  if (other && other.localName === focused!.localName) plan.pairs.push([focused!, other]);
}
