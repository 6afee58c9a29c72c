import cupertino from '../themes/cupertino/search-anchor.css?sheets';
import fluent from '../themes/fluent/search-anchor.css?sheets';
import material from '../themes/material/search-anchor.css?sheets';
import { registerStyles } from '../themes/register-styles.js';
import { SearchAnchor } from './elements/search-anchor/search-anchor.js';
import { define } from './dom/define.js';
import { searchStrings } from './messages/english.js';
import { addDefaultStrings } from './messages/translate.js';

addDefaultStrings(searchStrings);
registerStyles('search-anchor', { material, cupertino, fluent });
define('search-anchor', SearchAnchor);

declare global {
  interface HTMLElementTagNameMap {
    'search-anchor': SearchAnchor;
  }
}

export type { SearchMode } from './elements/search-anchor/suggestions.js';
export type { ItemRenderer } from './elements/base/combobox/content.js';
export { SearchAnchor, type SearchAnchorEvents } from './elements/search-anchor/search-anchor.js';
export { showSearch, type ShowSearchOptions } from './elements/search-anchor/show-search.js';
export type { SearchItem } from './search/data/items.js';
