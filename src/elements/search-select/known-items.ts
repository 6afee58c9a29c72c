import { hasComma, isNumber, plainTitle } from './titles.js';

export interface ItemReader<Item> {
  valueOf(item: Item): string;
  titleOf(item: Item): string;
}

function indexBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const index = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!index.get(key)?.push(item)) index.set(key, [item]);
  }
  return index;
}

/** Some items, by their values and by their titles. Each index is made at its first need. */
export class KnownItems<Item> {
  /** What they were taken from. */
  readonly origin: unknown;
  readonly #items: readonly Item[];
  readonly #reader: ItemReader<Item>;
  #byValue?: Map<string, Item[]>;
  #byTitle?: Map<string, Item[]>;

  constructor(items: readonly Item[], origin: unknown, reader: ItemReader<Item>) {
    this.#items = items;
    this.origin = origin;
    this.#reader = reader;
  }

  /** There should be one at most. */
  withValue(value: string): Item[] {
    this.#byValue ??= indexBy(this.#items, this.#reader.valueOf);
    return this.#byValue.get(value) ?? [];
  }

  /** Those whose whole title is this text. */
  withTitle(text: string): Item[] {
    return this.#titles.get(plainTitle(text)) ?? [];
  }

  /** Whether items go by numbers that are not their titles. */
  get areNumbered(): boolean {
    const { valueOf, titleOf } = this.#reader;
    return this.#items.some((item) => isNumber(valueOf(item)) && valueOf(item) !== titleOf(item));
  }

  /** Whether a text with a comma may yet become a title. */
  startsTitle(text: string): boolean {
    const start = plainTitle(text);
    return [...this.#titles.keys()].some((title) => hasComma(title) && title.startsWith(start));
  }

  get #titles(): Map<string, Item[]> {
    this.#byTitle ??= indexBy(this.#items, (item) => plainTitle(this.#reader.titleOf(item)));
    return this.#byTitle;
  }
}
