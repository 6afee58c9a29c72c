import { SHORTCUT } from '../../controllers/search/shortcut.js';
import type { SearchMode } from '../../controllers/search/suggestions.js';
import { parseFields } from '../../search/data/items.js';
import type { Synonyms } from '../../search/accepted.js';
import type { SearchSource } from '../../search/data/search-data.js';
import type { SearchView } from '../../skins/definition.js';
import { count, duration, oneOf, setting } from '../shared/settings.js';
import type { ItemRenderer } from '../shared/list/pieces.js';
import { TextField } from '../shared/field/text-field.js';

/** The settings of `<search-anchor>`, apart from its behaviour. */
export abstract class SearchProperties<Item, Events> extends TextField<Events> {
  /** Whether the panel shows. */
  @setting({ type: Boolean, mirror: true }) open = false;

  /** `suggestions` while typing, and `results` after Enter. */
  @setting({ parse: oneOf('suggestions', 'results') }) mode: SearchMode = 'suggestions';

  /** Strings or objects to search locally. Set a new array, or call `refresh()`, to change them. */
  @setting({ attribute: false }) items: readonly Item[] | undefined = undefined;

  /** A file (JSON, CSV, TSV or lines) to search locally or, with `{query}` in it, an address to ask for each query. */
  @setting() src = '';

  /** A function to ask for each query. It wins over `src`, which wins over `items`. */
  @setting({ attribute: false }) source: SearchSource<Item> | undefined = undefined;

  /** The dotted path to the array in a response. */
  @setting({ attribute: 'items-path' }) itemsPath = '';

  /** The dotted path to the number of all results in a response. */
  @setting({ attribute: 'total-path' }) totalPath = '';

  /** The dotted path to an item's title. */
  @setting({ attribute: 'title-field' }) titleField = 'title';

  /** The dotted path to an item's subtitle. */
  @setting({ attribute: 'subtitle-field' }) subtitleField = 'subtitle';

  /** The dotted path to an item's category. */
  @setting({ attribute: 'category-field' }) categoryField = 'category';

  /** The dotted path to an item's link. */
  @setting({ attribute: 'href-field' }) hrefField = 'href';

  /** The address that items' links are relative to. Default: the page's. */
  @setting({ attribute: 'href-base' }) hrefBase = '';

  /** The dotted path to a long text. It is searched, and its best passage shows, without HTML tags. */
  @setting({ attribute: 'snippet-field' }) snippetField = '';

  /** The dotted path to a count, such as a population, that lifts an item's rank. */
  @setting({ attribute: 'popularity-field' }) popularityField = '';

  /** The dotted paths to search, each with a weight: `title:1.5 body:0.3`. */
  @setting({ attribute: 'search-fields', parse: (text) => parseFields(text) && text })
  searchFields = '';

  /** Groups of words that stand for each other: `[['st', 'saint']]`. */
  @setting({ attribute: false }) synonyms: Synonyms | undefined = undefined;

  /** The dotted path to the field of the choice that a form submits in place of the text. */
  @setting({ attribute: 'value-field' }) valueField = '';

  /** The pause in typing before remote data is asked, in ms. */
  @setting({ parse: duration }) delay = 300;

  /** How long a server or a `source` may say nothing before the search fails, in ms. 0 is no limit. */
  @setting({ parse: duration }) timeout = 30_000;

  /** The fewest characters for which remote data is asked. With 0, an empty field lists items. */
  @setting({ attribute: 'min-length', parse: count }) minLength = 1;

  /** The most items that show or, with `paged`, that load at a time. */
  @setting({ parse: count }) limit = 20;

  /** The most items that show while typing. Enter shows the rest. */
  @setting({ attribute: 'suggestion-limit', parse: count }) suggestionLimit: number | undefined =
    undefined;

  /** Loads more items at the end of the list. */
  @setting({ type: Boolean }) paged = false;

  /** Lists items under headings, by category, with the best group first. */
  @setting({ type: Boolean }) grouped = false;

  /** Makes the best item active, so that Enter chooses it. */
  @setting({ type: Boolean, attribute: 'auto-activate' }) autoActivate = false;

  /** How it opens. `auto` follows the skin and the viewport. */
  @setting({ parse: oneOf('auto', 'fullscreen', 'docked', 'inline') }) view: SearchView | 'auto' =
    'auto';

  /** Lays the bar over the content, and sets `--attune-search-bar-height` on its parent. */
  @setting({ type: Boolean, reflect: true }) floating = false;

  /** Slides a floating bar away while the content scrolls down. */
  @setting({ type: Boolean, attribute: 'hide-on-scroll' }) hideOnScroll = false;

  /** Shown in the bar while it is closed. */
  @setting() heading = '';

  /** Keys that open it, such as `mod+k` or `/`. `mod` is ⌘ on Apple devices and Ctrl elsewhere. */
  @setting({ parse: (text) => SHORTCUT.exec(text)?.[0] }) shortcut = '';

  /** Stores the history in the browser, under this name. */
  @setting({ attribute: 'history-key' }) historyKey = '';

  /** The most past queries that are kept. 0 turns the history off. */
  @setting({ attribute: 'history-limit', parse: count }) historyLimit = 10;

  /** Gives the content of an item's row: text, a node or a Lit template. */
  @setting({ attribute: false }) renderItem: ItemRenderer<Item> | undefined = undefined;
}
