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

const ANY_LETTER = -1;

const filled = (length: number, value: number): number[] => Array(length).fill(value);

/**
 * Weighted edit distance between a needle and a text that is fed in one unit at a time. Rows stay
 * in place, so a walk down a trie shares the work for a common prefix.
 */
export class Aligner {
  /** From 1, and with room to look past its end. */
  readonly #needle: number[];
  readonly #length: number;
  readonly #added: number[];
  readonly #budget: number;
  /** Cells further than this from the diagonal are over budget, and are not stored. */
  readonly #reach: number;
  readonly #width: number;
  readonly #cells: number[];
  readonly #text: number[];
  /** For each row, the units that may come next, as a bit for each modulo 32. */
  readonly #letters: number[];

  constructor(needle: number[], budget: number) {
    this.#needle = [0, ...needle, 0];
    this.#length = needle.length;
    // In V8, `map` gives another kind of array once it is compiled, and its readers start anew.
    this.#added = Array.from(this.#needle, (unit, i) =>
      gapCost(ADDED, unit, i > 1 ? needle[i - 2] : -1),
    );
    this.#budget = Math.min(budget, allowance(needle.length));
    const reach = Math.floor(this.#budget / DOUBLED);
    const rows = needle.length + reach + 2;
    this.#reach = reach;
    this.#width = 2 * reach + 2;
    this.#text = filled(rows, 0);
    this.#letters = filled(rows, this.#budget ? ANY_LETTER : 1 << needle[0]);
    const cells = filled(rows * this.#width, TOO_FAR);
    cells[reach] = 0;
    for (let typed = 1; typed <= reach; typed++) {
      cells[reach + typed] = cells[reach + typed - 1] + this.#added[typed];
    }
    this.#cells = cells;
  }

  /** Most branches of a trie end by this: no slip is left, and their letter was not typed there. */
  lettersAfter(depth: number): number {
    return this.#letters[depth];
  }

  /** Takes `unit` as the text's unit number `depth`, from 1. False when no match can follow. */
  advance(depth: number, unit: number): boolean {
    const needle = this.#needle;
    const cells = this.#cells;
    const width = this.#width;
    const before = this.#text[depth - 1];
    this.#text[depth] = unit;
    const budget = this.#budgetAt(depth);
    const nextBudget = this.#budgetAt(depth + 1);
    const dropped = gapCost(DROPPED, unit, before);
    const swapped = isDigit(unit) || isDigit(before) ? TOO_FAR : SWAPPED;
    const first = Math.max(0, depth - this.#reach);
    const last = Math.min(this.#length, depth + this.#reach);
    let cell = depth * width + first - depth + this.#reach;
    let least = TOO_FAR;
    let letters = 0;
    for (let typed = first; typed <= last; typed++, cell++) {
      let cost = cells[cell - width + 1] + dropped;
      if (typed) {
        const diagonal = cells[cell - width];
        if (diagonal < cost) cost = Math.min(cost, diagonal + changeCost(needle[typed], unit));
        cost = Math.min(cost, cells[cell - 1] + this.#added[typed]);
        if (needle[typed] === before && needle[typed - 1] === unit) {
          cost = Math.min(cost, cells[cell - 2 * width] + swapped);
        }
        // This may be the first half of a swap.
        if (needle[typed + 1] === unit && diagonal + SWAPPED <= nextBudget)
          letters |= 1 << needle[typed];
      }
      cells[cell] = cost > budget ? TOO_FAR : cost;
      if (cost <= budget) letters |= 1 << needle[typed + 1];
      if (cost < least) least = cost;
    }
    this.#letters[depth] = least + DOUBLED <= nextBudget ? ANY_LETTER : letters;
    return least <= budget;
  }

  #budgetAt(depth: number): number {
    const budget = this.#budget;
    if (budget <= ONE_SLIP) return budget;
    const ceiling =
      this.#text[1] === this.#needle[1] ? budget : Math.min(budget, AFTER_WRONG_START);
    return Math.min(ceiling, Math.max(ONE_SLIP, Math.floor(depth * PER_DEPTH)));
  }

  /** The cost of the whole needle against the first `depth` units, or -1 if over budget. */
  cost(depth: number): number {
    const column = this.#length - depth + this.#reach;
    const cost = column > 2 * this.#reach ? TOO_FAR : this.#cells[depth * this.#width + column];
    return cost > this.#budget ? -1 : cost;
  }
}
