import type { ReactiveController } from 'lit';
import type { Attributes } from '../dom/attributes.js';
import type { Internals } from '../host.js';
import { AttributeLoans } from './attribute-loans.js';
import { AttributeWriter } from './attribute-writer.js';
import { watchChild } from './child-changes.js';
import type { Control } from './control.js';
import { watchInput, type InputControlHost } from './input-control.js';
import { readNaming, UNNAMED } from './naming.js';

export interface RadioGroupSettings {
  internals: Internals;
  /** Those of the group's own element. */
  attributes(): Attributes;
  /** Those that each of the page's radios is lent. */
  radioAttributes(): Attributes;
  /** Code has changed one of the page's radios. */
  onValue(): void;
}

/** Owns a group of native radios: the page's own, or those that the host renders. */
export class RadioGroupController implements Control, ReactiveController {
  naming = UNNAMED;
  box: HTMLElement | null = null;
  readonly #host: InputControlHost;
  readonly #settings: RadioGroupSettings;
  #loans = new Map<HTMLInputElement, AttributeLoans>();
  #writer?: AttributeWriter;

  constructor(host: InputControlHost, settings: RadioGroupSettings) {
    this.#host = host;
    this.#settings = settings;
    host.addController(this);
  }

  /** The page's radios. */
  get wrapped(): HTMLInputElement[] {
    return [...this.#loans.keys()];
  }

  get radios(): HTMLInputElement[] {
    return this.#loans.size ? this.wrapped : [...(this.box?.querySelectorAll('input') ?? [])];
  }

  /** One radio speaks for the group in matters of validity. */
  get child(): HTMLInputElement | null {
    const [first = null] = this.#loans.keys();
    return this.wrapped.find((radio) => !this.isOff(radio)) ?? first;
  }

  /** The radio that Tab would stop at. */
  get element(): HTMLInputElement | null {
    const enabled = this.radios.filter((radio) => !radio.disabled);
    return enabled.find((radio) => radio.checked) ?? enabled[0] ?? null;
  }

  /** Whether the page has disabled one of its radios. */
  isOff(radio: HTMLInputElement): boolean {
    return this.#loans.get(radio)!.own('disabled') !== null;
  }

  childAttribute(name: string): string | null {
    const { child } = this;
    return child && this.#loans.get(child)!.own(name);
  }

  follow(): void {
    const host = this.#host;
    const before = this.#loans;
    this.#loans = new Map();
    for (const radio of host.querySelectorAll<HTMLInputElement>('input[type=radio]')) {
      if (!before.has(radio)) watchInput(host, radio, this.#settings.onValue);
      this.#loans.set(radio, before.get(radio) ?? new AttributeLoans(radio));
      before.delete(radio);
    }
    for (const [radio, loans] of before) {
      loans.write({});
      watchChild(radio, undefined);
    }
  }

  hostUpdate(): void {
    this.naming = readNaming(this.#host, this.#settings.internals);
  }

  hostUpdated(): void {
    this.box = this.#host.shadowRoot!.getElementById('control')!;
    this.#writer ??= new AttributeWriter(this.box);
    this.#writer.write(this.#settings.attributes());
    for (const loans of this.#loans.values()) loans.write(this.#settings.radioAttributes());
  }
}
