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
    found.push({ ranges, score });
  };
  if (needle.units.length) way.findInNames(names, [item], needle, visit);
  return found.sort((a, b) => b.score - a.score).filter(({ score }, i) => score > 0 || !i);
}

/** The matches of the phrase or, where those are worse, of each word. */
function findGroups(names: Corpus, item: number, query: Query, way: Leniency): Found[][] {
  const whole = findIn(names, item, query.phrase, way);
  if (whole[0]?.score > 0) return [whole];
  const apart = query.words.map((word) => findIn(names, item, word, way));
  const hasAllWords = apart.length > 0 && apart.every((found) => found.length);
  return hasAllWords || !whole.length ? apart : [whole];
}

/** The best match of each group that lies in each text, as ranges of that text. */
function rangesByText(names: Name[], start: number, groups: Found[][]): Range[][] {
  let position = start;
  return names.map(({ text, spelling }) => {
    const offsets: number[] = [];
    fold(spelling?.text ?? text, (_unit, _boundary, offset) => offsets.push(offset));
    const from = position;
    position += offsets.length + 1;
    const isHere = ({ ranges: [[at]] }: Found) => at >= from && at < position;
    return groups
      .flatMap((found) => found.find(isHere)?.ranges ?? [])
      .map(([start, end]) => {
        const [first, last] = [offsets[start - from], offsets[end - from - 1]];
        return spelling ? [spelling.startOf(first), spelling.endOf(last)] : [first, last + 1];
      });
  });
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
  const ownNames = collection.namesAmong(texts);
  const start = names.startOf(names.firstWords[item]);
  const inNames = rangesByText(ownNames, start, findGroups(names, item, query, way));
  const proseTexts = [...prose.textsOf(item)];
  const forgives = way.budgetFor(query.phrase) > 0;

  return texts.flatMap((own) => {
    const { text, field, index } = own;
    const isOwn = (name: Name) => name.field === field && name.index === index;
    const ranges = isProse(own)
      ? findPassage(prose, proseTexts.shift()!, query, forgives)
      : [...inNames.filter((_, i) => isOwn(ownNames[i])).flat(), ...findLiteral(text, query)];
    return merge(ranges.map((range) => widen(text, range))).map(([start, end]) => ({
      field: paths[field],
      ...(index !== undefined && { index }),
      start,
      end,
    }));
  });
}
