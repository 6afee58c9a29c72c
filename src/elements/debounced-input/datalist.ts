import type { ReactiveController } from 'lit';
import type { ElementHost } from '../../controllers/host/host.js';

export const DATALIST_ID = 'suggestions';

/** Keeps a copy of the page's `<datalist>` in the host's shadow root, where a bare field can see it. */
export class DatalistController implements ReactiveController {
  readonly #host: ElementHost;
  readonly #source: () => HTMLDataListElement | null;
  readonly #observer = new MutationObserver(() => this.#copy());
  #watched: HTMLDataListElement | null = null;

  constructor(host: ElementHost, source: () => HTMLDataListElement | null) {
    this.#host = host;
    this.#source = source;
    host.addController(this);
  }

  hostUpdated(): void {
    this.#watch(this.#host.isConnected ? this.#source() : null);
  }

  hostDisconnected(): void {
    this.#watch(null);
  }

  #watch(list: HTMLDataListElement | null): void {
    if (list === this.#watched) return;
    this.#watched = list;
    this.#observer.disconnect();
    const changes = { subtree: true, childList: true, attributes: true, characterData: true };
    if (list) this.#observer.observe(list, changes);
    this.#copy();
  }

  #copy(): void {
    const root = this.#host.shadowRoot!;
    root.getElementById(DATALIST_ID)?.remove();
    if (this.#watched)
      root.prepend(Object.assign(this.#watched.cloneNode(true), { id: DATALIST_ID }));
  }
}
