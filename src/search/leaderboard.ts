export interface Entry {
  item: number;
  score: number;
}

/** Keeps the best few items of many, each with the best score that it was offered at. */
export class Leaderboard {
  readonly #limit: number;
  readonly #breakTie: (a: number, b: number) => number;
  readonly #accepts: (item: number) => boolean;
  readonly #scores = new Map<number, number>();
  /** Until the next offer that counts. */
  #entries?: Entry[];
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

  get isEmpty(): boolean {
    return this.#scores.size === 0;
  }

  /** How many items it holds. That is all that were offered, if it has no limit. */
  get size(): number {
    return this.#scores.size;
  }

  /** The lowest score that has a place. */
  get weakest(): number {
    this.#trim();
    let weakest = Infinity;
    for (const score of this.#scores.values()) weakest = Math.min(weakest, score);
    return weakest;
  }

  offer(item: number, exactScore: number): void {
    // Rounded, so that scores that are equal on paper do tie.
    const score = Math.fround(exactScore);
    if (this.rejects(item, score)) return;
    if (score <= this.#scores.get(item)! || !this.#accepts(item)) return;
    this.#scores.set(item, score);
    this.#entries = undefined;
    if (this.size > this.#limit * 2) this.#trim();
  }

  rejects(item: number, score: number): boolean {
    return (this.#lastScore - Math.fround(score) || this.#breakTie(item, this.#lastItem)) >= 0;
  }

  /** Whether any item with this score could still get on the board. */
  admits(score: number): boolean {
    this.#trim();
    return Math.fround(score) >= this.#lastScore;
  }

  /** The entries, best first. Those past the limit are dropped for good. */
  entries(): Entry[] {
    if (this.#entries) return this.#entries;
    const entries: Entry[] = [];
    this.#scores.forEach((score, item) => entries.push({ item, score }));
    entries.sort((a, b) => b.score - a.score || this.#breakTie(a.item, b.item));
    for (const { item } of entries.splice(this.#limit)) this.#scores.delete(item);
    if (entries.length === this.#limit) {
      ({ item: this.#lastItem, score: this.#lastScore } = entries.at(-1)!);
    }
    this.#entries = entries;
    return entries;
  }

  #trim(): void {
    if (this.size >= this.#limit) this.entries();
  }
}
