import type { ReactiveController } from 'lit';
import { firstInvalidOf } from '../../dom/forms.js';
import { clock } from '../../timing/clock.js';
import type { ElementHost } from '../host/host.js';
import { validityListeners } from './form.js';

/** Calls `onChange` after anything that may change a form's validity. Returns a function that stops. */
function watchValidity(form: HTMLFormElement, onChange: () => void): () => void {
  const root = form.getRootNode();
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const observer = new MutationObserver(onChange);
  const afterListeners = () => queueMicrotask(onChange);
  for (const type of ['input', 'change', 'focusin']) {
    root.addEventListener(type, afterListeners, options);
  }
  // Fields are reset only once the event is over.
  root.addEventListener('reset', () => clock.setTimeout(onChange, 0), options);
  observer.observe(form, { subtree: true, childList: true, attributes: true });
  validityListeners.add(afterListeners);
  return () => {
    listening.abort();
    observer.disconnect();
    validityListeners.delete(afterListeners);
  };
}

/** Renders its host whenever a form becomes valid or invalid. */
export class FormValidityController implements ReactiveController {
  readonly #host: ElementHost;
  readonly #form: () => HTMLFormElement | null;
  #watched: HTMLFormElement | null = null;
  #stopWatching?: () => void;
  #renderedInvalid?: boolean;

  /** `form` gives the form to follow, if any. */
  constructor(host: ElementHost, form: () => HTMLFormElement | null) {
    this.#host = host;
    this.#form = form;
    host.addController(this);
  }

  get firstInvalid(): HTMLInputElement | HTMLButtonElement | undefined {
    const form = this.#form();
    return form ? firstInvalidOf(form) : undefined;
  }

  hostUpdate(): void {
    this.#watch(this.#host.isConnected ? this.#form() : null);
    this.#renderedInvalid = !!this.firstInvalid;
  }

  hostDisconnected(): void {
    this.#watch(null);
  }

  #watch(form: HTMLFormElement | null): void {
    if (form === this.#watched) return;
    this.#stopWatching?.();
    this.#watched = form;
    this.#stopWatching = form ? watchValidity(form, () => this.#renderIfChanged()) : undefined;
  }

  #renderIfChanged(): void {
    const isInvalid = !!this.firstInvalid;
    if (isInvalid !== this.#renderedInvalid) this.#host.requestUpdate();
  }
}
