import type { FieldText } from './fields.js';
import { fold, GAP } from './fold.js';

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

/** Latin letters get a kind each. All others share six. */
export const letterGram = (unit: number): number =>
  unit > 96 && unit < 123 ? unit - 97 : 26 + (unit % 6);

export const pairGram = (first: number, second: number): number =>
  32 + (Math.imul(first * 61 + second, 0x9e3779b1) >>> 26);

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
  grams = Array.from({ length: GRAMS }, () => new Int32Array());
  /** An item's words go from its entry here to the next item's. */
  firstWords = new Int32Array(1);
  wordCount = 0;
  itemCount = 0;
  /** The most units in any one text. */
  longest = 0;
  #unitCount = 1;
  #lastGap = 0;

  addItem(texts: FieldText[]): void {
    for (const { text, field } of texts) this.#addText(text, field);
    this.firstWords = grow(this.firstWords, ++this.itemCount + 1);
    this.firstWords[this.itemCount] = this.wordCount;
  }

  #addText(text: string, field: number): void {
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

  /** The punctuation bits of the word's whole text. */
  punctuationOf(word: number): number {
    return this.words[word * COLUMNS + PUNCTUATION];
  }

  readonly #addUnit = (unit: number, boundary: number) => {
    if (boundary) this.#startWord();
    if (boundary === GAP) this.#lastGap = this.wordCount - 1;
    else {
      const before = this.#unitCount - 1;
      const block = this.#lastGap >> 5;
      const bit = 1 << this.#lastGap;
      this.grams[letterGram(unit)][block] |= bit;
      if (this.boundaries[before] !== GAP)
        this.grams[pairGram(this.units[before], unit)][block] |= bit;
    }
    this.#write(unit, boundary);
  };

  #startWord(): void {
    if (this.wordCount % 32 === 0) {
      this.words = grow(this.words, (this.wordCount + 32) * COLUMNS);
      this.grams = this.grams.map((bits) => grow(bits, this.wordCount / 32 + 1));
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
