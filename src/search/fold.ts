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

/** Accents, Hebrew and Arabic vowel points, joiners, variation selectors and skin tones. */
const SILENT_MARKS =
  // eslint-disable-next-line no-misleading-character-class -- single marks are what it seeks
  /[\u0300-\u036f\u0591-\u05bd\u05c1\u05c2\u0640\u064b-\u065f\p{Cf}\p{VS}\p{EMod}]/gu;
/** The range holds apostrophes that Unicode counts as letters. */
const NON_LETTERS = /[^\p{L}\p{N}\p{M}\p{ExtPict}\p{RI}]|[\u02b9-\u02bf]/gu;
/** Scripts without spaces, and emoji: each character may start a word. */
const UNSPACED = /[\p{Ideo}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{ExtPict}]/u;

/** Letters that Unicode does not decompose, each followed by what people type for it. */
const SPELLINGS = 'ßss æae œoe þth øo łl đd ðd ħh ıi əe ςσ'.split(' ');

const characters: { kind: number; folded: string }[] = [];

function describe(character: string) {
  const plain = character.normalize('NFKD').replace(SILENT_MARKS, '');
  const folded = plain
    .toLowerCase()
    .replace(NON_LETTERS, '')
    .replace(/./g, (letter) => SPELLINGS.find((pair) => pair[0] === letter)?.slice(1) ?? letter);
  let kind = LOWER;
  if (!folded) kind = plain ? SEPARATOR : SILENT;
  else if (UNSPACED.test(plain)) kind = STANDALONE;
  else if (/\d/.test(plain)) kind = DIGIT;
  else if (/\p{Lu}/u.test(plain)) kind = UPPER;
  return { kind, folded };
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
    const { kind, folded } = (characters[point] ??= describe(String.fromCodePoint(point)));
    let boundary = 0;
    if (previous === SEPARATOR) boundary = GAP;
    else if (kind === STANDALONE) boundary = JOINT;
    else if (kind !== previous && (kind !== LOWER || previous !== UPPER)) boundary = JOINT;
    for (let i = 0; i < folded.length; i++) emit(folded.charCodeAt(i), i ? 0 : boundary, offset);
    if (kind === SEPARATOR && point > 32) punctuation |= 1 << point;
    if (kind !== SILENT) previous = kind;
    if (point > 0xffff) offset++;
  }
  return punctuation;
}
