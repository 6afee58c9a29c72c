import UFuzzy from '@leeoniya/ufuzzy';
import FlexSearch from 'flexsearch';
import Fuse from 'fuse.js';
import MiniSearch from 'minisearch';
import { SearchIndex } from 'attune-elements/search';
import { plain } from './queries.js';

const LIMIT = 20;
const WEIGHTS = { title: 1.5, subtitle: 0.8, tags: 0.7, category: 0.6 };

const areStrings = (items) => typeof items[0] === 'string';
const joined = (item, weights) =>
  Object.keys(weights)
    .flatMap((field) => item[field] ?? [])
    .join(' ');

export function attune(items, fields = WEIGHTS, popularity) {
  const index = new SearchIndex(items, { fields, popularity });
  return (query) => index.search(query, { limit: LIMIT }).map(({ item }) => item);
}

const flexSearch =
  (tokenize, encoder, suggest) =>
  (items, weights = WEIGHTS) => {
    const index = new FlexSearch.Index({ tokenize, encoder: FlexSearch.Charset[encoder] });
    // Its document index cannot match words across fields, so the fields are joined.
    items.forEach((item, id) => index.add(id, areStrings(items) ? item : joined(item, weights)));
    return (query) => index.search(query, { limit: LIMIT, suggest }).map((id) => items[id]);
  };

const uFuzzy = (intraMode) => (items) => {
  const texts = areStrings(items) ? items : items.map((item) => joined(item, WEIGHTS));
  const haystack = UFuzzy.latinize(texts);
  const fuzzy = new UFuzzy({ intraMode });
  const anyOrder = areStrings(items) ? 0 : 3;
  return (query) => {
    const [found, info, order] = fuzzy.search(haystack, UFuzzy.latinize([query])[0], anyOrder);
    const ids = order
      ? order.slice(0, LIMIT).map((i) => info.idx[i])
      : (found ?? []).slice(0, LIMIT);
    return ids.map((id) => items[id]);
  };
};

const miniSearch =
  (searchOptions) =>
  (items, boost = WEIGHTS) => {
    const index = new MiniSearch({
      fields: areStrings(items) ? ['title'] : Object.keys(boost),
      processTerm: plain,
      searchOptions: { ...searchOptions, boost },
    });
    index.addAll(
      items.map((item, id) => (areStrings(items) ? { id, title: item } : { id, ...item })),
    );
    return (query) =>
      index
        .search(query)
        .slice(0, LIMIT)
        .map(({ id }) => items[id]);
  };

function fuse(items) {
  const keys = Object.entries(WEIGHTS).map(([name, weight]) => ({ name, weight }));
  const fields = areStrings(items) ? {} : { keys, useTokenSearch: true };
  const index = new Fuse(items, { ...fields, ignoreDiacritics: true, threshold: 0.4 });
  return (query) => index.search(query, { limit: LIMIT }).map(({ item }) => item);
}

/**
 * Each engine's settings, by name. Each builds an index and returns a function from a query to the
 * top items. All of them ignore accents, and can search while a word is being typed.
 */
export const engines = {
  Attune: { '': attune },
  FlexSearch: {
    forward: flexSearch('forward', 'Normalize', false),
    suggest: flexSearch('forward', 'Normalize', true),
    tolerant: flexSearch('tolerant', 'Normalize', true),
    phonetic: flexSearch('forward', 'LatinAdvanced', true),
    'tolerant phonetic': flexSearch('tolerant', 'LatinBalance', true),
    soundex: flexSearch('forward', 'LatinSoundex', true),
  },
  uFuzzy: { strict: uFuzzy(0), 'one error': uFuzzy(1) },
  MiniSearch: {
    prefix: miniSearch({ prefix: true, combineWith: 'AND' }),
    'fuzzy 0.2': miniSearch({ prefix: true, fuzzy: 0.2 }),
    'fuzzy 0.3': miniSearch({ prefix: true, fuzzy: 0.3 }),
  },
  Fuse: { '': fuse },
};

/** Those that rank long text. Here a setting may also match whole words only. */
export const proseEngines = {
  Attune: engines.Attune,
  'MiniSearch, no typos': {
    'whole words': miniSearch({}),
    'whole words, all': miniSearch({ combineWith: 'AND' }),
    prefix: engines.MiniSearch.prefix,
  },
  'MiniSearch, typos': {
    'fuzzy 0.2': engines.MiniSearch['fuzzy 0.2'],
    'fuzzy 0.2, no prefix': miniSearch({ fuzzy: 0.2 }),
    'fuzzy 0.2, all': miniSearch({ fuzzy: 0.2, combineWith: 'AND' }),
  },
};
