import type { ReactiveController } from 'lit';
import { Timer } from '../../timing/timer.js';
import { submissionSetting } from '../form/submission.js';
import type { ElementHost } from '../host.js';

/** A download or an empty answer leaves the page in place, and not every browser says so. */
export const GIVE_UP_MS = 30_000;
/** When the answer goes elsewhere, this is enough to outlast a double click. */
const ELSEWHERE_MS = 1000;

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
    const { navigation } = globalThis as { navigation?: EventTarget };
    const setting = (name: string) => submissionSetting(form, submitter, name);
    const leavesPage = /^(|_self|_top|_parent)$/.test(setting('target'));
    const patience = leavesPage ? timeout || GIVE_UP_MS : ELSEWHERE_MS;
    const endIfStopped = (event: Event) =>
      (event as Event & { signal: AbortSignal }).signal.addEventListener('abort', this.end, {
        signal,
      });

    form.addEventListener('formdata', () => this.#setSent(true), { signal });
    // The first `pageshow` is only the end of loading, which a quick user can beat.
    addEventListener('pageshow', ({ persisted }) => persisted && this.end(), { signal });
    navigation?.addEventListener('navigate', endIfStopped, { signal, once: true });
    this.#timer.start(setting('method') === 'dialog' ? 0 : patience, this.end);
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
