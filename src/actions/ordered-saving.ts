import { DEADLINE_MS, withDeadline } from '../timing/deadline.js';
import { AsyncAction } from './async-action.js';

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
  readonly action = new AsyncAction(() => this.#saveAll());
  /** The value that the last failure took back, until there is a newer one. */
  unsaved?: { value: Value };
  readonly #settings: SavingSettings<Value>;
  #saved!: Value;
  #waiting?: { value: Value };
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
    if (isIdle && !this.#waiting) this.#saved = before;
    this.#waiting = isIdle && isSame(value, this.#saved) ? undefined : { value };
    this.#isOverruled = false;
    this.unsaved = undefined;
  }

  /** Code set the value. That counts as saved, and no failure undoes it. */
  adopt(value: Value): void {
    this.#saved = value;
    this.#waiting = this.unsaved = undefined;
    this.#isOverruled = true;
  }

  start(): void {
    if (this.#waiting) void this.action.run();
  }

  async #saveAll(): Promise<unknown> {
    let result: unknown;
    while (this.#waiting) {
      const { value } = this.#waiting;
      this.#waiting = undefined;
      try {
        result = await this.#saveOne(value);
        this.#landed(value);
      } catch (error) {
        // It may have reached the server all the same, so even the saved value is sent again.
        if (this.#waiting) continue;
        if (this.#isOverruled) throw error;
        this.unsaved = { value };
        this.#settings.revert(this.#saved);
        throw error;
      }
    }
    return result;
  }

  #saveOne(value: Value): Promise<unknown> {
    const timeout = this.#settings.timeout();
    const deadline = timeout === undefined ? DEADLINE_MS : 0;
    const save = ({ signal }: { signal: AbortSignal }) => this.#settings.save({ value, signal });
    const durations = { timeout, successDuration: Infinity, errorDuration: Infinity };
    return new AsyncAction(({ signal }) => withDeadline(deadline, signal, save), durations).run();
  }

  #landed(value: Value): void {
    this.#saved = value;
    if (this.#waiting && isSame(this.#waiting.value, value)) this.#waiting = undefined;
  }
}
