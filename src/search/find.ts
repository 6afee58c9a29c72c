import { Aligner } from './aligner.js';
import type { Corpus } from './corpus.js';
import type { Needle } from './query.js';
import { BLOCK, CHILDREN, FROM, ROW, TO, UNIT, type Trie } from './trie.js';

/** Takes a match in `word`: `length` units from `start`, with slips that add up to `cost`. */
export type Visitor = (word: number, start: number, length: number, cost: number) => void;

/** Where to look: in the given items, or in everything, with the help of a trie. */
export type Scope = number[] | Trie;

function findCleanIn(corpus: Corpus, items: number[], needle: Needle, visit: Visitor): void {
  const { units, firstWords } = corpus;
  const wanted = needle.units;
  for (const item of items) {
    for (let word = firstWords[item]; word < firstWords[item + 1]; word++) {
      const start = corpus.startOf(word);
      let length = 0;
      while (length < wanted.length && units[start + length] === wanted[length]) length++;
      if (length === wanted.length) visit(word, start, length, 0);
    }
  }
}

/**
 * Finds the needle where words start, with slips up to `budget`. When `isHopeless` says so of a
 * block's champion, the block is passed over, all but the texts that end with the match.
 */
export function findAtStarts(
  corpus: Corpus,
  scope: Scope,
  needle: Needle,
  budget: number,
  visit: Visitor,
  isHopeless?: (word: number, cost: number) => boolean,
): void {
  const { units, firstWords } = corpus;
  if (needle.units.length > corpus.longest + budget) return;
  if (!budget && Array.isArray(scope)) return findCleanIn(corpus, scope, needle, visit);
  const aligner = new Aligner(needle.units, budget);

  function matchRest(word: number, depth: number) {
    const start = corpus.startOf(word);
    for (let unit; (unit = units[start + depth]);) {
      if (!(aligner.lettersAfter(depth) & (1 << unit)) || !aligner.advance(++depth, unit)) return;
      const cost = aligner.cost(depth);
      if (cost >= 0) visit(word, start, depth, cost);
    }
  }

  if (Array.isArray(scope)) {
    for (const item of scope) {
      for (let word = firstWords[item]; word < firstWords[item + 1]; word++) matchRest(word, 0);
    }
    return;
  }

  const { nodes, order, champions } = scope;
  function visitAll(from: number, to: number, depth: number, cost: number, maySkip: boolean) {
    const take = (word: number) => visit(word, corpus.startOf(word), depth, cost);
    const hopeless = maySkip ? isHopeless : undefined;
    // The champions go first, since they set the bar that rules most blocks out.
    for (let block = Math.ceil(from / BLOCK); hopeless && (block + 1) * BLOCK <= to; block++) {
      if (!hopeless(champions[block], cost)) take(champions[block]);
    }
    for (let i = from; i < to; i++) {
      if (hopeless && i % BLOCK === 0 && hopeless(champions[i / BLOCK], cost)) i += BLOCK - 1;
      else take(order[i]);
    }
  }

  function descend(node: number, depth: number) {
    const cost = depth ? aligner.cost(depth) : -1;
    const from = nodes[node + FROM];
    const to = nodes[node + TO];
    const firstChild = nodes[node + CHILDREN];
    const childrenEnd = nodes[node + ROW + CHILDREN];
    const isLeaf = firstChild === childrenEnd;
    if (cost >= 0) visitAll(from, to, depth, cost, !isLeaf);
    for (let i = from; isLeaf && i < to; i++) matchRest(order[i], depth);
    const letters = aligner.lettersAfter(depth);
    for (let child = firstChild; child < childrenEnd; child += ROW) {
      const unit = nodes[child + UNIT];
      if (unit) {
        if (letters & (1 << unit) && aligner.advance(depth + 1, unit)) descend(child, depth + 1);
      } else if (isHopeless && cost >= 0) descend(child, depth);
    }
  }
  descend(0, 0);
  // Words added since the trie was built.
  for (let word = order.length; word < corpus.wordCount; word++) matchRest(word, 0);
}

/** A plural costs less than a wrong letter. Any other ending costs more. */
const endingCost = ({ units }: Needle) => (String.fromCharCode(units.at(-1)!) === 's' ? 9 : 11);

/** Finds the whole words that the needle is a plural, or the like, of. */
export function findStems(corpus: Corpus, scope: Scope, needle: Needle, visit: Visitor): void {
  for (const stem of needle.stems) {
    findAtStarts(corpus, scope, stem, 0, (word, start, length) => {
      if (corpus.boundaries[start + length]) visit(word, start, length, endingCost(needle));
    });
  }
}
