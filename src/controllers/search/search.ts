import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { fillUrl, readJson } from '../../search/fetch-json.js';
import { extractItems, fieldsOf, markItems, titleOf, type ItemPaths } from '../../search/items.js';
import { checkQuery } from '../../search/query.js';
import { SearchIndex, type SearchHit } from '../../search/search-index.js';
import { Timer } from '../../timing/timer.js';

/** Gives the items for a query: an array, an object that holds one, or a `Response` with either. */
export type SearchSource<Item = unknown> = (
  query: string,
  context: { signal: AbortSignal },
) => readonly Item[] | object | PromiseLike<readonly Item[] | object>;

export interface SearchSettings<Item = unknown> extends ItemPaths {
  /** The text to search for. While it is `undefined` nothing is asked, and the last list stays. */
  query: string | undefined;
  /** While an input method is in mid-word, remote data is not asked. */
  composing?: boolean;
  /** Of `source`, `src` and `items`, the first that is given counts. */
  source?: SearchSource<Item>;
  src?: string;
  items?: readonly Item[];
  /** For remote data. Default: 300. */
  delay?: number;
  /** For remote data. Default: 1. With 0, an empty query lists items, local ones too. */
  minLength?: number;
  /** Default: 20. */
  limit?: number;
  onError?: (error: Error) => void;
  onWarning?: (problem: string) => void;
}

const differ = (a: unknown[], b: unknown[]) =>
  a.length !== b.length || a.some((value, i) => value !== b[i]);

const origin = ({ source, src, items }: SearchSettings<unknown>) => source ?? (src || items);

/** Data that is written inline is new at each reading, and would be reloaded without end. */
const identify = (data: unknown, again: unknown) => (data === again ? data : JSON.stringify(data));

/** Keeps `hits` in step with a query and its data, local or remote, and never lets them go stale. */
export class SearchController<Item = unknown> implements ReactiveController {
  hits: SearchHit<Item>[] = [];
  /** The query that `hits` answer, or `undefined` before there is enough text to search for. */
  answered?: string;
  error?: Error;
  readonly #host: ReactiveControllerHost;
  readonly #settings: () => SearchSettings<Item>;
  readonly #timer = new Timer();
  #connected = false;
  /** What the index, and the hits, were last made from. */
  #data: unknown[] = [];
  #question: unknown[] = [];
  #local?: { index: SearchIndex<Item>; items: Item[] };
  #indexing?: AbortController;
  #asking?: AbortController;
  /** Sends the request that is waiting for a pause. */
  #send?: () => void;

  /** `settings` is read at each update of the host. */
  constructor(host: ReactiveControllerHost, settings: () => SearchSettings<Item>) {
    this.#host = host;
    this.#settings = settings;
    host.addController(this);
  }

  get loading(): boolean {
    return !!(this.#indexing ?? this.#asking);
  }

  /** Asks again now. Local data is loaded and indexed anew. */
  refresh(): void {
    this.#data = [];
    this.flush();
  }

  /** Sends a waiting request now. */
  flush(): void {
    this.hostUpdate();
    this.#send?.();
    this.#host.requestUpdate();
  }

  hostConnected(): void {
    this.#connected = true;
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    if (!this.#connected) return;
    const settings = this.#settings();
    const { source, src, itemsPath, titleField, subtitleField, categoryField } = settings;
    const { query, limit = 20, minLength = 1, delay = 300 } = settings;
    const isRemote = !!(source ?? src?.includes('{query}'));
    const data = [
      identify(origin(settings), origin(this.#settings())),
      itemsPath,
      titleField,
      subtitleField,
      categoryField,
    ];
    if (differ(data, this.#data)) {
      this.#data = data;
      this.#question = [];
      this.#indexing?.abort();
      this.#indexing = this.#local = this.error = undefined;
      if (!isRemote) void this.#index(settings);
    }
    if (query === undefined || (isRemote && settings.composing)) return this.#stopAsking();

    const text = query.trim();
    const question = [text, limit, minLength, this.#local];
    if (differ(question, this.#question) && (isRemote || this.#local)) {
      this.#stopAsking();
      this.#question = question;
      try {
        checkQuery(text);
        if (text.length < (isRemote ? minLength : Math.min(minLength, 1))) this.#answer([]);
        else if (isRemote) this.#ask(text, limit, settings);
        else this.#answer(this.#lookUp(text, limit, settings), text);
      } catch (error) {
        this.#fail(error);
      }
    }
    if (this.#send) this.#timer.retime(delay, this.#send);
  }

  hostDisconnected(): void {
    this.#connected = false;
    this.#stopAsking();
    if (this.#indexing) this.#data = [];
    this.#indexing?.abort();
    this.#indexing = undefined;
  }

  async #index(settings: SearchSettings<Item>): Promise<void> {
    const { signal } = (this.#indexing = new AbortController());
    try {
      const data = settings.src ? await this.#fetch(settings.src, signal) : (settings.items ?? []);
      const items = this.#extract(data, settings);
      const index = await SearchIndex.build(items, { fields: fieldsOf(settings), signal });
      if (signal.aborted) return;
      this.#local = { index, items };
    } catch (error) {
      if (signal.aborted) return;
      this.#fail(error);
    }
    this.#indexing = undefined;
    this.#host.requestUpdate();
  }

  #lookUp(text: string, limit: number, paths: ItemPaths): SearchHit<Item>[] {
    const { index, items } = this.#local!;
    if (text) return index.search(text, { limit, filter: (item) => !!titleOf(item, paths) });
    return markItems(items, text, limit, paths);
  }

  #ask(text: string, limit: number, settings: SearchSettings<Item>): void {
    const { source, src } = settings;
    const { signal } = (this.#asking = new AbortController());
    this.error = undefined;
    this.#send = async () => {
      this.#send = undefined;
      this.#timer.stop();
      try {
        let data: unknown = await (source
          ? source(text, { signal })
          : this.#fetch(fillUrl(src!, text), signal));
        if (data instanceof Response) data = await readJson(data, data.url, this.#warn);
        if (signal.aborted) return;
        this.#answer(markItems(this.#extract(data, settings), text, limit, settings), text);
      } catch (error) {
        if (signal.aborted) return;
        this.#fail(error);
      }
      this.#asking = undefined;
      this.#host.requestUpdate();
    };
  }

  #stopAsking(): void {
    if (this.#asking) this.#question = [];
    this.#asking?.abort();
    this.#asking = this.#send = undefined;
    this.#timer.stop();
  }

  #fetch(url: string, signal: AbortSignal): Promise<unknown> {
    return readJson(fetch(url, { signal }), url, this.#warn);
  }

  /** Data of the wrong shape is the page's mistake, which Retry cannot mend. */
  #extract(data: unknown, paths: ItemPaths): Item[] {
    try {
      return extractItems(data, paths) as Item[];
    } catch (error) {
      this.#warn((error as Error).message);
      throw error;
    }
  }

  readonly #warn = (problem: string) => this.#settings().onWarning?.(problem);

  #answer(hits: SearchHit<Item>[], query?: string): void {
    this.hits = hits;
    this.answered = query;
    this.error = undefined;
  }

  #fail(cause: unknown): void {
    this.#answer([]);
    const error = (this.error = cause instanceof Error ? cause : new Error(`${cause}`, { cause }));
    // Not in mid-update, where a listener's changes to the host would be lost.
    queueMicrotask(() => this.#settings().onError?.(error));
  }
}
