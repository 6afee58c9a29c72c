import type { ReactiveController } from 'lit';
import { Timer } from '../../timing/timer.js';
import type { ElementHost } from '../host/host.js';

/** How far a screen reader on a busy machine may be behind the keys. */
export const LINGER_MS = 500;

/**
 * A screen reader comes to a row some time after it became active, and skips one that no longer is.
 * So if a key chooses a row at once, the list stays for the rest of that time, unseen.
 */
export class LingeringController implements ReactiveController {
  /** Whether the list has closed, and has to stay as it was. */
  isUnderWay = false;
  /** The row that a screen reader may have yet to come to, or -1. */
  index = -1;
  readonly #host: ElementHost;
  readonly #timer = new Timer();
  #followed = -1;
  #isChoosing = false;

  constructor(host: ElementHost) {
    this.#host = host;
    host.addController(this);
  }

  /** Call it before each render of the open list, with the row that a screen reader is pointed at. */
  follow(index: number): void {
    this.isUnderWay = false;
    if (index === this.#followed) return;
    this.#end();
    this.#followed = this.index = index;
    if (index < 0 || !this.#host.isConnected) return;
    this.#timer.start(LINGER_MS, () => this.#end());
    this.#host.addEventListener('keydown', this.#onKey, true);
  }

  /** Call it before each render of the closed list. */
  closed(mayLinger: boolean): void {
    this.#followed = -1;
    this.isUnderWay ||= mayLinger && this.#isChoosing;
    if (!this.isUnderWay) this.#end();
  }

  /** It may be taken out during its own render, when Lit wants no request. */
  hostDisconnected(): void {
    queueMicrotask(() => this.#end());
  }

  /** The next key ends it, so that Tab does not go into the list. */
  readonly #onKey = (event: KeyboardEvent): void => {
    const isInField = (event.composedPath()[0] as Element).matches('[role=combobox]');
    this.#isChoosing = isInField && (event.key === 'Enter' || event.key === ' ');
    if (this.isUnderWay) this.#end();
  };

  #end(): void {
    if (this.isUnderWay) this.#host.requestUpdate();
    this.#timer.stop();
    this.#host.removeEventListener('keydown', this.#onKey, true);
    this.isUnderWay = this.#isChoosing = false;
    this.index = -1;
  }
}
