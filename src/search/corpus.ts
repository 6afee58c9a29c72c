import { fold, GAP } from './text/fold.js';
import { isHangulVowel } from './text/letters.js';

/** Makes sure that `array` has room for `size` elements. */
export function grow<T extends Uint8Array | Uint16Array | Int32Array | Float64Array>(
  array: T,
  size: number,
): T {
  if (size <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => T)(size * 2 + 64);
  larger.set(array);
  return larger;
}

/** Letters, and pairs of letters, are hashed to so many kinds. */
const GRAMS = 96;
const LETTER_GRAMS = 32;

/** Initials may leave out words such as "of" and "the", though not many in a row. */
export const LONGEST_MINOR_WORD = 3;
export const MOST_LEFT_OUT = 2;

/** Latin letters get a kind each. All others share six. */
export const letterGram = (unit: number): number =>
  unit > 96 && unit < 123 ? unit - 97 : 26 + (unit % 6);

export const pairGram = (first: number, second: number): number =>
  LETTER_GRAMS + (Math.imul(first * 61 + second, 0x9e3779b1) >>> 26);

/** Calls `visit` with each number below `end` whose bit is set in all of `bitmaps`. The sparsest should come first. */
export function forEachInAll(
  bitmaps: Int32Array[],
  end: number,
  visit: (member: number) => void,
): void {
  // Most blocks are ruled out by these, with no inner loop.
  const [first, second = first, third = second, fourth = third] = bitmaps;
  const blocks = (end + 31) >> 5;
  for (let block = 0; block < blocks; block++) {
    let bits = first[block] & second[block] & third[block] & fourth[block];
    for (let i = 4; bits !== 0 && i < bitmaps.length; i++) bits &= bitmaps[i][block];
    for (; bits !== 0; bits &= bits - 1) {
      const member = block * 32 + 31 - Math.clz32(bits & -bits);
      if (member < end) visit(member);
    }
  }
}

const bitmaps = (count: number): Int32Array[] =>
  Array.from({ length: count }, () => new Int32Array(1));

function growBitmaps(all: Int32Array[], bits: number): void {
  if (bits <= all[0].length * 32) return;
  all.forEach((bitmap, i) => (all[i] = grow(bitmap, bitmap.length + 1)));
}

// The columns of a word's row in `Corpus.words`. They are read together, so they lie together.
const START = 0;
const ITEM = 1;
const FIELD = 2;
const PUNCTUATION = 3;
const COLUMNS = 4;

/**
 * The folded text of all items, end to end, in typed arrays. Texts are closed by a zero unit, and
 * their words run together, so a match that starts at one word may go on into the next.
 */
export class Corpus {
  units = new Uint16Array(1);
  /** For each unit: `GAP`, `JOINT` or 0. */
  boundaries = new Uint8Array(1);
  words = new Int32Array();
  /**
   * For each gram, a bit per word: is the gram between the word's first letter
   * and the next gap? A few ANDs thus rule out a substring for 32 words at once.
   */
  grams = bitmaps(GRAMS);
  /** A bit per item. For a letter: does it start a word? For a pair: might those be initials in a row? */
  initials = bitmaps(GRAMS);
  /** An item's words go from its entry here to the next item's. */
  firstWords = new Int32Array(1);
  wordCount = 0;
  itemCount = 0;
  /** The most units in any one text. */
  longest = 0;
  /** Hears of each unit of a text that is being added, with its offset there. */
  onUnit?: (boundary: number, offset: number) => void;
  #unitCount = 1;
  #lastGap = 0;

  /** Closes the item that holds the texts added since the last. */
  endItem(): void {
    this.itemCount++;
    this.firstWords = grow(this.firstWords, this.itemCount + 1);
    this.firstWords[this.itemCount] = this.wordCount;
    if (this.itemCount % 32 === 0) growBitmaps(this.initials, this.itemCount + 1);
  }

