// Which nodes one of our elements has to go around. There are none where that might hide something.
import { childHolding } from '../../../../dom/children.js';
import { closest, contains, matches } from '../../../../dom/element-methods.js';
import { errorMarkup } from '../../../../interop/error-markup.js';
import {
  FEEDBACK,
  FLOATING_FIELD,
  HELP_TEXT,
  INPUT_GROUP,
} from '../../../../interop/stock-fields.js';
import { isTickable, type FormField } from '../../fields.js';
import { isFiller, isPlain, neighbourOf, siblingsBetween } from './nodes.js';

/** Siblings, one after another. */
export type NodeRange = ChildNode[];

const CONTROLS = 'input:not([type=hidden]), select, textarea, button';
const NOTES = `${HELP_TEXT}, ${errorMarkup('before', 'after')}, ${FEEDBACK}`;

const INLINE = /^(A|B|I|EM|STRONG|SMALL|SPAN)$/;

const controlsIn = (node: Node): Element[] =>
  node instanceof Element
    ? [node, ...node.querySelectorAll(CONTROLS)].filter((it) => matches(it, CONTROLS))
    : [];

/** A choice's own label. One that is not around it, while another is, names the whole group. */
export function labelsOfChoice(control: Element, labels: HTMLLabelElement[] = []): Element[] {
  const around = closest(control, 'label');
  return around ? [around] : labels;
}

function commonParentOf(elements: Element[]): Element {
  let parent = elements[0].parentElement!;
  for (const element of elements) while (!contains(parent, element)) parent = parent.parentElement!;
  return parent;
}

/** The children of `parent` from the first to the last that holds one of these. */
function rangeOver(parent: Element, elements: Element[]): NodeRange {
  const holders = new Set<Node>(elements.map((it) => childHolding(parent, it)));
  const children = [...parent.childNodes].filter((child) => holders.has(child));
  return siblingsBetween(children[0], children.at(-1)!);
}

export function groupRange(
  controls: FormField[],
  labels: Map<Element | null, HTMLLabelElement[]>,
): NodeRange | undefined {
  const own = new Set<Node>(controls);
  const members = controls.flatMap((it) => [it, ...labelsOfChoice(it, labels.get(it))]);
  let parent = commonParentOf(members);
  if (matches(parent, 'label')) parent = parent.parentElement!;
  if (matches(parent, 'table, thead, tbody, tr, dl')) return undefined;
  const range = matches(parent, 'ul, ol') ? [parent] : rangeOver(parent, members);
  const last = range.at(-1)!;
  const endsInText = own.has(last) && !labels.has(last as Element);
  if (endsInText && last.nextSibling instanceof Text) range.push(last.nextSibling);
  // Its words may go on in an element, which would be left outside.
  if (endsInText && range.at(-1)!.nextSibling?.nodeName.match(INLINE)) return undefined;
  const holders = new Set<Node>(members.map((it) => childHolding(range[0].parentNode!, it)));
  const fits = (node: Node) =>
    holders.has(node)
      ? controlsIn(node).every((it) => own.has(it))
      : isFiller(node) || (node instanceof Text && own.has(node.previousSibling!));
  return range.every(fits) ? range : undefined;
}

/** A box takes a label that has a link along, if that is beside it. */
function toggleRange(control: FormField, label?: Element): NodeRange {
  if (!label || isPlain(label)) return [control];
  if (neighbourOf(control, 'nextSibling') === label) return siblingsBetween(control, label);
  return neighbourOf(label, 'nextSibling') === control
    ? siblingsBetween(label, control)
    : [control];
}

export function singleRange(control: FormField, label?: Element): NodeRange | undefined {
  const around = closest(control, 'label') ?? closest(control, INPUT_GROUP);
  if (label && !isPlain(label) && closest(control, FLOATING_FIELD)) return undefined;
  if (!around) return isTickable(control) ? toggleRange(control, label) : [control];
  if (controlsIn(around).length > 1 || control.type === 'submit') return undefined;
  const isText = !isTickable(control) && !matches(control, 'select, [type=range], [type=file]');
  const fits = matches(around, 'label')
    ? isTickable(control) || (isPlain(around) && !around.querySelector(NOTES))
    : isText;
  return fits ? [around] : undefined;
}
