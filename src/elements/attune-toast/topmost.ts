import { focusedElement } from '../../dom/focus.js';

const parentOf = (node: Element): Element | null =>
  node.assignedSlot ??
  node.parentElement ??
  (node.getRootNode() as Partial<ShadowRoot>).host ??
  null;

function modalAround(element: Element | null): Element | undefined {
  if (!element) return undefined;
  return element.localName === 'dialog' && element.matches(':modal')
    ? element
    : modalAround(parentOf(element));
}

/** Where an element has to be to take input: all that is outside the top modal dialog is inert. */
export function topmostPlace(): Element {
  const atCentre = document.elementFromPoint?.(innerWidth / 2, innerHeight / 2) ?? null;
  return modalAround(focusedElement()) ?? modalAround(atCentre) ?? document.body;
}
