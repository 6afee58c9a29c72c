import type { Corpus } from './corpus.js';
import { GAP } from './fold.js';
import type { Needle } from './query.js';

// The tiers of a match within one field.
const EXACT = 1;
const PREFIX = 0.8;
const WORD_PREFIX = 0.6;
export const SUBSTRING = 0.4;

/** A match counts for this much when its spaces, or its punctuation, differ from those typed. */
const RESPACED = 0.85;
/** A match with slips counts for this much when it stops in mid-word. */
const UNFINISHED = 0.8;
/** Words that are found apart count for this much of a phrase. */
export const SCATTERED = 0.74;

/** The best that a match at this word can be, unless its text ends with the match. */
export const potential = (corpus: Corpus, word: number): number =>
  corpus.units[corpus.startOf(word) - 1] ? WORD_PREFIX : PREFIX;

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
  let value = SUBSTRING;
  if (start === corpus.startOf(word)) {
    value = units[start - 1] ? WORD_PREFIX : units[end] ? PREFIX : EXACT;
  }
  if (cost && !boundaries[end]) value *= UNFINISHED;
  let gaps = 0;
  for (let i = start + 1; i < end; i++) if (boundaries[i] === GAP) gaps++;
  const respaced = gaps !== needle.gaps || needle.punctuation & ~corpus.punctuationOf(word);
  return respaced ? value * RESPACED : value;
}

/** What slips take off a score. Any at all put it below zero, under every clean match. */
export const penalty = (cost: number): number => cost && 1 + cost * 0.04;
