import type { ReactiveController } from 'lit';
import type { ElementHost } from '../../controllers/host/host.js';
import { Timer } from '../../timing/timer.js';

/** The first of a computed list, which is in seconds. */
const transitionMs = (element: Element) =>
  1000 * parseFloat(getComputedStyle(element).transitionDuration) || 0;

/** Remembers a button's size while it is a circle, and until it has grown back. */
export class ShrinkController implements ReactiveController {
  /** The size just before shrinking, as custom properties for a `style`. Empty at rest. */
  size = '';
  shrunk = false;
  readonly #host: ElementHost;
  readonly #timer = new Timer();
  #button?: HTMLElement;

  constructor(host: ElementHost) {
    this.#host = host;
    host.addController(this);
  }

  set(shrunk: boolean, button: HTMLElement | null): void {
    if (shrunk === this.shrunk || !button) return;
    this.shrunk = shrunk;
    const { width, height, gridTemplateColumns } = getComputedStyle(button);
    this.size ||= `--_width:${width};--_height:${height};--_content:${gridTemplateColumns}`;
    this.#button = button;
    button.style.cssText = this.size;
    this.#timer.start(shrunk ? Infinity : transitionMs(button), () => this.#finish());
  }

  hostDisconnected(): void {
    this.#finish();
  }

  #finish(): void {
    this.#timer.stop();
    this.shrunk = false;
    this.size = '';
    this.#button?.removeAttribute('style');
    this.#host.requestUpdate();
  }
}
