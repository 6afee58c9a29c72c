import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { isNetworkFailure } from '../../actions/retry.js';
import { Results } from '../../search/data/results.js';
import { isRemote, type LocalSearch, type SearchData } from '../../search/data/search-data.js';
import { askRemote, loadLocal } from '../../search/data/late-sources.js';
import type { SearchHit } from '../../search/search-index.js';
import { checkQuery } from '../../search/text/accepted.js';
import { DEADLINE_MS } from '../../timing/deadline.js';
import { Timer } from '../../timing/timer.js';
import { ReconnectController } from '../async-state/reconnect.js';

export interface SearchSettings<Item = unknown> extends SearchData<Item> {
  /** The text to search for. While it is `undefined` nothing is asked, and the last list stays. */
  query: string | undefined;
  /** While an input method is in mid-word, remote data is not asked. */
  composing?: boolean;
  /** For remote data. Default: 300. */
  delay?: number;
  /** For remote data. Default: 1. With 0, an empty query lists items, local ones too. */
  minLength?: number;
  /** Default: 20. */
  limit?: number;
  /** How long a server or a `source` may say nothing, in ms. Default: 30000. 0 is no limit. */
  timeout?: number;
  onError?: (error: Error) => void;
}

const LIMIT = 20;

const differ = (a: unknown[], b: unknown[]) =>
  a.length !== b.length || a.some((value, i) => value !== b[i]);

const originOf = ({ source, src, items }: SearchData) => source ?? (src || items);

const asError = (cause: unknown) =>
  cause instanceof Error ? cause : new Error(`${cause}`, { cause });

/** What an index, or a request, depends on beside the data itself. */
const shapeOf = (data: SearchData) => [
  ...[data.itemsPath, data.totalPath, data.titleField, data.subtitleField, data.categoryField],
  ...[data.snippetField, data.popularityField, data.searchFields],
  ...[data.paged, data.format, data.highlightPath],
  JSON.stringify(data.synonyms),
];

interface Outcome<Item> {
  results: Results<Item>;
  query?: string;
  error?: Error;
  /** Whether the data has been replaced since. */
  isOutdated?: boolean;
  /** Why the next page has not come. */
  pageError?: Error;
}

/** Keeps `hits` in step with a query and its data, local or remote, and never lets them go stale. */
export class SearchController<Item = unknown> implements ReactiveController {
  /** @internal All of local data, once it has loaded. */
  items?: readonly Item[];
  readonly #host: ReactiveControllerHost;
  readonly #settings: () => SearchSettings<Item>;
  readonly #timer = new Timer();
  #outcome: Outcome<Item> = { results: new Results() };
  #connected = false;
  /** What the index, and the hits, were last made from. */
  #data: unknown[] = [];
  #question: unknown[] = [];
  #searchLocally?: LocalSearch<Item>;
  #indexing?: AbortController;
  #indexed?: Promise<void>;
  #asking?: AbortController;
  #paging?: AbortController;
  /** Whether what is loaded next must not come from the browser's cache unchecked. */
  #revalidates = false;
  /** Sends the request that is waiting for a pause. */
  #send?: () => void;

