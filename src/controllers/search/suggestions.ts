import type { ReactiveController } from 'lit';
import { SearchHistory } from '../../search/history.js';
import { LONGEST_QUERY } from '../../search/query.js';
import { Timer } from '../../timing/timer.js';
import type { ElementHost } from '../host.js';
import type { Words } from '../words.js';
import { itemRows, type ItemRow } from './item-rows.js';
import type { SearchController } from './search.js';

export type SearchMode = 'suggestions' | 'results';

export type Row = ItemRow | { kind: 'history' | 'query'; text: string } | { kind: 'clear-history' };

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

/** A search that is quicker than this shows no spinner. */
const SPINNER_DELAY_MS = 200;
/** A count is announced only once it has stood for so long. */
const ANNOUNCE_DELAY_MS = 500;

/** Works out what an open search shows and announces, from its history and its hits. */
export class SuggestionsController implements ReactiveController {
  rows: Row[] = [];
  status: Status;
  spinning = false;
  announcement = '';
  /** Whether more rows may be added at the end. */
  hasMore = false;
  /** Takes the place of the built-in one. */
  ownHistory?: SearchHistory;
  readonly #host: PanelHost;
  readonly #search: SearchController;
  readonly #words: Words;
  readonly #spinnerTimer = new Timer();
  readonly #announceTimer = new Timer();
  #history?: { key: string; limit: number; store: SearchHistory };
  /** What the announcement is, or is about to be, of. */
  #settled?: object;

  constructor(host: PanelHost, search: SearchController, words: Words) {
    this.#host = host;
    this.#search = search;
    this.#words = words;
    host.addController(this);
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

  /** Call it before each render. */
  follow(): void {
    const host = this.#host;
    this.#search.follow();
    const { results, answered, loading, error, pageError } = this.#search;
    const text = host.value.trim();
    const suggests = host.mode === 'suggestions';
    // Where a form wants a choice, a past query would be taken for the item below it.
    const recalls = host.open && suggests && !(text && host.valueField);
    const past = recalls ? this.history.matching(text) : [];
    const rows: Row[] = past.map((entry) => ({ kind: 'history', text: entry }));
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
    const isLive = host.open && host.isConnected;
    this.#spin(isLive && loading);
    const isSettled = isLive && !loading && (error || answered !== undefined);
    this.#announce(isSettled ? (pageError ?? results.hits) : undefined);
  }

  hostDisconnected(): void {
    this.#spin(false);
    this.#announce(undefined);
  }

  #spin(loading: boolean): void {
    this.spinning &&= loading;
    if (!loading || this.spinning) return this.#spinnerTimer.stop();
    this.#spinnerTimer.retime(SPINNER_DELAY_MS, () => {
      this.spinning = true;
      this.#host.requestUpdate();
    });
  }

  #announce(settled: object | undefined): void {
    if (settled === this.#settled) return;
    this.#settled = settled;
    this.announcement = '';
    this.#announceTimer.start(settled ? ANNOUNCE_DELAY_MS : Infinity, () => {
      const { error, pageError, answered: query, total: count } = this.#search;
      this.announcement = this.#words.get(
        error || pageError ? 'searchFailed' : count ? 'resultCount' : 'noResults',
        { count, query },
      );
      this.#host.requestUpdate();
    });
  }
}
