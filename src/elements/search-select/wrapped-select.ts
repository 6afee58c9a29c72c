import type { ReactiveController } from 'lit';
import { AdoptedControl } from '../../controllers/native-control/adopted-control.js';
import type { ControlHost } from '../../controllers/native-control/control.js';
import { findInside } from '../../controllers/native-control/wrapping.js';
import type { Attributes } from '../../dom/attributes.js';
import { childHolding } from '../../dom/children.js';

export interface WrappedSelectSettings {
  /** What the host asks of it, beside being out of the way. */
  attributes(): Attributes;
  /** Code has changed its value. */
  onValue(): void;
}

/** The page's `<select>`. It stays in the form, and within reach of autofill, but not of the user. */
export class WrappedSelectController implements ReactiveController {
  readonly #host: ControlHost;
  readonly #settings: WrappedSelectSettings;
  #suspended?: HTMLSelectElement;
  #adopted?: AdoptedControl<HTMLSelectElement>;

  constructor(host: ControlHost, settings: WrappedSelectSettings) {
    this.#host = host;
    this.#settings = settings;
    host.addController(this);
  }

  get select(): HTMLSelectElement | null {
    const last = this.#adopted?.element ?? null;
    if (this.#adopted?.isHeld && this.#host.contains(last)) return last;
    // The page may have thousands of bare options, among which it would not be.
    const isBare = this.#host.firstElementChild?.localName.startsWith('opt');
    const select = isBare ? null : findInside<HTMLSelectElement>(this.#host, 'select');
    if (select || last) this.#wrap(select);
    return select;
  }

  /** An attribute that the page gave it. */
  attribute(name: string): string | null {
    return this.select && this.#adopted!.attribute(name);
  }

  /** The browser would refuse a submit that should wait for the choice to come. */
  suspendRequired(isSuspended: boolean): void {
    const { select } = this;
    if (this.#suspended && !isSuspended) this.#suspended.required = true;
    if (!isSuspended) this.#suspended = undefined;
    else if (select && this.attribute('required') !== null)
      (this.#suspended = select).required = false;
  }

  /** Its `<label>`s, and bindings that mark a field as touched, go by its focus. */
  emitBlur(): void {
    this.select?.dispatchEvent(new FocusEvent('blur'));
    this.select?.dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
  }

  hostUpdated(): void {
    const { select } = this;
    if (!select) return;
    const slot = this.#host.shadowRoot!.querySelector<HTMLSlotElement>('#select');
    const holder = childHolding(this.#host, select);
    if (holder.assignedSlot !== slot) slot?.assign?.(holder);
    this.#adopted!.lend({ tabindex: -1, 'aria-hidden': 'true', ...this.#settings.attributes() });
  }

  /** A label, a report or a script has focused it. */
  handleEvent({ isTrusted }: Event): void {
    if (isTrusted) this.#host.focus();
  }

  #wrap(select: HTMLSelectElement | null): void {
    this.#adopted?.element.removeEventListener('focus', this);
    this.#adopted?.release();
    this.#adopted = select
      ? new AdoptedControl(this.#host, select, this.#settings.onValue)
      : undefined;
    select?.addEventListener('focus', this);
    if (this.#adopted?.customError) this.#host.setCustomValidity(this.#adopted.customError);
  }
}
