// What a field gets back after Back, or keeps through a reset.
import { writeAttribute } from '../dom/attributes.js';

const ATTRIBUTE = 'data-attune-state';

/**
 * Turbo keeps a copy of the page for Back. A native field's copy has its text, and ours needs it as
 * an attribute. A clonable shadow root would do too, but Firefox validates no field inside one.
 */
export function leaveForCopy(host: Element, state: string | null): void {
  writeAttribute(host, ATTRIBUTE, state);
}

export function takeStateOfOriginal(host: Element): string | null {
  const state = host.getAttribute(ATTRIBUTE);
  if (state !== null) host.removeAttribute(ATTRIBUTE);
  return state;
}

/** By HTML's rule, a field's own `autocomplete` wins over its form's. */
export function mayRestore(own: string | null, form: HTMLFormElement | null): boolean {
  return (own || form?.getAttribute('autocomplete'))?.trim().toLowerCase() !== 'off';
}

/**
 * React resets a form after its action, and keeps each controlled `<input>` as it is. It does not
 * do that for our fields, nor set their `value` again, so they have to know that they are bound.
 */
export function isControlledByReact(host: Element): boolean {
  const props = Object.entries(host).find(([key]) => key.startsWith('__reactProps$'))?.[1];
  const bound = 'checked' in host ? props?.checked : (props?.value ?? props?.values);
  return bound != null;
}
