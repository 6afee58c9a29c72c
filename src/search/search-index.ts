import { check, checkKeys, isObject } from '../checks/arguments.js';
import { MANY_SLIPS } from './aligner.js';
import { Collection } from './collection.js';
import { grow } from './corpus.js';
import { asCount, DEFAULT_FIELDS, readPath, type Fields } from './fields.js';
import { findAtStarts } from './find.js';
import { Leaderboard } from './leaderboard.js';
import { findMatches, type SearchMatch } from './matches.js';
import { parseQuery, type Query } from './query.js';
import { rank } from './ranker.js';
import { allWords, type Leniency } from './scattered.js';
import { liftFor, potential, quality, RESPELLED, SUBSTRING } from './score.js';
import { runAtOnce, runInSlices } from './slices.js';
import type { Synonyms } from './text/accepted.js';
import { Spellings } from './text/spellings.js';
import { buildTrie, type Trie } from './trie.js';

export const MOST_ITEMS = 2_000_000;
/** Added words are read one by one until there are so many. Then the trie is rebuilt. */
const MOST_LOOSE_WORDS = 2000;
const WORDS_PER_STEP = 500;
const CLEANLY = allWords(0);
const WITH_SLIPS = allWords(MANY_SLIPS);

export interface SearchIndexOptions {
  /** Default: title 1.5, subtitle 0.8, tags 0.7, category 0.6. */
  fields?: Fields;
  /** The dotted path to a count, such as a population or downloads. It weighs on a log scale. */
  popularity?: string;
  /** Groups of words or phrases that stand for each other. */
  synonyms?: Synonyms;
}

export interface SearchOptions<Item> {
  /** Default: 20. */
  limit?: number;
  /** How many of the best hits to pass over. Default: 0. */
  offset?: number;
  filter?: (item: Item) => boolean;
}

export interface SearchHit<Item> {
  item: Item;
  /** Above 0, and 1 for an exact match in the heaviest field of the most popular item. */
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
  readonly #popularity?: string;
  readonly #spellings: Spellings;
  /** In the order of the collection. A removed item leaves `undefined`. */
  #items: (Item | undefined)[] = [];
  #removed = 0;
  #boosts = new Float64Array();
  #lengths = new Int32Array();
  #lifts = new Float64Array();
  #highestLift = 1;
  #collection: Collection;
  #nameTrie!: Trie;
  #proseTrie!: Trie;

  constructor(items: Iterable<Item> = [], options: SearchIndexOptions = {}) {
    checkKeys('options', options, 'fields, popularity, synonyms');
    const { fields = DEFAULT_FIELDS, popularity = '', synonyms } = options;
    const isList = Array.isArray(fields);
    const weights = Object.values(fields).map((weight) => (isList ? 1 : weight));
    const valid = weights.length > 0 && weights.every((weight) => weight > 0 && weight < Infinity);
    check(valid, 'fields', 'paths with weights above 0', JSON.stringify(fields));
    check(typeof popularity === 'string', 'popularity', 'a dotted path', popularity);
    const scaled = weights.map((weight) => weight / Math.max(...weights));
    this.#paths = isList ? fields : Object.keys(fields);
    this.#weights = [...scaled, ...scaled.map((weight) => weight * RESPELLED)];
    this.#popularity = popularity;
    this.#spellings = new Spellings(synonyms);
    this.#collection = new Collection(this.#paths, this.#spellings);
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
      this.#highestLift = 1;
      this.#collection = new Collection(this.#paths, this.#spellings);
      runAtOnce(this.#load(kept));
    }
    return true;
  }

