import UFuzzy from '@leeoniya/ufuzzy';
import FlexSearch from 'flexsearch';
import Fuse from 'fuse.js';
import MiniSearch from 'minisearch';
import { SearchIndex } from 'attune-elements/search';
import { plain } from './queries.js';

const LIMIT = 20;
const WEIGHTS = { title: 1.5, subtitle: 0.8, tags: 0.7, category: 0.6 };
const FIELDS = Object.keys(WEIGHTS);

const areStrings = (items) => typeof items[0] === 'string';
const joined = (item) => FIELDS.flatMap((field) => item[field]).join(' ');

/**
 * Each builds an index and returns a function from a query to the top items. Prefix, typo and
 * accent handling are on wherever the library has them.
 */
export const engines = {
  Attune(items) {
    const index = new SearchIndex(items);
    return (query) => index.search(query, { limit: LIMIT }).map(({ item }) => item);
  },

  FlexSearch(items) {
    const options = { tokenize: 'forward', encoder: FlexSearch.Charset.Normalize };
    const index = new FlexSearch.Index(options);
    // Its document index cannot match words across fields, so the fields are joined.
    items.forEach((item, id) => index.add(id, areStrings(items) ? item : joined(item)));
    return (query) => index.search(query, { limit: LIMIT }).map((id) => items[id]);
  },

  uFuzzy(items) {
    const haystack = UFuzzy.latinize(areStrings(items) ? items : items.map(joined));
    const fuzzy = new UFuzzy({ intraMode: 1 });
    const anyOrder = areStrings(items) ? 0 : 3;
    return (query) => {
      const [found, info, order] = fuzzy.search(haystack, UFuzzy.latinize([query])[0], anyOrder);
      const ids = order
        ? order.slice(0, LIMIT).map((i) => info.idx[i])
        : (found ?? []).slice(0, LIMIT);
      return ids.map((id) => items[id]);
    };
  },

  MiniSearch(items) {
    const index = new MiniSearch({
      fields: areStrings(items) ? ['title'] : FIELDS,
      processTerm: plain,
      searchOptions: { prefix: true, fuzzy: 0.2, boost: WEIGHTS },
    });
    index.addAll(
      items.map((item, id) => (areStrings(items) ? { id, title: item } : { id, ...item })),
    );
    return (query) =>
      index
        .search(query)
        .slice(0, LIMIT)
        .map(({ id }) => items[id]);
  },

  Fuse(items) {
    const keys = areStrings(items) ? [] : FIELDS.map((name) => ({ name, weight: WEIGHTS[name] }));
    const options = { keys, ignoreDiacritics: true, threshold: 0.4 };
    const fuse = new Fuse(items, { ...options, useTokenSearch: !areStrings(items) });
    return (query) => fuse.search(query, { limit: LIMIT }).map(({ item }) => item);
  },
};
