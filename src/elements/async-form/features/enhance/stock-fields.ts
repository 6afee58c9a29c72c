// Which of a form's controls make one field, and which of our elements suits each.
import { AttributeLoans } from '../../../../controllers/native-control/attribute-loans.js';
import { ENHANCED, OUR_CONTROLS } from '../../../../controllers/native-control/wrapping.js';
import { closest, matches } from '../../../../dom/element-methods.js';
import {
  isClearBox,
  isFirstChoice,
  isTemplateName,
  showsCurrentFile,
  SPECIAL_CONTROL,
  stemOf,
} from '../../../../interop/stock-fields.js';
import { TURBO_FRAME } from '../../../../interop/turbo.js';
import { isBehindWidget, WIDGETS } from '../../../../interop/widgets.js';
import { groupBy, isTickable, nameOf, type FormField } from '../../fields.js';
import { isHiddenInMarkup, parentOf } from './nodes.js';
import { groupRange, type NodeRange } from './ranges.js';

/**
 * - `single`: one control, which takes its label and its notes into our element.
 * - `group`: radios or checkboxes of one name, which do likewise.
 * - `captioned`: the parts of a date, a file below its current one, or a control that has no element. Its texts stay where they are.
 * - `untouched`: it only keeps its texts from being taken for another's.
 */
export type FieldKind = 'single' | 'group' | 'captioned' | 'untouched';

export interface StockField {
  kind: FieldKind;
  controls: FormField[];
  /** What a group's element goes around. */
  range?: NodeRange;
}

/** Whether a style sheet hides it. */
export type IsUnseen = (element: Element) => boolean;

/** The labels of each control that has some. */
export type Labels = Map<Element | null, HTMLLabelElement[]>;

const CONTROLS = 'input:not([type=hidden]), select, textarea, button';
const NOT_OURS = `[data-native], [contenteditable], :is(${OUR_CONTROLS}):not([${ENHANCED}]), ${WIDGETS}`;
const BUTTON_TYPES = ['submit', 'reset', 'button', 'image'];
const TAGS_BY_TYPE: Record<string, string | undefined> = {
  'select-one': 'search-select',
  'select-multiple': 'search-select',
  checkbox: 'async-checkbox',
  radio: 'async-choice',
  range: 'debounced-slider',
  submit: 'async-button',
  file: 'async-upload',
  color: undefined,
};

export const isButton = ({ type }: FormField): boolean => BUTTON_TYPES.includes(type);

export const ownAttribute = (control: Element, name: string) =>
  control.hasAttribute(name) ? new AttributeLoans(control).own(name) : null;

/** The element for a control that is not one of a group. */
export function tagFor(control: FormField): string | undefined {
  const { type } = control;
  const isSwitch = control.hasAttribute('switch') || ownAttribute(control, 'role') === 'switch';
  if (type === 'checkbox' && isSwitch) return 'async-switch';
  return type in TAGS_BY_TYPE ? TAGS_BY_TYPE[type] : 'debounced-input';
}

function isOffLimits(control: FormField, isUnseen: IsUnseen): boolean {
  const parent = parentOf(control);
  // A custom element may count on its control being its child.
  const isOfComponent =
    parent.localName.includes('-') && !matches(parent, `async-fieldset, ${TURBO_FRAME}`);
  return (
    isOfComponent ||
    matches(control, `[slot], ${SPECIAL_CONTROL}`) ||
    !!closest(control, NOT_OURS) ||
    isTemplateName(nameOf(control)) ||
    isBehindWidget(control) ||
    isHiddenInMarkup(control) ||
    ownAttribute(control, 'aria-hidden') === 'true' ||
    ownAttribute(control, 'role') === 'combobox' ||
    isUnseen(control)
  );
}

/** Controls with the same key may be one field. */
function keyOf(control: FormField): unknown {
  const name = nameOf(control);
  if (!name || isButton(control)) return control;
  if (isTickable(control))
    return tagFor(control) === 'async-switch' ? control : `${control.type} ${name}`;
  return stemOf(name) ?? control;
}

function loneField(control: FormField): StockField {
  if (control.type === 'radio') return { kind: 'untouched', controls: [control] };
  const isCaptioned = !tagFor(control) || showsCurrentFile(control, parentOf(control));
  return { kind: isCaptioned ? 'captioned' : 'single', controls: [control] };
}

/** Parts stand side by side, and share one label at most. */
function areParts(controls: FormField[], labels: Labels): boolean {
  return (
    new Set(controls.map(parentOf)).size === 1 && controls.filter((it) => labels.has(it)).length < 2
  );
}

function fieldsOfNamesakes(controls: FormField[], labels: Labels): StockField[] {
  const [first] = controls;
  const isChoice = first.type === 'radio' || (first.type === 'checkbox' && isFirstChoice(first));
  if (controls.length === 1 && !isChoice) return [loneField(first)];
  const range = isTickable(first) ? groupRange(controls, labels) : undefined;
  if (range) return [{ kind: 'group', controls, range }];
  if (!isTickable(first) && areParts(controls, labels)) return [{ kind: 'captioned', controls }];
  return controls.map(loneField);
}

/** In the order of the form. */
export function stockFieldsIn(form: Element, labels: Labels, isUnseen: IsUnseen): StockField[] {
  const controls = [...form.querySelectorAll<FormField>(CONTROLS)].filter(
    (it) => !isClearBox(it) && (it.type === 'submit' || !isButton(it)),
  );
  return [...groupBy(controls, keyOf).values()].flatMap((namesakes): StockField[] => {
    const offLimits = new Set(namesakes.filter((it) => isOffLimits(it, isUnseen)));
    if (!offLimits.size) return fieldsOfNamesakes(namesakes, labels);
    return namesakes.map((it) =>
      offLimits.has(it) ? { kind: 'untouched', controls: [it] } : loneField(it),
    );
  });
}
