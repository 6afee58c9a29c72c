import type { ReactiveElement } from 'lit';
import { OUR_FIELDS } from '../../controllers/native-control/wrapping.js';
import { holdsFocus } from '../../dom/focus.js';

export const FIELDS = `:is(input:not([type=hidden], [type=submit]), select, textarea, ${OUR_FIELDS}):not(:disabled)`;

export interface FocusSettings {
  /** Leaves it alone unless something has `autofocus`. */
  onlyIfAsked: boolean;
  /** The user may have gone on by the time that the fields can take it. */
  isWanted(): boolean;
}

/** Puts the focus on the first field in `root` that takes it. */
export async function focusFirstField(root: Element, settings: FocusSettings): Promise<void> {
  // What is in an element has no box until that has rendered, and the loader may have yet to define it.
  for (const selector of ['async-form', 'async-fieldset', OUR_FIELDS]) {
    const element = root.querySelector<ReactiveElement>(selector);
    if (element) await customElements.whenDefined(element.localName);
    await element?.updateComplete;
  }
  const asking = root.querySelectorAll<HTMLElement>('[autofocus]');
  const others = settings.onlyIfAsked ? [] : root.querySelectorAll<HTMLElement>(FIELDS);
  for (const field of settings.isWanted() ? [...asking, ...others] : []) {
    field.focus();
    if (holdsFocus(field)) return;
  }
}
