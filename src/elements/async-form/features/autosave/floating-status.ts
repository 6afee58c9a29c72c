import type { ElementHost } from '../../../../controllers/host/host.js';

/** Notices when the status line is out of view, also behind an on-screen keyboard, so that a failure can float in. */
export class FloatingStatus {
  isOutOfView = false;
  readonly #host: ElementHost;
  #listening?: AbortController;

  constructor(host: ElementHost) {
    this.#host = host;
  }

  follow(hasFailed: boolean): void {
    if (hasFailed === !!this.#listening) return;
    this.#listening?.abort();
    this.#listening = hasFailed ? new AbortController() : undefined;
    const options = { capture: true, passive: true, signal: this.#listening?.signal };
    for (const target of hasFailed ? [window, globalThis.visualViewport] : [])
      for (const type of ['scroll', 'resize']) target?.addEventListener(type, this, options);
    queueMicrotask(() => this.handleEvent());
  }

  handleEvent(): void {
    const place = this.#host.shadowRoot!.getElementById('status-place')!;
    const { offsetTop = 0, height = innerHeight } = globalThis.visualViewport ?? {};
    const { top, bottom, width } = place.getBoundingClientRect();
    const isOutside = top < offsetTop - 1 || bottom > offsetTop + height + 1;
    const isOutOfView = !!this.#listening && width > 0 && isOutside;
    place.style.setProperty('--_keyboard', `${Math.max(0, innerHeight - offsetTop - height)}px`);
    if (isOutOfView !== this.isOutOfView) this.#host.requestUpdate();
    this.isOutOfView = isOutOfView;
  }
}
