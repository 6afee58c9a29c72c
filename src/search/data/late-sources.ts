// The index and the readers of files, which are fetched when a list first needs them.
import { LateModule } from '../../timing/late-module.js';
import type { Loading, LocalSearch, SearchData } from './search-data.js';
import type * as Sources from './sources.js';
import { searchBySubstring } from './substring.js';

export const sources = new LateModule('the search index', () => import('./sources.js'));

/** A list of `items` is filtered by substring for as long as the index cannot be fetched. */
export async function loadLocal<Item>(
  data: SearchData<Item>,
  loading: Loading,
  onItems?: (items: readonly Item[]) => void,
): Promise<LocalSearch<Item>> {
  const items = !data.src && Array.isArray(data.items) ? (data.items as Item[]) : undefined;
  // A select has no items until the user comes to it.
  const isEmpty = items?.length === 0;
  if (!sources.module && !isEmpty)
    await sources.load().catch((error) => items || Promise.reject(error));
  if (sources.module) return sources.module.loadLocal(data, loading, onItems);
  let search = searchBySubstring(items!, data);
  const upgrade = async () => {
    search = (await (await sources.keepLoading())?.loadLocal(data, loading)) ?? search;
  };
  // Not in the middle of the render that has asked.
  await Promise.resolve();
  if (!loading.signal.aborted) onItems?.(items!);
  if (!isEmpty) upgrade().catch(() => {});
  return (query, request) => search(query, request);
}

export const askRemote: typeof Sources.askRemote = async (...question) =>
  (sources.module ?? (await sources.load())).askRemote(...question);
