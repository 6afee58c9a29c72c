// Finds a needle, exactly, in the middle of words.
import { forEachInAll, letterGram, pairGram, type Corpus } from './corpus.js';
import { findAtStarts, type Scope, type Visitor } from './find.js';
import type { Needle } from './query.js';
import { Recent } from './recent.js';
import { GAP } from './text/fold.js';

const recent = new Recent<{ wanted: number[]; words: number[] }>();

/** Where a word has these units after its first, or else 0. */
function placeIn(corpus: Corpus, word: number, wanted: number[]): number {
  const { units, boundaries } = corpus;
  for (let start = corpus.startOf(word) + 1; boundaries[start] !== GAP; start++) {
    let length = 0;
    while (units[start + length] === wanted[length] && boundaries[start + length] !== GAP) {
      if (++length === wanted.length) return start;
    }
  }
  return 0;
}

function gramsOf({ grams }: Corpus, wanted: number[]): Int32Array[] {
  const pairs = wanted.slice(1).map((unit, i) => pairGram(wanted[i], unit));
  return [...new Set([...pairs, ...wanted.map(letterGram)])].map((gram) => grams[gram]);
}

/** As one types, only the words that had the text so far can have the longer one. */
function wordsWith(corpus: Corpus, wanted: number[]): number[] {
  const [known] = recent
    .of(corpus)
    .filter((it) => it.wanted.every((unit, i) => unit === wanted[i]))
    .sort((a, b) => b.wanted.length - a.wanted.length);
  if (known?.wanted.length === wanted.length) return recent.note(corpus, known).words;
  const words: number[] = [];
  const take = (word: number) => placeIn(corpus, word, wanted) && words.push(word);
  if (known) known.words.forEach(take);
  else forEachInAll(gramsOf(corpus, wanted), corpus.wordCount, take);
  return recent.note(corpus, { wanted, words }).words;
}

export function findInside(corpus: Corpus, scope: Scope, needle: Needle, visit: Visitor): void {
  const wanted = needle.units;
  if (!needle.inside || wanted.length > corpus.longest) return;
  function read(word: number) {
    const start = placeIn(corpus, word, wanted);
    if (start) visit(word, start, wanted.length, 0);
  }
  if (!Array.isArray(scope)) return wordsWith(corpus, wanted).forEach(read);
  const { firstWords, grams } = corpus;
  const required =
    grams[wanted.length > 1 ? pairGram(wanted[0], wanted[1]) : letterGram(wanted[0])];
  for (const item of scope) {
    for (let word = firstWords[item]; word < firstWords[item + 1]; word++) {
      if (required[word >> 5] & (1 << word)) read(word);
    }
  }
}

/** Whether an item has the needle in the middle of a word, and at the start of none. */
export function isOnlyInside(corpus: Corpus, item: number, needle: Needle): boolean {
  let isInside = false;
  findInside(corpus, [item], needle, () => (isInside = true));
  if (isInside) findAtStarts(corpus, [item], needle, 0, () => (isInside = false));
  return isInside;
}
