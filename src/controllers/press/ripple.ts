import type { ReactiveControllerHost } from 'lit';

/** Marks the point of each press, for a skin to animate. */
export class Ripples {
  /** Holds the latest ripple. It is made at the first press, since most buttons never get one. */
  overlay?: HTMLElement;
  readonly #host: ReactiveControllerHost;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  /** A new node each time, so that its animation starts over. */
  start({ x, y }: PointerEvent, button: Element): void {
    const { left, top } = button.getBoundingClientRect();
    const ripple = document.createElement('span');
    ripple.part.add('ripple');
    ripple.style.cssText = `left:${x - left}px;top:${y - top}px`;
    ripple.onanimationend = () => {
      if (ripple.getAnimations().every((it) => it.playState === 'finished')) ripple.remove();
    };
    this.overlay ??= document.createElement('span');
    this.overlay.part.add('overlay');
    this.overlay.replaceChildren(ripple);
    this.#host.requestUpdate();
  }
}
