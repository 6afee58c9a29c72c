import type { Collection } from './collection.js';
import type { Corpus } from './corpus.js';
import { findAtStarts, findStems, type Scope, type Visitor } from './find.js';
import { findInitials } from './initials.js';
import type { Mention } from './prose.js';
import type { Needle } from './query.js';
import type { Trie } from './trie.js';

/** An index's texts, with all that ranking them takes. */
export interface Indexed {
  collection: Collection;
  nameTrie: Trie;
  proseTrie: Trie;
  /** For each field, up to 1. */
  weights: number[];
  /** What an item's popularity multiplies its score by, up to 1. Absent if there is none. */
  liftOf?: (item: number) => number;
}

/** Finds a needle at the starts of names' words. With a budget, also as initials and as a plural. */
export function findInNames(
  names: Corpus,
  scope: Scope,
  needle: Needle,
  budget: number,
  visit: Visitor,
  isHopeless?: (word: number, cost: number) => boolean,
): void {
  findAtStarts(names, scope, needle, budget, visit, isHopeless);
  if (!budget) return;
  findInitials(names, scope, needle, visit);
  findStems(names, scope, needle, visit);
}

/** Looks needles up in prose, each just once in a search. */
export class ProseSeeker {
  readonly #indexed: Indexed;
  readonly #clean = new Map<Needle, Mention[]>();
  readonly #near = new Map<Needle, Mention[]>();

  constructor(indexed: Indexed) {
    this.#indexed = indexed;
  }

  /** Only a word that no text has is taken for a slip. */
  mentions(needle: Needle, budget: number): Mention[] {
    const clean = this.#lookUp(needle, false);
    return clean.length || !budget ? clean : this.#lookUp(needle, true);
  }

  #lookUp(needle: Needle, forgives: boolean): Mention[] {
    const { collection, proseTrie } = this.#indexed;
    const known = forgives ? this.#near : this.#clean;
    if (!known.has(needle))
      known.set(needle, collection.prose.mentions(proseTrie, needle, forgives));
    return known.get(needle)!;
  }
}
