import { LIKELY_SLIP, MANY_SLIPS, ONE_SLIP } from './aligner.js';
import type { Visitor } from './find.js';
import { INITIALS } from './initials.js';
import { findInside, isOnlyInside } from './inside.js';
import type { Entry, Leaderboard } from './leaderboard.js';
import { MOST_TYPED_WORDS, type Query } from './query.js';
import { allWords, findScattered, mostWords, type Leniency } from './scattered.js';
import { penalty, potential, quality, SCATTERED, SUBSTRING, WHOLE_WITH_SLIP } from './score.js';
import { findInNames, ProseSeeker, type Indexed } from './seeker.js';

/** A query of more words than this is no question, and most of its words would tell nothing. */
const MOST_TELLING_WORDS = 16;
/** Fewer letters are a slip away from too many names, unless popularity tells those apart. */
const LETTERS_OF_SURE_NAME = 5;
/** Keeps one score under another. */
const JUST_UNDER = 0.999;

/**
 * Offers an item for each way that it matches, best ways first, until no other could place.
 * Returns the way in which its words were matched, if that let some be missing.
 */
export function rank(indexed: Indexed, query: Query, board: Leaderboard): Leniency | undefined {
  const { collection, nameTrie, weights, liftOf } = indexed;
  const { names } = collection;
  const { phrase, words } = query;
  const prose = new ProseSeeker(indexed);
  const weigh = (field: number, item: number) => weights[field] * (liftOf?.(item) ?? 1);
  const weightOf = (word: number) => weigh(names.fieldOf(word), names.itemOf(word));
  const favoursNames = phrase.units.length >= LETTERS_OF_SURE_NAME - (liftOf ? 1 : 0);
  /** A whole name with a slip may pass matches in mid-word, and no others. */
  let weakestAtStart = Infinity;

  function isWholeName(word: number, start: number, length: number) {
    const isTitle = names.fieldOf(word) % collection.paths.length === 0;
    return isTitle && !names.units[start - 1] && !names.units[start + length];
  }

  const offerName: Visitor = (word, start, length, cost) => {
    const value = weightOf(word) * quality(names, phrase, word, start, length, cost);
    const isLikely = cost > INITIALS && cost <= LIKELY_SLIP;
    let score = value - penalty(cost);
    if (isLikely && favoursNames && isWholeName(word, start, length)) {
      score = Math.min(WHOLE_WITH_SLIP, weakestAtStart) * value * JUST_UNDER ** cost;
    }
    board.offer(names.itemOf(word), score);
  };

  function isHopeless(word: number, cost: number, share = 1) {
    const atBest = weightOf(word) * potential(names, word) * share - penalty(cost);
    return board.rejects(names.itemOf(word), atBest);
  }

  function offerPhrase(budget: number) {
    findInNames(names, nameTrie, phrase, budget, offerName, isHopeless);
    // Several words are no slip for one.
    for (const { text, strength, cost } of prose.mentions(phrase, words.length ? 0 : budget)) {
      board.offer(text.item, weigh(text.field, text.item) * strength - penalty(cost));
    }
  }

  /** In `m m`, one short word has to be all that matches, and so the champions can rule most out. */
  function offerRepeatedWord(way: Leniency) {
    const [needle] = words;
    const offer: Visitor = (word, start, length, cost) => {
      const value = weightOf(word) * quality(names, needle, word, start, length, cost);
      board.offer(names.itemOf(word), value * SCATTERED - penalty(cost));
    };
    findInNames(names, nameTrie, needle, way.budgetFor(needle), offer, (word, cost) =>
      isHopeless(word, cost, SCATTERED),
    );
  }

  function offerWordsApart(way: Leniency, offer = board.offer.bind(board)) {
    if (!words.length) return;
    const isRepeated = words.length === 1 && !words[0].inside;
    if (isRepeated) offerRepeatedWord(way);
    const found = isRepeated ? [] : [findScattered(indexed, words, way)];
    if (collection.prose.texts.length) found.push(findScattered(indexed, words, way, prose));
    for (const { items, scores } of found) items.forEach((item, i) => offer(item, scores[i]));
  }

  function offerCleanMatches() {
    const inMidWord: Entry[] = [];
    function offerIfAtStarts(item: number, score: number) {
      if (board.rejects(item, score)) return;
      if (words.some((word) => isOnlyInside(names, item, word))) inMidWord.push({ item, score });
      else board.offer(item, score);
    }
    offerPhrase(0);
    if (board.admits(SCATTERED)) offerWordsApart(allWords(0), offerIfAtStarts);
    if (!liftOf) weakestAtStart = board.weakest;
    for (const { item, score } of inMidWord) board.offer(item, score);
    if (board.admits(SUBSTRING)) findInside(names, nameTrie, phrase, offerName);
  }

  function offerSlips(budget: number) {
    offerPhrase(budget);
    const hasLongWord = words.some(({ inside }) => inside);
    if (hasLongWord && board.admits(SCATTERED - penalty(1))) offerWordsApart(allWords(budget));
  }

  offerCleanMatches();
  // Every other slip scores below zero.
  const bestSlip = favoursNames ? Math.min(WHOLE_WITH_SLIP, weakestAtStart) * JUST_UNDER : 0;
  if (!board.admits(bestSlip)) return undefined;
  // Several slips would be noise beside a clean match, or beside a closer match of several words.
  if (words.length > 0 || !board.isEmpty) offerSlips(ONE_SLIP);
  if (board.isEmpty && words.length <= MOST_TYPED_WORDS) offerSlips(MANY_SLIPS);
  if (!board.isEmpty || words.length < 2 || words.length > MOST_TELLING_WORDS) return undefined;
  const way = mostWords(words.length);
  offerWordsApart(way);
  return way;
}
