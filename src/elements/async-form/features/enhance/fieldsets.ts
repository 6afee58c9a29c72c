import { ENHANCED } from '../../../../controllers/native-control/wrapping.js';
import { closest, matches } from '../../../../dom/element-methods.js';
import { WIDGETS } from '../../../../interop/widgets.js';
import { isHiddenInMarkup } from './nodes.js';
import { isButton, type StockField } from './stock-fields.js';

const NOT_OURS = `[data-native], async-fieldset:not([${ENHANCED}])`;
/** A layout of its own, or what a move would load anew. */
const OBSTACLES = `.row, details, iframe, ${WIDGETS}`;

function fieldsetsAround(element: Element): Element[] {
  const nearest = closest(element.parentElement, 'fieldset');
  return nearest ? [nearest, ...fieldsetsAround(nearest)] : [];
}

/** The fieldsets that hold several fields, all of which get our elements. Of nested ones, only the inner. */
export function groupsIn(
  form: Element,
  fields: StockField[],
  enhanced: Map<StockField, unknown>,
): HTMLFieldSetElement[] {
  const members = new Map<Element, StockField[]>();
  for (const field of fields.filter(({ controls }) => !isButton(controls[0]))) {
    for (const fieldset of fieldsetsAround(field.controls[0])) {
      if (!members.get(fieldset)?.push(field)) members.set(fieldset, [field]);
    }
  }
  const groups = [...form.querySelectorAll('fieldset')].filter((it) => members.get(it)?.[1]);
  const outer = new Set(groups.flatMap(fieldsetsAround));
  return groups.filter(
    (it) =>
      !outer.has(it) &&
      members.get(it)!.every((field) => enhanced.has(field)) &&
      !isHiddenInMarkup(it) &&
      !closest(it, NOT_OURS) &&
      !matches(it, '.row') &&
      !it.querySelector(OBSTACLES),
  );
}
