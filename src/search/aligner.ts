import { isDigit } from './text/letters.js';

// What each slip costs. Those that people make most often cost least.
const DOUBLED = 6;
const SWAPPED = 7;
/** Dropping or adding a vowel costs one less. */
const DROPPED = 7;
const ADDED = 10;
const SOUNDS_ALIKE = 8;
const WRONG = 10;

export const LIKELY_SLIP = SOUNDS_ALIKE;
export const ONE_SLIP = 10;
export const MANY_SLIPS = 27;

/** Slips seldom crowd into the first letters, and allowing that is ten times the work. */
const PER_DEPTH = 5.5;
/** Likewise, one who gets the first letter wrong seldom slips much more. */
const AFTER_WRONG_START = 14;
const TOO_FAR = 99;

/** For each ASCII letter, its group of letters that sound alike, from 1. */
const sounds = new Uint8Array(128);
const VOWEL = 1;
['aeiouy', 'cksz', 'mn', 'dt', 'bp', 'fv', 'gj'].forEach((group, i) => {
  for (const letter of group) sounds[letter.charCodeAt(0)] = i + 1;
});

const soundOf = (unit: number) => (unit < 128 ? sounds[unit] : 0);

/** What it costs to add or drop `unit` after `before`. With another digit it is another number. */
function gapCost(usual: number, unit: number, before: number): number {
  if (isDigit(unit)) return TOO_FAR;
  if (unit === before) return DOUBLED;
  return soundOf(unit) === VOWEL ? usual - 1 : usual;
}

function changeCost(typed: number, unit: number): number {
  if (typed === unit) return 0;
  const sound = soundOf(unit);
  if (sound && sound === soundOf(typed)) return SOUNDS_ALIKE;
  return isDigit(typed) || isDigit(unit) ? TOO_FAR : WRONG;
}

/** The most that slips may cost in a needle of this length. */
const allowance = (length: number) => [0, 0, 0, SWAPPED, ONE_SLIP][length] ?? length * 3;

/**
 * Weighted edit distance between a needle and a text that is fed in one unit at a time. Rows stay
 * in place, so a walk down a trie shares the work for a common prefix.
 */
export class Aligner {
  readonly #needle: number[];
  readonly #added: number[];
  readonly #budget: number;
  /** Cells further than this from the diagonal are over budget, and are not stored. */
  readonly #reach: number;
  readonly #width: number;
  readonly #cells: number[];
  readonly #text: number[] = [0];
  /** The least cost in each row. */
  readonly #least: number[] = [0];

  constructor(needle: number[], budget: number) {
    this.#needle = [0, ...needle];
    this.#added = this.#needle.map((unit, i) => gapCost(ADDED, unit, needle[i - 2]));
    this.#budget = Math.min(budget, allowance(needle.length));
    const reach = Math.floor(this.#budget / DOUBLED);
    this.#reach = reach;
    this.#width = 2 * reach + 2;
    const cells = Array((needle.length + reach + 2) * this.#width).fill(TOO_FAR);
    cells[reach] = 0;
    for (let typed = 1; typed <= reach; typed++) {
      cells[reach + typed] = cells[reach + typed - 1] + this.#added[typed];
    }
    this.#cells = cells;
  }

  /** Takes `unit` as the text's unit number `depth`, from 1. False when no match can follow. */
  advance(depth: number, unit: number): boolean {
    const needle = this.#needle;
    const first = Math.max(0, depth - this.#reach);
    const last = Math.min(needle.length - 1, depth + this.#reach);
    const startsRight = (depth > 1 ? this.#text[1] : unit) === needle[1];
    const ceiling = startsRight ? this.#budget : AFTER_WRONG_START;
    const budget = Math.min(this.#budget, ceiling, Math.max(ONE_SLIP, depth * PER_DEPTH));
    // Most branches of a trie end here: no slip is left, and the letter was not typed near by.
    if (this.#least[depth - 1] + DOUBLED > budget && !this.#has(unit, first - 1, last))
      return false;
    this.#text[depth] = unit;
    this.#least[depth] = this.#fillRow(depth, first, last, budget);
    return this.#least[depth] <= budget;
  }

  #has(unit: number, first: number, last: number): boolean {
    for (let typed = Math.max(1, first); typed <= last; typed++) {
      if (this.#needle[typed] === unit) return true;
    }
    return false;
  }

  /** Returns the least cost in the row. */
  #fillRow(depth: number, first: number, last: number, budget: number): number {
    const needle = this.#needle;
    const cells = this.#cells;
    const width = this.#width;
    const unit = this.#text[depth];
    const before = this.#text[depth - 1];
    const dropped = gapCost(DROPPED, unit, before);
    const swapped = isDigit(unit) || isDigit(before) ? TOO_FAR : SWAPPED;
    let cell = depth * width + first - depth + this.#reach;
    let least = TOO_FAR;
    for (let typed = first; typed <= last; typed++, cell++) {
      let cost = cells[cell - width + 1] + dropped;
      if (typed) {
        const changed = cells[cell - width] + changeCost(needle[typed], unit);
        cost = Math.min(cost, changed, cells[cell - 1] + this.#added[typed]);
        if (needle[typed] === before && needle[typed - 1] === unit) {
          cost = Math.min(cost, cells[cell - 2 * width] + swapped);
        }
      }
      cells[cell] = cost > budget ? TOO_FAR : cost;
      least = Math.min(least, cost);
    }
    return least;
  }

  /** The cost of the whole needle against the first `depth` units, or -1 if over budget. */
  cost(depth: number): number {
    const column = this.#needle.length - 1 - depth + this.#reach;
    const cost = column > 2 * this.#reach ? TOO_FAR : this.#cells[depth * this.#width + column];
    return cost > this.#budget ? -1 : cost;
  }
}
