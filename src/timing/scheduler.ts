import type { Clock } from './clock.js';

export interface Schedule {
  /** A burst ends this long after its last request. */
  delay: number;
  /** A run is due this long after the last one, even in mid-burst. */
  maxWait: number;
  leading: boolean;
  trailing: boolean;
  clock: Clock;
}

/**
 * Decides when requests turn into runs. Every debouncer and throttler is built on it: throttling
 * is an endless `delay` with a `maxWait`.
 */
export class Scheduler {
  /** Whether a burst is under way. */
  active = false;
  readonly schedule: Schedule;
  protected timer: unknown;
  readonly #run: (leading: boolean) => void;
  #lastRequest = -Infinity;
  #lastRun = -Infinity;
  #owesRun = false;

  constructor(schedule: Schedule, run: (leading: boolean) => void) {
    this.schedule = schedule;
    this.#run = run;
  }

  request(): void {
    const { clock, leading, maxWait } = this.schedule;
    // Read once: time that passed between two readings would shift the wait under fake timers.
    const now = clock.now();
    const due = this.#timeLeft(now) <= 0;
    const opensBurst = due && !this.active;
    // A busy thread kept the timer from firing, and `maxWait` is a promise.
    const overdue = due && this.active && maxWait < Infinity;
    this.#lastRequest = now;
    this.#owesRun = true;
    if (opensBurst || overdue) this.#lastRun = now;
    this.wind(this.#timeLeft(now), overdue);
    if (overdue || (opensBurst && leading)) this.#fire(opensBurst, now);
  }

  /** Ends the burst now, with its trailing run if one is owed. */
  flush(): void {
    this.release();
    if (this.#owesRun && this.schedule.trailing) this.#fire(false);
    else this.#owesRun = false;
  }

  cancel(): void {
    this.suspend();
    this.active = this.#owesRun = false;
    this.#lastRequest = this.#lastRun = -Infinity;
  }

  /** Stops the timer but remembers the burst, for `resume`. */
  suspend(): void {
    if (this.timer !== undefined) this.schedule.clock.clearTimeout(this.timer);
    this.timer = undefined;
  }

  /** Goes on as though the last `skipped` ms had not passed. */
  resume(skipped: number): void {
    this.#lastRequest += skipped;
    this.#lastRun += skipped;
    if (this.active) this.wind(this.#timeLeft());
  }

  /** Sets the timer after a request. */
  protected wind(timeLeft: number, _overdue?: boolean): void {
    this.suspend();
    this.arm(timeLeft);
  }

  /** Lets go of the timer at the end of a burst. */
  protected release(): void {
    this.suspend();
    this.active = false;
  }

  protected arm(ms: number): void {
    this.active = true;
    if (ms === Infinity) return;
    this.timer = this.schedule.clock.setTimeout(
      () => {
        const left = this.#timeLeft();
        if (left > 0) this.arm(left);
        else this.flush();
      },
      Math.max(0, ms),
    );
  }

  #timeLeft(now = this.schedule.clock.now()): number {
    const { delay, maxWait } = this.schedule;
    // Before the first request the sum may be NaN, an endless delay after an endless time ago.
    return Math.min(this.#lastRequest + delay, this.#lastRun + maxWait) - now || 0;
  }

  #fire(leading: boolean, now = this.schedule.clock.now()): void {
    this.#owesRun = false;
    this.#lastRun = now;
    this.#run(leading);
  }
}
