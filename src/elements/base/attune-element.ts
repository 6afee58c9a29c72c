import { LitElement, type PropertyValues } from 'lit';
import type { News } from '../../controllers/announcer/announcer.js';
import { announcer } from '../../controllers/announcer/page-announcer.js';
import type { Internals } from '../../controllers/host/host.js';
import { Localizer } from '../../controllers/host/localizer.js';
import { SkinController } from '../../controllers/host/skin.js';
import { emit } from '../../dom/events.js';
import type { SkinTag } from '../../skins/definition.js';
import { setting } from './settings.js';

type Listen<Events> = <Type extends keyof Events>(
  type: Type,
  listener: (event: Events[Type]) => void,
  options?: boolean | AddEventListenerOptions,
) => void;

type DetailOf<Event> = Event extends CustomEvent<infer Detail> ? Detail : never;

/** For each name of a `:state()`, a value that is truthy while it is on. */
export type States = Record<string, unknown>;

/**
 * What every element has: a skin, with the states that it styles, and built-in words.
 *
 * @cssprop --attune-accent - The one colour from which the whole palette is derived.
 * @cssprop --attune-on-accent - Text on the accent. Default: black or white, whichever is clearer.
 * @cssprop --attune-surface - The background of fields and panels.
 * @cssprop --attune-text - The colour of text.
 * @cssprop --attune-muted - The colour of secondary text and icons. Default: a fainter `--attune-text`.
 * @cssprop --attune-border - The colour of outlines.
 * @cssprop --attune-error - The colour of errors.
 * @cssprop --attune-success - The colour of success.
 * @cssprop --attune-focus - The colour of the focus ring.
 * @cssprop --attune-radius - The radius of corners.
 * @cssprop --attune-font - The font family.
 * @csspart glyph - Each built-in icon. It also has a part for its name, such as `glyph-error`.
 */
export abstract class AttuneElement<Events = object> extends LitElement {
  /** @ignore */
  declare addEventListener: Listen<Events> & HTMLElement['addEventListener'];
  /** @ignore */
  declare removeEventListener: Listen<Events> & HTMLElement['removeEventListener'];

  /** The skin to wear. Without it, the nearest ancestor's `platform` or the device decides. */
  @setting({ reflectNow: true }) platform = '';

  /** @internal */
  protected readonly internals: Internals = this.attachInternals?.() ?? {};
  /** @internal */
  protected readonly skins: SkinController;
  /** @internal */
  protected readonly localizer = new Localizer(this);
  #reflected: States = {};
  #rendering = false;

  /** @internal */
  constructor(tag: SkinTag) {
    super();
    this.skins = new SkinController(this, tag);
  }

  /** The name of the skin that it wears. */
  get skin(): string {
    return this.skins.name;
  }

  /** @internal Its states as they are now. Give the same names each time. */
  protected get cssStates(): States {
    return {};
  }

  /** @internal Each render does this. Call it to have them right for an event's listeners. */
  protected reflectStates(): void {
    const states = this.cssStates;
    for (const name in states) {
      if (!states[name] === !this.#reflected[name]) continue;
      if (states[name]) this.internals.states?.add(name);
      else this.internals.states?.delete(name);
    }
    this.#reflected = states;
  }

  /** @internal Returns false if a listener prevented the default. */
  protected emit<Type extends keyof Events & string>(
    type: Type,
    detail?: DetailOf<Events[Type]>,
    cancelable = false,
  ): boolean {
    return emit(this, type, detail, cancelable);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    announcer.removed(this);
  }

  /** @internal Call it at each render, with what it has to say on a topic. What is there from the start is no news. */
  protected announce(topic: string, news: News, isMoot = false): void {
    announcer.report(this, topic, news, isMoot || !this.hasUpdated || !this.isConnected);
  }

  /** @internal For news that the end of a render may bring, when Lit wants no request. */
  protected renderAgain(): void {
    if (this.#rendering) queueMicrotask(() => this.requestUpdate());
    else this.requestUpdate();
  }

  /** @internal Does a pending render at once. */
  protected renderNow(): void {
    if (this.isConnected && !this.#rendering) this.performUpdate();
  }

  /** @internal The skin adopts `styles` together with its own. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const { shadowRootOptions } = this.constructor as typeof LitElement;
    return this.shadowRoot ?? this.attachShadow(shadowRootOptions);
  }

  /** @internal */
  protected override performUpdate(): void {
    this.#rendering = true;
    try {
      super.performUpdate();
    } finally {
      this.#rendering = false;
    }
  }

  /** @internal */
  protected override update(changed: PropertyValues): void {
    this.reflectStates();
    super.update(changed);
  }
}
