// What a form asks of Turbo's session: visits, questions, streams and its history.
import { holdUnless } from '../dom/events.js';

interface Turbo {
  visit(url: string): void;
  renderStreamMessage(html: string): void;
  config?: { forms: { confirm?(question: string, form: Element, submitter: unknown): unknown } };
  cache: { clear(): void };
  session: {
    history?: Record<'push' | 'replace', (url: URL) => void>;
    view: { lastRenderedLocation: URL };
  };
}

const turbo = () => (globalThis as { Turbo?: Turbo }).Turbo;

/** Whether a visit is being made again, after the user agreed to it. */
let isAgreed = false;

function visit(url: string): void {
  isAgreed = true;
  turbo()!.visit(url);
  isAgreed = false;
}

/** Asks before each visit. `mayLeave` may resolve later. */
export function guardVisits(mayLeave: () => boolean | Promise<boolean>, signal: AbortSignal): void {
  function onVisit(event: Event) {
    if (isAgreed || event.defaultPrevented) return;
    holdUnless(mayLeave(), event, () => visit((event as CustomEvent).detail.url));
  }
  document.addEventListener('turbo:before-visit', onVisit, { signal });
}

/** Asks the question in `data-turbo-confirm`, if there is one, by the page's own method or else by `ask`. */
export function confirmAsTurbo(
  form: HTMLFormElement,
  submitter: Element | null,
  ask: (question: string) => boolean | Promise<boolean>,
): boolean | Promise<boolean> {
  const name = 'data-turbo-confirm';
  const question = submitter?.getAttribute(name) ?? form.getAttribute(name);
  if (question === null) return true;
  const own = turbo()?.config?.forms.confirm;
  return own ? Promise.resolve(own(question, form, submitter)).then(Boolean) : ask(question);
}

export function renderTurboStream(mediaType: string, html: string): void {
  if (mediaType === 'text/vnd.turbo-stream.html') turbo()?.renderStreamMessage(html);
}

/** Changes the page's URL as Turbo would, so that it can restore the entry. Returns whether it did. */
export function changeTurboUrl(url: URL, how: 'push' | 'replace'): boolean {
  const { session, cache } = turbo() ?? {};
  if (!session?.history) return false;
  session.history[how](url);
  session.view.lastRenderedLocation = url;
  // Its copies of pages are from before the save.
  cache?.clear();
  return true;
}
