export type Entry = [item: number, score: number];

/** Keeps the best few items of many, each with the best score that it was offered at. */
export class Leaderboard {
  readonly #limit: number;
  readonly #breakTie: (a: number, b: number) => number;
  readonly #accepts: (item: number) => boolean;
  #scores = new Map<number, number>();
  /** The last entry of a full board: the one to beat. */
  #lastItem = 0;
  #lastScore = -Infinity;

  constructor(
    limit: number,
    breakTie: (a: number, b: number) => number,
    accepts: (item: number) => boolean,
  ) {
    this.#limit = limit;
    this.#breakTie = breakTie;
    this.#accepts = accepts;
  }

  offer(item: number, exactScore: number): void {
    // Rounded, so that scores that are equal on paper do tie.
    const score = Math.fround(exactScore);
    if (this.rejects(item, score)) return;
    if (score <= this.#scores.get(item)! || !this.#accepts(item)) return;
    if (this.#scores.set(item, score).size > this.#limit * 2) this.entries();
  }

  rejects(item: number, score: number): boolean {
    return (this.#lastScore - Math.fround(score) || this.#breakTie(item, this.#lastItem)) >= 0;
  }

  /** Whether any item with this score could still get on the board. */
  admits(score: number): boolean {
    this.entries();
    return Math.fround(score) >= this.#lastScore;
  }

  /** The entries, best first. Those past the limit are dropped for good. */
  entries(): Entry[] {
    const entries = [...this.#scores]
      .sort((a, b) => b[1] - a[1] || this.#breakTie(a[0], b[0]))
      .slice(0, this.#limit);
    this.#scores = new Map(entries);
    if (entries.length === this.#limit) [this.#lastItem, this.#lastScore] = entries.at(-1)!;
    return entries;
  }
}
