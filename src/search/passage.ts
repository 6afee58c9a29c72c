// Where a query matches prose.
import type { Visitor } from './find.js';
import type { Prose } from './prose.js';
import type { Needle, Query } from './query.js';
import type { Range } from './ranges.js';

/** A passage is no longer than this, so that a line or two can show it. */
const PASSAGE_LENGTH = 100;

interface Occurrence {
  needle: Needle;
  range: Range;
  isWholeWord: boolean;
}

/** A word that was changed in folding cannot be cut by its units, and is taken whole. */
function rangeOf(prose: Prose, first: number, end: number): Range {
  const { corpus } = prose;
  let last = first;
  while (last + 1 < corpus.wordCount && corpus.startOf(last + 1) < end) last++;
  let wordEnd = end;
  while (!corpus.boundaries[wordEnd]) wordEnd++;
  const [lastStart, lastEnd] = prose.spanOf(last);
  const isUnchanged = lastEnd - lastStart === wordEnd - corpus.startOf(last);
  return [prose.spanOf(first)[0], isUnchanged ? lastEnd - (wordEnd - end) : lastEnd];
}

function occurrencesOf(prose: Prose, text: number, needle: Needle, forgives: boolean) {
  const found: Occurrence[] = [];
  const visit: Visitor = (word, start, length) => {
    const isWholeWord = !!prose.corpus.boundaries[start + length];
    found.push({ needle, isWholeWord, range: rangeOf(prose, word, start + length) });
  };
  prose.find([text], needle, false, visit);
  if (!found.length && forgives) prose.find([text], needle, true, visit);
  return found;
}

/** Each word counts once, by its length, and for half if it is only the start of another. */
function worth(passage: Occurrence[]): number {
  const best = new Map<Needle, number>();
  for (const { needle, isWholeWord } of passage) {
    const value = needle.units.length * (isWholeWord ? 1 : 0.5);
    best.set(needle, Math.max(value, best.get(needle) ?? 0));
  }
  return [...best.values()].reduce((sum, value) => sum + value, 0);
}

/** The matches in the first passage of a text that has the most of the query. */
export function findPassage(prose: Prose, text: number, query: Query, forgives: boolean): Range[] {
  const { phrase, words } = query;
  const all = [
    ...occurrencesOf(prose, text, phrase, forgives && !words.length),
    ...words.flatMap((word) => occurrencesOf(prose, text, word, forgives)),
  ].sort((a, b) => a.range[0] - b.range[0]);
  let best = { worth: 0, passage: [] as Occurrence[] };
  let end = 0;
  all.forEach(({ range: [start] }, first) => {
    while (end < all.length && all[end].range[0] < start + PASSAGE_LENGTH) end++;
    const passage = all.slice(first, end);
    if (worth(passage) > best.worth) best = { worth: worth(passage), passage };
  });
  return best.passage.map(({ range }) => range);
}
