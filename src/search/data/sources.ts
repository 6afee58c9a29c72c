import { withDeadline, type DeadlineContext } from '../../timing/deadline.js';
import { readPath } from '../fields.js';
import { widen } from '../ranges.js';
import { SearchIndex, type SearchHit } from '../search-index.js';
import { runInSlices } from '../slices.js';
import { describe } from './diagnosis.js';
import { fieldsOf, titleOf } from './items.js';
import { markItems } from './mark-items.js';
import { ACCEPT, readResponse, TransferError } from './response.js';
import type { Loading, LocalSearch, Page, PageRequest, SearchData } from './search-data.js';
import { extractItems } from './shapes.js';

function fillUrl(template: string, query: string, request: PageRequest): string {
  // Half a character, which `encodeURIComponent` would throw on, is left out.
  const values = { ...request, query: query.replace(/\p{Cs}/gu, '') };
  return template.replace(/\{(query|offset|page|limit)\}/g, (_, name: keyof typeof values) =>
    encodeURIComponent(values[name]),
  );
}

function load(url: string, data: SearchData, loading: Loading): Promise<unknown> {
  const cache = loading.revalidates ? 'no-cache' : 'default';
  return withDeadline(loading.timeout, loading.signal, (deadline) => {
    const request = fetch(url, { signal: deadline.signal, cache, headers: { accept: ACCEPT } });
    return readResponse(request, url, data, deadline);
  }).catch((cause) => {
    if (cause.name !== 'TimeoutError') throw cause;
    throw new TransferError(`Could not load ${url}: ${cause.message}`, { cause });
  });
}

/** Bad data is the page's mistake, which asking again cannot mend. */
async function warnOfBadData<T>(data: SearchData, signal: AbortSignal, read: () => T) {
  try {
    return await read();
  } catch (error) {
    if (!signal.aborted && !(error instanceof TransferError)) {
      data.onWarning?.((error as Error).message);
    }
    throw error;
  }
}

/** A shorter list is searched quickly enough even by cold code. */
const LONG_LIST = 1000;

/** The first run of a search's code, and of `Intl.Segmenter`, takes several times as long. No key should pay for that. */
function* warmUp(index: Pick<SearchIndex, 'search'>, title: string): Generator<void, void> {
  for (const query of [title.slice(0, 1), title.slice(0, 3), `${title.slice(0, 5)}q`]) {
    index.search(query);
    yield;
  }
  widen('あ', [0, 1]);
}

/**
 * Loads and indexes local data. An empty query then lists the items in their own order.
 * `onItems` gets them before they are indexed.
 */
export async function loadLocal<Item>(
  data: SearchData<Item>,
  loading: Loading,
  onItems?: (items: readonly Item[]) => void,
): Promise<LocalSearch<Item>> {
  const { src, synonyms, popularityField: popularity, paged = false } = data;
  const { signal } = loading;
  const items = await warnOfBadData(data, signal, async () => {
    const found = src ? await load(src, data, loading) : (data.items ?? []);
    return extractItems(found, data) as Item[];
  });
  if (!signal.aborted) onItems?.(items);
  const fields = fieldsOf(data);
  const index = await SearchIndex.build(items, { fields, popularity, synonyms, signal });
  const filter = (item: Item) => !!titleOf(item, data);
  if (items.length >= LONG_LIST) await runInSlices(warmUp(index, titleOf(items[0], data)), signal);

  function list(offset: number, limit: number): SearchHit<Item>[] {
    const listed: Item[] = [];
    for (let i = 0; i < items.length && listed.length < offset + limit; i++) {
      if (filter(items[i])) listed.push(items[i]);
    }
    return markItems(listed.slice(offset), '', data);
  }

  return (query, { offset, limit }) => {
    // One more tells whether there is another page.
    const wanted = paged ? limit + 1 : limit;
    const found = query
      ? index.search(query, { offset, limit: wanted, filter })
      : list(offset, wanted);
    const hits = found.slice(0, limit);
    const count = () => (query ? index.count(query, { filter }) : items.filter(filter).length);
    return {
      hits,
      size: hits.length,
      hasMore: found.length > limit,
      count: paged ? count : undefined,
    };
  };
}

function totalIn(answer: unknown, { totalPath, onWarning }: SearchData): number | undefined {
  if (!totalPath) return undefined;
  const total = Number(readPath(answer, totalPath) ?? NaN);
  if (total >= 0) return total;
  onWarning?.(`No number at total-path "${totalPath}"; ${describe(answer)}`);
}

/** With no total, a page that is not full is the last, unless the server picks the size. */
function hasPageAfter(
  { source, src }: SearchData,
  request: PageRequest,
  size: number,
  total?: number,
) {
  const { offset, page, limit } = request;
  if (!size || (!source && !/\{(offset|page)\}/.test(src!))) return false;
  if (total !== undefined) return offset + size < total;
  if (source || src!.includes('{limit}')) return size >= limit;
  return page === 1 || size >= offset / (page - 1);
}

/** Asks remote data, and keeps the order of its answer. */
export async function askRemote<Item>(
  data: SearchData<Item>,
  query: string,
  request: PageRequest,
  loading: Loading,
): Promise<Page<Item>> {
  const { source, src, paged = false } = data;
  const { signal } = loading;
  async function askSource(deadline: DeadlineContext) {
    const given = await source!(query, { signal: deadline.signal, ...request });
    return given instanceof Response ? readResponse(given, given.url, data, deadline) : given;
  }
  const answer = await (source
    ? withDeadline(loading.timeout, signal, askSource)
    : load(fillUrl(src!, query, request), data, loading));
  signal.throwIfAborted();
  const items = await warnOfBadData(data, signal, () => extractItems(answer, data, true) as Item[]);
  const size = items.length;
  const total = size ? totalIn(answer, data) : undefined;
  const shown = items.filter((item) => titleOf(item, data));
  // A row of a page that was cut off would never show.
  const hits = markItems(paged ? shown : shown.slice(0, request.limit), query, data);
  return { hits, size, total, hasMore: paged && hasPageAfter(data, request, size, total) };
}
