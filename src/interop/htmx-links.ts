import { contains } from '../dom/element-methods.js';
import { holdUnless } from '../dom/events.js';

export const hasHtmx = (): boolean => 'htmx' in globalThis;

interface ConfirmDetail {
  elt: Element;
  target: Element;
  issueRequest(skipsOwnQuestion: boolean): void;
}

/** Asks before a link's request replaces `host`. `mayLeave` may resolve later. */
export function guardLinks(
  host: Element,
  mayLeave: () => boolean | Promise<boolean>,
  signal: AbortSignal,
): void {
  function onRequest(event: Event) {
    const { elt, target, issueRequest } = (event as CustomEvent<ConfirmDetail>).detail;
    if (event.defaultPrevented || elt.localName !== 'a' || !contains(target, host)) return;
    holdUnless(mayLeave(), event, () => issueRequest(false));
  }
  document.addEventListener('htmx:confirm', onRequest, { signal });
}
