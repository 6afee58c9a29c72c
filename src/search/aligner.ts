// What each slip costs. Those that people make most often cost least.
const DOUBLED = 6;
const SWAPPED = 7;
/** Dropping or adding a vowel costs one less. */
const DROPPED = 7;
const ADDED = 10;
const SOUNDS_ALIKE = 8;
const WRONG = 10;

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

/** What it costs to add or drop `unit` after `before`, given the usual cost. */
const gapCost = (usual: number, unit: number, before: number) =>
  unit === before ? DOUBLED : soundOf(unit) === VOWEL ? usual - 1 : usual;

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

  constructor(needle: number[], budget: number) {
    this.#needle = [0, ...needle];
    const added = (this.#added = this.#needle.map((unit, i) =>
      gapCost(ADDED, unit, needle[i - 2]),
    ));
    this.#budget = budget = Math.min(budget, allowance(needle.length));
    const reach = (this.#reach = Math.floor(budget / DOUBLED));
    this.#width = 2 * reach + 2;
    const cells = (this.#cells = Array((needle.length + reach + 2) * this.#width).fill(TOO_FAR));
    cells[reach] = 0;
    for (let typed = 1; typed <= reach; typed++) {
      cells[reach + typed] = cells[reach + typed - 1] + added[typed];
    }
  }

  /** Takes `unit` as the text's unit number `depth`, from 1. False when no match can follow. */
  advance(depth: number, unit: number): boolean {
    const needle = this.#needle;
    const cells = this.#cells;
    const reach = this.#reach;
    const width = this.#width;
    const before = this.#text[depth - 1];
    const dropped = gapCost(DROPPED, unit, before);
    const sound = soundOf(unit);
    const first = Math.max(0, depth - reach);
    const last = Math.min(needle.length - 1, depth + reach);
    let cell = depth * width + first - depth + reach;
    const ceiling =
      (depth > 1 ? this.#text[1] : unit) === needle[1] ? this.#budget : AFTER_WRONG_START;
    const budget = Math.min(this.#budget, ceiling, Math.max(ONE_SLIP, depth * PER_DEPTH));
    let alive = false;
    this.#text[depth] = unit;
    for (let typed = first; typed <= last; typed++, cell++) {
      let cost = cells[cell - width + 1] + dropped;
      if (typed) {
        const wanted = needle[typed];
        const wrong =
          wanted === unit ? 0 : sound && sound === soundOf(wanted) ? SOUNDS_ALIKE : WRONG;
        cost = Math.min(cost, cells[cell - width] + wrong, cells[cell - 1] + this.#added[typed]);
        if (wanted === before && needle[typed - 1] === unit) {
          cost = Math.min(cost, cells[cell - 2 * width] + SWAPPED);
        }
      }
      if (cost > budget) cost = TOO_FAR;
      else alive = true;
      cells[cell] = cost;
    }
    return alive;
  }

  /** The cost of the whole needle against the first `depth` units, or -1 if over budget. */
  cost(depth: number): number {
    const column = this.#needle.length - 1 - depth + this.#reach;
    const cost = column > 2 * this.#reach ? TOO_FAR : this.#cells[depth * this.#width + column];
    return cost > this.#budget ? -1 : cost;
  }
}
