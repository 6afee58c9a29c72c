// Finds the items that have the words of a query in any order and any field.
import { ONE_SLIP } from './aligner.js';
import { Candidates } from './candidates.js';
import type { Corpus } from './corpus.js';
import { findAtStarts, type Scope, type Visitor } from './find.js';
import { findInside } from './inside.js';
import { PART_OF_WORD, type Mention } from './prose.js';
import { MOST_TYPED_WORDS, type Needle } from './query.js';
import { Recent } from './recent.js';
import { penalty, quality, rarity, SCATTERED } from './score.js';
import { findInNames, type Indexed, type ProseSeeker } from './seeker.js';
import { countStarts } from './trie.js';

/** Up to so many words are quicker to read one by one than to look up. */
const FEW_WORDS = 3000;

/** With no slips to allow for, words are read so many times quicker. */
const CLEAN_READING = 3;

/** With each letter, so many times fewer words hold a needle in their middle, or with a typo. */
const CHANCE = 5;

/** A word that is known to be rarer than this is sought before one that is mistyped. */
const UNKNOWN_WORD = 100;

/** A way to match the words of a query. */
export interface Leniency {
  /** How many of them an item may lack. */
  mayMiss: number;
  /** What slips may cost in a word. */
  budgetFor(word: Needle): number;
  findInNames(names: Corpus, scope: Scope, word: Needle, visit: Visitor): void;
}

export const allWords = (budget: number): Leniency => ({
  mayMiss: 0,
  budgetFor: () => budget,
  findInNames(names, scope, word, visit) {
    findInNames(names, scope, word, budget, visit);
    findInside(names, scope, word, visit);
  },
});

/** Where words may be missing, each of the others has to be plainly there. */
export function mostWords(count: number): Leniency {
  const budgetFor = ({ units }: Needle) => (units.length > 3 ? ONE_SLIP : 0);
  return {
    mayMiss: Math.floor(count / 2),
    budgetFor,
    findInNames(names, scope, needle, visit) {
      const visitIfPlain: Visitor = (word, start, length, cost) => {
        const isWholeWord = names.boundaries[start + length];
        if (isWholeWord || (!cost && needle.inside)) visit(word, start, length, cost);
      };
      const budget = budgetFor(needle);
      (budget ? findInNames : findAtStarts)(names, scope, needle, budget, visitIfPlain);
    },
  };
}

interface Word {
  needle: Needle;
  /** About how often names have it. */
  count: number;
  /** Where prose has it. */
  mentions: Mention[];
  /** How much of a score is its to give. */
  share: number;
}

/** In names all words count alike, or by length if some may be missing. In prose, by rarity. */
function weigh(indexed: Indexed, needles: Needle[], way: Leniency, prose?: ProseSeeker): Word[] {
  const { collection, nameTrie } = indexed;
  const words = needles.map((needle) => {
    const byChance = needle.inside ? collection.names.wordCount / CHANCE ** needle.units.length : 0;
    const starts = countStarts(nameTrie, needle.units);
    // A word that no name has may be a slip for a common one, as its first half tells.
    const isSlip = !starts && way.budgetFor(needle) > 0;
    const half = needle.units.slice(0, Math.max(3, needle.units.length >> 1));
    const count = (isSlip ? UNKNOWN_WORD + countStarts(nameTrie, half) : starts) + byChance;
    const mentions = prose?.mentions(needle, way.budgetFor(needle)) ?? [];
    let share = 1;
    if (prose) share = rarity(mentions.length, collection.prose.texts.length);
    else if (way.mayMiss) share = needle.units.length;
    return { needle, count, mentions, share };
  });
  const total = words.reduce((sum, { share }) => sum + share, 0);
  for (const word of words) word.share *= SCATTERED / total;
  return words.sort((a, b) => a.count - b.count || b.needle.units.length - a.needle.units.length);
}

/** Words of a letter or two start in very many items, but few of those have them all. */
function itemsWithShortWords(names: Corpus, words: Needle[], way: Leniency) {
  const short = words.filter((word) => !word.inside && !way.budgetFor(word));
  if (short.length < 2) return undefined;
  return names.itemsWithInitials(short.map(({ units }) => units[0]));
}

const recent = new Recent<{ key: string; items: number[] }>();

/** As one types the last word, the items that have all those before it stay the same. */
function itemsWithFinishedWords(indexed: Indexed, needles: Needle[], way: Leniency) {
  if (needles.length < 3 || needles.length > MOST_TYPED_WORDS) return undefined;
  const { names } = indexed.collection;
  const finished = needles.slice(0, -1);
  // Short words alone are in too many items to be worth listing.
  if (!finished.some(({ inside }) => inside)) return undefined;
  const key = finished.map((it) => `${it.units} ${way.budgetFor(it)}`).join(';');
  const known = recent.of(names).find((it) => it.key === key);
  return recent.note(names, known ?? { key, items: findScattered(indexed, finished, way).items })
    .items;
}

/** Without `prose`, it looks in names alone. */
export function findScattered(
  indexed: Indexed,
  needles: Needle[],
  way: Leniency,
  prose?: ProseSeeker,
): { items: number[]; scores: number[] } {
  const { collection, nameTrie, weights, liftOf } = indexed;
  const { names } = collection;
  const wordsPerItem = names.wordCount / names.itemCount;
  const firstScope =
    prose || way.mayMiss
      ? undefined
      : (itemsWithFinishedWords(indexed, needles, way) ?? itemsWithShortWords(names, needles, way));
  const candidates = new Candidates(names.itemCount, way.mayMiss);
  const proseWeight = Math.max(...[...collection.prose.fields].map((field) => weights[field]));

  function valueInName(needle: Needle, word: number, start: number, length: number, cost: number) {
    const value = weights[names.fieldOf(word)] * quality(names, needle, word, start, length, cost);
    if (!prose) return value;
    // One word in a title must not outweigh a text that is all about the others.
    const isWholeWord = names.boundaries[start] && names.boundaries[start + length];
    return Math.min(value, proseWeight) * (isWholeWord ? 1 : PART_OF_WORD);
  }

  for (const { needle, count, mentions, share } of weigh(indexed, needles, way, prose)) {
    const note = (item: number, value: number, cost: number) =>
      candidates.note(item, value * share * (liftOf?.(item) ?? 1) - penalty(cost));
    const hasSlips = needle.inside && way.budgetFor(needle) > 0;
    const left = candidates.takesMore ? firstScope : candidates.items;
    // A short word has to start a word, with its own first letter.
    const items = needle.inside
      ? left
      : left?.filter((it) => names.hasInitial(it, needle.units[0]));
    const areFew =
      items && items.length * wordsPerItem < (FEW_WORDS + count) * (hasSlips ? 1 : CLEAN_READING);
    way.findInNames(names, areFew ? items : nameTrie, needle, (word, start, length, cost) => {
      const item = names.itemOf(word);
      if (candidates.wants(item)) note(item, valueInName(needle, word, start, length, cost), cost);
    });
    for (const { text, strength, cost } of mentions) {
      note(text.item, weights[text.field] * strength, cost);
    }
    candidates.narrow();
    if (!candidates.items.length && !candidates.takesMore) break;
  }
  return candidates;
}
