import type { ItemRow } from '../../controllers/combobox/item-rows.js';
import { titleOf, type ItemPaths } from '../../search/data/items.js';
import { LONGEST_QUERY } from '../../search/text/accepted.js';
import type { OptionSource } from './option-source.js';
import type { Choice } from './selected-options.js';
import { plainTitle } from './titles.js';

export type SelectRow = ItemRow | { kind: 'create'; text: string } | { kind: 'all' };

/** What the panel has to say beside its rows. */
export type SelectStatus = 'start' | 'loading' | 'empty' | 'none' | 'error' | 'too-long' | 'full';

export interface ListModelSettings<Item> {
  query: string;
  choices: Choice<Item>[];
  isCreatable: boolean;
  /** Whether a row offers all the others. */
  offersAll: boolean;
  /** Whether the user has wiped the choice's title. */
  isWiped: boolean;
  /** Whether no more may be chosen. */
  isFull: boolean;
  paths: ItemPaths;
}

/** What an open select lists for one render: its rows, and which of them are chosen or barred. */
export class ListModel<Item> {
  readonly rows: readonly SelectRow[];
  readonly #optionSource: OptionSource<Item>;
  readonly #settings: ListModelSettings<Item>;
  #byValue?: Map<string, Choice<Item>>;
  #isAllChosen?: boolean;

  constructor(optionSource: OptionSource<Item>, settings: ListModelSettings<Item>) {
    const { query, offersAll } = settings;
    this.#optionSource = optionSource;
    this.#settings = settings;
    const { rows } = optionSource;
    // First, since the end of a list that loads page by page is out of reach.
    const above: SelectRow[] = [];
    if (this.#isNewText(rows)) above.push({ kind: 'create', text: query });
    if (offersAll && rows.length) above.push({ kind: 'all' });
    this.rows = above.length ? above.concat(rows) : rows;
  }

  /** How many items have loaded, if a server has more. */
  get loadedCount(): number | undefined {
    const { isComplete, search } = this.#optionSource;
    return !isComplete && search.hasMore ? search.hits.length : undefined;
  }

  /** The choices for all that is listed and enabled, and is chosen or, with `false`, is not. */
  listed(isChosen: boolean): Choice<Item>[] {
    const source = this.#optionSource;
    const items = source.listedItems.filter(
      (item) => !source.isDisabled(item) && this.#hasChosen(item) === isChosen,
    );
    return items.map((item) => source.choiceOf(item));
  }

  get status(): SelectStatus | undefined {
    const { query, isFull } = this.#settings;
    const { isBrowsing, search } = this.#optionSource;
    if (query.length > LONGEST_QUERY) return 'too-long';
    if (search.error && !(isBrowsing && this.rows.length)) return 'error';
    if (isFull) return 'full';
    if (this.rows.length) return undefined;
    if (search.loading) return 'loading';
    if (!isBrowsing && search.answered === undefined) return 'start';
    return query ? 'empty' : 'none';
  }

  /** With the rows that have yet to load. It is -1 while nobody knows. */
  get size(): number {
    const { isBrowsing, search } = this.#optionSource;
    if (isBrowsing || !search.hasMore) return this.rows.length;
    const { total, hits } = search.results;
    return total === undefined ? -1 : this.rows.length + total - hits.length;
  }

  /** Changes when the user's place in the list no longer means anything. */
  get subject(): string {
    const { isBrowsing, isCurrent, search } = this.#optionSource;
    const content = isBrowsing ? this.rows.length : search.answered;
    return JSON.stringify([this.#settings.query, isCurrent, content]);
  }

  /** The row to start at: the text itself, its best match, or else the choice. */
  get first(): number {
    const { rows } = this;
    const { query, choices, isWiped, paths } = this.#settings;
    const isItem = (row: SelectRow) => row.kind === 'item';
    if (!query)
      return choices.length && !isWiped
        ? rows.findIndex((row) => isItem(row) && this.isChosen(row))
        : -1;
    if (!this.#optionSource.isCurrent) return -1;
    const isExact = (row: SelectRow) =>
      row.kind === 'item'
        ? plainTitle(titleOf(row.hit.item, paths)) === plainTitle(query)
        : row.kind === 'create';
    const exact = rows.findIndex((row) => isExact(row) && !this.isDisabled(row));
    // With a text that could be added, Enter must never take another in its place.
    if (exact >= 0 || this.#settings.isCreatable) return exact;
    return rows.findIndex((row) => isItem(row) && !this.isDisabled(row));
  }

  isChosen(row: SelectRow): boolean {
    if (row.kind === 'create') return false;
    if (row.kind === 'item') return this.#hasChosen(row.hit.item);
    const source = this.#optionSource;
    const isOpen = (it: SelectRow) =>
      it.kind === 'item' && !this.#hasChosen(it.hit.item) && !source.isDisabled(it.hit.item);
    // Only if all rows are chosen need the matches below them be looked for.
    this.#isAllChosen ??=
      !this.rows.some(isOpen) &&
      this.#settings.choices.length > 0 &&
      (source.isBrowsing || !this.listed(false).length);
    return this.#isAllChosen;
  }

  isDisabled(row: SelectRow): boolean {
    const source = this.#optionSource;
    if (this.#settings.isFull && !this.isChosen(row)) return true;
    if (row.kind === 'all') return !source.isCurrent;
    const isOutdated = !source.isBrowsing && source.search.isOutdated;
    return row.kind === 'item' && (isOutdated || source.isDisabled(row.hit.item));
  }

  #hasChosen(item: unknown): boolean {
    const source = this.#optionSource;
    // Two options may have one value, and so may two items.
    const option = source.optionOf(item);
    if (option) return option.selected;
    this.#byValue ??= new Map(this.#settings.choices.map((choice) => [choice.value, choice]));
    const value = source.valueOf(item);
    const choice = this.#byValue.get(value);
    if (!choice || choice.isCreated)
      return !!choice && plainTitle(titleOf(item, this.#settings.paths)) === plainTitle(value);
    return choice.item === item || source.known.withValue(value).length < 2;
  }

  #isNewText(rows: ItemRow[]): boolean {
    const { query, choices, isCreatable, paths } = this.#settings;
    if (!isCreatable || !query || query.length > LONGEST_QUERY) return false;
    const text = plainTitle(query);
    const isText = (title: string) => plainTitle(title) === text;
    return (
      !rows.some(({ hit }) => isText(titleOf(hit.item, paths))) &&
      !choices.some(({ title, value }) => isText(title ?? value))
    );
  }
}
