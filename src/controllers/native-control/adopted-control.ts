import type { Attributes } from '../../dom/attributes.js';
import { AttributeLoans } from './attribute-loans.js';
import { unwatchChild, watchChild, type NativeControl } from './child-changes.js';

export interface AdoptingHost extends Element {
  setCustomValidity(message: string): void;
}

/** A native control that the page wrote, for as long as one of our elements wraps it. */
export class AdoptedControl<Native extends NativeControl = NativeControl> {
  readonly element: Native;
  readonly #loans: AttributeLoans;

  /** `onValue` hears of a value that code or Back sets. A button has none to watch. */
  constructor(host: AdoptingHost, element: Native, onValue?: () => void) {
    this.element = element;
    this.#loans = new AttributeLoans(element);
    if (!onValue) return;
    watchChild(element, { onValue, onCustomError: (message) => host.setCustomValidity(message) });
    // Back restores a value once the page has loaded, and tells nobody.
    if (document.readyState !== 'complete') addEventListener('pageshow', onValue, { once: true });
  }

  /** The fault that the page had found with it before we came, if any. */
  get customError(): string {
    return this.element.validity.customError ? this.element.validationMessage : '';
  }

  /** An attribute as the page has it. */
  attribute(name: string): string | null {
    return this.#loans.own(name);
  }

  /** Gives it these attributes, where it lacks them, in place of the last. */
  lend(attributes: Attributes): void {
    this.#loans.write(attributes);
  }

  release(): void {
    this.lend({});
    unwatchChild(this.element);
  }
}
