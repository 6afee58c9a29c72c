import { ONE_SLIP, MANY_SLIPS } from './aligner.js';
import { grow, type Corpus } from './corpus.js';
import { findAtStarts, findInside, type Scope, type Visitor } from './find.js';
import type { Leaderboard } from './leaderboard.js';
import type { Query } from './query.js';
import { penalty, potential, quality, SCATTERED, SUBSTRING } from './score.js';
import { countStarts, type Trie } from './trie.js';

/** Up to so many words are quicker to read one by one than to look up. */
const FEW_WORDS = 3000;

/** A query of more words than this was pasted, so it has few slips. */
const MOST_TYPED_WORDS = 8;

/** For each item, its place in a list of candidates. Never cleared: the list confirms a place. */
let places = new Int32Array();

/** Offers an item for each way that it matches, best ways first, until no other could place. */
export function rank(
  corpus: Corpus,
  trie: Trie,
  weights: number[],
  { phrase, words }: Query,
  board: Leaderboard,
): void {
  /** Each word narrows the candidates of the one before, and adds its best score to theirs. */
  function offerScattered(budget: number) {
    const share = SCATTERED / words.length;
    const rarestFirst = words
      .map((needle) => ({ needle, count: countStarts(trie, needle.units) }))
      .sort((a, b) => a.count - b.count || b.needle.units.length - a.needle.units.length);
    let items: number[] = [];
    let totals: number[] = [];
    places = grow(places, corpus.itemCount);
    for (const { needle, count } of rarestFirst) {
      const isFirst = !items.length;
      const best = items.map(() => -Infinity);
      const visit: Visitor = (word, start, length, cost) => {
        const item = corpus.itemOf(word);
        if (items[places[item]] !== item) {
          if (!isFirst) return;
          places[item] = items.push(item) - 1;
          best.push(-Infinity);
        }
        const value = weightOf(word) * quality(corpus, needle, word, start, length, cost);
        best[places[item]] = Math.max(best[places[item]], value * share - penalty(cost));
      };
      const wordsLeft = (items.length * corpus.wordCount) / corpus.itemCount;
      const scope: Scope = !isFirst && wordsLeft < FEW_WORDS + count ? items : trie;
      findAtStarts(corpus, scope, needle, budget, visit);
      findInside(corpus, scope, needle, visit);
      totals = best.map((score, i) => score + (totals[i] ?? 0)).filter(Number.isFinite);
      items = items.filter((_, i) => best[i] > -Infinity);
      items.forEach((item, i) => (places[item] = i));
      if (!items.length) return;
    }
    items.forEach((item, i) => board.offer(item, totals[i]));
  }

  const weightOf = (word: number) => weights[corpus.fieldOf(word)];
  const offerPhrase: Visitor = (word, start, length, cost) => {
    const value = weightOf(word) * quality(corpus, phrase, word, start, length, cost);
    board.offer(corpus.itemOf(word), value - penalty(cost));
  };
  const isHopeless = (word: number, cost: number) =>
    board.rejects(corpus.itemOf(word), weightOf(word) * potential(corpus, word) - penalty(cost));

  findAtStarts(corpus, trie, phrase, 0, offerPhrase, isHopeless);
  if (board.admits(SCATTERED)) offerScattered(0);
  if (board.admits(SUBSTRING)) findInside(corpus, trie, phrase, offerPhrase);
  if (!board.admits(0)) return;
  // Several slips are tried last, and only where they would not be noise: not beside a clean
  // match, nor beside a match of several words.
  const maySlipApart = words.some(({ inside }) => inside);
  const offerSlips = (budget: number) => {
    findAtStarts(corpus, trie, phrase, budget, offerPhrase, isHopeless);
    if (maySlipApart && board.admits(SCATTERED - penalty(1))) offerScattered(budget);
  };
  if (words.length || board.entries().length) offerSlips(ONE_SLIP);
  if (!board.entries().length && words.length <= MOST_TYPED_WORDS) offerSlips(MANY_SLIPS);
}
