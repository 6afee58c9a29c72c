import type { ReactiveController } from 'lit';
import type { Internals } from '../../controllers/host/host.js';
import { AdoptedControl } from '../../controllers/native-control/adopted-control.js';
import { AttributeWriter } from '../../controllers/native-control/attribute-writer.js';
import { setErrorSilently } from '../../controllers/native-control/child-changes.js';
import type { Control, ControlHost } from '../../controllers/native-control/control.js';
import { readNaming, UNNAMED } from '../../controllers/native-control/naming.js';
import { isOwnedBy, textOfIds } from '../../controllers/native-control/wrapping.js';
import { writeAttribute, type Attributes } from '../../dom/attributes.js';
import { hasFocus, holdsFocus } from '../../dom/focus.js';

export interface ChoiceGroupSettings {
  internals: Internals;
  /** Those of the group's own element. */
  attributes(): Attributes;
  /** Those that each of the page's inputs is lent. */
  inputAttributes(): Attributes;
  /** Code has changed one of the page's inputs. */
  onValue(): void;
}

/** Beside radios, a checkbox is no choice of the group's. */
function inputsIn(host: Element): HTMLInputElement[] {
  const ofType = (type: string) =>
    [...host.querySelectorAll<HTMLInputElement>(`input[type=${type}]`)].filter((input) =>
      isOwnedBy(host, input),
    );
  const radios = ofType('radio');
  return radios.length || host.querySelector(':scope > option') ? radios : ofType('checkbox');
}

/** Owns a group of native radios or checkboxes: the page's own, or those that the host renders. */
export class ChoiceGroupController implements Control, ReactiveController {
  naming = UNNAMED;
  box: HTMLElement | null = null;
  /** The page's inputs. */
  wrapped: HTMLInputElement[] = [];
  readonly #host: ControlHost;
  readonly #settings: ChoiceGroupSettings;
  #adopted = new Map<HTMLInputElement, AdoptedControl>();
  #speaker: HTMLInputElement | null = null;
  #writer?: AttributeWriter;
  #entrance?: HTMLInputElement;

  constructor(host: ControlHost, settings: ChoiceGroupSettings) {
    this.#host = host;
    this.#settings = settings;
    host.addController(this);
  }

  get inputs(): HTMLInputElement[] {
    return this.wrapped.length ? this.wrapped : [...(this.box?.querySelectorAll('input') ?? [])];
  }

  /** One input speaks for the group in matters of validity. */
  get child(): HTMLInputElement | null {
    return this.wrapped.find((input) => !this.isOff(input)) ?? this.wrapped[0] ?? null;
  }

  /** The input that takes the focus for the group. */
  get element(): HTMLInputElement | null {
    const enabled = this.inputs.filter((input) => !input.disabled);
    return enabled.find((input) => input.checked) ?? enabled[0] ?? null;
  }

  /** Whether the page has disabled one of its inputs. */
  isOff(input: HTMLInputElement): boolean {
    return this.#adopted.get(input)!.attribute('disabled') !== null;
  }

  childAttribute(name: string): string | null {
    const { child } = this;
    return child && this.#adopted.get(child)!.attribute(name);
  }

  sync(): void {
    const host = this.#host;
    const before = this.#adopted;
    this.wrapped = inputsIn(host);
    this.#adopted = new Map();
    for (const input of this.wrapped) {
      const known = before.get(input);
      const adopted = known?.isHeld
        ? known
        : new AdoptedControl(host, input, this.#settings.onValue);
      this.#adopted.set(input, adopted);
      before.delete(input);
    }
    for (const input of before.values()) input.release();
    this.#changeSpeaker(this.child);
  }

  hostUpdate(): void {
    this.naming = readNaming(this.#host, this.#settings.internals);
  }

  hostUpdated(): void {
    const lent = this.#settings.inputAttributes();
    this.box = this.#host.shadowRoot!.getElementById('control')!;
    this.#writer ??= new AttributeWriter(this.box);
    const { 'aria-describedby': ids, ...attributes } = this.#settings.attributes();
    const description = textOfIds(ids, this.#host.shadowRoot!);
    const describes = this.#describedInputs();
    this.#writer.write({ ...attributes, 'aria-description': null });
    for (const input of this.inputs) {
      const text = (describes(input) && description) || null;
      const adopted = this.#adopted.get(input);
      if (adopted) adopted.lend({ ...lent, 'aria-description': text });
      else writeAttribute(input, 'aria-description', text);
    }
  }

  /** Not every screen reader reads a group's description. So the input by which it is entered has that, and no other. */
  #describedInputs(): (input: HTMLInputElement) => boolean {
    if (!holdsFocus(this.#host)) this.#entrance = undefined;
    else this.#entrance ??= this.inputs.find(hasFocus);
    return (input) => !this.#entrance || input === this.#entrance;
  }

  /** The last one would keep the group's fault for ever. */
  #changeSpeaker(speaker: HTMLInputElement | null): void {
    const last = this.#speaker;
    if (last && last !== speaker && this.#adopted.has(last)) setErrorSilently(last, '');
    this.#speaker = speaker;
  }
}
