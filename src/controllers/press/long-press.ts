import type { ReactiveController } from 'lit';
import { Timer } from '../../timing/timer.js';
import type { ElementHost } from '../host/host.js';

const HOLD_MS = 500;
/** A pointer that moves further than this is scrolling or dragging. */
const SLOP_PX = 10;

/** Notices a pointer that is held still on its host. */
export class LongPressController implements ReactiveController {
  readonly #host: ElementHost;
  readonly #onLongPress: () => boolean;
  readonly #timer = new Timer();
  #gesture?: AbortController;
  #claimed = false;

  /** `onLongPress` returns true to claim the press, so that it does not end in a click. */
  constructor(host: ElementHost, onLongPress: () => boolean) {
    this.#host = host;
    this.#onLongPress = onLongPress;
    host.addController(this);
  }

  /** Whether this click only ends a claimed long press. Clicks by keyboard or code never do. */
  owns(click: MouseEvent): boolean {
    return this.#claimed && click.detail > 0;
  }

  start(down: PointerEvent): void {
    this.#end();
    this.#claimed = false;
    this.#gesture = new AbortController();
    const watch = ({ type, x, y }: PointerEvent) => {
      if (type !== 'pointermove' || Math.hypot(x - down.x, y - down.y) > SLOP_PX) this.#end();
    };
    for (const type of ['pointermove', 'pointerup', 'pointerleave', 'pointercancel'] as const) {
      this.#host.addEventListener(type, watch, this.#gesture);
    }
    this.#timer.start(HOLD_MS, () => {
      this.#claimed = this.#onLongPress();
    });
  }

  hostDisconnected(): void {
    this.#end();
  }

  #end(): void {
    this.#gesture?.abort();
    this.#timer.stop();
  }
}
