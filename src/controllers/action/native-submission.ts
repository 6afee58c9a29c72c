import type { ReactiveController } from 'lit';
import { Timer } from '../../timing/timer.js';
import { submissionSetting, targetOf } from '../form/submission.js';
import type { ElementHost } from '../host.js';

/** A download or an empty answer leaves the page in place, and not every browser says so. */
export const GIVE_UP_MS = 30_000;
/** When the answer goes elsewhere, this is enough to outlast a double click. */
const ELSEWHERE_MS = 1000;

/** Calls back if a navigation that is about to start is stopped, or Back restores the page. */
export function whenPageStays(callback: () => void, signal: AbortSignal): void {
  const { navigation } = globalThis as { navigation?: EventTarget };
  const watchNavigation = (event: Event) =>
    (event as Event & { signal: AbortSignal }).signal.addEventListener('abort', callback, {
      signal,
    });
  // The first `pageshow` is only the end of loading, which a quick user can beat.
  addEventListener('pageshow', ({ persisted }) => persisted && callback(), { signal });
  navigation?.addEventListener('navigate', watchNavigation, { signal, once: true });
}

/**
 * Follows a submission that the browser carries out. It ends if the page is still in use: Back
 * restored it, the navigation was stopped, or the answer went elsewhere.
 */
export class NativeSubmissionController implements ReactiveController {
  /** Whether the browser has read the fields, so that a page may now disable them. */
  sent = false;
  readonly #onChange: () => void;
  readonly #timer = new Timer();
  #listening?: AbortController;

  constructor(host: ElementHost, onChange: () => void) {
    this.#onChange = onChange;
    host.addController(this);
  }

  get active(): boolean {
    return !!this.#listening;
  }

  start(form: HTMLFormElement, submitter: Element, timeout: number): void {
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    const leavesPage = /^(|_self|_top|_parent)$/.test(targetOf(form, submitter));
    const patience = leavesPage ? timeout || GIVE_UP_MS : ELSEWHERE_MS;

    form.addEventListener('formdata', () => this.#setSent(true), { signal });
    whenPageStays(this.end, signal);
    const closesDialog = submissionSetting(form, submitter, 'method') === 'dialog';
    this.#timer.start(closesDialog ? 0 : patience, this.end);
  }

  readonly end = (): void => {
    if (!this.#listening) return;
    this.#listening.abort();
    this.#listening = undefined;
    this.#timer.stop();
    this.#setSent(false);
  };

  hostDisconnected(): void {
    this.end();
  }

  #setSent(sent: boolean): void {
    this.sent = sent;
    this.#onChange();
  }
}
