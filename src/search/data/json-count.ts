import { checkCount, MOST_ITEMS } from '../search-index.js';

const CHARACTERS_PER_STEP = 100_000;

/** Refuses a list or a map that is too long, bare or in an envelope, before seconds go into parsing it. */
export function* checkJsonCount(json: string): Generator<void, void> {
  if (json.length <= MOST_ITEMS * 2) return;
  const counts = [0, 0, 0];
  let depth = 0;
  let isInString = false;
  let at = 0;
  function readOn(end: number) {
    for (; at < end; at++) {
      const character = json[at];
      if (character === '\\') at++;
      else if (character === '"') isInString = !isInString;
      else if (isInString) continue;
      else if (character === ',' && depth <= 2) counts[depth]++;
      else if (character === '[' || character === '{') counts[Math.min(++depth, 3)] = 1;
      else if (character === ']' || character === '}') checkCount(counts[Math.min(depth--, 3)]);
    }
  }
  while (at < json.length) yield readOn(Math.min(json.length, at + CHARACTERS_PER_STEP));
}
