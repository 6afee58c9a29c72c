import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { isMoveKey } from './active-row.js';

export interface WaitingKeysSettings {
  /** Whether the rows that these keys are meant for have yet to come. */
  isWaiting(): boolean;
  /** Whether Enter waits also with no move before it. */
  holdsEnter(): boolean;
  /** A key has begun to wait. */
  onWait(): void;
  replay(key: string): void;
}

/** Keeps a quick typist's arrows and Enter from the last text's rows, and presses them once the next have come. */
export class WaitingKeysController implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  readonly #settings: WaitingKeysSettings;
  #keys: string[] = [];

  constructor(host: ReactiveControllerHost, settings: WaitingKeysSettings) {
    this.#host = host;
    this.#settings = settings;
    host.addController(this);
  }

  /** Tells whether it has kept the key. */
  hold(event: KeyboardEvent): boolean {
    const { key, altKey, ctrlKey, metaKey, shiftKey, repeat } = event;
    const { isWaiting, holdsEnter, onWait } = this.#settings;
    const isEnter = key === 'Enter' && !repeat;
    const waits = isEnter ? this.#keys.length > 0 || holdsEnter() : isMoveKey(key) && isWaiting();
    if (!waits || altKey || ctrlKey || metaKey || shiftKey) return false;
    event.preventDefault();
    if (this.#keys.at(-1) !== 'Enter') this.#keys.push(key);
    onWait();
    return true;
  }

  /** The user has gone on, so the keys no longer mean anything. */
  drop(): void {
    this.#keys = [];
  }

  hostUpdated(): void {
    if (this.#keys.length) queueMicrotask(() => this.#replayNext());
  }

  /** Each needs the render of the last. */
  #replayNext(): void {
    const { isWaiting, holdsEnter, replay } = this.#settings;
    if (!this.#keys.length || isWaiting() || holdsEnter()) return;
    replay(this.#keys.shift()!);
    this.#host.requestUpdate();
  }
}
