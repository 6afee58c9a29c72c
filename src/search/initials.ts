import { LONGEST_MINOR_WORD, MOST_LEFT_OUT, type Corpus } from './corpus.js';
import type { Scope, Visitor } from './find.js';
import type { Needle } from './query.js';
import { isDigit, isHangulVowel } from './text/letters.js';

/** Initials cost less than any slip, but are no clean match. */
export const INITIALS = 1;

const MOST_INITIALS = 16;

/** Where the next word, or Hangul syllable, starts. The end of the text counts as one. */
function nextInitial({ units, boundaries }: Corpus, position: number): number {
  const opensSyllable = (at: number) => !isHangulVowel(units[at]) && isHangulVowel(units[at + 1]);
  let next = position + 1;
  while (!boundaries[next] && !opensSyllable(next)) next++;
  return next;
}

/** The positions of the initials from `start` on that spell `wanted`, if they do. */
export function spellInitials(
  corpus: Corpus,
  start: number,
  wanted: number[],
): number[] | undefined {
  const { units } = corpus;
  const positions: number[] = [];
  let leftOut = 0;
  for (let position = start; units[position];) {
    const next = nextInitial(corpus, position);
    const isMinor = next - position <= LONGEST_MINOR_WORD && !isHangulVowel(units[position + 1]);
    if (units[position] === wanted[positions.length]) {
      positions.push(position);
      if (positions.length === wanted.length) return positions;
      leftOut = 0;
    } else if (isMinor && leftOut < MOST_LEFT_OUT) leftOut++;
    else return undefined;
    position = next;
  }
}

/** Finds the needle as initials: anywhere in the first field, and at the start of any other. */
export function findInitials(corpus: Corpus, scope: Scope, needle: Needle, visit: Visitor): void {
  const { units, firstWords } = corpus;
  const wanted = needle.units;
  if (wanted.length < 2 || wanted.length > MOST_INITIALS) return;
  if (needle.gaps.length || wanted.some(isDigit)) return;
  for (const item of Array.isArray(scope) ? scope : corpus.itemsWithInitials(wanted, true)) {
    for (let word = firstWords[item]; word < firstWords[item + 1]; word++) {
      const start = corpus.startOf(word);
      if (units[start] !== wanted[0] || (units[start - 1] && corpus.fieldOf(word))) continue;
      const last = spellInitials(corpus, start, wanted)?.at(-1);
      if (last) visit(word, start, nextInitial(corpus, last) - start, INITIALS);
    }
  }
}
