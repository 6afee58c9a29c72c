import type { ReactiveController } from 'lit';
import type { ActionState } from '../../actions/async-action.js';
import type { ElementHost } from '../../controllers/host/host.js';
import { submissionSetting, targetOf } from '../../dom/forms.js';
import { GIVE_UP_MS, whenPageStays } from '../../dom/navigation.js';
import { Timer } from '../../timing/timer.js';

/** When the answer goes elsewhere, this is enough to outlast a double click. */
const ELSEWHERE_MS = 1000;

/**
 * Follows a submission that the browser carries out. It ends if the page is still in use: Back
 * restored it, the navigation was stopped, or the answer went elsewhere.
 */
export class NativeSubmissionController implements ReactiveController {
  /** Whether the browser has read the fields, so that a page may now disable them. */
  #isSent = false;
  readonly #onChange: () => void;
  readonly #timer = new Timer();
  #listening?: AbortController;

  constructor(host: ElementHost, onChange: () => void) {
    this.#onChange = onChange;
    host.addController(this);
  }

  get state(): ActionState {
    return this.#isSent ? 'loading' : 'ready';
  }

  /** From the `submit` event on. */
  get isStarting(): boolean {
    return !!this.#listening;
  }

  start(form: HTMLFormElement, submitter: Element, timeout: number): void {
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    const leavesPage = /^(|_self|_top|_parent)$/.test(targetOf(form, submitter));
    const patience = leavesPage ? timeout || GIVE_UP_MS : ELSEWHERE_MS;

    form.addEventListener('formdata', () => this.#setSent(true), { signal });
    whenPageStays(this.reset, signal);
    const closesDialog = submissionSetting(form, submitter, 'method') === 'dialog';
    this.#timer.start(closesDialog ? 0 : patience, this.reset);
  }

  readonly reset = (): void => {
    if (!this.#listening) return;
    this.#listening.abort();
    this.#listening = undefined;
    this.#timer.stop();
    this.#setSent(false);
  };

  hostDisconnected(): void {
    this.reset();
  }

  #setSent(sent: boolean): void {
    this.#isSent = sent;
    this.#onChange();
  }
}
