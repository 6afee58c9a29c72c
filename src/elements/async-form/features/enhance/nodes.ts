// Small questions about a server's markup. They are asked of its unseen pages too, which have no styles.
import { FIELD_WRAPPER } from '../../../../controllers/native-control/wrapping.js';
import { closest, matches } from '../../../../dom/element-methods.js';
import { HIDING_CLASS } from '../../../../interop/stock-fields.js';

/** More than text, which an attribute could not hold. */
const RICH = 'a[href], button, img, svg, details, [tabindex], [title]:not(abbr)';

export const isHiddenInMarkup = (element: Element): boolean =>
  matches(element, `[hidden], ${HIDING_CLASS}`) ||
  (element as HTMLElement).style.display === 'none' ||
  (element as HTMLElement).style.visibility === 'hidden';

export const isPlain = (element: Element): boolean => !element.querySelector(RICH);

/** Whether a node shows nothing but at most a break. */
export const isFiller = (node: Node): boolean =>
  node instanceof Element
    ? matches(node, 'br, input[type=hidden], p:empty')
    : !(node instanceof Text && node.data.trim());

/** A control's parent in the server's markup. */
export const parentOf = (control: Element): Element =>
  (closest(control, FIELD_WRAPPER) ?? control).parentElement!;

export type Direction = 'previousSibling' | 'nextSibling';

/** The nearest sibling that shows something. */
export function neighbourOf(node: Node, direction: Direction): Node | null {
  let sibling = node[direction];
  while (sibling && isFiller(sibling)) sibling = sibling[direction];
  return sibling;
}

/** The siblings from one to another. */
export function siblingsBetween(first: ChildNode, last: ChildNode): ChildNode[] {
  const nodes = [first];
  while (nodes.at(-1) !== last) nodes.push(nodes.at(-1)!.nextSibling!);
  return nodes;
}

export const tidyText = ({ textContent }: Node): string => textContent!.replace(/\s+/g, ' ').trim();

/** The items of a list, or else its whole text. */
export function messagesIn(note: Element): string[] {
  const items = [...note.querySelectorAll('li')];
  const isList =
    items.map(tidyText).join('').replace(/ /g, '') === tidyText(note).replace(/ /g, '');
  return (isList ? items : [note]).map(tidyText).filter(Boolean);
}
