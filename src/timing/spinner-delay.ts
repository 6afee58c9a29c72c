/** Both in ms. They are read at each use. */
export interface SpinnerTiming {
  /** How long work runs before a spinner shows. */
  readonly spinnerDelay: number;
  /** The least time for which it then stays. */
  readonly spinnerMin: number;
}

/** Shows a spinner only for slow work, and then for long enough not to flicker. */
export class SpinnerDelay {
  readonly #timing: SpinnerTiming;
  #busySince?: number;
  #shownSince?: number;

  constructor(timing: SpinnerTiming) {
    this.#timing = timing;
  }

  get isShown(): boolean {
    return this.#shownSince !== undefined;
  }

  /** The time until which it stays, even if the work ends now. */
  get staysUntil(): number {
    return (this.#shownSince ?? -Infinity) + this.#timing.spinnerMin;
  }

  /** Brings `isShown` up to date. Gives the time at which that changes, unless the work does first. */
  update(now: number, isBusy: boolean): number {
    this.#busySince = isBusy ? (this.#busySince ?? now) : undefined;
    if (this.#busySince !== undefined) {
      const due = this.#busySince + this.#timing.spinnerDelay;
      if (now >= due) this.show(now);
      return this.isShown ? Infinity : due;
    }
    if (now < this.staysUntil) return this.staysUntil;
    this.reset();
    return Infinity;
  }

  /** Shows it without the delay. */
  show(now: number): void {
    this.#shownSince ??= now;
  }

  reset(): void {
    this.#busySince = this.#shownSince = undefined;
  }
}