  /** `settings` is read at each update of the host. */
  constructor(host: ReactiveControllerHost, settings: () => SearchSettings<Item>) {
    this.#host = host;
    this.#settings = settings;
    new ReconnectController(host, () => this.#reconnected());
    host.addController(this);
  }

  get hits(): readonly SearchHit<Item>[] {
    return this.#outcome.results.hits;
  }

  /** The number of all results, of which `hits` may be only some. */
  get total(): number {
    return this.#outcome.results.count();
  }

  /** Whether `loadMore()` has more to load. */
  get hasMore(): boolean {
    return this.#outcome.results.hasMore;
  }

  /** @internal */
  get results(): Results<Item> {
    return this.#outcome.results;
  }

  /** Why the last `loadMore()` failed. */
  get pageError(): Error | undefined {
    return this.#outcome.pageError;
  }

  /** The query that `hits` answer, or `undefined` before there is enough text to search for. */
  get answered(): string | undefined {
    return this.#outcome.query;
  }

  /** @internal Whether `hits` are of data that has since been replaced. */
  get isOutdated(): boolean {
    return !!this.#outcome.isOutdated;
  }

  /** @internal Whether `hits` are only there until those for the query, or the data, have come. */
  get isStale(): boolean {
    return this.hits.length > 0 && !!(this.#asking ?? this.#indexing);
  }

  get error(): Error | undefined {
    return this.#outcome.error;
  }

  get loading(): boolean {
    return !!(this.#indexing ?? this.#asking ?? this.#paging);
  }

  /** Asks again now. Local data is loaded and indexed anew. */
  refresh(): void {
    this.#data = [];
    this.#revalidates = true;
    this.flush();
  }

  /** With `paged`, adds the next page to `hits`. */
  loadMore(): void {
    this.sync();
    const settings = this.#settings();
    const { results, query } = this.#outcome;
    if (!results.hasMore || this.loading || query !== settings.query?.trim()) return;
    if (isRemote(settings)) void this.#askForMore(settings);
    else results.add(this.#searchLocally!(query!, results.next(settings.limit ?? LIMIT)));
    this.#host.requestUpdate();
  }

  /** Sends a waiting request now. */
  flush(): void {
    this.sync();
    this.#send?.();
    this.#host.requestUpdate();
  }

  /** @internal All that the query finds in local data, or as much as has loaded from a server. */
  allItems(): Item[] {
    const { query } = this.#outcome;
    const all = { offset: 0, page: 1, limit: Infinity };
    const hits = this.hasMore ? this.#searchLocally?.(query!, all).hits : undefined;
    return (hits ?? this.hits).map(({ item }) => item);
  }

  /** @internal The items among which a text's own would be: all local ones, or a server's for it. */
  async lookUp(text: string, signal: AbortSignal): Promise<readonly Item[]> {
    this.sync();
    const settings = this.#settings();
    if (isRemote(settings)) {
      const request = new Results().next(settings.limit ?? LIMIT);
      const { hits } = await askRemote(settings, text, request, this.#loading(signal));
      return hits.map(({ item }) => item);
    }
    for (let awaited; !this.items && awaited !== this.#indexed;) await (awaited = this.#indexed);
    if (!this.items) throw this.error;
    return this.items;
  }

  /** @internal Gives the current query this failure, in place of a request. */
  fail(cause: unknown): void {
    this.sync();
    const question = this.#question;
    this.#stopAsking();
    this.#question = question;
    this.#fail(cause);
    this.#host.requestUpdate();
  }

  /** @internal Catches up with the settings, for code that reads the hits ahead of the update. */
  sync(): void {
    if (!this.#connected) return;
    const settings = this.#settings();
    this.#syncData(settings);
    this.#syncQuery(settings);
  }

  hostConnected(): void {
    this.#connected = true;
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    this.sync();
  }

  hostDisconnected(): void {
    this.#connected = false;
    this.#stopAsking();
    if (this.#indexing) this.#data = [];
    this.#indexing?.abort();
    this.#indexing = undefined;
  }

  #syncData(settings: SearchSettings<Item>): void {
    const origin = originOf(settings);
    // Data written inside `settings` is new at each reading, and would be reloaded without end.
    const isInline = origin !== this.#data[0] && origin !== originOf(this.#settings());
    const identity = isInline ? JSON.stringify(origin) : origin;
    const data = [identity, ...shapeOf(settings)];
    if (!differ(data, this.#data)) return;
    // A refresh has emptied it, and asks for the same data.
    if (this.#data.length) this.#outcome.isOutdated = true;
    this.#data = data;
    this.#question = [];
    this.#stopAsking();
    this.#indexing?.abort();
    this.#indexing = this.#searchLocally = this.items = this.#outcome.error = undefined;
    if (!isRemote(settings)) this.#indexed = this.#index(settings);
  }

  #syncQuery(settings: SearchSettings<Item>): void {
    const { composing, limit = LIMIT, minLength = 1, delay = 300 } = settings;
    const query = settings.query?.trim();
    const remote = isRemote(settings);
    if (query === undefined || (remote && composing)) return this.#stopAsking();
    const question = [query, limit, minLength, this.#searchLocally];
    if (differ(question, this.#question) && (remote || this.#searchLocally)) {
      this.#stopAsking();
      this.#question = question;
      try {
        checkQuery(query);
        const isShort = query.length < (remote ? minLength : Math.min(minLength, 1));
        const results = new Results<Item>();
        if (isShort) this.#outcome = { results };
        else if (remote) this.#prepareRequest(settings, query, limit);
        else
          this.#outcome = {
            results: results.add(this.#searchLocally!(query, results.next(limit))),
            query,
          };
      } catch (error) {
        this.#fail(error);
      }
    }
    if (this.#send) this.#timer.retime(delay, this.#send);
  }

  async #index(data: SearchData<Item>): Promise<void> {
    this.#indexing = new AbortController();
    const { signal } = this.#indexing;
    try {
      const search = await loadLocal(data, this.#loading(signal), (items) => {
        this.items = items;
        this.#host.requestUpdate();
      });
      if (signal.aborted) return;
      this.#searchLocally = search;
    } catch (error) {
      if (signal.aborted) return;
      this.#fail(error);
    }
    this.#indexing = undefined;
    this.#host.requestUpdate();
  }

  #prepareRequest(data: SearchData<Item>, query: string, limit: number): void {
    this.#asking = new AbortController();
    const { signal } = this.#asking;
    this.#outcome.error = undefined;
    this.#send = async () => {
      this.#send = undefined;
      this.#timer.stop();
      try {
        const results = new Results<Item>();
        const page = await askRemote(data, query, results.next(limit), this.#loading(signal));
        if (signal.aborted) return;
        this.#outcome = { results: results.add(page), query };
      } catch (error) {
        if (signal.aborted) return;
        this.#fail(error);
      }
      this.#asking = undefined;
      this.#host.requestUpdate();
    };
  }

  async #askForMore(settings: SearchSettings<Item>): Promise<void> {
    const outcome = this.#outcome;
    const request = outcome.results.next(settings.limit ?? LIMIT);
    this.#paging = new AbortController();
    const { signal } = this.#paging;
    outcome.pageError = undefined;
    try {
      const page = await askRemote(settings, outcome.query!, request, this.#loading(signal));
      if (signal.aborted) return;
      outcome.results.add(page, true);
    } catch (cause) {
      if (signal.aborted) return;
      outcome.pageError = this.#report(cause);
    }
    this.#paging = undefined;
    this.#host.requestUpdate();
  }

  #loading(signal: AbortSignal) {
    const revalidates = this.#revalidates;
    this.#revalidates = false;
    return { signal, revalidates, timeout: this.#settings().timeout ?? DEADLINE_MS };
  }

  #reconnected(): void {
    if (isNetworkFailure(this.error)) this.refresh();
    else if (isNetworkFailure(this.pageError)) this.loadMore();
  }

  #stopAsking(): void {
    if (this.#asking) this.#question = [];
    this.#asking?.abort();
    this.#paging?.abort();
    this.#asking = this.#paging = this.#send = undefined;
    this.#timer.stop();
  }

  #fail(cause: unknown): void {
    this.#outcome = { results: new Results(), error: this.#report(cause) };
  }

  #report(cause: unknown): Error {
    const error = asError(cause);
    // Not in mid-update, where a listener's changes to the host would be lost.
    queueMicrotask(() => this.#settings().onError?.(error));
    return error;
  }
}
