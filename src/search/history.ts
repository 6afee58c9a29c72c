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

/** How to find the item that an entry stands for again. The item itself would go stale. */
export interface PastChoice {
  /** The item's title, which is the entry. */
  entry: string;
  subtitle: string;
  /** What tells it from its namesakes. */
  key: string;
  /** The text that had found it. */
  query: string;
}

const isPastChoice = (choice: Partial<PastChoice> | null) =>
  [choice?.entry, choice?.subtitle, choice?.key, choice?.query].every(
    (it) => typeof it === 'string',
  );

/** Past queries, newest first. Storage is read at each use, so tabs that share a key agree. */
export class SearchHistory {
  readonly #options: SearchHistoryOptions;
  readonly #limit: number;
  #entries: string[] = [];
  #choices: PastChoice[] = [];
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
    if (!entry || !this.#limit) return;
    const others = this.#without(entry);
    this.#choices = this.#choices.filter((choice) => choice.entry !== entry);
    this.#write([entry, ...others].slice(0, this.#limit));
  }

  /** @internal Notes which item the newest entry stands for. */
  addChoice(choice: PastChoice): void {
    const entries = this.#read();
    this.#choices = [choice, ...this.#choices];
    this.#write(entries);
  }

  /** @internal */
  get choices(): PastChoice[] {
    this.#read();
    return this.#choices;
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
      const { version, entries, choices } = json
        ? JSON.parse(json)
        : { version: VERSION, entries: [] };
      this.#stored = version === VERSION && entries.every((it: unknown) => typeof it === 'string');
      if (!this.#stored) return;
      this.#entries = entries;
      this.#choices = Array.isArray(choices) ? choices.filter(isPastChoice) : [];
    });
    return this.#entries;
  }

  #write(entries: string[]): void {
    this.#entries = entries;
    this.#choices = this.#choices.filter(({ entry }) => entries.includes(entry));
    const choices = this.#choices.length ? this.#choices : undefined;
    this.#useStorage((storage, key) =>
      storage.setItem(key, JSON.stringify({ version: VERSION, entries, choices })),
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
