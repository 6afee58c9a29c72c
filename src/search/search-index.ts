import { check, checkKeys, isObject } from '../checks/arguments.js';
import { MANY_SLIPS } from './aligner.js';
import { Corpus, grow } from './corpus.js';
import { DEFAULT_FIELDS, readPath, readTexts, type Fields } from './fields.js';
import { findAtStarts } from './find.js';
import { Leaderboard } from './leaderboard.js';
import { findMatches, type SearchMatch } from './matches.js';
import { parseQuery, type Query } from './query.js';
import { rank } from './ranker.js';
import { potential, quality, SUBSTRING } from './score.js';
import { runAtOnce, runInSlices } from './slices.js';
import { buildTrie, type Trie } from './trie.js';

const MOST_ITEMS = 2_000_000;
/** Added words are read one by one until there are so many. Then the trie is rebuilt. */
const MOST_LOOSE_WORDS = 2000;

export interface SearchIndexOptions {
  /** Default: title 1.5, subtitle 0.8, tags 0.7, category 0.6. */
  fields?: Fields;
}

export interface SearchOptions<Item> {
  /** Default: 20. */
  limit?: number;
  filter?: (item: Item) => boolean;
}

export interface SearchHit<Item> {
  item: Item;
  /** Above 0, and 1 for an exact match in the heaviest field. */
  score: number;
  matches: SearchMatch[];
}

export function checkCount(count: number): void {
  if (count > MOST_ITEMS) throw new RangeError(`${count} items are over the limit of 2 million`);
}

/** Searches strings or objects, forgiving case, accents, spacing, word order and typos. */
export class SearchIndex<Item = unknown> {
  readonly #paths: string[];
  readonly #weights: number[];
  /** In the order of the corpus. A removed item leaves `undefined`. */
  #items: (Item | undefined)[] = [];
  #removed = 0;
  #boosts = new Float64Array();
  #lengths = new Int32Array();
  #corpus = new Corpus();
  #trie!: Trie;

