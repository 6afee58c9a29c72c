import type { ReactiveController } from 'lit';
import { Timer } from '../../timing/timer.js';
import type { ElementHost } from '../host/host.js';

/** Calls back once edits have paused. A debouncer would do that too, but few fields need one. */
export class PauseController implements ReactiveController {
  pending = false;
  readonly #host: ElementHost;
  readonly #delay: () => number;
  readonly #onPause: () => void;
  readonly #timer = new Timer();

  constructor(host: ElementHost, delay: () => number, onPause: () => void) {
    this.#host = host;
    this.#delay = delay;
    this.#onPause = onPause;
    host.addController(this);
  }

  restart(): void {
    this.pending = true;
    this.#timer.start(this.#delay(), this.#end);
    this.#host.requestUpdate();
  }

  cancel(): void {
    this.pending = false;
    this.#timer.stop();
  }

  /** The delay may have changed. */
  hostUpdate(): void {
    if (this.pending) this.#timer.retime(this.#delay(), this.#end);
  }

  /** A move, as when a list is sorted, is no removal. */
  hostDisconnected(): void {
    queueMicrotask(() => this.#host.isConnected || this.cancel());
  }

  readonly #end = () => {
    this.cancel();
    this.#onPause();
  };
}
