import type { ReactiveController } from 'lit';
import { Timer } from '../../timing/timer.js';
import type { ElementHost } from '../host/host.js';

export const TYPING_PAUSE_MS = 300;

/**
 * Tells whether the user is still typing. Until then a screen reader is left in the field: it would
 * cut each letter short for a row, fall behind, and lose its place as the next letter removes rows.
 */
export class TypingPauseController implements ReactiveController {
  isTyping = false;
  readonly #host: ElementHost;
  readonly #timer = new Timer();

  constructor(host: ElementHost) {
    this.#host = host;
    host.addController(this);
  }

  typed(): void {
    if (!this.#host.isConnected) return;
    this.isTyping = true;
    this.#timer.start(TYPING_PAUSE_MS, () => this.end());
  }

  end(): void {
    if (this.isTyping) this.#host.requestUpdate();
    this.isTyping = false;
    this.#timer.stop();
  }

  /** It may be taken out during its own render, when Lit wants no request. */
  hostDisconnected(): void {
    queueMicrotask(() => this.end());
  }
}
