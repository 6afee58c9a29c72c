import { DEADLINE_MS, withDeadline } from '../timing/deadline.js';
import { AsyncAction } from './async-action.js';
import { checkSaved } from './rejection.js';
import { SaveQueue } from './save-queue.js';

export interface SavingSettings<Value> {
  save(context: { value: Value; signal: AbortSignal }): unknown;
  /** For each save, in ms. 0 is none, and `undefined` the usual deadline. */
  timeout(): number | undefined;
  /** The newest value has failed, so the control has to show this one again. */
  revert(saved: Value): void;
}

export const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Saves a value that shows at once: one save at a time, and then the newest value that waits. */
export class OrderedSaving<Value> {
  /** Is loading until no value waits. Its outcome is that of the last save. */
  readonly action = new AsyncAction(() => this.#queue.run());
  /** The value that the last failure took back, until there is a newer one. */
  unsaved?: { value: Value };
  readonly #settings: SavingSettings<Value>;
  #saved!: Value;
  readonly #queue = new SaveQueue((value: Value) => this.#save(value));
  /** Whether code has set the value since the user last did. */
  #isOverruled = false;

  constructor(settings: SavingSettings<Value>) {
    this.#settings = settings;
    // A value may come in the moment between the last save and the end of the run.
    this.action.subscribe(({ previous }) => previous === 'loading' && this.start());
  }

  /** The user changed the value from `before`. It waits for `start()`, or for the live save. */
  change(value: Value, before: Value): void {
    const isIdle = this.action.state !== 'loading';
    if (isIdle && !this.#queue.waiting.length) this.#saved = before;
    this.#queue.waiting = isIdle && isSame(value, this.#saved) ? [] : [value];
    this.#isOverruled = false;
    this.unsaved = undefined;
  }

  /** Code set the value. That counts as saved, and no failure undoes it. */
  adopt(value: Value): void {
    this.#saved = value;
    this.#queue.waiting = [];
    this.unsaved = undefined;
    this.#isOverruled = true;
  }

  start(): void {
    if (this.#queue.waiting.length) void this.action.run();
  }

  async #save(value: Value): Promise<unknown> {
    const queue = this.#queue;
    const timeout = this.#settings.timeout();
    const deadline = timeout === undefined ? DEADLINE_MS : 0;
    const save = ({ signal }: { signal: AbortSignal }) => this.#settings.save({ value, signal });
    const durations = { timeout, successDuration: Infinity, errorDuration: Infinity };
    try {
      const result = await new AsyncAction(
        ({ signal }) => withDeadline(deadline, signal, save),
        durations,
      ).run();
      await checkSaved(result);
      this.#saved = value;
      queue.waiting = queue.waiting.filter((next) => !isSame(next, value));
      return result;
    } catch (error) {
      // It may have reached the server all the same, so a waiting value is sent even if it is the saved one.
      if (!queue.waiting.length && !this.#isOverruled) {
        this.unsaved = { value };
        this.#settings.revert(this.#saved);
      }
      throw error;
    }
  }
}
