import type { SearchHit } from '../search-index.js';
import type { Synonyms } from '../text/accepted.js';
import type { ItemPaths } from './items.js';

/** Which rows are wanted. */
export interface PageRequest {
  /** How many came before. */
  offset: number;
  /** From 1. */
  page: number;
  limit: number;
}

/** Gives the items for a query: an array, an object that holds one, or a `Response` with either. */
export type SearchSource<Item = unknown> = (
  query: string,
  context: { signal: AbortSignal } & PageRequest,
) => readonly Item[] | object | PromiseLike<readonly Item[] | object>;

/** Where items come from. Of `source`, `src` and `items`, the first that is given counts. */
export interface SearchData<Item = unknown> extends ItemPaths {
  source?: SearchSource<Item>;
  src?: string;
  items?: readonly Item[];
  synonyms?: Synonyms;
  /** Whether there may be more rows than `limit`, to be asked for later. */
  paged?: boolean;
}

export interface Page<Item> {
  hits: SearchHit<Item>[];
  /** How many rows came, with those that cannot be shown. */
  size: number;
  hasMore: boolean;
  /** The number of all results, if it is known. */
  total?: number;
  /** Works that number out, where that is too slow to do unasked. */
  count?: () => number;
}

export type LocalSearch<Item> = (query: string, request: PageRequest) => Page<Item>;

export interface Loading {
  signal: AbortSignal;
  /** Whether the browser's copy has to be checked with the server. */
  revalidates: boolean;
  /** How long a server or a `source` may say nothing, in ms. 0 is no limit. */
  timeout: number;
}

export const isRemote = ({ source, src }: SearchData): boolean =>
  !!(source ?? src?.includes('{query}'));
