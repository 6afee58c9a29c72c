import type { ReactiveController } from 'lit';
import { AttributeLoans } from '../control/attribute-loans.js';
import { watchChild } from '../control/child-changes.js';
import { findChild } from '../control/wrapping.js';
import type { Attributes } from '../dom/attributes.js';
import type { ElementHost } from '../host.js';

interface SelectHost extends ElementHost {
  setCustomValidity(message: string): void;
}

export interface WrappedSelectSettings {
  /** What the host asks of it, beside being out of the way. */
  attributes(): Attributes;
  /** Code has changed its value. */
  onValue(): void;
}

/** The page's `<select>`. It stays in the form, and within reach of autofill, but not of the user. */
export class WrappedSelectController implements ReactiveController {
  readonly #host: SelectHost;
  readonly #settings: WrappedSelectSettings;
  #select: HTMLSelectElement | null = null;
  #loans?: AttributeLoans;

  constructor(host: SelectHost, settings: WrappedSelectSettings) {
    this.#host = host;
    this.#settings = settings;
    host.addController(this);
  }

  get select(): HTMLSelectElement | null {
    if (this.#select?.parentNode === this.#host) return this.#select;
    // The page may have thousands of bare options, among which it would not be.
    const isBare = this.#host.firstElementChild?.localName.startsWith('opt');
    const select = isBare ? null : findChild<HTMLSelectElement>(this.#host, 'select');
    if (select !== this.#select) this.#wrap(select);
    return select;
  }

  /** An attribute that the page gave it. */
  attribute(name: string): string | null {
    return this.select && this.#loans!.own(name);
  }

  /** Its `<label>`s, and bindings that mark a field as touched, go by its focus. */
  tellOfLeaving(): void {
    this.select?.dispatchEvent(new FocusEvent('blur'));
    this.select?.dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
  }

  hostUpdated(): void {
    const { select } = this;
    if (!select) return;
    const slot = this.#host.shadowRoot!.querySelector<HTMLSlotElement>('#select');
    if (select.assignedSlot !== slot) slot?.assign?.(select);
    this.#loans!.write({ tabindex: -1, 'aria-hidden': 'true', ...this.#settings.attributes() });
  }

  /** A label, a report or a script has focused it. */
  handleEvent({ isTrusted }: Event): void {
    if (isTrusted) this.#host.focus();
  }

  #wrap(select: HTMLSelectElement | null): void {
    const host = this.#host;
    this.#loans?.write({});
    this.#select?.removeEventListener('focus', this);
    if (this.#select) watchChild(this.#select, undefined);
    this.#select = select;
    this.#loans = select ? new AttributeLoans(select) : undefined;
    if (!select) return;
    select.addEventListener('focus', this);
    watchChild(select, {
      onValue: this.#settings.onValue,
      onCustomError: (message) => host.setCustomValidity(message),
    });
    if (select.validity.customError) host.setCustomValidity(select.validationMessage);
    // Back restores its value once the page has loaded, and tells nobody.
    if (document.readyState === 'complete') return;
    addEventListener('pageshow', () => host.requestUpdate(), { once: true });
  }
}
