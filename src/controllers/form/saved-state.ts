// What a field gets back after Back. A browser keeps it for the form. A page cache, such as Turbo's,
// keeps a copy of the page, so the state also lies on the control in the field's clonable root.
import { writeAttribute } from '../dom/attributes.js';

const ATTRIBUTE = 'data-state';

export function leaveForCopies(control: Element, state: string | null): void {
  writeAttribute(control, ATTRIBUTE, state);
}

/** The state of the field that `host` is a copy of. Read it before the first render. */
export const stateOfOriginal = (host: Element): string | null =>
  host.shadowRoot?.getElementById('control')?.getAttribute(ATTRIBUTE) ?? null;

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
  return props?.value != null;
}
