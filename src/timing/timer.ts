import { clock as defaultClock, type Clock } from './clock.js';

/** One restartable wait. */
export class Timer {
  readonly #clock: Clock;
  #handle: unknown;
  #began?: number;

  constructor(clock = defaultClock) {
    this.#clock = clock;
  }

  /** Replaces any earlier wait. An infinite one never ends, and holds no timer. */
  start(ms: number, callback: () => void): void {
    this.stop();
    this.retime(ms, callback);
  }

  /** Changes the length of the wait, counting from when it began. */
  retime(ms: number, callback: () => void): void {
    const now = this.#clock.now();
    const began = this.#began ?? now;
    this.stop();
    this.#began = began;
    if (ms < Infinity)
      this.#handle = this.#clock.setTimeout(callback, Math.max(0, began + ms - now));
  }

  stop(): void {
    if (this.#handle !== undefined) this.#clock.clearTimeout(this.#handle);
    this.#handle = this.#began = undefined;
  }
}
