import type { Corpus } from './corpus.js';
import type { Needle } from './query.js';
import { GAP } from './text/fold.js';
import { isDigit } from './text/letters.js';

// The tiers of a match within one field.
const EXACT = 1;
const PREFIX = 0.8;
const WORD_PREFIX = 0.6;
/** A whole name with one likely slip. */
export const WHOLE_WITH_SLIP = 0.45;
export const SUBSTRING = 0.4;

/** A match counts for this much when its spaces, or its punctuation, differ from those typed. */
const RESPACED = 0.85;
/** And for this much when its digits are parted otherwise, as in 1.5 and 15. */
const OTHER_NUMBER = 0.45;
/** An exact match gives way when it has punctuation that was not typed, as C++ does to C. */
const UNTYPED_PUNCTUATION = 0.99;
/** A synonym, or another spelling, gives way to the word that was typed. */
export const RESPELLED = 0.98;
/** A match with slips counts for this much when it stops in mid-word. */
const UNFINISHED = 0.8;
/** Words that are found apart count for this much of a phrase. */
export const SCATTERED = 0.74;

/** The best that a match at this word can be, unless its text ends with the match. */
export const potential = (corpus: Corpus, word: number): number =>
  corpus.units[corpus.startOf(word) - 1] ? WORD_PREFIX : PREFIX;

/** Whether digits are parted in the text where they were in the needle. Thousands are let be. */
function hasSameNumbers(corpus: Corpus, needle: Needle, start: number): boolean {
  const { units, boundaries } = corpus;
  const continues = (at: number) => isDigit(units[at]) && boundaries[at] !== GAP;
  for (let i = 1; i < needle.units.length; i++) {
    const at = start + i;
    if (!isDigit(units[at]) || !isDigit(units[at - 1])) continue;
    const partsThousands = continues(at + 1) && continues(at + 2) && !continues(at + 3);
    if (!partsThousands && needle.gaps.includes(i) !== (boundaries[at] === GAP)) return false;
  }
  return true;
}

/** How good a match is, from 0 to 1, leaving aside its field and its slips. */
export function quality(
  corpus: Corpus,
  needle: Needle,
  word: number,
  start: number,
  length: number,
  cost: number,
): number {
  const { units, boundaries } = corpus;
  const end = start + length;
  const punctuation = corpus.punctuationOf(word);
  let value = SUBSTRING;
  if (start === corpus.startOf(word)) {
    value = units[start - 1] ? WORD_PREFIX : units[end] ? PREFIX : EXACT;
  }
  if (value === EXACT && punctuation & ~needle.punctuation) value *= UNTYPED_PUNCTUATION;
  if (cost && !boundaries[end]) value *= UNFINISHED;
  let gaps = 0;
  for (let i = start + 1; i < end; i++) if (boundaries[i] === GAP) gaps++;
  if (gaps !== needle.gaps.length || needle.punctuation & ~punctuation) value *= RESPACED;
  const isParted = gaps > 0 || needle.gaps.length > 0;
  if (isParted && !cost && !hasSameNumbers(corpus, needle, start)) value *= OTHER_NUMBER;
  return value;
}

/** What slips take off a score. Any at all put it below zero, under every clean match. */
export const penalty = (cost: number): number => cost && 1 + cost * 0.04;

/** A count that is 25 times higher makes up for the step from an exact match to a prefix. */
const POPULARITY_POWER = 0.07;

/** What a score is multiplied by for a count such as a population. It is 1 for none. */
export const liftFor = (count: number): number => (1 + count) ** POPULARITY_POWER;

/** How much it tells of a text that it has a word which `count` of `total` have. */
export const rarity = (count: number, total: number): number =>
  Math.log(1 + (Math.max(0, total - count) + 0.5) / (count + 0.5));
