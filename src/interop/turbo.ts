import { writeAttribute } from '../dom/attributes.js';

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

export const hasTurbo = (): boolean => !!turbo();

/** Whether a visit is being made again, after the user agreed to it. */
let isAgreed = false;

function visit(url: string): void {
  isAgreed = true;
  turbo()!.visit(url);
  isAgreed = false;
}

/** Asks before each visit. `mayLeave` may answer later. */
export function guardVisits(mayLeave: () => boolean | Promise<boolean>, signal: AbortSignal): void {
  function onVisit(event: Event) {
    if (isAgreed || event.defaultPrevented) return;
    const answer = mayLeave();
    if (answer === true) return;
    event.preventDefault();
    if (answer) void answer.then((isYes) => isYes && visit((event as CustomEvent).detail.url));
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

/** Fires just before Turbo copies the page. */
export const BEFORE_CACHE = 'turbo:before-cache';

/** A part of a page, and no component. */
export const TURBO_FRAME = 'turbo-frame';

/** A link that Turbo sends as a form. */
export const TURBO_METHOD_LINK = '[data-turbo-method]';

/** Turbo reads these from a submitter. */
export const isTurboAttribute = (name: string): boolean => name.startsWith('data-turbo');

const STATE_ATTRIBUTE = 'data-attune-state';

/**
 * Turbo keeps a copy of the page for Back. A native field's copy has its text, and ours needs it as
 * an attribute. A clonable shadow root would do too, but Firefox validates no field inside one.
 */
export function saveStateForCache(host: Element, state: string | null): void {
  writeAttribute(host, STATE_ATTRIBUTE, state);
}

export function takeCachedState(host: Element): string | null {
  const state = host.getAttribute(STATE_ATTRIBUTE);
  if (state !== null) host.removeAttribute(STATE_ATTRIBUTE);
  return state;
}
