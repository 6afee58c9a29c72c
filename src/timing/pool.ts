import { checkDurations, checkKeys } from '../checks/arguments.js';
import { backgroundClock } from './clock.js';
import { Debouncer, DEBOUNCER_KEYS, type DebouncerOptions } from './debouncer.js';
import type { PacedAction } from './pacer.js';
import { Timer } from './timer.js';

export interface DebouncePoolOptions extends DebouncerOptions {
  /** How long an idle key is kept, in ms. Default: for ever. */
  ttl?: number;
}

/** One debouncer per key. Runs of a key queue by default, so that saves land in order. */
export class DebouncePool<Key = string> {
  readonly #defaults: DebouncerOptions;
  readonly #ttl: number;
  readonly #entries = new Map<Key, { debouncer: Debouncer; expiry: Timer }>();
  #disposed = false;

  constructor(options: DebouncePoolOptions = {}) {
    checkKeys('options', options, `ttl, ${DEBOUNCER_KEYS}`);
    const { ttl = Infinity, overlap = 'queue', ...defaults } = options;
    checkDurations({ ttl });
    this.#ttl = ttl;
    this.#defaults = { ...defaults, overlap };
    // Bad defaults should throw here, not at the first call.
    new Debouncer(this.#defaults);
  }

  /** The number of keys held. */
  get size(): number {
    return this.#entries.size;
  }

  get [Symbol.toStringTag](): string {
    return 'DebouncePool';
  }

  has(key: Key): boolean {
    return this.#entries.has(key);
  }

  call<T>(key: Key, action: PacedAction<T>): Promise<T | undefined> {
    return this.obtain(key).call(action);
  }

  /** The key's debouncer. `overrides` count only if this call creates it. */
  obtain(key: Key, overrides?: DebouncerOptions): Debouncer {
    if (this.#disposed) throw new Error('The pool was used after disposeAll()');
    const { debouncer } = this.#entries.get(key) ?? this.#create(key, overrides);
    debouncer.onActivity!();
    return debouncer;
  }

  cancel(key: Key): void {
    this.#entries.get(key)?.debouncer.cancel();
  }

  flush(key: Key): Promise<unknown> {
    return this.#entries.get(key)?.debouncer.flush() ?? Promise.resolve();
  }

  /** Runs every waiting call now. Settles when all have ended, and rejects if one failed. */
  async flushAll(): Promise<void> {
    const runs = [...this.#entries.keys()].map((key) => this.flush(key));
    await Promise.allSettled(runs);
    await Promise.all(runs);
  }

  disposeKey(key: Key): void {
    const entry = this.#entries.get(key);
    if (!entry) return;
    this.#entries.delete(key);
    entry.expiry.stop();
    entry.debouncer.onActivity = undefined;
    entry.debouncer.dispose();
  }

  /** Cancels everything. A later `call` or `obtain` throws. */
  disposeAll(): void {
    this.#disposed = true;
    for (const key of this.#entries.keys()) this.disposeKey(key);
  }

  #create(key: Key, overrides: DebouncerOptions = {}) {
    checkKeys('overrides', overrides, DEBOUNCER_KEYS);
    const options = { ...this.#defaults, ...overrides };
    const debouncer = new Debouncer(options);
    const expiry = new Timer(options.clock ?? backgroundClock);
    const expire = () => {
      // Waiting or running work reports back when it ends. The quiet after a leading run does not.
      if (debouncer.isPending || debouncer.isRunning) return;
      if (debouncer.isActive && !debouncer.isPaused) expiry.start(options.delay ?? 300, expire);
      else this.disposeKey(key);
    };
    debouncer.onActivity = () => expiry.start(this.#ttl, expire);
    const entry = { debouncer, expiry };
    this.#entries.set(key, entry);
    return entry;
  }
}
