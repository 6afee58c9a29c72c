import type { ReactiveController } from 'lit';
import type { ActionState } from '../../actions/async-action.js';
import type { ElementHost } from '../../controllers/host/host.js';
import { GIVE_UP_MS } from '../../dom/navigation.js';
import { BEFORE_SEND, requestOf } from '../../interop/htmx.js';
import { Timer } from '../../timing/timer.js';

export interface ExternalRequestSettings {
  /** The native button through which the host submits, if it does. */
  submitter(): HTMLButtonElement | undefined;
  /** Whether the page, and not the host, has disabled that button. */
  isSubmitterDisabled(): boolean;
  /** Whether the host has no work of its own under way. */
  isIdle(): boolean;
  onChange(): void;
}

type Sign = 'busy-form' | 'disabled-submitter';

/**
 * Follows a request that the page or a library of its own makes for a button. Turbo and many scripts
 * disable the submitter or set the form's `aria-busy`, and htmx has an event.
 */
export class ExternalRequestController implements ReactiveController {
  readonly #host: ElementHost;
  readonly #settings: ExternalRequestSettings;
  readonly #observer = new MutationObserver(() => this.sync());
  readonly #giveUp = new Timer();
  readonly #justSubmitted = new Timer();
  /** The signs that are up, whether or not they count. */
  readonly #seen = new Set<Sign>();
  /** The signs and requests that keep the button busy. */
  readonly #holds = new Set<Sign | XMLHttpRequest>();
  #form?: HTMLFormElement | null;
  #root?: Node;
  /** Whose button submitted the form last. */
  #turn: 'nobody' | 'ours-just-now' | 'ours' | 'other' = 'nobody';

  constructor(host: ElementHost, settings: ExternalRequestSettings) {
    this.#host = host;
    this.#settings = settings;
    host.addController(this);
  }

  get state(): ActionState {
    return this.#isActive ? 'loading' : 'ready';
  }

  get #isActive(): boolean {
    return this.#holds.size > 0;
  }

  /** Whether the submitter is disabled only for the length of a request. */
  get holdsSubmitter(): boolean {
    return this.#holds.has('disabled-submitter');
  }

  /** Call it at each submission of the form. */
  noteSubmit(isOurs: boolean): void {
    this.#turn = isOurs ? 'ours-just-now' : 'other';
    this.#justSubmitted.start(isOurs ? 0 : Infinity, () => {
      this.sync();
      this.#turn = 'ours';
    });
  }

  /** Catches up with the signs. Call it before each update. */
  sync(): void {
    const submitter = this.#settings.submitter();
    const wasActive = this.#isActive;
    this.#watch(this.#host.isConnected ? submitter?.form : null);
    const isFormBusy = this.#form?.getAttribute('aria-busy') === 'true';
    // A page may disable a button of its own for any reason, and ours only as a submitter.
    const isStandIn = !!submitter?.slot;
    const isInSubmit = this.#turn === 'ours-just-now' || (isFormBusy && this.#turn === 'ours');
    const isDisabled = this.#settings.isSubmitterDisabled();
    this.#track('disabled-submitter', isDisabled, isStandIn || isInSubmit);
    this.#track('busy-form', isFormBusy, this.#turn !== 'other');
    if (this.#isActive !== wasActive) this.#settings.onChange();
  }

  /** Stops counting the signs that are up. */
  readonly reset = (): void => {
    this.#giveUp.stop();
    if (!this.#isActive) return;
    this.#holds.clear();
    this.#settings.onChange();
  };

  handleEvent(event: Event): void {
    const xhr = requestOf(event, this.#host, this.#settings.submitter());
    if (!xhr) return;
    this.#holds.add(xhr);
    this.#settings.onChange();
    xhr.addEventListener('loadend', () => {
      this.#holds.delete(xhr);
      this.#settings.onChange();
    });
  }

  hostConnected(): void {
    this.#root = this.#host.getRootNode();
    this.#root.addEventListener(BEFORE_SEND, this);
  }

  hostDisconnected(): void {
    this.#root?.removeEventListener(BEFORE_SEND, this);
    this.#watch(null);
    this.#giveUp.stop();
    this.#justSubmitted.stop();
  }

  #watch(form?: HTMLFormElement | null): void {
    if (form === this.#form) return;
    this.#form = form;
    this.#observer.disconnect();
    if (form) this.#observer.observe(form, { attributeFilter: ['aria-busy'], attributes: true });
  }

  /** A sign that goes up in answer to the button's own work must not outlast that work. */
  #track(sign: Sign, isUp: boolean, mayCount: boolean): void {
    if (isUp === this.#seen.has(sign)) return;
    if (isUp) {
      this.#seen.add(sign);
      if (mayCount && (this.#isActive || this.#settings.isIdle())) this.#hold(sign);
    } else {
      this.#seen.delete(sign);
      // Either sign's going says that the request is over, whatever then keeps the other up.
      if (this.#holds.has(sign)) this.#letGo();
    }
  }

  #hold(sign: Sign): void {
    this.#holds.add(sign);
    // A button that stays disabled after a submit would otherwise spin for ever.
    const isSure = this.#holds.has('busy-form');
    this.#giveUp.start(isSure ? Infinity : GIVE_UP_MS, this.reset);
  }

  #letGo(): void {
    this.#giveUp.stop();
    this.#holds.delete('busy-form');
    this.#holds.delete('disabled-submitter');
  }
}
