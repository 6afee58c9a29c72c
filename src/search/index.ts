export type { Fields as SearchFields } from './fields.js';
export { SearchHistory, type SearchHistoryOptions } from './history.js';
export type { Synonyms as SearchSynonyms } from './text/accepted.js';
export type { SearchMatch } from './matches.js';
export {
  SearchIndex,
  type SearchHit,
  type SearchIndexOptions,
  type SearchOptions,
} from './search-index.js';
