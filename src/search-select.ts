import cupertino from '../themes/cupertino/search-select.css?sheets';
import fluent from '../themes/fluent/search-select.css?sheets';
import material from '../themes/material/search-select.css?sheets';
import { registerStyles } from '../themes/register-styles.js';
import { SearchSelect } from './elements/search-select/search-select.js';
import { define } from './dom/define.js';
import { itemStrings, searchStrings } from './messages/english.js';
import { addDefaultStrings } from './messages/translate.js';

addDefaultStrings(itemStrings, searchStrings);
registerStyles('search-select', { material, cupertino, fluent });
define('search-select', SearchSelect);

declare global {
  interface HTMLElementTagNameMap {
    'search-select': SearchSelect;
  }
}

export { SearchSelect, type SearchSelectEvents } from './elements/search-select/search-select.js';
export type { SaveAction } from './controllers/async-state/saving.js';
export type { ItemCreator } from './elements/search-select/properties.js';
