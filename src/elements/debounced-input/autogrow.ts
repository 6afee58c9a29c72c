import type { ReactiveController } from 'lit';
import type { ElementHost } from '../../controllers/host/host.js';
import type { TextControlController } from '../../controllers/native-control/text-control.js';

interface GrowingHost extends ElementHost {
  maxRows?: number;
}

/** The height that holds a field's text, up to `maxRows`. The field must be as high as its `rows`. */
function heightFor(field: HTMLTextAreaElement, maxRows: number): number {
  const { paddingTop, paddingBottom } = getComputedStyle(field);
  const { clientHeight, offsetHeight, scrollHeight, rows } = field;
  const padding = parseFloat(paddingTop) + parseFloat(paddingBottom);
  const line = (clientHeight - padding) / rows;
  return Math.min(scrollHeight, padding + maxRows * line) + offsetHeight - clientHeight;
}

/** Lets a `<textarea>` grow with its text. `field-sizing` is too new to do that for all. */
export class AutogrowController implements ReactiveController {
  readonly #host: GrowingHost;
  readonly #control: TextControlController;
  #observer?: ResizeObserver;
  #width = 0;

  constructor(host: GrowingHost, control: TextControlController) {
    this.#host = host;
    this.#control = control;
    host.addController(this);
  }

  hostConnected(): void {
    this.#observer ??= globalThis.ResizeObserver && new ResizeObserver(() => this.#resized());
    this.#observer?.observe(this.#host);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  /** Call it after each render. */
  fit(): void {
    const { box, element } = this.#control;
    const { maxRows } = this.#host;
    if (!box) return;
    if (!maxRows || !(element instanceof HTMLTextAreaElement)) {
      return void box.style.removeProperty('min-height');
    }
    const frame = box.parentElement!;
    const { scrollTop } = element;
    // The page would scroll if the field shrank, even for this moment.
    frame.style.cssText = `min-height:${frame.offsetHeight}px`;
    box.style.cssText = 'align-self:start';
    const height = heightFor(element, maxRows);
    box.style.cssText = `min-height:${height}px`;
    frame.style.cssText = '';
    element.scrollTop = scrollTop;
  }

  /** A height that changed inside the observer's callback would be reported as a loop. */
  #resized(): void {
    const { offsetWidth } = this.#host;
    if (offsetWidth !== this.#width) requestAnimationFrame(() => this.fit());
    this.#width = offsetWidth;
  }
}
