import { includeComboboxSettings, type ComboboxSettings } from '../base/combobox/settings.js';
import { TextField } from '../base/field/text-field.js';
import { count, duration, oneOf, setting } from '../base/settings.js';
import { SHORTCUT } from './shortcut.js';
import type { SearchMode } from './suggestions.js';

export interface SearchProperties<Item, Events> extends ComboboxSettings<Item> {}

/** The settings of `<search-anchor>`, apart from its behaviour. */
@includeComboboxSettings()
export abstract class SearchProperties<Item, Events> extends TextField<Events> {
  /** `suggestions` while typing, and `results` after Enter. */
  @setting({ parse: oneOf('suggestions', 'results') }) mode: SearchMode = 'suggestions';

  /** The dotted path to an item's link. */
  @setting({ attribute: 'href-field' }) hrefField = 'href';

  /** The address that items' links are relative to. Default: the page's. */
  @setting({ attribute: 'href-base' }) hrefBase = '';

  /** The dotted path to a long text. It is searched, and its best passage shows, without HTML tags. */
  @setting({ attribute: 'snippet-field' }) snippetField = '';

  /** How long a server or a `source` may say nothing before the search fails, in ms. 0 is no limit. */
  @setting({ parse: duration }) timeout = 30_000;

  /** The most items that show while typing. Enter shows the rest. */
  @setting({ attribute: 'suggestion-limit', parse: count }) suggestionLimit: number | undefined =
    undefined;

  /** Loads more items at the end of the list. */
  @setting({ type: Boolean }) paged = false;

  /** Lists items under headings, by category, with the best group first. */
  @setting({ type: Boolean }) grouped = false;

  /** Makes the best item active, so that Enter chooses it. */
  @setting({ type: Boolean, attribute: 'auto-activate' }) autoActivate = false;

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
}