  /** The best hits first. Equal ones go by `boost`, then the shorter title, then as added. */
  search(text: string, options: SearchOptions<Item> = {}): SearchHit<Item>[] {
    checkKeys('options', options, 'limit, offset, filter');
    const { limit = 20, offset = 0, filter } = options;
    const query = this.#prepare(text, limit);
    check(offset >= 0, 'offset', 'a number, 0 or more', offset);
    if (limit < 1) return [];
    const board = this.#board(offset + limit, filter);
    const leniency = this.#rank(query, board);
    return board
      .entries()
      .slice(offset)
      .map(({ item: place, score }) => {
        const way = leniency ?? (score > 0 ? CLEANLY : WITH_SLIPS);
        const item = this.#items[place]!;
        return { item, score: Math.exp(score - 1), matches: this.#matchesIn(place, query, way) };
      });
  }

  /** How many hits `search` would give with no limit. It has to look at each of them. */
  count(text: string, options: Pick<SearchOptions<Item>, 'filter'> = {}): number {
    checkKeys('options', options, 'filter');
    const board = this.#board(Infinity, options.filter);
    this.#rank(this.#prepare(text, Infinity), board);
    return board.size;
  }

  /** Distinct titles that start with `prefix`, or have a word that does. */
  suggest(prefix: string, limit = 5): string[] {
    const { phrase } = this.#prepare(prefix, limit);
    const corpus = this.#collection.names;
    // Titles repeat, so ask for more hits until enough differ.
    for (let wanted = limit * 4 + 1; ; wanted *= 8) {
      const board = this.#board(wanted);
      findAtStarts(corpus, this.#nameTrie, phrase, 0, (word, start, length) => {
        if (corpus.fieldOf(word)) return;
        const place = corpus.itemOf(word);
        board.offer(place, this.#liftOf(place) * quality(corpus, phrase, word, start, length, 0));
      });
      const titles = board.entries().map(({ item }) => this.#textsAt(item)[0].text);
      const distinct = [...new Set(titles)];
      if (distinct.length >= limit || titles.length < wanted) return distinct.slice(0, limit);
    }
  }

  *#load(items: Iterable<Item>): Generator<void> {
    check(isObject(items) && Symbol.iterator in items, 'items', 'a list', items);
    checkCount((items as Item[]).length);
    const { names, prose } = this.#collection;
    let nextStep = WORDS_PER_STEP;
    for (const item of items) {
      this.#append(item);
      const words = names.wordCount + prose.corpus.wordCount;
      if (words < nextStep) continue;
      nextStep = words + WORDS_PER_STEP;
      yield;
    }
    for (const corpus of [names, prose.corpus]) corpus.trim();
    yield* this.#buildTries();
  }

  *#buildTries(): Generator<void> {
    const { names, prose } = this.#collection;
    const promise = (word: number) =>
      this.#weights[names.fieldOf(word)] *
      this.#liftOf(names.itemOf(word)) *
      potential(names, word);
    const breakTie = (a: number, b: number) => this.#breakTie(names.itemOf(a), names.itemOf(b));
    this.#nameTrie = yield* buildTrie(names, promise, breakTie);
    this.#proseTrie = yield* buildTrie(
      prose.corpus,
      () => 0,
      () => 0,
    );
  }

  readonly #liftOf = (place: number) =>
    this.#popularity ? this.#lifts[place] / this.#highestLift : 1;

  readonly #breakTie = (a: number, b: number) =>
    this.#boosts[b] - this.#boosts[a] || this.#lengths[a] - this.#lengths[b] || a - b;

  #append(item: Item): void {
    if (item == null) return;
    const place = this.#items.length;
    const texts = this.#collection.textsOf(item);
    checkCount(this.size + 1);
    this.#collection.add(texts);
    this.#items.push(item);
    this.#boosts = grow(this.#boosts, place + 1);
    if (isObject(item)) this.#boosts[place] = Number(readPath(item, 'boost')) || 0;
    this.#lengths = grow(this.#lengths, place + 1);
    this.#lengths[place] = texts[0]?.text.length;
    if (!this.#popularity) return;
    this.#lifts = grow(this.#lifts, place + 1);
    this.#lifts[place] = liftFor(asCount(readPath(item, this.#popularity)));
    this.#highestLift = Math.max(this.#highestLift, this.#lifts[place]);
  }

  #textsAt(place: number) {
    return this.#collection.textsOf(this.#items[place]);
  }

  #rank(query: Query, board: Leaderboard): Leniency | undefined {
    if (!query.phrase.units.length) return void this.#rankPunctuation(query, board);
    const indexed = {
      collection: this.#collection,
      nameTrie: this.#nameTrie,
      proseTrie: this.#proseTrie,
      weights: this.#weights,
      liftOf: this.#popularity ? this.#liftOf : undefined,
    };
    return rank(indexed, query, board);
  }

  #matchesIn(place: number, query: Query, way: Leniency): SearchMatch[] {
    const texts = this.#textsAt(place);
    const matches = findMatches(this.#collection, place, texts, query, way);
    // A whole name with a slip scores as a clean match does.
    if (matches.length) return matches;
    return findMatches(this.#collection, place, texts, query, WITH_SLIPS);
  }

  #prepare(text: string, limit: number): Query {
    check(typeof text === 'string', 'query', 'a string', text);
    check(limit >= 0, 'limit', 'a number, 0 or more', limit);
    const { names, prose } = this.#collection;
    const sorted = this.#nameTrie.order.length + this.#proseTrie.order.length;
    if (names.wordCount + prose.corpus.wordCount - sorted > MOST_LOOSE_WORDS) {
      runAtOnce(this.#buildTries());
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
    const corpus = this.#collection.names;
    for (let word = 0; phrase.punctuation && word < corpus.wordCount; word++) {
      if (phrase.punctuation & ~corpus.punctuationOf(word)) continue;
      const place = corpus.itemOf(word);
      if (board.rejects(place, SUBSTRING)) continue;
      for (const { text, field } of this.#textsAt(place)) {
        if (text.includes(typed)) board.offer(place, this.#weights[field] * SUBSTRING);
      }
      word = corpus.firstWords[place + 1] - 1;
    }
  }
}
