/** Endings of two letters or more, and what they took the place of. One letter is just a typo. */
const ENDINGS: [ending: string, before: string][] = [
  ['ies', 'y'],
  ['ied', 'y'],
  ['ves', 'f'],
  ['ves', 'fe'],
  ['ces', 'z'],
  ['ing', 'e'],
  ...['es', 'ed', 'ing', 'en', 'er'].map((ending): [string, string] => [ending, '']),
];

const SHORTEST_STEM = 3;

/** What a folded word may have been before it took an ending: `city` for `cities`. */
export function stemsOf(word: string): string[] {
  return ENDINGS.filter(([ending]) => word.endsWith(ending))
    .map(([ending, before]) => word.slice(0, -ending.length) + before)
    .flatMap((stem) => (/(.)\1$/.test(stem) ? [stem, stem.slice(0, -1)] : stem))
    .filter((stem) => stem.length >= SHORTEST_STEM);
}
