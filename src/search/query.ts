import { fold, GAP } from './fold.js';

export const LONGEST_QUERY = 1000;

/** Folded text to look for. */
export interface Needle {
  units: number[];
  /** The number of gaps typed between its letters. */
  gaps: number;
  punctuation: number;
  /** Whether it may match in the middle of a word. */
  inside: boolean;
}

export interface Query {
  text: string;
  /** All the letters run together, which forgives a missing or an extra space. */
  phrase: Needle;
  /** The distinct words. Empty when there is only one. */
  words: Needle[];
}

export function checkQuery(text: string): void {
  if (text.length > LONGEST_QUERY) {
    throw new RangeError(`The query has ${text.length} characters; the limit is ${LONGEST_QUERY}`);
  }
}

export function parseQuery(text: string): Query {
  checkQuery(text);
  const phrase: Needle = { units: [], gaps: 0, punctuation: 0, inside: true };
  const words: number[][] = [];
  phrase.punctuation = fold(text, (unit, boundary) => {
    if (boundary === GAP) phrase.gaps = words.push([]) - 1;
    words.at(-1)!.push(unit);
    phrase.units.push(unit);
  });
  const distinct = new Map(words.length > 1 ? words.map((units) => [`${units}`, units]) : []);
  return {
    text: text.trim(),
    phrase,
    // One or two letters are inside nearly everything.
    words: [...distinct.values()].map((units) => ({
      units,
      gaps: 0,
      punctuation: 0,
      inside: units.length > 2,
    })),
  };
}
