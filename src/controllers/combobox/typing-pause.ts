import type { ReactiveControllerHost } from 'lit';
import { Timer } from '../../timing/timer.js';

export const TYPING_PAUSE_MS = 300;

/**
 * Tells whether the user is still typing. Until then a screen reader is left in the field: it would
 * cut each letter short for a row, fall behind, and lose its place as the next letter removes rows.
 */
export class TypingPauseController {
  isTyping = false;
  readonly #host: ReactiveControllerHost;
  readonly #timer = new Timer();

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  typed(): void {
    this.isTyping = true;
    this.#timer.start(TYPING_PAUSE_MS, () => this.end());
  }

  end(): void {
    if (this.isTyping) this.#host.requestUpdate();
    this.isTyping = false;
    this.#timer.stop();
  }
}
