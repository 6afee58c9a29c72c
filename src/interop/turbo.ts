import { writeAttribute } from '../dom/attributes.js';

export const hasTurbo = (): boolean => 'Turbo' in globalThis;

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
