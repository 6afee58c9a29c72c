import { clock } from '../../timing/clock.js';
import { Timer } from '../../timing/timer.js';

/** A wait that can be paused. */
export class Countdown {
  readonly #timer = new Timer();
  readonly #onEnd: () => void;
  #left = Infinity;
  #runningSince?: number;

  constructor(onEnd: () => void) {
    this.#onEnd = onEnd;
  }

  /** Sets the time that is left, and pauses. */
  set(ms: number): void {
    this.run(false);
    this.#left = ms;
  }

  run(isRunning: boolean): void {
    const now = clock.now();
    this.#left -= now - (this.#runningSince ?? now);
    this.#runningSince = isRunning ? now : undefined;
    this.#timer.start(isRunning ? this.#left : Infinity, this.#onEnd);
  }
}
