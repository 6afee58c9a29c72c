import { LIKELY_SLIP, ONE_SLIP } from './aligner.js';
import { Corpus, grow } from './corpus.js';
import type { FieldText } from './fields.js';
import { findAtStarts, findStems, type Scope, type Visitor } from './find.js';
import type { Needle } from './query.js';
import { GAP } from './text/fold.js';
import { isHtml, withoutMarkup } from './text/markup.js';
import type { Rewriting } from './text/rewriting.js';
import type { Spellings } from './text/spellings.js';

/** A text that is longer than this is prose. */
const LONGEST_NAME = 160;

// The constants of BM25: how soon repeating a word stops helping, and how much length counts.
const SATURATION = 2;
const LENGTH_SHARE = 0.85;
/** The start of a longer word counts for this much of the word itself. */
export const PART_OF_WORD = 0.15;

/** Among so many words a short one is near to some other by chance, so it is allowed less. */
const slipsFor = ({ units }: Needle) =>
  units.length < 4 ? 0 : units.length < 6 ? LIKELY_SLIP : ONE_SLIP;

/** A title is shown as it is, so tags in that are text. */
export const isProse = ({ text, field }: FieldText): boolean =>
  text.length > LONGEST_NAME || (field > 0 && isHtml(text));

export interface ProseText {
  item: number;
  field: number;
  index?: number;
  /** In words. */
  length: number;
}

/** A text that has a needle. */
export interface Mention {
  text: ProseText;
  /** From 0 to 1: how much the text is about it. */
  strength: number;
  cost: number;
}

/**
 * The long texts of an index. Each is an item of its corpus, and each stretch between spaces is a
 * text there, so that no match runs from one word into the next.
 */
export class Prose {
  readonly corpus = new Corpus();
  readonly texts: ProseText[] = [];
  /** Those that hold any. */
  readonly fields = new Set<number>();
  readonly #textsByItem = new Map<number, number[]>();
  /** For each word, where it starts and where it ends in its original text. */
  #spans = new Int32Array();
  #totalLength = 0;

  add(item: number, { text, field, index }: FieldText, spellings: Spellings): void {
    const { corpus } = this;
    const plain = withoutMarkup(text);
    const firstWord = corpus.wordCount;
    this.#addWords(plain, field);
    const length = corpus.wordCount - firstWord;
    for (const spelling of spellings.of(plain.text)) this.#addWords(plain, field, spelling);
    corpus.endItem();
    this.#textsByItem.set(item, [...this.textsOf(item), this.texts.length]);
    this.texts.push({ item, field, index, length });
    this.fields.add(field);
    this.#totalLength += length;
  }

  /** The places in `texts` of an item's texts. */
  textsOf(item: number): number[] {
    return this.#textsByItem.get(item) ?? [];
  }

  /** Where a word lies in its original text. */
  spanOf(word: number): [start: number, end: number] {
    return [this.#spans[word * 2], this.#spans[word * 2 + 1]];
  }

  /** Finds a needle as it was typed or else, with `forgives`, the whole words that are near it. */
  find(scope: Scope, needle: Needle, forgives: boolean, visit: Visitor): void {
    const { corpus } = this;
    if (!forgives) return findAtStarts(corpus, scope, needle, 0, visit);
    findStems(corpus, scope, needle, visit);
    findAtStarts(corpus, scope, needle, slipsFor(needle), (word, start, length, cost) => {
      const end = start + length;
      const isOneWord = () => !corpus.boundaries.subarray(start + 1, end).includes(GAP);
      if (corpus.boundaries[end] && isOneWord()) visit(word, start, length, cost);
    });
  }

  /** The texts that have a needle. Of its near misses, each text counts its nearest. */
  mentions(scope: Scope, needle: Needle, forgives: boolean): Mention[] {
    const { corpus, texts } = this;
    if (!texts.length) return [];
    const counts = new Float32Array(texts.length);
    const costs = new Uint8Array(texts.length);
    const found: number[] = [];
    this.find(scope, needle, forgives, (word, start, length, cost) => {
      const place = corpus.itemOf(word);
      if (!counts[place]) found.push(place);
      else if (cost > costs[place]) return;
      if (cost < costs[place]) counts[place] = 0;
      counts[place] += corpus.boundaries[start + length] ? 1 : PART_OF_WORD;
      costs[place] = cost;
    });
    const usualLength = this.#totalLength / texts.length;
    return found.map((place) => {
      const text = texts[place];
      const expected = SATURATION * (1 + LENGTH_SHARE * (text.length / usualLength - 1));
      return { text, cost: costs[place], strength: counts[place] / (counts[place] + expected) };
    });
  }

  /** Adds the words of `plain` or, given another spelling of it, those that differ there. */
  #addWords(plain: Rewriting, field: number, spelling?: Rewriting): void {
    const { corpus } = this;
    let stretchStart = 0;
    corpus.onUnit = (boundary, offset) => {
      const at = stretchStart + offset;
      const row = (corpus.wordCount - 1) * 2;
      this.#spans = grow(this.#spans, row + 2);
      if (boundary) this.#spans[row] = plain.startOf(spelling?.startOf(at) ?? at);
      this.#spans[row + 1] = plain.endOf(spelling ? spelling.endOf(at) - 1 : at);
    };
    for (const { 0: stretch, index } of (spelling ?? plain).text.matchAll(/\S+/g)) {
      stretchStart = index;
      const isNew = spelling?.isEdited(index, index + stretch.length) ?? true;
      if (isNew) corpus.addText(stretch, field);
    }
  }
}
