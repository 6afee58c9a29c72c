import type { Corpus } from './corpus.js';
import type { FieldText } from './fields.js';
import { findAtStarts, findInside, type Visitor } from './find.js';
import { fold } from './fold.js';
import type { Needle, Query } from './query.js';
import { penalty, quality } from './score.js';

/** A matched range of an item's original text, in UTF-16 offsets as `slice` takes them. */
export interface SearchMatch {
  field: string;
  /** The place of the text, when the field holds an array. */
  index?: number;
  start: number;
  end: number;
}

interface Found {
  start: number;
  end: number;
  score: number;
}

let segmenter: Intl.Segmenter | undefined;

/** The range of whole characters, as a reader sees them, from offset `first` to offset `last`. */
function widen(text: string, first: number, last: number): [number, number] {
  if (!/[^ -˿]/.test(text)) return [first, last + 1];
  const characters = (segmenter ??= new Intl.Segmenter()).segment(text);
  const { index, segment } = characters.containing(last)!;
  return [characters.containing(first)!.index, index + segment.length];
}

/** The needle's matches in one item, best first. Of those with slips only the best is kept. */
function findIn(corpus: Corpus, item: number, needle: Needle, budget: number): Found[] {
  const found: Found[] = [];
  const visit: Visitor = (word, start, length, cost) => {
    const score = quality(corpus, needle, word, start, length, cost) - penalty(cost);
    found.push({ start, end: start + length, score });
  };
  findAtStarts(corpus, [item], needle, budget, visit);
  findInside(corpus, [item], needle, visit);
  return found.sort((a, b) => b.score - a.score).filter(({ score }, i) => score > 0 || !i);
}

/** Where the query matches an item, in order and with no overlaps. */
export function findMatches(
  corpus: Corpus,
  item: number,
  texts: FieldText[],
  paths: string[],
  query: Query,
  budget: number,
): SearchMatch[] {
  const { phrase, words, text: typed } = query;
  const whole = phrase.units.length ? findIn(corpus, item, phrase, budget) : [];
  const apart = whole[0]?.score > 0 ? [] : words.map((word) => findIn(corpus, item, word, budget));
  const usesWords = !whole.length || (apart.length && apart.every((found) => found.length));
  const groups = usesWords ? apart : [whole];
  const matches: SearchMatch[] = [];
  let position = corpus.startOf(corpus.firstWords[item]);

  for (const { text, field, index } of texts) {
    const offsets: number[] = [];
    fold(text, (_unit, _boundary, offset) => offsets.push(offset));
    const ranges = groups.flatMap((found) => {
      const best = found.find(
        ({ start, end }) => start >= position && end <= position + offsets.length,
      );
      return best
        ? [widen(text, offsets[best.start - position], offsets[best.end - position - 1])]
        : [];
    });
    // Folding drops punctuation, but what was typed should be marked.
    const literal = phrase.punctuation
      ? text.search(RegExp(typed.replace(/[!-/:-@[-`{-~]/g, '\\$&'), 'i'))
      : -1;
    if (literal >= 0) ranges.push(widen(text, literal, literal + typed.length - 1));
    let last: SearchMatch | undefined;
    for (const [start, end] of ranges.sort((a, b) => a[0] - b[0])) {
      if (last && start <= last.end) last.end = Math.max(last.end, end);
      else
        matches.push((last = { field: paths[field], ...(index! >= 0 && { index }), start, end }));
    }
    position += offsets.length + 1;
  }
  return matches;
}
