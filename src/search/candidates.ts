import { grow } from './corpus.js';

/** What a missing word takes off a score: more than any slip in it would. */
const MISSING = 2.5;

/** For each item, its place in a list of candidates. Never cleared: the list confirms a place. */
let places = new Int32Array();

/** The items that have enough of the words so far, and the sum of their best scores for each. */
export class Candidates {
  items: number[] = [];
  scores: number[] = [];
  #misses: number[] = [];
  /** Each item's best score for the word that is being sought. */
  #best: number[] = [];
  #wordsSought = 0;
  readonly #mayMiss: number;

  constructor(itemCount: number, mayMiss: number) {
    places = grow(places, itemCount);
    this.#mayMiss = mayMiss;
  }

  /** Whether an item that has had none of the words so far can still have enough. */
  get takesMore(): boolean {
    return this.#wordsSought <= this.#mayMiss;
  }

  /** Whether a match in an item would count. */
  wants(item: number): boolean {
    const place = places[item];
    return this.takesMore || (place < this.items.length && this.items[place] === item);
  }

  /** Notes a match of that word. */
  note(item: number, score: number): void {
    const place = places[item];
    const misses = this.#wordsSought;
    if (place < this.items.length && this.items[place] === item)
      this.#best[place] = Math.max(this.#best[place], score);
    else if (this.takesMore) this.#add(item, -MISSING * misses, misses, score);
  }

  /** Drops the items that now lack too many words, and readies the rest for the next. */
  narrow(): void {
    const { items, scores } = this;
    const misses = this.#misses;
    const best = this.#best;
    this.items = [];
    this.scores = [];
    this.#misses = [];
    this.#best = [];
    this.#wordsSought++;
    for (let i = 0; i < items.length; i++) {
      if (best[i] > -Infinity) this.#add(items[i], scores[i] + best[i], misses[i]);
      else if (misses[i] < this.#mayMiss) this.#add(items[i], scores[i] - MISSING, misses[i] + 1);
    }
  }

  #add(item: number, score: number, misses: number, best = -Infinity): void {
    places[item] = this.items.length;
    this.items.push(item);
    this.scores.push(score);
    this.#misses.push(misses);
    this.#best.push(best);
  }
}
