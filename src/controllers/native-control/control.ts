import type { ReactiveController } from 'lit';
import type { Attributes } from '../../dom/attributes.js';
import type { ElementHost, Internals } from '../host/host.js';
import { AdoptedControl, type AdoptingHost } from './adopted-control.js';
import { AttributeWriter } from './attribute-writer.js';
import type { NativeControl } from './child-changes.js';
import { forwardedAttributes, type ControlKind } from './forwarded.js';
import { readNaming, UNNAMED, type Naming } from './naming.js';
import { attributesToLend, findControl } from './wrapping.js';

export type { NativeControl };

/** What an element needs to know of its native control, or group of them. */
export interface Control {
  /** As of this render. */
  naming: Naming;
  /** The page's own control, when the host wraps one. */
  child: NativeControl | null;
  /** What has the ID `control`. There is none before the first render. */
  box: HTMLElement | null;
  /** The native control, wrapped or bare. */
  element: NativeControl | null;
  /** An attribute that the page gave its own control. */
  childAttribute(name: string): string | null;
  /** Catches up with a child that has come, gone or been replaced. Call it before each update. */
  sync(): void;
}

export type ControlHost = ElementHost & AdoptingHost;

export interface ControlSettings {
  kind: ControlKind;
  internals: Internals;
  /** Gives the control's attributes, starting from those that the host forwards. */
  attributes(forwarded: Attributes): Attributes;
}

/**
 * Owns an element's native control: finds it, names it and keeps its attributes up to date. The
 * host renders something with the ID `control`: when bare the control itself, and when it wraps a
 * child of the page's, a box that shows that child.
 */
export class ControlController<Native extends NativeControl = NativeControl>
  implements Control, ReactiveController
{
  naming = UNNAMED;
  box: HTMLElement | null = null;
  protected readonly host: ControlHost;
  protected adopted?: AdoptedControl<Native>;
  readonly #settings: ControlSettings;
  #writer?: AttributeWriter;
  #linksLabels = false;

  constructor(host: ControlHost, settings: ControlSettings) {
    this.host = host;
    this.#settings = settings;
    host.addController(this);
  }

  get child(): Native | null {
    return this.adopted?.element ?? null;
  }

  get element(): Native | null {
    return this.child ?? ((this.#writer?.element ?? null) as Native | null);
  }

  childAttribute(name: string): string | null {
    return this.adopted?.attribute(name) ?? null;
  }

  sync(): void {
    const child = findControl<Native>(this.host, this.#settings.kind);
    if (child !== this.child || this.adopted?.isHeld === false) this.wrap(child);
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
      if (event.composedPath().includes(this.box!)) listener(event as never);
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
    const { kind, attributes } = this.#settings;
    const root = this.host.shadowRoot!;
    const box = root.getElementById('control')!;
    const wanted = attributes(forwardedAttributes(this.host, kind));
    this.box = box;
    if (this.adopted) return this.adopted.lend(attributesToLend(wanted, root));
    if (this.#writer?.element !== box) this.#writer = new AttributeWriter(box);
    this.#writer.write(wanted);
    this.#linkLabels(box);
  }

  /** `onValue` hears of what code does to the child's value. */
  protected wrap(child: Native | null, onValue?: () => void): void {
    this.adopted?.release();
    this.adopted = child ? new AdoptedControl(this.host, child, onValue) : undefined;
    this.#writer = undefined;
  }

  /** Where the browser allows it, the labels themselves are linked too, so their text stays live. */
  #linkLabels(element: HTMLElement): void {
    const { labels } = this.naming;
    if (!labels.length && !this.#linksLabels) return;
    this.#linksLabels = labels.length > 0;
    element.ariaLabelledByElements = this.#linksLabels ? labels : null;
  }
}
