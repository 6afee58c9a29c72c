import type { Clock } from '../timing/clock.js';
import { Debouncer } from '../timing/debouncer.js';
import { deferred, type Deferred } from '../timing/deferred.js';
import { Timer } from '../timing/timer.js';
import { askedPause, backOff } from './retry.js';

/**
 * - `idle`: nothing is due. The data is saved, or was rejected as it is.
 * - `waiting`: for a pause in editing.
 * - `pending`: due, but for something that will end, such as a validator.
 * - `invalid`: due, but the data is not valid.
 * - `saving`
 * - `retrying`: a save has failed, and the next try waits.
 */
export type AutosaveState = 'idle' | 'waiting' | 'pending' | 'invalid' | 'saving' | 'retrying';

export type Readiness = 'ready' | 'pending' | 'invalid';

/** What saves itself: one form, for as long as it edits one record. */
export interface AutosaveTarget {
  /** Whether it has edits to save. */
  isDirty(): boolean;
  /** A number that changes with each edit. */
  revision(): number;
  /** At the last moment nothing can be waited for, so `pending` then means never. */
  readiness(isLastMoment: boolean): Readiness;
  /** Starts a save, and calls `started()`. */
  save(): void;
  timing(): { delay: number; maxWait: number };
  onChange(): void;
}

/** Decides when edits are saved: after a pause, after a failure, and at the last moment. */
export class Autosave {
  readonly #target: AutosaveTarget;
  readonly #pause: Debouncer;
  readonly #retry: Timer;
  #state: AutosaveState = 'idle';
  /** The revision that was sent last, which is not sent again unasked. */
  #sent?: number;
  #savesUnderWay = 0;
  #failures = 0;
  /** Whether the server has asked for the wait before the next try. */
  #isRateLimited = false;
  #settling?: Deferred<void>;

  constructor(target: AutosaveTarget, clock?: Clock) {
    this.#target = target;
    this.#pause = new Debouncer({ clock });
    this.#retry = new Timer(clock);
  }

  get state(): AutosaveState {
    return this.#state;
  }

  /** Whether there are edits that have not been sent as they are. */
  get isDue(): boolean {
    return this.#target.isDirty() && this.#sent !== this.#target.revision();
  }

  /** The data may have changed. */
  edited(): void {
    const isDue = this.isDue;
    const staysInvalid = this.#state === 'invalid' && this.#target.readiness(false) === 'invalid';
    if (!this.#isOccupied && !(isDue && staysInvalid)) this.#enter(isDue ? 'waiting' : 'idle');
    if (!isDue) return this.#pause.cancel();
    this.retime();
    void this.#pause.call(() => this.#advance());
  }

  /** Follows a change of the target's timing, also in mid-wait. */
  retime(): void {
    const { delay, maxWait } = this.#target.timing();
    this.#pause.configure({ delay, maxWait: Math.max(delay, maxWait) });
  }

  /** The target's readiness may have changed, with no edit. */
  recheck(): void {
    const isHeld = this.#state === 'pending' || this.#state === 'invalid';
    if (isHeld && !this.#pause.isPending) this.#advance();
  }

  /** Skips the pause and the back-off, but no wait that the server has asked for. */
  hurry(): void {
    if (this.#state === 'retrying' && !this.#isRateLimited) this.#endRetryWait();
    else this.#advance();
  }

  /** Saves with no pauses. Resolves once all is saved, or only an edit or a later try can help. */
  settle(): Promise<void> {
    const { promise } = (this.#settling ??= deferred());
    this.#pause.cancel();
    this.hurry();
    this.#goOnSettling();
    return promise;
  }

  /** Starts anew, for other data. It no longer follows the saves that are under way. */
  reset(): void {
    this.#pause.cancel();
    this.#retry.stop();
    this.#sent = undefined;
    this.#savesUnderWay = this.#failures = 0;
    this.#enter('idle');
  }

  /** The target is about to go, so any edit is sent now, even with a save under way. */
  flush(): void {
    this.#pause.cancel();
    this.#retry.stop();
    if (this.isDue && this.#target.readiness(true) === 'ready') this.#target.save();
    else if (this.#state !== 'saving') this.#enter('idle');
  }

  /** The data is being sent as it is now, for whatever reason. */
  started(): void {
    this.#savesUnderWay++;
    this.#sent = this.#target.revision();
    this.#pause.cancel();
    this.#retry.stop();
    this.#enter('saving');
  }

  /** With `retry`, the save has failed by that error, and is tried again later. */
  ended(retry?: { error: unknown }): void {
    // A later save holds newer data.
    if (--this.#savesUnderWay) return;
    if (retry) return this.#retryLater(retry.error);
    this.#failures = 0;
    this.#enter(this.isDue ? 'waiting' : 'idle');
    // Not at once, so that the page gets this outcome's event before the next start.
    queueMicrotask(() => this.#pause.isPending || this.#advance());
  }

  /** Whatever made the last save fail may have been mended, so the same data is due again. */
  resume(): void {
    if (this.#state === 'saving') return;
    this.#sent = undefined;
    this.#endRetryWait();
  }

  get #isOccupied(): boolean {
    return this.#state === 'saving' || this.#state === 'retrying';
  }

  #advance(): void {
    if (this.#isOccupied) return;
    if (!this.isDue) return this.#enter('idle');
    const readiness = this.#target.readiness(false);
    if (readiness === 'ready') this.#target.save();
    else this.#enter(readiness);
  }

  #goOnSettling(): void {
    if (!this.#settling) return;
    this.#pause.cancel();
    if (this.#state === 'waiting') this.#advance();
    if (this.#state === 'saving' || this.#state === 'pending') return;
    this.#settling.resolve();
    this.#settling = undefined;
  }

  #retryLater(error: unknown): void {
    const asked = askedPause(error);
    this.#sent = undefined;
    this.#isRateLimited = asked > 0;
    this.#enter('retrying');
    this.#retry.start(Math.max(asked, backOff(++this.#failures)), () => this.#endRetryWait());
  }

  #endRetryWait(): void {
    this.#retry.stop();
    this.#enter('idle');
    this.#advance();
  }

  #enter(state: AutosaveState): void {
    if (state === this.#state) return;
    this.#state = state;
    this.#target.onChange();
    if (this.#settling) queueMicrotask(() => this.#goOnSettling());
  }
}
