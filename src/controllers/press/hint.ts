import type { ReactiveController } from 'lit';
import type { ElementHost } from '../host/host.js';

const GAP_PX = 8;

/** Shows a small popover beside its host, until the user does anything else. */
export class HintController implements ReactiveController {
  #showing?: AbortController;
  #popover?: HTMLElement;

  constructor(host: ElementHost) {
    host.addController(this);
  }

  /** Placed by hand: Floating UI would add a third to the size of a button. */
  show(popover: HTMLElement, anchor: Element): void {
    this.hide();
    this.#popover = popover;
    this.#showing = new AbortController();
    popover.showPopover?.();
    const { left, top, bottom, width } = anchor.getBoundingClientRect();
    const { offsetWidth, offsetHeight } = popover;
    const rightmost = document.documentElement.clientWidth - offsetWidth - GAP_PX;
    const above = top - offsetHeight - GAP_PX;
    popover.style.left = `${Math.max(GAP_PX, Math.min(left + (width - offsetWidth) / 2, rightmost))}px`;
    popover.style.top = `${above < 0 ? bottom + GAP_PX : above}px`;
    const dismiss = (event: Event) => {
      // Escape is spent on the hint, and leaves a dialog around it open.
      if ((event as KeyboardEvent).key === 'Escape') event.preventDefault();
      this.hide();
    };
    for (const type of ['pointerdown', 'keydown', 'wheel', 'resize']) {
      addEventListener(type, dismiss, { capture: true, signal: this.#showing.signal });
    }
  }

  hide(): void {
    this.#showing?.abort();
    if (this.#popover?.isConnected) this.#popover.hidePopover?.();
    this.#popover = undefined;
  }

  hostDisconnected(): void {
    this.hide();
  }
}
