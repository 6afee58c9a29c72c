import { checkFunction, checkKeys } from '../checks/arguments.js';
import { Channel } from './channel.js';
import { Debouncer, DEBOUNCER_KEYS, type DebouncerOptions } from './debouncer.js';

export interface DebouncedValueOptions<T> extends Omit<DebouncerOptions, 'overlap'> {
  /** A value equal to the current one is not published. Default: `Object.is`. */
  equals?: (current: T, next: T) => boolean;
}

/** A value that follows `set` once the setting pauses. */
export class DebouncedValue<T> implements AsyncIterable<T> {
  readonly #debouncer: Debouncer;
  readonly #equals: (current: T, next: T) => boolean;
  readonly #listeners = new Set<(value: T) => void>();
  readonly #channels = new Set<Channel<T>>();
  #value: T;
  #latest: T;
  #closed = false;

  constructor(initial: T, options: DebouncedValueOptions<T> = {}) {
    checkKeys('options', options, `equals, ${DEBOUNCER_KEYS}`);
    const { equals = Object.is, ...timing } = options;
    checkFunction('equals', equals);
    this.#value = initial;
    this.#latest = initial;
    this.#equals = equals;
    this.#debouncer = new Debouncer(timing);
  }

  /** The latest published value. */
  get value(): T {
    return this.#value;
  }

  /** The value that waits to be published, or else `value`. */
  get latest(): T {
    return this.isPending ? this.#latest : this.#value;
  }

  get isPending(): boolean {
    return this.#debouncer.isPending;
  }

  get [Symbol.toStringTag](): string {
    return 'DebouncedValue';
  }

  set(value: T): void {
    if (this.#closed) throw new Error('set() after close()');
    this.#latest = value;
    void this.#debouncer.call(() => this.#publish(value));
  }

  /** Calls `listener` with each later value. Returns a function that unsubscribes. */
  subscribe(listener: (value: T) => void): () => void {
    checkFunction('listener', listener);
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  flush(): void {
    void this.#debouncer.flush();
  }

  cancel(): void {
    this.#debouncer.cancel();
  }

  /** Publishes the waiting value, then ends all iterations. */
  close(): void {
    this.#closed = true;
    this.flush();
    for (const channel of this.#channels) channel.close();
    this.#channels.clear();
    this.#listeners.clear();
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    const channel: Channel<T> = new Channel(() => this.#channels.delete(channel));
    if (this.#closed) channel.close();
    else this.#channels.add(channel);
    return channel;
  }

  #publish(value: T): unknown {
    if (this.#equals(this.#value, value)) return;
    this.#value = value;
    for (const channel of this.#channels) channel.push(value);
    // Each in a promise of its own, so that one that throws does not silence the rest.
    return Promise.all([...this.#listeners].map(async (listener) => listener(value)));
  }
}
