import { GIVE_UP_MS, whenPageStays } from '../../dom/navigation.js';
import { clock, deadlineClock } from '../../timing/clock.js';
import { Timer } from '../../timing/timer.js';
import { submitNatively } from './request/native.js';
import type { Submission } from './request/submission.js';

/** An edit or a press this much later is no slip, but the user carrying on. */
const HOLD_MS = 5000;

export interface BrowserSendListener {
  /** The page is staying after all. */
  onStay(): void;
  /** The page is going, with the form on its way to be saved. */
  onLeave(): void;
  onChange(): void;
}

/**
 * A submission that the browser sends. Its answer may be a download or a 204, which leaves the page in
 * place, and no browser tells of that.
 */
export class BrowserSend {
  /** Whether the browser has yet to ask the page if it may be left for this. */
  isUnloading = true;
  readonly submission: Submission;
  readonly #startedAt = clock.now();

  /** It lasts until `signal` aborts. */
  constructor(
    submission: Submission,
    signal: AbortSignal,
    { onStay, onLeave, onChange }: BrowserSendListener,
  ) {
    this.submission = submission;
    const giveUp = new Timer(deadlineClock);
    const unloaded = () => {
      this.isUnloading = false;
      onChange();
    };
    if (this.#isAside) giveUp.start(GIVE_UP_MS - 1, onStay);
    else addEventListener('pagehide', onLeave, { signal });
    signal.addEventListener('abort', () => giveUp.stop());
    whenPageStays(onStay, signal);
    // After the guard's own listener, which was there first.
    addEventListener('beforeunload', unloaded, { signal });
    submitNatively(submission);
  }

  /** Whether the user's next edit, or a press on another button, ends it. */
  get yields(): boolean {
    return this.#isAside || clock.now() - this.#startedAt >= HOLD_MS;
  }

  /** Such as Export, or a search. */
  get #isAside(): boolean {
    return this.submission.isDiverted || this.submission.isQuery;
  }
}
