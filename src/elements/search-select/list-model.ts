import type { ItemRow } from '../../controllers/combobox/item-rows.js';
import { titleOf, type ItemPaths } from '../../search/data/items.js';
import { LONGEST_QUERY } from '../../search/text/accepted.js';
import { plainTitle, type OptionSource } from './option-source.js';
import type { Choice } from './selected-options.js';

export type SelectRow = ItemRow | { kind: 'create'; text: string };

/** What the panel has to say beside its rows. */
export type SelectStatus = 'start' | 'loading' | 'empty' | 'none' | 'error' | 'too-long' | 'full';

export interface ListModelSettings<Item> {
  query: string;
  choices: Choice<Item>[];
  isCreatable: boolean;
  /** Whether no more may be chosen. */
  isFull: boolean;
  paths: ItemPaths;
}

/** What an open select lists for one render: its rows, and which of them are chosen or barred. */
export class ListModel<Item> {
  readonly rows: readonly SelectRow[];
  readonly #optionSource: OptionSource<Item>;
  readonly #settings: ListModelSettings<Item>;
  readonly #chosenValues: Set<string>;

  constructor(optionSource: OptionSource<Item>, settings: ListModelSettings<Item>) {
    const { query, choices, isCreatable, paths } = settings;
    this.#optionSource = optionSource;
    this.#settings = settings;
    this.#chosenValues = new Set(choices.map(({ value }) => value));
    const { rows } = optionSource;
    this.rows = rows;
    if (!isCreatable || !query || query.length > LONGEST_QUERY) return;
    const titles = [
      ...rows.map(({ hit }) => titleOf(hit.item, paths)),
      ...choices.map((it) => it.title ?? it.value),
    ];
    const isNew = !titles.some((title) => plainTitle(title) === plainTitle(query));
    // First, since the end of a list that loads page by page is out of reach.
    if (isNew) this.rows = [{ kind: 'create', text: query }, ...rows];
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

  /** The row to start at: the best match for a text, or else the choice. */
  get first(): number {
    const { rows } = this;
    if (!this.#settings.query) return this.#chosenValues.size ? rows.findIndex(this.isChosen) : -1;
    if (!this.#optionSource.isCurrent) return -1;
    // Enter on what is chosen already would lose a text that could be added.
    const isOpen = (row: SelectRow) =>
      !this.isDisabled(row) && !(rows[0].kind === 'create' && this.isChosen(row));
    const best = rows.findIndex((row) => row.kind === 'item' && isOpen(row));
    return best >= 0 ? best : rows.findIndex(isOpen);
  }

  readonly isChosen = (row: SelectRow): boolean => {
    if (row.kind !== 'item') return false;
    const option = this.#optionSource.optionOf(row.hit.item);
    // Two options may have one value.
    return option?.selected ?? this.#chosenValues.has(this.#optionSource.valueOf(row.hit.item));
  };

  isDisabled(row: SelectRow): boolean {
    if (this.#settings.isFull && !this.isChosen(row)) return true;
    return row.kind === 'item' && this.#optionSource.isDisabled(row.hit.item);
  }
}
