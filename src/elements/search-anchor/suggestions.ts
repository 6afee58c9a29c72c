import { itemRows, type ItemRow } from '../../controllers/combobox/item-rows.js';
import { SearchStatusController } from '../../controllers/combobox/search-status.js';
import type { SearchController } from '../../controllers/combobox/search.js';
import type { ElementHost } from '../../controllers/host/host.js';
import type { Localizer } from '../../controllers/host/localizer.js';
import { SearchHistory, type PastChoice } from '../../search/history.js';
import { LONGEST_QUERY } from '../../search/text/accepted.js';

export type SearchMode = 'suggestions' | 'results';

export type Row =
  | ItemRow
  | { kind: 'history' | 'query'; text: string; choice?: PastChoice }
  | { kind: 'clear-history' };

/** What the panel has to say beside its rows. */
export type Status = 'start' | 'loading' | 'empty' | 'error' | 'too-long' | undefined;

interface PanelHost extends ElementHost {
  open: boolean;
  value: string;
  valueField: string;
  mode: SearchMode;
  historyKey: string;
  historyLimit: number;
  suggestionLimit?: number;
  grouped: boolean;
  categoryField: string;
}

/** Works out what an open search shows and announces, from its history and its hits. */
export class SuggestionsController {
  rows: Row[] = [];
  status: Status;
  readonly news: SearchStatusController;
  /** Whether more rows may be added at the end. */
  hasMore = false;
  /** Takes the place of the built-in one. */
  ownHistory?: SearchHistory;
  readonly #host: PanelHost;
  readonly #search: SearchController;
  #history?: { key: string; limit: number; store: SearchHistory };

  constructor(host: PanelHost, search: SearchController, localizer: Localizer) {
    this.#host = host;
    this.#search = search;
    this.news = new SearchStatusController(host, search, localizer);
  }

  get history(): SearchHistory {
    if (this.ownHistory) return this.ownHistory;
    const { historyKey: key, historyLimit: limit } = this.#host;
    const old = this.#history;
    if (old?.key === key && old.limit === limit) return old.store;
    const store = new SearchHistory({ key, limit });
    // With no key, nothing else holds the entries.
    if (old && !old.key && !key) for (const entry of old.store.entries.reverse()) store.add(entry);
    this.#history = { key, limit, store };
    return store;
  }

  /** Removes a past query or, given none, all of them. */
  readonly forget = (text?: string): void => {
    if (text === undefined) this.history.clear();
    else this.history.remove(text);
    this.#host.requestUpdate();
  };

  /** Call it before each render. `isChoosing` says that a past choice's item is being fetched. */
  sync(isChoosing: boolean): void {
    const host = this.#host;
    this.#search.sync();
    const { results, answered, loading, error } = this.#search;
    const text = host.value.trim();
    const suggests = host.mode === 'suggestions';
    // Where a form wants a choice, a past query would be taken for the item below it.
    const recalls = host.open && suggests && !(text && host.valueField);
    const past = recalls ? this.history.matching(text) : [];
    const choices = (past.length && this.history.choices) || [];
    const rows: Row[] = past.map((text) => ({
      kind: 'history',
      text,
      choice: choices.find(({ entry }) => entry === text),
    }));
    if (past.length && !text) rows.push({ kind: 'clear-history' });
    const most = (suggests ? host.suggestionLimit : undefined) ?? Infinity;
    const groupField = host.grouped ? host.categoryField || 'category' : undefined;
    if (host.open) rows.push(...itemRows(results.pages, most, groupField));
    this.hasMore = host.open && results.hasMore && results.hits.length < most;

    if (!host.open) this.status = undefined;
    else if (error) this.status = text.length > LONGEST_QUERY ? 'too-long' : 'error';
    else if (rows.length) this.status = undefined;
    else this.status = answered ? 'empty' : loading && text ? 'loading' : 'start';

    if (host.open && suggests && text && !rows.length && !error) rows.push({ kind: 'query', text });
    this.rows = rows;
    this.news.sync(host.open, isChoosing);
  }
}
