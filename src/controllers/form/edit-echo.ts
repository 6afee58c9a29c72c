/** Enough for Vue, Svelte and React to have answered. */
const FRAMEWORK_TURNS = 8;

/** Tells a mask's or a binding's answer to `input` from a value that code sets of its own accord. */
export class EditEcho {
  #event?: Event;
  #justTyped = false;

  get isAnswering(): boolean {
    return this.#justTyped || !!this.#event?.eventPhase;
  }

  /** Frameworks answer in a microtask, which Firefox holds back until the event is over. */
  async note(event: Event): Promise<void> {
    this.#event = event;
    if (!event.isTrusted) return;
    this.#justTyped = true;
    for (let turn = 0; turn < FRAMEWORK_TURNS; turn++) await undefined;
    this.#justTyped = false;
  }
}
