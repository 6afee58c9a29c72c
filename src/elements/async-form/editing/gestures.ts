import type { ReactiveController } from 'lit';
import type { ElementHost } from '../../../controllers/host/host.js';

/** Knows when the user is in the middle of something: of a word in an input method, or of a drag. */
export class GestureController implements ReactiveController {
  isComposing = false;
  /** Whether fields have moved under a pointer that is still down. */
  isDragging = false;
  readonly #host: ElementHost;
  readonly #onEnd: () => void;
  #pointer?: 'down' | 'native-drag';
  #listening?: AbortController;

  constructor(host: ElementHost, onEnd: () => void) {
    this.#host = host;
    this.#onEnd = onEnd;
    host.addController(this);
  }

  get isUnderWay(): boolean {
    return this.isComposing || this.isDragging;
  }

  get isPressing(): boolean {
    return !!this.#pointer;
  }

  /** Fields have come, gone or moved. */
  noteMove(): void {
    this.isDragging = !!this.#pointer;
  }

  hostConnected(): void {
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    const host = this.#host;
    host.addEventListener('compositionstart', () => (this.isComposing = true), options);
    host.addEventListener('compositionend', () => this.#endWord(), options);
    // A composition that is cut short may never send its end.
    host.addEventListener('focusout', () => this.#endWord(), options);
    host.addEventListener('pointerdown', () => this.#trackPointer(options.signal), options);
    host.addEventListener('dragstart', () => (this.#pointer &&= 'native-drag'), options);
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.#pointer = undefined;
    this.isComposing = this.isDragging = false;
  }

  #endWord(): void {
    if (!this.isComposing) return;
    this.isComposing = false;
    this.#onEnd();
  }

  #trackPointer(connected: AbortSignal): void {
    if (this.#pointer) return;
    const following = new AbortController();
    const options = { capture: true, signal: following.signal };
    const release = () => {
      const wasDragging = this.isDragging;
      following.abort();
      this.#pointer = undefined;
      this.isDragging = false;
      if (wasDragging) this.#onEnd();
    };
    this.#pointer = 'down';
    connected.addEventListener('abort', () => following.abort(), options);
    for (const type of ['pointerup', 'dragend']) addEventListener(type, release, options);
    // The browser's own drag takes the pointer away, and has an end of its own.
    addEventListener('pointercancel', () => this.#pointer === 'down' && release(), options);
    // A menu may have swallowed the release.
    addEventListener('pointermove', ({ buttons }) => buttons || release(), options);
  }
}
