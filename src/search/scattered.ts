import { grow, type Corpus } from './corpus.js';
import { findAtStarts, findInside, type Scope, type Visitor } from './find.js';
import type { Needle } from './query.js';
import { penalty, quality, SCATTERED } from './score.js';
import { countStarts, type Trie } from './trie.js';

/** Up to so many words are quicker to read one by one than to look up. */
const FEW_WORDS = 3000;

/** For each item, its place in a list of candidates. Never cleared: the list confirms a place. */
let places = new Int32Array();

/** The items that have every word so far, and the sum of their best scores for each. */
class Candidates {
  items: number[] = [];
  scores: number[] = [];
  /** Each item's best score for the word that is being sought. */
  #best: number[] = [];
  #isFirstWord = true;

  /** Notes a match of that word. Only the first word brings in new items. */
  note(item: number, score: number): void {
    const place = places[item];
    if (this.items[place] === item) this.#best[place] = Math.max(this.#best[place], score);
    else if (this.#isFirstWord) this.#add(item, 0, score);
  }

  /** Drops the items that lack that word, and readies the rest for the next. */
  narrow(): void {
    const { items, scores } = this;
    const best = this.#best;
    this.items = [];
    this.scores = [];
    this.#best = [];
    this.#isFirstWord = false;
    for (let i = 0; i < items.length; i++) {
      if (best[i] > -Infinity) this.#add(items[i], scores[i] + best[i], -Infinity);
    }
  }

  #add(item: number, score: number, best: number): void {
    places[item] = this.items.length;
    this.items.push(item);
    this.scores.push(score);
    this.#best.push(best);
  }
}

/** Finds the items that have all of `words`, in any order and any field. */
export function findScattered(
  corpus: Corpus,
  trie: Trie,
  weights: number[],
  words: Needle[],
  budget: number,
): { items: number[]; scores: number[] } {
  const share = SCATTERED / words.length;
  const wordsPerItem = corpus.wordCount / corpus.itemCount;
  const rarestFirst = words
    .map((needle) => ({ needle, count: countStarts(trie, needle.units) }))
    .sort((a, b) => a.count - b.count || b.needle.units.length - a.needle.units.length);
  const candidates = new Candidates();
  places = grow(places, corpus.itemCount);

  for (const { needle, count } of rarestFirst) {
    const visit: Visitor = (word, start, length, cost) => {
      const value =
        weights[corpus.fieldOf(word)] * quality(corpus, needle, word, start, length, cost);
      candidates.note(corpus.itemOf(word), value * share - penalty(cost));
    };
    const { items } = candidates;
    const areFew = items.length > 0 && items.length * wordsPerItem < FEW_WORDS + count;
    const scope: Scope = areFew ? items : trie;
    findAtStarts(corpus, scope, needle, budget, visit);
    findInside(corpus, scope, needle, visit);
    candidates.narrow();
    if (!candidates.items.length) break;
  }
  return candidates;
}
