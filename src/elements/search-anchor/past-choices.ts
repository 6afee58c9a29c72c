import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { SearchController } from '../../controllers/combobox/search.js';
import { fieldOf, idOf, titleOf, type ItemPaths } from '../../search/data/items.js';
import type { PastChoice, SearchHistory } from '../../search/history.js';

interface PastChoicesHost extends ItemPaths, ReactiveControllerHost {
  readonly history: SearchHistory;
}

/** Keeps in the history which item was chosen, and finds that again. */
export class PastChoices<Item> implements ReactiveController {
  readonly #host: PastChoicesHost;
  readonly #search: SearchController<Item>;
  #finding?: { key: string; request: AbortController };

  constructor(host: PastChoicesHost, search: SearchController<Item>) {
    this.#host = host;
    this.#search = search;
    host.addController(this);
  }

  get isLoading(): boolean {
    return !!this.#finding;
  }

  /** `query` is the text that has found it. */
  add(item: Item, query: string): void {
    const { history, subtitleField } = this.#host;
    const entry = titleOf(item, this.#host).trim();
    const subtitle = fieldOf(item, subtitleField || 'subtitle');
    history.add(entry);
    // The page's own history may be of an earlier make.
    history.addChoice?.({ entry, subtitle, key: this.#keyOf(item), query: query.trim() });
  }

  /** Fetches a choice's item, which is `undefined` if it has gone. Once cancelled, it calls neither. */
  async find(
    { key, query }: PastChoice,
    onFound: (item?: Item) => void,
    onError: (error: unknown) => void,
  ): Promise<void> {
    if (key === this.#finding?.key) return;
    this.cancel();
    const request = new AbortController();
    this.#finding = { key, request };
    this.#host.requestUpdate();
    const [outcome] = await Promise.allSettled([this.#search.lookUp(query, request.signal)]);
    if (request.signal.aborted) return;
    this.#finding = undefined;
    this.#host.requestUpdate();
    if (outcome.status === 'rejected') onError(outcome.reason);
    else onFound(outcome.value.find((item) => this.#keyOf(item) === key));
  }

  cancel(): void {
    this.#finding?.request.abort();
    this.#finding = undefined;
  }

  hostDisconnected(): void {
    this.cancel();
  }

  /** Two items may share an id, and many have none. */
  #keyOf(item: Item): string {
    const { valueField, subtitleField, hrefField } = this.#host;
    const { id } = idOf(item, valueField || 'id');
    const others = id ? [] : [subtitleField || 'subtitle', hrefField || 'href'];
    return JSON.stringify([
      id,
      titleOf(item, this.#host),
      ...others.map((it) => fieldOf(item, it)),
    ]);
  }
}
