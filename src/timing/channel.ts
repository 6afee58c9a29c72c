type Outcome<T> = IteratorResult<T, undefined> | Promise<never>;

const DONE = { done: true, value: undefined } as const;

/** An async iterator fed from outside. Unlike a generator, it can be left in mid-wait. */
export class Channel<T> implements AsyncIterableIterator<T> {
  readonly #unread: (() => Outcome<T>)[] = [];
  readonly #readers: ((outcome: Outcome<T>) => void)[] = [];
  readonly #onLeave: () => void;
  #closed = false;

  /** `onLeave` is called if the reader stops before the end. */
  constructor(onLeave: () => void) {
    this.#onLeave = onLeave;
  }

  get closed(): boolean {
    return this.#closed;
  }

  push(value: T): void {
    this.#deliver(() => ({ done: false, value }));
  }

  fail(error: unknown): void {
    this.#deliver(() => Promise.reject(error));
    this.close();
  }

  close(): void {
    this.#closed = true;
    for (const reader of this.#readers.splice(0)) reader(DONE);
  }

  async next(): Promise<IteratorResult<T, undefined>> {
    if (this.#unread.length) return this.#unread.shift()!();
    return this.#closed ? DONE : new Promise((resolve) => this.#readers.push(resolve));
  }

  async return(): Promise<IteratorResult<T, undefined>> {
    if (!this.#closed) this.#onLeave();
    this.#unread.length = 0;
    this.close();
    return DONE;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  /** Outcomes are made on reading, so that an unread failure is no unhandled rejection. */
  #deliver(outcome: () => Outcome<T>): void {
    if (this.#closed) return;
    if (this.#readers.length) this.#readers.shift()!(outcome());
    else this.#unread.push(outcome);
  }
}
