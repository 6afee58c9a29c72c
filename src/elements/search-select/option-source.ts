import { groupRows, itemRows, type ItemRow } from '../../controllers/combobox/item-rows.js';
import { dataOf } from '../../controllers/combobox/search-data.js';
import { SearchController } from '../../controllers/combobox/search.js';
import type { ElementHost } from '../../controllers/host/host.js';
import { isEnabled, isListed, itemOfOption } from '../../controllers/native-control/option-item.js';
import { warn } from '../../dom/warn.js';
import { fieldOf, textsOf, titleOf } from '../../search/data/items.js';
import { isRemote, type SearchData } from '../../search/data/search-data.js';
import { DEFAULT_FIELDS, readPath } from '../../search/fields.js';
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

export const plainTitle = (text: string): string => text.trim().normalize().toLowerCase();

/** Not the group: a query that found its name would list all of that group. */
const fieldsOfOptions = (items: unknown[]) =>
  (['title', 'subtitle', 'tags'] as const)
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
  #local?: { items: readonly Item[]; rows?: ItemRow[]; byValue?: Map<string, Item> };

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
    return this.isBrowsing || this.search.answered === this.#settings.query();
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
    if (option || typeof item !== 'object') return option?.value ?? `${item}`;
    const path = this.#host.valueField || 'id';
    if (readPath(item, path) != null) return fieldOf(item, path);
    warn(this.#host, `an item has no "${path}" for value-field; using its title`);
    return titleOf(item, this.#host);
  }

  isDisabled(item: unknown): boolean {
    const option = this.optionOf(item);
    return option ? !isEnabled(option) : readPath(item, 'disabled') === true;
  }

  /** The item with a value, among those that have come. */
  withValue(value: string): Item | undefined {
    if (!this.hasData) return undefined;
    if (isRemote(this.#host)) return this.#found.find((item) => this.valueOf(item) === value);
    const local = this.#syncLocal();
    local.byValue ??= new Map(local.items.map((it) => [this.valueOf(it), it] as const).reverse());
    return local.byValue.get(value);
  }

  /** The items whose whole title is this text, among those that have come. */
  withTitle(text: string): Item[] {
    const title = plainTitle(text);
    const items = isRemote(this.#host) ? this.#found : this.#syncLocal().items;
    return items.filter((item) => plainTitle(titleOf(item, this.#host)) === title);
  }

  get #found(): Item[] {
    return this.search.hits.map(({ item }) => item);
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
