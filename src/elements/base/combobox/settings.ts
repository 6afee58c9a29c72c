import type { ReactiveElement } from 'lit';
import { parseFields, type FileFormat } from '../../../search/data/items.js';
import type { SearchSource } from '../../../search/data/search-data.js';
import type { Synonyms } from '../../../search/text/accepted.js';
import type { SearchView } from '../../../skins/definition.js';
import { count, duration, oneOf, setting, type SettingOptions } from '../settings.js';
import type { ItemRenderer } from './content.js';

const declared = new Map<string, SettingOptions>();

/** Notes a setting, for each class that includes it. */
const sharedSetting =
  (options: SettingOptions = {}) =>
  (_prototype: object, name: string): void =>
    void declared.set(name, options);

/**
 * The settings that both search elements have. They extend different fields, so each includes these,
 * and merges this class into its type.
 */
export class ComboboxSettings<Item> {
  /** Whether the list shows. */
  @sharedSetting({ type: Boolean, reflectNow: true }) open = false;

  /** Strings or objects to search locally. Set a new array, or call `refresh()`, to change them. */
  @sharedSetting({ attribute: false }) items: readonly Item[] | undefined = undefined;

  /** A file (JSON, CSV, TSV or lines) to search locally or, with `{query}` in it, an address to ask for each query. */
  @sharedSetting() src = '';

  /** The format of `src`, where its content, name and type would be taken for another. `text` is a name per line. */
  @sharedSetting({ parse: oneOf('json', 'jsonl', 'csv', 'tsv', 'text') }) format:
    FileFormat | undefined = undefined;

  /** A function to ask for each query and page. It wins over `src`, which wins over `items`. */
  @sharedSetting({ attribute: false }) source: SearchSource<Item> | undefined = undefined;

  /** The dotted path to the array in a response. */
  @sharedSetting({ attribute: 'items-path' }) itemsPath = '';

  /** The dotted path to the number of all results in a response. */
  @sharedSetting({ attribute: 'total-path' }) totalPath = '';

  /** The dotted path to an item's texts as the server has marked them, with `<em>` or `<mark>`. */
  @sharedSetting({ attribute: 'highlight-path' }) highlightPath = '';

  /** The dotted path to an item's value, which a form submits. A string is its own. With none, a search bar submits its text. */
  @sharedSetting({ attribute: 'value-field' }) valueField = '';

  /** The dotted path to an item's title. */
  @sharedSetting({ attribute: 'title-field' }) titleField = 'title';

  /** The dotted path to an item's subtitle. */
  @sharedSetting({ attribute: 'subtitle-field' }) subtitleField = 'subtitle';

  /** The dotted path to an item's category, which is the heading of its group. */
  @sharedSetting({ attribute: 'category-field' }) categoryField = 'category';

  /** The dotted path to a count, such as a population, that lifts an item's rank. */
  @sharedSetting({ attribute: 'popularity-field' }) popularityField = '';

  /** The dotted paths to search, each with a weight: `title:1.5 body:0.3`. */
  @sharedSetting({ attribute: 'search-fields', parse: (text) => parseFields(text) && text })
  searchFields = '';

  /** Groups of words that stand for each other: `[['st', 'saint']]`. */
  @sharedSetting({ attribute: false }) synonyms: Synonyms | undefined = undefined;

  /** The pause in typing before remote data is asked, in ms. */
  @sharedSetting({ parse: duration }) delay = 300;

  /** The fewest characters for which remote data is asked. With 0, an empty field lists items. */
  @sharedSetting({ attribute: 'min-length', parse: count }) minLength = 1;

  /** How many items load at a time. A list that is not paged shows no more. */
  @sharedSetting({ parse: count }) limit = 20;

  /** How it opens. `auto` follows the skin and the viewport, and keeps a select's short list docked. */
  @sharedSetting({ parse: oneOf('auto', 'fullscreen', 'docked', 'inline') }) view:
    SearchView | 'auto' = 'auto';

  /** Gives the content of an item's row: text, a node or a Lit template. */
  @sharedSetting({ attribute: false }) renderItem: ItemRenderer<Item> | undefined = undefined;
}

/** A class decorator. `defaults` are those that differ for this class. */
export const includeComboboxSettings =
  (defaults: Partial<ComboboxSettings<unknown>> = {}) =>
  ({ prototype }: { prototype: ReactiveElement }): void => {
    const initials: Record<string, unknown> = { ...new ComboboxSettings(), ...defaults };
    for (const [name, options] of declared)
      setting({ ...options, initial: initials[name] })(prototype, name);
  };
