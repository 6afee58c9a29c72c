import { fillUrl, readJson } from './fetch-json.js';
import { extractItems, fieldsOf, markItems, titleOf, type ItemPaths } from './items.js';
import { SearchIndex, type SearchHit } from '../search-index.js';

/** Gives the items for a query: an array, an object that holds one, or a `Response` with either. */
export type SearchSource<Item = unknown> = (
  query: string,
  context: { signal: AbortSignal },
) => readonly Item[] | object | PromiseLike<readonly Item[] | object>;

/** Where items come from. Of `source`, `src` and `items`, the first that is given counts. */
export interface SearchData<Item = unknown> extends ItemPaths {
  source?: SearchSource<Item>;
  src?: string;
  items?: readonly Item[];
  /** Hears of mistakes in the data that its author should mend. */
  onWarning?: (problem: string) => void;
}

export type LocalSearch<Item> = (query: string, limit: number) => SearchHit<Item>[];

export const isRemote = ({ source, src }: SearchData): boolean =>
  !!(source ?? src?.includes('{query}'));

const fetchJson = (url: string, { onWarning }: SearchData, signal: AbortSignal) =>
  readJson(fetch(url, { signal }), url, onWarning);

/** Data of the wrong shape is the page's mistake, which asking again cannot mend. */
function itemsIn<Item>(json: unknown, data: SearchData<Item>): Item[] {
  try {
    return extractItems(json, data) as Item[];
  } catch (error) {
    data.onWarning?.((error as Error).message);
    throw error;
  }
}

/** Loads and indexes local data. An empty query then lists the items in their own order. */
export async function loadLocal<Item>(
  data: SearchData<Item>,
  signal: AbortSignal,
): Promise<LocalSearch<Item>> {
  const json = data.src ? await fetchJson(data.src, data, signal) : (data.items ?? []);
  const items = itemsIn(json, data);
  const index = await SearchIndex.build(items, { fields: fieldsOf(data), signal });
  const filter = (item: Item) => !!titleOf(item, data);
  return (query, limit) =>
    query ? index.search(query, { limit, filter }) : markItems(items, query, limit, data);
}

/** Asks remote data, and keeps the order of its answer. */
export async function askRemote<Item>(
  data: SearchData<Item>,
  query: string,
  limit: number,
  signal: AbortSignal,
): Promise<SearchHit<Item>[]> {
  const { source, src, onWarning } = data;
  const answer = await (source
    ? source(query, { signal })
    : fetchJson(fillUrl(src!, query), data, signal));
  const json = answer instanceof Response ? await readJson(answer, answer.url, onWarning) : answer;
  signal.throwIfAborted();
  return markItems(itemsIn(json, data), query, limit, data);
}
