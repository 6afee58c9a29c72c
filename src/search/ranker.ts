import { MANY_SLIPS, ONE_SLIP } from './aligner.js';
import type { Corpus } from './corpus.js';
import { findAtStarts, findInside, type Visitor } from './find.js';
import type { Leaderboard } from './leaderboard.js';
import type { Query } from './query.js';
import { findScattered } from './scattered.js';
import { penalty, potential, quality, SCATTERED, SUBSTRING } from './score.js';
import type { Trie } from './trie.js';

/** A query of more words than this was pasted, so it has few slips. */
const MOST_TYPED_WORDS = 8;

/** Offers an item for each way that it matches, best ways first, until no other could place. */
export function rank(
  corpus: Corpus,
  trie: Trie,
  weights: number[],
  { phrase, words }: Query,
  board: Leaderboard,
): void {
  const weightOf = (word: number) => weights[corpus.fieldOf(word)];
  const isEmpty = () => board.entries().length === 0;

  const offerPhrase: Visitor = (word, start, length, cost) => {
    const value = weightOf(word) * quality(corpus, phrase, word, start, length, cost);
    board.offer(corpus.itemOf(word), value - penalty(cost));
  };

  function isHopeless(word: number, cost: number) {
    const atBest = weightOf(word) * potential(corpus, word) - penalty(cost);
    return board.rejects(corpus.itemOf(word), atBest);
  }

  function offerWordsApart(budget: number) {
    const { items, scores } = findScattered(corpus, trie, weights, words, budget);
    items.forEach((item, i) => board.offer(item, scores[i]));
  }

  function offerCleanMatches() {
    findAtStarts(corpus, trie, phrase, 0, offerPhrase, isHopeless);
    if (board.admits(SCATTERED)) offerWordsApart(0);
    if (board.admits(SUBSTRING)) findInside(corpus, trie, phrase, offerPhrase);
  }

  function offerSlips(budget: number) {
    findAtStarts(corpus, trie, phrase, budget, offerPhrase, isHopeless);
    const hasLongWord = words.some(({ inside }) => inside);
    if (hasLongWord && board.admits(SCATTERED - penalty(1))) offerWordsApart(budget);
  }

  offerCleanMatches();
  // Every slip scores below zero.
  if (!board.admits(0)) return;
  // Several slips would be noise beside a clean match, or beside a closer match of several words.
  if (words.length > 0 || !isEmpty()) offerSlips(ONE_SLIP);
  if (isEmpty() && words.length <= MOST_TYPED_WORDS) offerSlips(MANY_SLIPS);
}
