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
  const stems: string[] = [];
  for (const [ending, before] of ENDINGS) {
    if (!word.endsWith(ending)) continue;
    const stem = word.slice(0, -ending.length) + before;
    stems.push(stem);
    if (/(.)\1$/.test(stem)) stems.push(stem.slice(0, -1));
  }
  return stems.filter((stem) => stem.length >= SHORTEST_STEM);
}
