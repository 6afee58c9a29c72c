import { check, checkKeys } from '../checks/arguments.js';
import { folded } from './text/fold.js';

const VERSION = 1;

export interface SearchHistoryOptions {
  /** Names the stored history. Without it, entries live in memory only. */
  key?: string;
  /** Default: 10. */
  limit?: number;
  /** Default: `localStorage`. */
  storage?: Pick<Storage, 'getItem' | 'setItem'>;
}

/** Past queries, newest first. Storage is read at each use, so tabs that share a key agree. */
export class SearchHistory {
  readonly #options: SearchHistoryOptions;
  readonly #limit: number;
  #entries: string[] = [];
  /** False once storage has failed, or holds something that is not ours to overwrite. */
  #stored: boolean;

  constructor(options: SearchHistoryOptions = {}) {
    checkKeys('options', options, 'key, limit, storage');
    const { limit = 10 } = options;
    check(limit >= 0, 'limit', 'a number, 0 or more', limit);
    this.#options = options;
    this.#limit = limit;
    this.#stored = !!options.key;
  }

  get entries(): string[] {
    return this.#read().slice(0, this.#limit);
  }

  get [Symbol.toStringTag](): string {
    return 'SearchHistory';
  }

  /** The entries that start with `prefix`, whatever their case and accents. */
  matching(prefix: string): string[] {
    const start = folded(prefix);
    return this.entries.filter((entry) =>
      start ? folded(entry).startsWith(start) : entry.startsWith(prefix.trim()),
    );
  }

  /** Puts a query first, in place of any that differs from it only by case. */
  add(query: string): void {
    const entry = query.trim();
    if (entry && this.#limit) this.#write([entry, ...this.#without(entry)].slice(0, this.#limit));
  }

  remove(query: string): void {
    this.#write(this.#without(query.trim()));
  }

  clear(): void {
    this.#read();
    this.#write([]);
  }

  #without(entry: string): string[] {
    return this.#read().filter((other) => other.toLowerCase() !== entry.toLowerCase());
  }

  #read(): string[] {
    this.#useStorage((storage, key) => {
      const json = storage.getItem(key);
      const { version, entries } = json ? JSON.parse(json) : { version: VERSION, entries: [] };
      this.#stored = version === VERSION && entries.every((it: unknown) => typeof it === 'string');
      if (this.#stored) this.#entries = entries;
    });
    return this.#entries;
  }

  #write(entries: string[]): void {
    this.#entries = entries;
    this.#useStorage((storage, key) =>
      storage.setItem(key, JSON.stringify({ version: VERSION, entries })),
    );
  }

  #useStorage(use: (storage: Pick<Storage, 'getItem' | 'setItem'>, key: string) => void): void {
    const { storage, key } = this.#options;
    try {
      if (this.#stored) use(storage ?? localStorage, `attune:history:${key}`);
    } catch {
      this.#stored = false;
    }
  }
}
