import type { ReactiveController } from 'lit';
import { SharedListener } from '../../dom/shared-listener.js';
import type { ElementHost } from './host.js';

function wake(event: Event, waiting: Map<EventTarget, FirstUseController>): void {
  for (const node of event.composedPath()) waiting.get(node)?.hear(event);
}

const approaches = new SharedListener({
  pointerdown: wake,
  focusin: wake,
  keydown: wake,
  click: wake,
});

/**
 * Most elements on a page are never touched, so they put off their listeners until one is.
 * Listeners that `onFirstUse` adds to the host, or inside it, still hear the event that caused it.
 */
export class FirstUseController implements ReactiveController {
  hasBegun = false;
  readonly #host: ElementHost;
  readonly #onFirstUse: () => void;
  /** Until the first click. */
  #onFirstClick?: () => void;
  #stopWaiting?: () => void;

  /**
   * A `click` listener on the host belongs in `onFirstClick`. A browser rebuilds the accessibility tree
   * for one, and a screen reader then misses the focus that is coming.
   */
  constructor(host: ElementHost, onFirstUse: () => void, onFirstClick?: () => void) {
    this.#host = host;
    this.#onFirstUse = onFirstUse;
    this.#onFirstClick = onFirstClick;
    host.addController(this);
  }

  begin(): void {
    if (this.hasBegun) return;
    this.hasBegun = true;
    if (!this.#onFirstClick) this.#stopWaiting?.();
    this.#onFirstUse();
  }

  hear({ type }: Event): void {
    this.begin();
    if (type !== 'click') return;
    this.#stopWaiting?.();
    this.#onFirstClick?.();
    this.#onFirstClick = undefined;
  }

  hostConnected(): void {
    if (!this.hasBegun || this.#onFirstClick) this.#stopWaiting = approaches.join(this.#host, this);
  }

  hostDisconnected(): void {
    this.#stopWaiting?.();
  }
}
