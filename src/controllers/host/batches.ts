import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { Timer } from '../../timing/timer.js';

/** Long enough for a paint to come first. */
const PAUSE_MS = 30;

export interface BatchSizes {
  first: number;
  later: number;
}

/** Spreads many new rows over several renders, as they would hold a paint back. */
export class BatchController implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  readonly #sizes: BatchSizes;
  readonly #nextRender = new Timer();
  #allowed: number;

  constructor(host: ReactiveControllerHost, sizes: BatchSizes) {
    this.#host = host;
    this.#sizes = sizes;
    this.#allowed = sizes.first;
    host.addController(this);
  }

  /** How many of the rows to render now. Call it at each render. */
  countFor(wanted: number): number {
    const count = Math.min(wanted, this.#allowed);
    this.#nextRender.start(count < wanted ? PAUSE_MS : Infinity, () => {
      this.#allowed += this.#sizes.later;
      this.#host.requestUpdate();
    });
    if (count === wanted) this.#allowed = count + this.#sizes.first;
    return count;
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#nextRender.stop();
  }
}
