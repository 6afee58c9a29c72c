import type { Attributes } from '../../dom/attributes.js';
import { AttributeLoans } from './attribute-loans.js';
import { watchChild, type NativeControl } from './child-changes.js';

export interface AdoptingHost extends Element {
  setCustomValidity(message: string): void;
}

/** A control that moves between two of our elements may reach the next before the last lets go. */
const adoptions = new WeakMap<Element, AdoptedControl>();

export const releaseControl = (element: Element): void => adoptions.get(element)?.release();

/** A native control that the page wrote, for as long as one of our elements wraps it. */
export class AdoptedControl<Native extends NativeControl = NativeControl> {
  readonly element: Native;
  /** The fault that the page itself has found with it, if any. */
  customError = '';
  readonly #loans: AttributeLoans;
  readonly #stopWatching?: () => void;

  /** `onValue` hears of a value that code or Back sets. A button has none to watch. */
  constructor(host: AdoptingHost, element: Native, onValue?: () => void) {
    releaseControl(element);
    adoptions.set(element, this);
    this.element = element;
    this.#loans = new AttributeLoans(element);
    if (!onValue) return;
    if (element.validity.customError) this.customError = element.validationMessage;
    this.#stopWatching = watchChild(element, {
      onValue,
      onCustomError: (message) => host.setCustomValidity((this.customError = message)),
    });
    // Back restores a value once the page has loaded, and tells nobody.
    if (document.readyState !== 'complete') addEventListener('pageshow', onValue, { once: true });
  }

  /** It is not once it has left its element, even if it has come back since. */
  get isHeld(): boolean {
    return adoptions.get(this.element) === this;
  }

  /** An attribute as the page has it. */
  attribute(name: string): string | null {
    return this.#loans.own(name);
  }

  /** Gives it these attributes, where it lacks them, in place of the last. */
  lend(attributes: Attributes): void {
    this.#loans.write(attributes);
  }

  /** Leaves it as it was found. */
  release(): void {
    if (!this.isHeld) return;
    adoptions.delete(this.element);
    this.lend({});
    if (!this.#stopWatching) return;
    this.#stopWatching();
    this.element.setCustomValidity(this.customError);
  }
}
