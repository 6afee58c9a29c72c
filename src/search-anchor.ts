import '../themes/search-anchor.js';
import { SearchAnchor } from './elements/search-anchor/search-anchor.js';
import { define } from './elements/shared/define.js';

define('search-anchor', SearchAnchor);

declare global {
  interface HTMLElementTagNameMap {
    'search-anchor': SearchAnchor;
  }
}

export type { SearchMode } from './controllers/search/suggestions.js';
export type { ItemRenderer } from './elements/search-anchor/properties.js';
export { SearchAnchor, type SearchAnchorEvents } from './elements/search-anchor/search-anchor.js';
export { showSearch, type ShowSearchOptions } from './elements/search-anchor/show-search.js';
export type { SearchItem } from './search/items.js';
