import { checkQuery } from './text/accepted.js';
import { stemsOf } from './text/endings.js';
import { fold, GAP } from './text/fold.js';
import { isDigit } from './text/letters.js';

/** A query of more words than this was pasted, so it has few slips. */
export const MOST_TYPED_WORDS = 8;

/** Folded text to look for. */
export interface Needle {
  units: number[];
  /** The units before which a space or punctuation was typed. */
  gaps: number[];
  punctuation: number;
  /** Whether it may match in the middle of a word. */
  inside: boolean;
  /** What it may be a plural, or the like, of. */
  stems: Needle[];
}

export interface Query {
  text: string;
  /** All the letters run together, which forgives a missing or an extra space. */
  phrase: Needle;
  /** The distinct words. Empty when there is only one. */
  words: Needle[];
}

const blank = (): Needle => ({ units: [], gaps: [], punctuation: 0, inside: true, stems: [] });

function append(needle: Needle, unit: number, boundary: number): void {
  if (boundary === GAP && needle.units.length) needle.gaps.push(needle.units.length);
  needle.units.push(unit);
}

function addStems(needle: Needle): void {
  const { gaps, punctuation, inside } = needle;
  for (const stem of stemsOf(String.fromCharCode(...needle.units))) {
    const units = Array.from(stem.split(''), (letter) => letter.charCodeAt(0));
    needle.stems.push({ units, gaps, punctuation, inside, stems: [] });
  }
}

export function parseQuery(text: string): Query {
  checkQuery(text);
  const phrase = blank();
  const words: Needle[] = [];
  phrase.punctuation = fold(text, (unit, boundary, offset) => {
    // "1.5" is one word, and not a 1 and a 5.
    const continuesNumber =
      isDigit(unit) && isDigit(phrase.units.at(-1)!) && /[.,٫]/.test(text[offset - 1]);
    if (boundary === GAP && !continuesNumber) words.push(blank());
    append(words.at(-1)!, unit, boundary);
    append(phrase, unit, boundary);
  });
  const distinct = new Map(
    words.length > 1 ? words.map((word) => [`${word.units} ${word.gaps}`, word]) : [],
  );
  for (const word of distinct.values()) {
    // One or two letters are inside nearly everything.
    word.inside = word.units.length > 2;
    addStems(word);
  }
  addStems(phrase);
  return { text: text.trim(), phrase, words: [...distinct.values()] };
}
