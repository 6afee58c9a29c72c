// How the page's radios or checkboxes come to be in a skin's rows.
import { childHolding } from '../../dom/children.js';

/** A row, or with no input a heading over some. */
export interface MirroredItem {
  input?: HTMLInputElement;
  labels: HTMLLabelElement[];
}

/**
 * - `slotted`: each input has children of the host to itself, which show in its row.
 * - `mirrored`: inputs share a child, and a slot takes only whole children. So the rows repeat the
 *   labels' text, and the page's inputs and labels lie unseen over them.
 * - `native`: they share a child that has more in it than rows could repeat.
 */
export type Layout =
  | { kind: 'slotted'; rows: Node[][] }
  | { kind: 'mirrored'; items: MirroredItem[]; holders: Element[] }
  | { kind: 'native' };

type Labels = Map<Element | null, HTMLLabelElement[]>;

const MORE_THAN_TEXT =
  'a, button, img, svg, select, textarea, input:not([type=radio], [type=checkbox], [type=hidden])';
const PLACE = '--_attune-place';

/** By their controls. An input's own `labels` would search the whole page for each. */
function labelsIn(host: Element): Labels {
  const labels: Labels = new Map();
  for (const label of host.querySelectorAll('label')) {
    if (!labels.get(label.control)?.push(label)) labels.set(label.control, [label]);
  }
  return labels;
}

function hasTextOutsideLabels(node: Node): boolean {
  if (node instanceof Text) return !!node.data.trim();
  return node.nodeName !== 'LABEL' && [...node.childNodes].some(hasTextOutsideLabels);
}

function mirror(
  host: Element,
  holders: Element[],
  inputs: HTMLInputElement[],
  labels: Labels,
): Layout {
  const isPlain = (holder: Element) =>
    !hasTextOutsideLabels(holder) && !holder.querySelector(MORE_THAN_TEXT);
  if (!holders.every(isPlain) || !inputs.every((input) => labels.has(input)))
    return { kind: 'native' };
  const headings = new Set<Element>(labels.get(null));
  const known = new Set<Element>(inputs);
  const items = holders
    .flatMap((holder) => [holder, ...holder.querySelectorAll('label, input')])
    .flatMap((it): MirroredItem | [] => {
      if (known.has(it)) return { input: it as HTMLInputElement, labels: labels.get(it)! };
      return headings.has(it) ? { labels: [it as HTMLLabelElement] } : [];
    });
  const labelHolders = items.flatMap((it) => it.labels).map((it) => childHolding(host, it));
  return { kind: 'mirrored', items, holders: [...new Set([...holders, ...labelHolders])] };
}

export function layoutOf(host: Element, inputs: HTMLInputElement[]): Layout {
  const labels = labelsIn(host);
  const holders = inputs.map((input) => childHolding(host, input));
  const distinct = [...new Set(holders)];
  if (distinct.length < inputs.length) return mirror(host, distinct, inputs, labels);
  const rows = inputs.map((input, i) => {
    const next = holders[i].nextSibling;
    const ownLabels = labels.get(input)?.map((label) => childHolding(host, label)) ?? [];
    return [...new Set([holders[i], ...(next instanceof Text ? [next] : []), ...ownLabels])];
  });
  return { kind: 'slotted', rows };
}

const elementsOf = ({ input, labels }: MirroredItem): HTMLElement[] =>
  input && !labels.some((label) => label.contains(input)) ? [input, ...labels] : labels;

/** Tells each mirrored element which row it lies over, and leaves those of the last layout as they were. */
export function placeOverRows(layout: Layout, last?: Layout): void {
  const itemsOf = (it?: Layout) => (it?.kind === 'mirrored' ? it.items : []);
  const places = new Map(
    itemsOf(layout).flatMap((item, i) => elementsOf(item).map((it) => [it, `${i + 1}`] as const)),
  );
  for (const element of itemsOf(last).flatMap(elementsOf)) {
    if (places.has(element)) continue;
    element.style.removeProperty(PLACE);
    if (!element.getAttribute('style')) element.removeAttribute('style');
  }
  for (const [{ style }, place] of places) {
    if (style.getPropertyValue(PLACE) !== place) style.setProperty(PLACE, place);
  }
}
