import type { ReactiveController } from 'lit';
import { SharedListener } from '../../dom/shared-listener.js';
import type { ElementHost } from './host.js';

function wake(event: Event, waiting: Map<EventTarget, FirstUseController>): void {
  for (const node of event.composedPath()) waiting.get(node)?.begin();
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
  #stopWaiting?: () => void;

  constructor(host: ElementHost, onFirstUse: () => void) {
    this.#host = host;
    this.#onFirstUse = onFirstUse;
    host.addController(this);
  }

  begin(): void {
    if (this.hasBegun) return;
    this.hasBegun = true;
    this.#stopWaiting?.();
    this.#onFirstUse();
  }

  hostConnected(): void {
    if (!this.hasBegun) this.#stopWaiting = approaches.join(this.#host, this);
  }

  hostDisconnected(): void {
    this.#stopWaiting?.();
  }
}
