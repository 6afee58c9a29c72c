import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** Tries again what failed for want of a network, once that is back. */
export class ReconnectController implements ReactiveController {
  readonly #onOnline: () => void;

  /** `onOnline` has to check that there is something to try again. */
  constructor(host: ReactiveControllerHost, onOnline: () => void) {
    this.#onOnline = onOnline;
    host.addController(this);
  }

  hostConnected(): void {
    globalThis.addEventListener?.('online', this.#onOnline);
  }

  hostDisconnected(): void {
    globalThis.removeEventListener?.('online', this.#onOnline);
  }
}
