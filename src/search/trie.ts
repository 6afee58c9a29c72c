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
const DEEPEST = 20;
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
  outranks: (word: number, other: number) => boolean,
): Generator<void, Trie> {
  const { units, wordCount } = corpus;
  const order = new Int32Array(wordCount).map((_, word) => word);
  const sorted = new Int32Array(wordCount);
  const keys = new Uint16Array(wordCount);
  const slots = new Int32Array(0x10000);
  let nodes = Int32Array.of(1, 0, wordCount, 0);
  let end = ROW;

  function split(from: number, to: number, depth: number) {
    const seen: number[] = [];
    for (let i = from; i < to; i++) {
      const unit = units[corpus.startOf(order[i]) + depth];
      keys[i] = unit;
      if (!slots[unit]++) seen.push(unit);
    }
    nodes = grow(nodes, end + seen.length * ROW);
    let next = from;
    for (const unit of seen) {
      const count = slots[unit];
      nodes[end + UNIT] = unit;
      nodes[end + FROM] = slots[unit] = next;
      nodes[end + TO] = next += count;
      end += ROW;
    }
    for (let i = from; i < to; i++) sorted[slots[keys[i]]++] = order[i];
    for (let i = from; i < to; i++) order[i] = sorted[i];
    for (const unit of seen) slots[unit] = 0;
  }

  for (let node = 0, depth = 0, levelEnd = ROW, work = 0; node < end; node += ROW) {
    if (node === levelEnd) {
      depth++;
      levelEnd = end;
    }
    const from = nodes[node + FROM];
    const to = nodes[node + TO];
    nodes[node + CHILDREN] = end;
    if (to - from > LEAF_SIZE && nodes[node + UNIT] && depth < DEEPEST) split(from, to, depth);
    work += to - from;
    if (work > WORK_PER_STEP) {
      work = 0;
      yield;
    }
  }
  nodes = grow(nodes, end + ROW).slice(0, end + ROW);
  nodes[end + CHILDREN] = end;

  const champions = new Int32Array(wordCount / BLOCK + 1);
  for (let i = 0; i < wordCount; i++) {
    const block = Math.floor(i / BLOCK);
    if (i % BLOCK === 0 || outranks(order[i], champions[block])) champions[block] = order[i];
    if (i % WORK_PER_STEP === 0) yield;
  }
  return { order, nodes, champions };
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
