import { grow, type Corpus } from './corpus.js';

// The columns of a node's row in `Trie.nodes`.
export const UNIT = 0;
/** The node's words are `order[FROM]` up to `order[TO]`. */
export const FROM = 1;
export const TO = 2;
/** The row of its first child. Its children end where those of the next row begin. */
export const CHILDREN = 3;
export const ROW = 4;

export const BLOCK = 64;

/** So few words are quicker to read one by one than to branch on. */
const LEAF_SIZE = 3;
/** Few searches get so deep, and so the leaves are larger from here on. */
const DEEP = 6;
const DEEP_LEAF_SIZE = 24;
const DEEPEST = 20;
const AHEAD = 4;
const WORK_PER_STEP = 20_000;

/** The word starts of a corpus, grouped by the letters that follow them. */
export interface Trie {
  order: Int32Array;
  nodes: Int32Array;
  /** For each block of `order`, the word that could rank highest: if it cannot place, none can. */
  champions: Int32Array;
}

/** A radix sort, level by level, that keeps its buckets as nodes. It yields between steps. */
export function* buildTrie(
  corpus: Corpus,
  promiseOf: (word: number) => number,
  breakTie: (word: number, other: number) => number,
): Generator<void, Trie> {
  const { units, wordCount } = corpus;
  const order = new Int32Array(wordCount);
  for (let word = 0; word < wordCount; word++) order[word] = word;
  // Each word's next units move with it. To fetch them from all over the corpus is what takes the time.
  const ahead = new Uint16Array(wordCount * AHEAD);
  const aheadInPairs = new Int32Array(ahead.buffer);
  const sorted = new Int32Array(wordCount * 3);
  const slots = new Int32Array(0x10000);
  let nodes = Int32Array.of(1, 0, wordCount, 0);
  let end = ROW;

  // Each long loop is a function of its own. An engine compiles it while it first runs, and would
  // fall out of that code again and again at whatever came after it.
  function split(from: number, to: number, depth: number) {
    const column = depth % AHEAD;
    if (!column) readAhead(from, to, depth);
    const seen = countUnits(from, to, column);
    nodes = grow(nodes, end + seen.length * ROW);
    let next = from;
    for (const unit of seen) {
      const count = slots[unit];
      nodes[end + UNIT] = unit;
      nodes[end + FROM] = slots[unit] = next;
      nodes[end + TO] = next += count;
      end += ROW;
    }
    if (seen.length > 1) {
      moveToSlots(from, to, column);
      moveBack(from, to);
    }
    for (const unit of seen) slots[unit] = 0;
  }

  function countUnits(from: number, to: number, column: number) {
    const seen: number[] = [];
    for (let i = from; i < to; i++) {
      const unit = ahead[i * AHEAD + column];
      if (!slots[unit]++) seen.push(unit);
    }
    return seen;
  }

  function readAhead(from: number, to: number, depth: number) {
    for (let i = from; i < to; i++) {
      const start = corpus.startOf(order[i]) + depth;
      const count = Math.min(AHEAD, units.length - start);
      for (let next = 0; next < count; next++) ahead[i * AHEAD + next] = units[start + next];
    }
  }

  function moveToSlots(from: number, to: number, column: number) {
    for (let i = from; i < to; i++) {
      const row = slots[ahead[i * AHEAD + column]]++ * 3;
      sorted[row] = order[i];
      sorted[row + 1] = aheadInPairs[i * 2];
      sorted[row + 2] = aheadInPairs[i * 2 + 1];
    }
  }

  function moveBack(from: number, to: number) {
    for (let i = from; i < to; i++) {
      order[i] = sorted[i * 3];
      aheadInPairs[i * 2] = sorted[i * 3 + 1];
      aheadInPairs[i * 2 + 1] = sorted[i * 3 + 2];
    }
  }

  for (let node = 0, depth = 0, levelEnd = ROW, work = 0; node < end; node += ROW) {
    if (node === levelEnd) {
      depth++;
      levelEnd = end;
    }
    const from = nodes[node + FROM];
    const to = nodes[node + TO];
    nodes[node + CHILDREN] = end;
    if (
      to - from > (depth < DEEP ? LEAF_SIZE : DEEP_LEAF_SIZE) &&
      nodes[node + UNIT] &&
      depth < DEEPEST
    )
      split(from, to, depth);
    work += to - from;
    if (work > WORK_PER_STEP) {
      work = 0;
      yield;
    }
  }
  nodes = grow(nodes, end + ROW).slice(0, end + ROW);
  nodes[end + CHILDREN] = end;

  return { order, nodes, champions: yield* findChampions(order, promiseOf, breakTie) };
}

function* findChampions(
  order: Int32Array,
  promiseOf: (word: number) => number,
  breakTie: (word: number, other: number) => number,
): Generator<void, Int32Array> {
  const promises = new Float64Array(order.length);
  const champions = new Int32Array(order.length / BLOCK + 1);
  function weigh(from: number, to: number) {
    for (let word = from; word < to; word++) promises[word] = promiseOf(word);
  }
  function choose(from: number, to: number) {
    for (let i = from; i < to; i++) {
      const word = order[i];
      const champion = champions[Math.floor(i / BLOCK)];
      if (i % BLOCK === 0 || (promises[champion] - promises[word] || breakTie(word, champion)) < 0)
        champions[Math.floor(i / BLOCK)] = word;
    }
  }
  for (const step of [weigh, choose]) {
    for (let from = 0; from < order.length; from += WORK_PER_STEP) {
      step(from, Math.min(order.length, from + WORK_PER_STEP));
      yield;
    }
  }
  return champions;
}

/** About how many words start with these units. */
export function countStarts({ nodes }: Trie, units: number[]): number {
  let node = 0;
  for (const unit of units) {
    const end = nodes[node + ROW + CHILDREN];
    node = nodes[node + CHILDREN];
    while (node < end && nodes[node + UNIT] !== unit) node += ROW;
    if (node === end) return 0;
  }
  return nodes[node + TO] - nodes[node + FROM];
}
