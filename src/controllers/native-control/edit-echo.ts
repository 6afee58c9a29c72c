import { Timer } from '../../timing/timer.js';

/** Tells a mask's or a binding's answer to `input` from a value that code sets of its own accord. */
export class EditEcho {
  readonly #timer = new Timer();
  #event?: Event;
  #isSameTask = false;

  /** Whether a value that is set now answers the latest `input` event. */
  get isAnswering(): boolean {
    return this.#isSameTask || !!this.#event?.eventPhase;
  }

  isFor(event: Event): boolean {
    return event === this.#event;
  }

  /** Frameworks answer in a microtask, which Firefox holds back until a real event is over. */
  open(event: Event): void {
    this.#event = event;
    if (!event.isTrusted) return;
    this.#isSameTask = true;
    this.#timer.start(0, () => this.close());
  }

  /** Call it at the user's next act, which a browser may put before the timer. */
  close(): void {
    this.#timer.stop();
    this.#isSameTask = false;
  }
}
