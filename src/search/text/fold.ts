import { lettersOf, withoutMarks } from './letters.js';

/** A word starts here with no gap before it: camelCase, digits, scripts without spaces. */
export const JOINT = 1;
/** A word starts here, after a space or punctuation. */
export const GAP = 2;

// The kinds of character.
const SILENT = 0;
const SEPARATOR = 1;
const LOWER = 2;
const UPPER = 3;
const DIGIT = 4;
const STANDALONE = 5;

/** Scripts without spaces, and emoji: each character may start a word. */
const UNSPACED = /[\p{Ideo}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{ExtPict}]/u;

interface Character {
  kind: number;
  letters: string;
}

/** An array with gaps would be slow, so the few characters beyond it have a map. */
const common: (Character | undefined)[] = Array(0x800).fill(undefined);
const rare = new Map<number, Character>();

function describe(point: number): Character {
  const character = String.fromCodePoint(point);
  const plain = withoutMarks(character);
  const letters = lettersOf(plain);
  let kind = LOWER;
  if (!letters) kind = plain ? SEPARATOR : SILENT;
  else if (UNSPACED.test(plain)) kind = STANDALONE;
  else if (/\d/.test(letters)) kind = DIGIT;
  else if (/\p{Lu}/u.test(plain)) kind = UPPER;
  return { kind, letters };
}

function characterAt(point: number): Character {
  if (point < common.length) return (common[point] ??= describe(point));
  if (!rare.has(point)) rare.set(point, describe(point));
  return rare.get(point)!;
}

/**
 * Reduces text to what a search compares: letters without case, accents or width, and no spaces
 * or punctuation. `emit` gets each code unit, the kind of word start it is (if any) and its
 * offset in `text`. Returns one bit per kind of punctuation that was dropped.
 */
export function fold(
  text: string,
  emit: (unit: number, boundary: number, offset: number) => void,
): number {
  let previous = SEPARATOR;
  let punctuation = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const point = text.codePointAt(offset)!;
    const { kind, letters } = characterAt(point);
    let boundary = 0;
    if (previous === SEPARATOR) boundary = GAP;
    else if (kind === STANDALONE) boundary = JOINT;
    else if (kind !== previous && (kind !== LOWER || previous !== UPPER)) boundary = JOINT;
    for (let i = 0; i < letters.length; i++) emit(letters.charCodeAt(i), i ? 0 : boundary, offset);
    if (kind === SEPARATOR && point > 32) punctuation |= 1 << point;
    if (kind !== SILENT) previous = kind;
    if (point > 0xffff) offset++;
  }
  return punctuation;
}

export function folded(text: string): string {
  let result = '';
  fold(text, (unit) => (result += String.fromCharCode(unit)));
  return result;
}
