import { SearchIndex } from 'attune-elements';
import { largestCities } from 'places';
import { CITY_INDEX, toCity } from './city.js';

let index, loaded, largest;

/** Lazy, so that making the items is spread over the index's slices too. */
function* toCities(rows) {
  for (const row of rows) yield toCity(row);
}

async function load() {
  try {
    const rows = await (await fetch('cities.json')).json();
    loaded = await SearchIndex.build(toCities(rows), CITY_INDEX);
    return loaded;
  } catch (error) {
    index = undefined;
    throw error;
  }
}

/** One index for every search on the page, loaded when first wanted. */
export const cityIndex = () => (index ??= load());

/** Gets the index ready ahead of a search. If that fails, the largest cities still answer. */
export const preloadCities = () => cityIndex().catch(() => undefined);

/** Until every city has come, the largest, which came with the page, stand in for them. */
function indexSoFar() {
  largest ??= new SearchIndex(largestCities.map(toCity), CITY_INDEX);
  return loaded ?? largest;
}

/** A `focusin` listener for a search whose source asks `indexFor()`. */
export async function refreshWhenLoaded({ currentTarget }) {
  if (!loaded && (await preloadCities())) currentTarget.refresh();
}

/** The index that can answer a query. If the largest cities have no hit, that waits for all, or fails with them. */
export async function indexFor(query) {
  return loaded || !indexSoFar().search(query, { limit: 1 }).length ? cityIndex() : largest;
}

/** A `source` for `<search-anchor>`. */
export const searchCities = async (query) =>
  (await indexFor(query)).search(query).map((hit) => hit.item);
