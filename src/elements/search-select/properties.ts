import { parseFields } from '../../search/data/items.js';
import type { SearchSource } from '../../search/data/search-data.js';
import type { Synonyms } from '../../search/accepted.js';
import type { SearchView } from '../../skins/definition.js';
import { SavingField } from '../shared/field/saving-field.js';
import type { ItemRenderer } from '../shared/list/pieces.js';
import { count, duration, oneOf, setting } from '../shared/settings.js';

/** The settings of `<search-select>`, apart from its behaviour. */
export abstract class SelectProperties<Item, Events> extends SavingField<
  string | string[],
  Events
> {
  /** Whether the list shows. */
  @setting({ type: Boolean, mirror: true }) open = false;

  /** Lets several be chosen, which show as chips. A wrapped `<select>` says so itself. */
  @setting({ type: Boolean }) multiple = false;

  /** The most that the user may choose, with `multiple`. */
  @setting({ attribute: 'max-items', parse: count }) maxItems: number | undefined = undefined;

  /** Adds a button that removes the choice. The Delete key does the same. */
  @setting({ type: Boolean }) clearable = false;

  /** Offers the typed text as a new choice. With `multiple`, commas and line ends split a list. */
  @setting({ type: Boolean }) creatable = false;

  /** Shown while nothing is chosen. Default: the text of an empty first option. */
  @setting() placeholder = '';

  /** Strings or objects to choose from. Set a new array, or call `refresh()`, to change them. */
  @setting({ attribute: false }) items: readonly Item[] | undefined = undefined;

  /** A file (JSON, CSV, TSV or lines) of items or, with `{query}` in it, an address to ask for each query. */
  @setting() src = '';

  /** A function to ask for each query and page. It wins over `src`, which wins over `items`. */
  @setting({ attribute: false }) source: SearchSource<Item> | undefined = undefined;

  /** The dotted path to the array in a response. */
  @setting({ attribute: 'items-path' }) itemsPath = '';

  /** The dotted path to the number of all results in a response. */
  @setting({ attribute: 'total-path' }) totalPath = '';

  /** The dotted path to an item's value. A string is its own. */
  @setting({ attribute: 'value-field' }) valueField = 'id';

  /** The dotted path to an item's title. */
  @setting({ attribute: 'title-field' }) titleField = 'title';

  /** The dotted path to an item's subtitle. */
  @setting({ attribute: 'subtitle-field' }) subtitleField = 'subtitle';

  /** The dotted path to the heading that an item is listed under. */
  @setting({ attribute: 'category-field' }) categoryField = 'category';

  /** The dotted path to a count, such as a population, that lifts an item's rank. */
  @setting({ attribute: 'popularity-field' }) popularityField = '';

  /** The dotted paths to search, each with a weight: `title:1.5 code`. */
  @setting({ attribute: 'search-fields', parse: (text) => parseFields(text) && text })
  searchFields = '';

  /** Groups of words that stand for each other: `[['st', 'saint']]`. */
  @setting({ attribute: false }) synonyms: Synonyms | undefined = undefined;

  /** The pause in typing before remote data is asked, in ms. */
  @setting({ parse: duration }) delay = 300;

  /** The fewest characters for which remote data is asked. With 0, opening asks too. */
  @setting({ attribute: 'min-length', parse: count }) minLength = 0;

  /** How many results load at a time. */
  @setting({ parse: count }) limit = 20;

  /** How it opens. `auto` follows the skin and the viewport, and keeps a short list docked. */
  @setting({ parse: oneOf('auto', 'fullscreen', 'docked', 'inline') }) view: SearchView | 'auto' =
    'auto';

  /** Gives the content of an item's row: text, a node or a Lit template. */
  @setting({ attribute: false }) renderItem: ItemRenderer<Item> | undefined = undefined;
}
