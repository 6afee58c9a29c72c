import type { SearchHit } from '../search-index.js';
import { idOf } from './items.js';
import type { Page, PageRequest } from './search-data.js';

const keyOf = ({ item }: SearchHit<unknown>) =>
  typeof item === 'object' ? idOf(item, 'id').id : undefined;
const itemsOf = (hits: readonly SearchHit<unknown>[] = []) => hits.map(({ item }) => item);

function areSame(a: unknown[], b: unknown[]): boolean {
  try {
    return JSON.stringify(a) === JSON.stringify(b);
  } catch {
    // Items that refer to each other are no server's, and are known by identity.
    return a.length === b.length && a.every((item, i) => item === b[i]);
  }
}

/** The pages that have come for one query. */
export class Results<Item> {
  /** Each page's hits. */
  readonly pages: SearchHit<Item>[][] = [];
  hits: readonly SearchHit<Item>[] = [];
  hasMore = false;
  /** The number of all results, if that is known without counting. */
  total?: number;
  #size = 0;
  #count?: () => number;

  /** What to ask for next. */
  next(limit: number): PageRequest {
    return { offset: this.#size, page: this.pages.length + 1, limit };
  }

  add(page: Page<Item>, isRemote = false): this {
    const hits = isRemote ? this.#unseen(page.hits) : page.hits;
    // A source that knows nothing of pages gives the first for ever.
    const repeats = page.hits.length > 0 && !hits.length;
    this.pages.push(hits);
    this.hits = [...this.hits, ...hits];
    this.hasMore = page.hasMore && !repeats;
    this.total = page.total ?? this.total;
    this.#size += page.size;
    this.#count = page.count;
    return this;
  }

  /** The number of all results, as far as it can be found out. */
  count(): number {
    if (this.hasMore) this.total ??= this.#count?.();
    return this.total ?? this.hits.length;
  }

  /** A server's rows may shift between two requests. */
  #unseen(hits: SearchHit<Item>[]): SearchHit<Item>[] {
    if (this.pages.length && areSame(itemsOf(hits), itemsOf(this.pages[0]))) return [];
    const seen = new Set(this.hits.map(keyOf));
    return hits.filter((hit) => keyOf(hit) === undefined || !seen.has(keyOf(hit)));
  }
}
