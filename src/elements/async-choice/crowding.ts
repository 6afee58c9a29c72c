import type { ReactiveController } from 'lit';
import type { ElementHost } from '../../controllers/host/host.js';

/** Tells when segments have no room for equal widths, since no word of theirs is broken. */
export class CrowdingController implements ReactiveController {
  isCrowded = false;
  readonly #host: ElementHost;
  /** A size that changed inside the observer's callback would be reported as a loop. */
  readonly #observer =
    globalThis.ResizeObserver &&
    new ResizeObserver(() => requestAnimationFrame(() => this.#measure()));

  constructor(host: ElementHost) {
    this.#host = host;
    host.addController(this);
  }

  hostUpdated(): void {
    for (const row of this.#rows) this.#observer?.observe(row);
    this.#observer?.observe(this.#host);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  get #rows(): HTMLElement[] {
    return [...this.#host.shadowRoot!.querySelectorAll<HTMLElement>('[part~=row]')];
  }

  #measure(): void {
    const widths = this.#rows.map(({ offsetWidth }) => offsetWidth);
    const overflows = widths.reduce((sum, it) => sum + it - 1, 0) > this.#host.offsetWidth;
    const isCrowded = overflows || Math.max(...widths) - Math.min(...widths) > 1;
    if (isCrowded === this.isCrowded) return;
    this.isCrowded = isCrowded;
    this.#host.requestUpdate();
  }
}
