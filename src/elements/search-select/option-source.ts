import { groupRows, itemRows, type ItemRow } from '../../controllers/combobox/item-rows.js';
import { dataOf } from '../../controllers/combobox/search-data.js';
import { SearchController } from '../../controllers/combobox/search.js';
import type { ElementHost } from '../../controllers/host/host.js';
import { isEnabled, isListed, itemOfOption } from '../../controllers/native-control/option-item.js';
import { warn } from '../../dom/warn.js';
import { idOf, textsOf, titleOf } from '../../search/data/items.js';
import { isRemote, type SearchData } from '../../search/data/search-data.js';
import { DEFAULT_FIELDS, readPath } from '../../search/fields.js';
import { KnownItems } from './known-items.js';
import type { Choice } from './selected-options.js';

interface OptionSourceHost<Item> extends ElementHost, SearchData<Item> {
  delay: number;
  minLength: number;
  limit: number;
}

export interface OptionSourceSettings {
  options(): readonly HTMLOptionElement[];
  /** Options are read and indexed only once the user has come. */
  isInUse(): boolean;
  /** The text that filters the list, while that is open. */
  query(): string | undefined;
  isComposing(): boolean;
  timeout(): number | undefined;
  onError(error: Error): void;
}

const NOTHING: never[] = [];

const fieldsOfOptions = (items: unknown[]) =>
  (['title', 'subtitle', 'tags', 'category'] as const)
    .filter((field) => items.some((item) => readPath(item, field)))
    .map((field) => `${field}:${DEFAULT_FIELDS[field]}`)
    .join(' ');

