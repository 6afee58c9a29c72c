import type { ReactiveController } from 'lit';
import { attributeText, writeAttribute, type Attributes } from '../dom/attributes.js';
import type { ElementHost, Internals } from '../host.js';
import { forwardedAttributes, type ControlKind } from './forwarded.js';
import { readNaming, UNNAMED } from './naming.js';

export interface ControlSettings {
  kind: ControlKind;
  internals: Internals;
  /** Gives the control's attributes, starting from those that the host forwards. */
  attributes(forwarded: Attributes): Attributes;
}

/** Owns an element's native control: finds it, names it and keeps its attributes up to date. */
export class ControlController<
  Native extends HTMLElement = HTMLElement,
> implements ReactiveController {
  /** As of this render. */
  naming = UNNAMED;
  protected readonly host: ElementHost;
  readonly #settings: ControlSettings;
  #element: Native | null = null;
  #written: Attributes = {};
  #linksLabels = false;

  constructor(host: ElementHost, settings: ControlSettings) {
    this.host = host;
    this.#settings = settings;
    host.addController(this);
  }

  /** The native control. There is none before the first render. */
  get element(): Native | null {
    return this.#element;
  }

  /**
   * Hears the control's events at the shadow root, which they pass before any listener of the
   * control's, whichever element that is by then.
   */
  listen<Type extends keyof HTMLElementEventMap>(
    types: Type[],
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void {
    const filtered = (event: Event) => {
      if (event.composedPath().includes(this.#element!)) listener(event as never);
    };
    for (const type of types) this.host.shadowRoot!.addEventListener(type, filtered, true);
  }

  hostConnected(): void {
    // Labels further down the page have not been parsed yet.
    if (document.readyState === 'loading') {
      addEventListener('DOMContentLoaded', () => this.host.requestUpdate(), { once: true });
    }
  }

  hostUpdate(): void {
    this.naming = readNaming(this.host, this.#settings.internals);
  }

  hostUpdated(): void {
    const element = this.host.shadowRoot!.getElementById('control') as Native;
    if (element !== this.#element) this.#written = {};
    this.#element = element;
    this.#writeAttributes(element);
    this.#linkLabels(element);
  }

  #writeAttributes(element: Native): void {
    const { kind, attributes } = this.#settings;
    const before = this.#written;
    const wanted = attributes(forwardedAttributes(this.host, kind));
    this.#written = wanted;
    for (const name in before) if (!(name in wanted)) element.removeAttribute(name);
    for (const name in wanted) {
      const text = attributeText(wanted[name]);
      if (text !== attributeText(before[name])) writeAttribute(element, name, text);
    }
  }

  /** Where the browser allows it, the labels themselves are linked too, so their text stays live. */
  #linkLabels(element: Native): void {
    const { labels } = this.naming;
    if (!labels.length && !this.#linksLabels) return;
    this.#linksLabels = labels.length > 0;
    element.ariaLabelledByElements = this.#linksLabels ? labels : null;
  }
}
