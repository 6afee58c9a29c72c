import type { ReactiveController } from 'lit';
import type { Internals } from '../../controllers/host/host.js';
import { AdoptedControl } from '../../controllers/native-control/adopted-control.js';
import { AttributeWriter } from '../../controllers/native-control/attribute-writer.js';
import type { Control, ControlHost } from '../../controllers/native-control/control.js';
import { readNaming, UNNAMED } from '../../controllers/native-control/naming.js';
import type { Attributes } from '../../dom/attributes.js';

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
  readonly #host: ControlHost;
  readonly #settings: RadioGroupSettings;
  #adopted = new Map<HTMLInputElement, AdoptedControl>();
  #writer?: AttributeWriter;

  constructor(host: ControlHost, settings: RadioGroupSettings) {
    this.#host = host;
    this.#settings = settings;
    host.addController(this);
  }

  /** The page's radios. */
  get wrapped(): HTMLInputElement[] {
    return [...this.#adopted.keys()];
  }

  get radios(): HTMLInputElement[] {
    return this.#adopted.size ? this.wrapped : [...(this.box?.querySelectorAll('input') ?? [])];
  }

  /** One radio speaks for the group in matters of validity. */
  get child(): HTMLInputElement | null {
    const [first = null] = this.#adopted.keys();
    return this.wrapped.find((radio) => !this.isOff(radio)) ?? first;
  }

  /** The radio that Tab would stop at. */
  get element(): HTMLInputElement | null {
    const enabled = this.radios.filter((radio) => !radio.disabled);
    return enabled.find((radio) => radio.checked) ?? enabled[0] ?? null;
  }

  /** Whether the page has disabled one of its radios. */
  isOff(radio: HTMLInputElement): boolean {
    return this.#adopted.get(radio)!.attribute('disabled') !== null;
  }

  childAttribute(name: string): string | null {
    const { child } = this;
    return child && this.#adopted.get(child)!.attribute(name);
  }

  sync(): void {
    const host = this.#host;
    const before = this.#adopted;
    this.#adopted = new Map();
    for (const radio of host.querySelectorAll<HTMLInputElement>('input[type=radio]')) {
      this.#adopted.set(
        radio,
        before.get(radio) ?? new AdoptedControl(host, radio, this.#settings.onValue),
      );
      before.delete(radio);
    }
    for (const radio of before.values()) radio.release();
  }

  hostUpdate(): void {
    this.naming = readNaming(this.#host, this.#settings.internals);
  }

  hostUpdated(): void {
    this.box = this.#host.shadowRoot!.getElementById('control')!;
    this.#writer ??= new AttributeWriter(this.box);
    this.#writer.write(this.#settings.attributes());
    for (const radio of this.#adopted.values()) radio.lend(this.#settings.radioAttributes());
  }
}
