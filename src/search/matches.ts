import type { Collection, Name } from './collection.js';
import type { Corpus } from './corpus.js';
import type { FieldText } from './fields.js';
import type { Visitor } from './find.js';
import { INITIALS, spellInitials } from './initials.js';
import { findPassage } from './passage.js';
import { isProse } from './prose.js';
import type { Needle, Query } from './query.js';
import { merge, widen, type Range } from './ranges.js';
import type { Leniency } from './scattered.js';
import { penalty, quality } from './score.js';
import { fold } from './text/fold.js';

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
  /** In the corpus: one range, or one for each initial. */
  ranges: Range[];
  score: number;
}

/** The needle's matches in one item, best first. Of those with slips only the best is kept. */
function findIn(names: Corpus, item: number, needle: Needle, way: Leniency): Found[] {
  const found: Found[] = [];
  const visit: Visitor = (word, start, length, cost) => {
    const score = quality(names, needle, word, start, length, cost) - penalty(cost);
    const initials = cost === INITIALS ? spellInitials(names, start, needle.units) : undefined;
    const ranges = initials?.map((at): Range => [at, at + 1]) ?? [[start, start + length]];
    found.push({ start, ranges, score });
  };
  if (needle.units.length) way.findInNames(names, [item], needle, visit);
  return found.sort((a, b) => b.score - a.score).filter(({ score }, i) => score > 0 || !i);
}

/** The matches of the phrase or, where those are worse, of each word. */
function findGroups(names: Corpus, item: number, query: Query, way: Leniency): Found[][] {
  const whole = findIn(names, item, query.phrase, way);
  if (whole[0]?.score > 0) return [whole];
  const apart = Array.from(query.words, (word) => findIn(names, item, word, way));
  const hasAllWords = apart.length > 0 && apart.every((found) => found.length);
  return hasAllWords || !whole.length ? apart : [whole];
}

/** The best match of each group in a name, which the corpus has from `from` to `to`, as ranges of its text. */
function rangesIn({ text, spelling }: Name, from: number, to: number, groups: Found[][]): Range[] {
  const ranges: Range[] = [];
  const offsets: number[] = [];
  for (const found of groups) {
    const best = found.find(({ start }) => start >= from && start < to);
    if (!best) continue;
    if (!offsets.length) fold(spelling?.text ?? text, (_unit, _kind, at) => offsets.push(at));
    for (const [start, end] of best.ranges) {
      const first = offsets[start - from];
      const last = offsets[end - from - 1];
      ranges.push(spelling ? [spelling.startOf(first), spelling.endOf(last)] : [first, last + 1]);
    }
  }
  return ranges;
}

/** Folding drops punctuation, but what was typed should be marked. */
function findLiteral(text: string, { phrase, text: typed }: Query): Range[] {
  if (!phrase.punctuation) return [];
  const start = text.search(RegExp(typed.replace(/[!-/:-@[-`{-~]/g, '\\$&'), 'i'));
  return start < 0 ? [] : [[start, start + typed.length]];
}

/** Where the query matches an item, in order and with no overlaps. `texts` are that item's. */
export function findMatches(
  collection: Collection,
  item: number,
  texts: FieldText[],
  query: Query,
  way: Leniency,
): SearchMatch[] {
  const { names, prose, paths } = collection;
  const groups = findGroups(names, item, query, way);
  const forgives = way.budgetFor(query.phrase) > 0;
  const proseTexts = [...prose.textsOf(item)];
  let position = names.startOf(names.firstWords[item]);

  /** The corpus has an item's short texts in their order, each followed by its other spellings. */
  function findInNext(own: FieldText): Range[] {
    const ranges = findLiteral(own.text, query);
    for (const name of collection.namesOf(own)) {
      const end = names.units.indexOf(0, position);
      ranges.push(...rangesIn(name, position, end, groups));
      position = end + 1;
    }
    return ranges;
  }

  const matches: SearchMatch[] = [];
  for (const own of texts) {
    const { text, index } = own;
    const field = paths[own.field];
    const ranges = isProse(own)
      ? findPassage(prose, proseTexts.shift()!, query, forgives)
      : findInNext(own);
    for (const [start, end] of merge(Array.from(ranges, (range) => widen(text, range)))) {
      matches.push(index === undefined ? { field, start, end } : { field, index, start, end });
    }
  }
  return matches;
}