/** What a select offers, from options, local data or a server: all of it, or what a text finds. */
export class OptionSource<Item> {
  readonly search: SearchController<Item>;
  readonly #host: OptionSourceHost<Item>;
  readonly #settings: OptionSourceSettings;
  #fromOptions?: {
    options: readonly unknown[];
    items: Item[];
    fields: string;
    byItem: Map<unknown, HTMLOptionElement>;
  };
  /** What has been worked out from the local items, at first need. */
  #local?: { items: readonly Item[]; rows?: ItemRow[] };
  #known?: KnownItems<Item>;

  constructor(host: OptionSourceHost<Item>, settings: OptionSourceSettings) {
    this.#host = host;
    this.#settings = settings;
    this.search = new SearchController<Item>(host, () => ({
      ...dataOf(host, () => this.#optionItems),
      searchFields: host.searchFields || (this.hasData ? '' : this.#fromOptions?.fields),
      query: this.isBrowsing ? undefined : settings.query(),
      composing: settings.isComposing(),
      // The list that opening asks for waits for no more typing.
      delay: settings.query() ? host.delay : 0,
      minLength: host.minLength,
      limit: host.limit,
      paged: true,
      timeout: settings.timeout(),
      onError: settings.onError,
    }));
  }

  /** Whether the items come from elsewhere, so that options only name the saved choice. */
  get hasData(): boolean {
    const { items, src, source } = this.#host;
    return !!(items || src || source);
  }

  /** Whether all of local data is listed. */
  get isBrowsing(): boolean {
    return !isRemote(this.#host) && !this.#settings.query();
  }

  /** How many items there are in all, as far as that is known without any work. */
  get size(): number {
    if (!this.hasData) return this.#settings.options().length;
    return this.search.items?.length ?? Infinity;
  }

  /** Whether `rows` are those of the text as it is now. */
  get isCurrent(): boolean {
    const { answered, isOutdated } = this.search;
    return this.isBrowsing || (answered === this.#settings.query() && !isOutdated);
  }

  /** Whether `rows` only stand in for those that are on their way. */
  get isStale(): boolean {
    return isRemote(this.#host) && this.search.isStale;
  }

  /** Whether `known` has every item. */
  get isComplete(): boolean {
    return !isRemote(this.#host) && (!this.hasData || !!this.search.items);
  }

  /** The items that have come. It is a new object whenever they have changed. */
  get known(): KnownItems<Item> {
    const { hits, isOutdated } = this.search;
    const remote = isOutdated ? NOTHING : hits;
    const origin = isRemote(this.#host) ? remote : this.#syncLocal().items;
    if (origin !== this.#known?.origin) {
      const items = origin === hits ? hits.map(({ item }) => item) : (origin as Item[]);
      this.#known = this.#index(items, origin);
    }
    return this.#known;
  }

  /** The items among which those with these titles would be, once they have come. */
  async lookUp(texts: string[], signal: AbortSignal): Promise<KnownItems<Item>> {
    if (!isRemote(this.#host)) return this.#index(await this.search.lookUp('', signal));
    const found = new Map<string, Item>();
    // One at a time, since a pasted column may be long.
    for (const text of texts) {
      for (const item of await this.search.lookUp(text, signal))
        found.set(`${this.valueOf(item)} ${titleOf(item, this.#host)}`, item);
    }
    return this.#index([...found.values()]);
  }

  /** All that the list shows, or would if it were scrolled, short of asking a server. */
  get listedItems(): Item[] {
    return this.isBrowsing ? this.rows.map(({ hit }) => hit.item as Item) : this.search.allItems();
  }

  get rows(): ItemRow[] {
    if (!this.isBrowsing) {
      // A server's last list stays up while the next loads.
      const isShown = this.isCurrent || isRemote(this.#host);
      const rows = isShown ? itemRows(this.search.results.pages, Infinity, this.#groupField) : [];
      return rows.map((row) => ({ ...row, group: row.group || undefined }));
    }
    const local = this.#syncLocal();
    local.rows ??= this.#listAll(local.items);
    return local.rows;
  }

  choiceOf(item: Item): Choice<Item> {
    const option = this.optionOf(item);
    return { item, option, value: this.valueOf(item), title: titleOf(item, this.#host) };
  }

  optionOf(item: unknown): HTMLOptionElement | undefined {
    return this.#fromOptions?.byItem.get(item);
  }

  valueOf(item: unknown): string {
    const option = this.optionOf(item);
    if (option) return option.value;
    const path = this.#host.valueField || 'id';
    const { id, problem } = idOf(item, path);
    if (id === undefined)
      warn(this.#host, problem ?? `an item has no "${path}" for value-field; using its title`);
    return id ?? titleOf(item, this.#host);
  }

  isDisabled(item: unknown): boolean {
    const option = this.optionOf(item);
    if (option) return !isEnabled(option);
    return (
      readPath(item, 'disabled') === true || !!idOf(item, this.#host.valueField || 'id').problem
    );
  }

  #index(items: readonly Item[], origin?: unknown): KnownItems<Item> {
    return new KnownItems(items, origin, {
      valueOf: (item) => this.valueOf(item),
      titleOf: (item) => titleOf(item, this.#host),
    });
  }

  get #groupField(): string {
    return this.#host.categoryField || 'category';
  }

  get #optionItems(): Item[] {
    if (this.hasData || !this.#settings.isInUse()) return NOTHING;
    const options = this.#settings.options();
    if (options !== this.#fromOptions?.options) {
      const entries = options.filter(isListed).map((it) => [itemOfOption(it), it] as const);
      const items = entries.map(([item]) => item).filter(({ title }) => title) as Item[];
      this.#fromOptions = {
        options,
        items,
        fields: fieldsOfOptions(items),
        byItem: new Map(entries),
      };
    }
    return this.#fromOptions.items;
  }

  #syncLocal() {
    const items = this.hasData ? (this.search.items ?? NOTHING) : this.#optionItems;
    if (items !== this.#local?.items) this.#local = { items };
    return this.#local;
  }

  #listAll(items: readonly Item[]): ItemRow[] {
    const rows = items
      .filter((item) => titleOf(item, this.#host))
      .map((item): ItemRow => {
        const group = textsOf(item, this.#groupField)[0] || undefined;
        return { kind: 'item', hit: { item, score: 1, matches: NOTHING }, group };
      });
    // The page has put its options in order.
    return this.hasData ? groupRows(rows) : rows;
  }
}