  constructor(items: Iterable<Item> = [], options: SearchIndexOptions = {}) {
    checkKeys('options', options, 'fields');
    const { fields = DEFAULT_FIELDS } = options;
    const isList = Array.isArray(fields);
    const weights = Object.values(fields).map((weight) => (isList ? 1 : weight));
    const valid = weights.length > 0 && weights.every((weight) => weight > 0 && weight < Infinity);
    check(valid, 'fields', 'paths with weights above 0', JSON.stringify(fields));
    this.#paths = isList ? fields : Object.keys(fields);
    this.#weights = weights.map((weight) => weight / Math.max(...weights));
    runAtOnce(this.#load(items));
  }

  /** Builds an index in short slices, so that the page stays responsive. */
  static async build<Item>(
    items: Iterable<Item>,
    { signal, ...options }: SearchIndexOptions & { signal?: AbortSignal } = {},
  ): Promise<SearchIndex<Item>> {
    const index = new SearchIndex<Item>([], options);
    await runInSlices(index.#load(items), signal);
    return index;
  }

  get size(): number {
    return this.#items.length - this.#removed;
  }

  get [Symbol.toStringTag](): string {
    return 'SearchIndex';
  }

  add(...items: Item[]): void {
    for (const item of items) this.#append(item);
  }

  /** Removes an item, found by identity or else by its `id`. Tells whether it was there. */
  remove(item: Item): boolean {
    const id = readPath(item, 'id');
    let place = item == null ? -1 : this.#items.indexOf(item);
    if (place < 0 && id != null) place = this.#items.findIndex((it) => readPath(it, 'id') === id);
    if (place < 0) return false;
    this.#items[place] = undefined;
    if (++this.#removed > this.size) {
      const kept = this.#items as Item[];
      this.#items = [];
      this.#removed = 0;
      this.#corpus = new Corpus();
      runAtOnce(this.#load(kept));
    }
    return true;
  }

  /** The best hits first. Equal ones go by `boost`, then the shorter title, then as added. */
  search(text: string, options: SearchOptions<Item> = {}): SearchHit<Item>[] {
    checkKeys('options', options, 'limit, filter');
    const { limit = 20, filter } = options;
    const query = this.#prepare(text, limit);
    if (limit < 1) return [];
    const board = this.#board(limit, filter);
    if (query.phrase.units.length) rank(this.#corpus, this.#trie, this.#weights, query, board);
    else if (query.phrase.punctuation) this.#rankPunctuation(query, board);
    return board.entries().map(([place, score]) => {
      const item = this.#items[place]!;
      const texts = readTexts(item, this.#paths);
      const budget = score > 0 ? 0 : MANY_SLIPS;
      const matches = findMatches(this.#corpus, place, texts, this.#paths, query, budget);
      return { item, score: Math.exp(score - 1), matches };
    });
  }

  /** Distinct titles that start with `prefix`, or have a word that does. */
  suggest(prefix: string, limit = 5): string[] {
    const { phrase } = this.#prepare(prefix, limit);
    const corpus = this.#corpus;
    // Titles repeat, so ask for more hits until enough differ.
    for (let wanted = limit * 4 + 1; ; wanted *= 8) {
      const board = this.#board(wanted);
      findAtStarts(corpus, this.#trie, phrase, 0, (word, start, length) => {
        if (corpus.fieldOf(word)) return;
        board.offer(corpus.itemOf(word), quality(corpus, phrase, word, start, length, 0));
      });
      const titles = board.entries().map(([i]) => readTexts(this.#items[i], this.#paths)[0].text);
      const distinct = [...new Set(titles)];
      if (distinct.length >= limit || titles.length < wanted) return distinct.slice(0, limit);
    }
  }

  *#load(items: Iterable<Item>): Generator<void> {
    check(isObject(items) && Symbol.iterator in items, 'items', 'a list', items);
    checkCount((items as Item[]).length);
    for (const item of items) {
      this.#append(item);
      if (this.#items.length % 128 === 0) yield;
    }
    this.#trie = yield* this.#buildTrie();
  }

  #buildTrie(): Generator<void, Trie> {
    const corpus = this.#corpus;
    const promise = (word: number) => this.#weights[corpus.fieldOf(word)] * potential(corpus, word);
    return buildTrie(
      corpus,
      (a, b) => (promise(b) - promise(a) || this.#breakTie(corpus.itemOf(a), corpus.itemOf(b))) < 0,
    );
  }

  readonly #breakTie = (a: number, b: number) =>
    this.#boosts[b] - this.#boosts[a] || this.#lengths[a] - this.#lengths[b] || a - b;

  #append(item: Item): void {
    if (item == null) return;
    const place = this.#items.length;
    const texts = readTexts(item, this.#paths);
    checkCount(this.size + 1);
    this.#corpus.addItem(texts);
    this.#items.push(item);
    (this.#boosts = grow(this.#boosts, place + 1))[place] = Number(readPath(item, 'boost')) || 0;
    (this.#lengths = grow(this.#lengths, place + 1))[place] = texts[0]?.text.length;
  }

  #prepare(text: string, limit: number): Query {
    check(typeof text === 'string', 'query', 'a string', text);
    check(limit >= 0, 'limit', 'a number, 0 or more', limit);
    if (this.#corpus.wordCount - this.#trie.order.length > MOST_LOOSE_WORDS) {
      this.#trie = runAtOnce(this.#buildTrie());
    }
    return parseQuery(text);
  }

  #board(limit: number, filter?: (item: Item) => boolean): Leaderboard {
    const items = this.#items;
    return new Leaderboard(
      Math.floor(limit),
      this.#breakTie,
      (place) => items[place] !== undefined && (!filter || filter(items[place])),
    );
  }

  /** A query with no letters folds to nothing, so it is sought in the original text. */
  #rankPunctuation({ phrase, text: typed }: Query, board: Leaderboard): void {
    const corpus = this.#corpus;
    for (let word = 0; word < corpus.wordCount; word++) {
      if (phrase.punctuation & ~corpus.punctuationOf(word)) continue;
      const place = corpus.itemOf(word);
      if (board.rejects(place, SUBSTRING)) continue;
      for (const { text, field } of readTexts(this.#items[place], this.#paths)) {
        if (text.includes(typed)) board.offer(place, this.#weights[field] * SUBSTRING);
      }
      word = corpus.firstWords[place + 1] - 1;
    }
  }
}
