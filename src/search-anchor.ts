import cupertino from '../themes/cupertino/search-anchor.css?sheets';
import fluent from '../themes/fluent/search-anchor.css?sheets';
import material from '../themes/material/search-anchor.css?sheets';
import { dress } from '../themes/dress.js';
import { SearchAnchor } from './elements/search-anchor/search-anchor.js';
import { define } from './elements/shared/define.js';

dress('search-anchor', { material, cupertino, fluent });
define('search-anchor', SearchAnchor);

declare global {
  interface HTMLElementTagNameMap {
    'search-anchor': SearchAnchor;
  }
}

export type { SearchMode } from './controllers/search/suggestions.js';
export type { ItemRenderer } from './elements/shared/list/pieces.js';
export { SearchAnchor, type SearchAnchorEvents } from './elements/search-anchor/search-anchor.js';
export { showSearch, type ShowSearchOptions } from './elements/search-anchor/show-search.js';
export type { SearchItem } from './search/data/items.js';
