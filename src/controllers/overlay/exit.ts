import type { ReactiveController } from 'lit';
import { motionEnd } from '../../dom/motion.js';
import type { ElementHost } from '../host/host.js';

/** Keeps something rendered for as long as the skin takes to move it out. */
export class ExitController implements ReactiveController {
  readonly #host: ElementHost;
  readonly #leaving: () => Element | null | undefined;
  /** Stands for one exit, so that the end of an interrupted one ends no other. */
  #exit?: { isWatched: boolean };

  /** `leaving` gives the element whose motion counts. */
  constructor(host: ElementHost, leaving: () => Element | null | undefined) {
    this.#host = host;
    this.#leaving = leaving;
    host.addController(this);
  }

  get isUnderWay(): boolean {
    return !!this.#exit;
  }

  /** Call it before the render that starts the motion. */
  begin(): void {
    this.#exit = { isWatched: false };
  }

  cancel(): void {
    this.#exit = undefined;
  }

  hostUpdated(): void {
    const exit = this.#exit;
    if (!exit || exit.isWatched) return;
    exit.isWatched = true;
    // Other controllers may have yet to place it.
    queueMicrotask(async () => {
      await motionEnd(this.#leaving());
      if (this.#exit !== exit) return;
      this.#exit = undefined;
      this.#host.requestUpdate();
    });
  }
}
