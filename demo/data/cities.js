import { SearchIndex } from 'attune-elements';
import { CITY_FIELDS, toCity } from './city.js';

let index;

/** Lazy, so that making the items is spread over the index's slices too. */
function* toCities(rows) {
  for (const row of rows) yield toCity(row);
}

async function load() {
  try {
    const rows = await (await fetch('cities.json')).json();
    return await SearchIndex.build(toCities(rows), { fields: CITY_FIELDS });
  } catch (error) {
    index = undefined;
    throw error;
  }
}

/** One index for every search on the page, loaded when first wanted. */
export const cityIndex = () => (index ??= load());

/** Gets the index ready ahead of a search. That search reports a failure, so this need not. */
export const preloadCities = () => cityIndex().catch(() => undefined);

/** A `source` for `<search-anchor>`. */
export const searchCities = async (query) =>
  (await cityIndex()).search(query).map((hit) => hit.item);