  /** Gives back the room that was kept for growth. */
  trim(): void {
    const rows = Math.ceil(this.wordCount / 32);
    this.units = this.units.slice(0, this.#unitCount);
    this.boundaries = this.boundaries.slice(0, this.#unitCount);
    this.words = this.words.slice(0, rows * 32 * COLUMNS);
    this.grams = this.grams.map((bitmap) => bitmap.slice(0, rows + 1));
    this.initials = this.initials.map((bitmap) => bitmap.slice(0, (this.itemCount >> 5) + 1));
  }

  addText(text: string, field: number): void {
    const firstWord = this.wordCount;
    const punctuation = fold(text, this.#addUnit);
    // Text with no letters still needs a word to be found by.
    if (firstWord === this.wordCount) this.#startWord();
    for (let row = firstWord * COLUMNS; row < this.wordCount * COLUMNS; row += COLUMNS) {
      this.words[row + ITEM] = this.itemCount;
      this.words[row + FIELD] = field;
      this.words[row + PUNCTUATION] = punctuation;
    }
    this.longest = Math.max(this.longest, this.#unitCount - this.startOf(firstWord));
    this.#write(0, GAP);
  }

  startOf(word: number): number {
    return this.words[word * COLUMNS + START];
  }

  itemOf(word: number): number {
    return this.words[word * COLUMNS + ITEM];
  }

  fieldOf(word: number): number {
    return this.words[word * COLUMNS + FIELD];
  }

  /** The items that may have a word that starts with each of these units or, with `inOrder`, be spelled by them. */
  itemsWithInitials(units: number[], inOrder = false): number[] {
    const items: number[] = [];
    // A syllable's initial is in no pair.
    const hasPairs = inOrder && units.every((unit) => unit < 128);
    const pairs = hasPairs ? units.slice(1).map((unit, i) => pairGram(units[i], unit)) : [];
    const required = [...pairs, ...units.map(letterGram)].map((gram) => this.initials[gram]);
    forEachInAll(required, this.itemCount, (item) => items.push(item));
    return items;
  }

  /** Whether an item may have a word that starts with this unit. */
  hasInitial(item: number, unit: number): boolean {
    return (this.initials[letterGram(unit)][item >> 5] & (1 << item)) !== 0;
  }

  /** The punctuation bits of the word's whole text. */
  punctuationOf(word: number): number {
    return this.words[word * COLUMNS + PUNCTUATION];
  }

  /** Takes each unit of a text as it is folded. */
  readonly #addUnit = (unit: number, boundary: number, offset: number): void => {
    const before = this.#unitCount - 1;
    if (boundary) {
      this.#startWord();
      this.#noteInitial(letterGram(unit));
      this.#notePairsOfInitials(unit);
    } else if (isHangulVowel(unit)) this.#noteInitial(letterGram(this.units[before]));
    if (boundary === GAP) this.#lastGap = this.wordCount - 1;
    else {
      const block = this.#lastGap >> 5;
      const bit = 1 << this.#lastGap;
      this.grams[letterGram(unit)][block] |= bit;
      if (this.boundaries[before] !== GAP)
        this.grams[pairGram(this.units[before], unit)][block] |= bit;
    }
    this.#write(unit, boundary);
    this.onUnit?.(boundary, offset);
  };

  #noteInitial(gram: number): void {
    this.initials[gram][this.itemCount >> 5] |= 1 << this.itemCount;
  }

  /** With the word before, and with those before that as long as the words between are minor. */
  #notePairsOfInitials(unit: number): void {
    let end = this.#unitCount;
    for (let word = this.wordCount - 2, leftOut = 0; this.units[end - 1]; word--, leftOut++) {
      const start = this.startOf(word);
      this.#noteInitial(pairGram(this.units[start], unit));
      if (end - start > LONGEST_MINOR_WORD || leftOut === MOST_LEFT_OUT) return;
      end = start;
    }
  }

  #startWord(): void {
    if (this.wordCount % 32 === 0) {
      this.words = grow(this.words, (this.wordCount + 32) * COLUMNS);
      growBitmaps(this.grams, this.wordCount + 32);
    }
    this.words[this.wordCount++ * COLUMNS + START] = this.#unitCount;
  }

  #write(unit: number, boundary: number): void {
    if (this.#unitCount === this.units.length) {
      this.units = grow(this.units, this.#unitCount + 1);
      this.boundaries = grow(this.boundaries, this.#unitCount + 1);
    }
    this.units[this.#unitCount] = unit;
    this.boundaries[this.#unitCount++] = boundary;
  }
}
