import type { ReactiveController } from 'lit';
import { clock } from '../../timing/clock.js';
import type { ElementHost } from '../host.js';
import { validityListeners } from './form.js';
import { controlsOf } from './submission.js';

const EVENTS = ['input', 'change', 'reset', 'focusin'];

/** Renders its host whenever a form may have become valid or invalid. */
export class FormValidityController implements ReactiveController {
  readonly #host: ElementHost;
  readonly #form: () => HTMLFormElement | null;
  #watched: HTMLFormElement | null = null;
  #stop?: () => void;

  /** `form` gives the form to follow, if any. */
  constructor(host: ElementHost, form: () => HTMLFormElement | null) {
    this.#host = host;
    this.#form = form;
    host.addController(this);
  }

  /** Found without `checkValidity()`, which would make every field show its error. */
  get firstInvalid(): HTMLInputElement | HTMLButtonElement | undefined {
    const form = this.#form();
    return form ? controlsOf(form).find((it) => it.willValidate && !it.validity.valid) : undefined;
  }

  hostUpdate(): void {
    const form = this.#host.isConnected ? this.#form() : null;
    if (form === this.#watched) return;
    this.hostDisconnected();
    if (form) this.#watch(form);
  }

  hostDisconnected(): void {
    this.#stop?.();
    this.#stop = undefined;
    this.#watched = null;
  }

  #watch(form: HTMLFormElement): void {
    const root = form.getRootNode();
    let valid: boolean | undefined;
    const recheck = () =>
      queueMicrotask(() => {
        if (valid !== (valid = !this.firstInvalid)) this.#host.requestUpdate();
      });
    // Fields are reset only after the event, so that one has to wait.
    const listener = ({ type }: Event) =>
      type === 'reset' ? clock.setTimeout(recheck, 0) : recheck();
    const observer = new MutationObserver(recheck);
    observer.observe(form, { subtree: true, childList: true, attributes: true });
    validityListeners.add(recheck);
    for (const type of EVENTS) root.addEventListener(type, listener, true);
    this.#watched = form;
    this.#stop = () => {
      observer.disconnect();
      validityListeners.delete(recheck);
      for (const type of EVENTS) root.removeEventListener(type, listener, true);
    };
  }
}
