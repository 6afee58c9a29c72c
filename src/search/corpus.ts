import { fold, GAP } from './text/fold.js';
import { isHangulVowel } from './text/letters.js';

/** Makes sure that `array` has room for `size` elements. */
export function grow<T extends Uint8Array | Uint16Array | Int32Array | Float64Array>(
  array: T,
  size: number,
): T {
  if (size <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => T)(size * 1.25 + 64);
  larger.set(array);
  return larger;
}

/** Letters, and pairs of letters, are hashed to so many kinds. */
const GRAMS = 96;
const LETTER_GRAMS = 32;

/** Latin letters get a kind each. All others share six. */
export const letterGram = (unit: number): number =>
  unit > 96 && unit < 123 ? unit - 97 : 26 + (unit % 6);

export const pairGram = (first: number, second: number): number =>
  LETTER_GRAMS + (Math.imul(first * 61 + second, 0x9e3779b1) >>> 26);

/** Calls `visit` with each number in a range whose bit is set in all of `bitmaps`. */
export function forEachInAll(
  bitmaps: Int32Array[],
  from: number,
  to: number,
  visit: (member: number) => void,
): void {
  for (let block = from >> 5; block * 32 < to; block++) {
    let bits = -1;
    for (let i = 0; bits && i < bitmaps.length; i++) bits &= bitmaps[i][block];
    for (; bits; bits &= bits - 1) {
      const member = block * 32 + 31 - Math.clz32(bits & -bits);
      if (member >= from && member < to) visit(member);
    }
  }
}

const bitmaps = (count: number): Int32Array[] =>
  Array.from({ length: count }, () => new Int32Array(1));

const growBitmaps = (all: Int32Array[], bits: number) =>
  bits <= all[0].length * 32 ? all : all.map((bitmap) => grow(bitmap, bitmap.length + 1));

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
  /** For each kind of letter, a bit per item: does it start one of the item's words? */
  initials = bitmaps(LETTER_GRAMS);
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
    this.initials = growBitmaps(this.initials, this.itemCount + 1);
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

  /** The items that may have a word that starts with each of these units. */
  itemsWithInitials(units: number[]): number[] {
    const items: number[] = [];
    const required = units.map((unit) => this.initials[letterGram(unit)]);
    forEachInAll(required, 0, this.itemCount, (item) => items.push(item));
    return items;
  }

  /** The punctuation bits of the word's whole text. */
  punctuationOf(word: number): number {
    return this.words[word * COLUMNS + PUNCTUATION];
  }

  /** Takes each unit of a text as it is folded. */
  readonly #addUnit = (unit: number, boundary: number, offset: number): void => {
    const before = this.#unitCount - 1;
    if (boundary) this.#startWord();
    if (boundary) this.#noteInitial(unit);
    else if (isHangulVowel(unit)) this.#noteInitial(this.units[before]);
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

  #noteInitial(unit: number): void {
    this.initials[letterGram(unit)][this.itemCount >> 5] |= 1 << this.itemCount;
  }

  #startWord(): void {
    if (this.wordCount % 32 === 0) {
      this.words = grow(this.words, (this.wordCount + 32) * COLUMNS);
      this.grams = growBitmaps(this.grams, this.wordCount + 32);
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
