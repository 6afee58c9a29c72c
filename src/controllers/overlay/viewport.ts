import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** Narrow, or a phone on its side. */
const NARROW = '(max-width: 37.49em), (max-height: 30em) and (pointer: coarse)';

let query: MediaQueryList | undefined;

/** Renders its host when the viewport changes between narrow and wide. */
export class ViewportController implements ReactiveController {
  readonly #host: ReactiveControllerHost;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
    host.addController(this);
  }

  get width(): 'narrow' | 'wide' {
    return query?.matches ? 'narrow' : 'wide';
  }

  hostConnected(): void {
    (query ??= globalThis.matchMedia?.(NARROW))?.addEventListener('change', this);
  }

  hostDisconnected(): void {
    query?.removeEventListener('change', this);
  }

  handleEvent(): void {
    this.#host.requestUpdate();
  }
}
