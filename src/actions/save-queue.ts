/** Sends saves one at a time, in order, so that an older one never lands after a newer. */
export class SaveQueue<Save> {
  /** The saves that have yet to start. One that is out of date can be taken out. */
  waiting: Save[] = [];
  readonly #send: (save: Save) => Promise<unknown>;
  #isRunning = false;

  constructor(send: (save: Save) => Promise<unknown>) {
    this.#send = send;
  }

  /** Starts the first save in this very task, unless one is under way. Ends as the last save does. */
  async run(): Promise<unknown> {
    let result: unknown;
    while (!this.#isRunning && this.waiting.length) {
      this.#isRunning = true;
      try {
        result = await this.#send(this.waiting.shift()!);
      } catch (error) {
        if (!this.waiting.length) throw error;
      } finally {
        this.#isRunning = false;
      }
    }
    return result;
  }
}
