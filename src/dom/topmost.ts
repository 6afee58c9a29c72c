import { focusedElement } from './focus.js';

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

/** These show no children. */
const CHILDLESS = 'video, canvas, img, iframe, embed, object, svg';

function fullscreenElementIn(root: DocumentOrShadowRoot): Element | undefined {
  const element = root.fullscreenElement ?? undefined;
  return (element?.shadowRoot && fullscreenElementIn(element.shadowRoot)) ?? element;
}

/** Whether something fills the screen that a toast cannot be put into. */
export const isOutOfReach = (): boolean => !!fullscreenElementIn(document)?.matches(CHILDLESS);

/** Where an element has to be to take input: all that is outside the top modal, or what fills the screen, is inert. */
export function topmostPlace(): Element | ShadowRoot {
  const atCentre = document.elementFromPoint?.(innerWidth / 2, innerHeight / 2) ?? null;
  const filling = isOutOfReach() ? undefined : fullscreenElementIn(document);
  const place = modalAround(focusedElement()) ?? modalAround(atCentre) ?? filling?.shadowRoot;
  return place ?? (filling && !filling.contains(document.body) ? filling : document.body);
}
