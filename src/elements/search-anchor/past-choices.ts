import type { SearchController } from '../../controllers/combobox/search.js';
import { fieldOf, idOf, titleOf, type ItemPaths } from '../../search/data/items.js';
import type { PastChoice, SearchHistory } from '../../search/history.js';

interface PastChoicesHost extends ItemPaths {
  readonly history: SearchHistory;
}

/** Keeps in the history which item was chosen, and finds that again. */
export class PastChoices<Item> {
  readonly #host: PastChoicesHost;
  readonly #search: SearchController<Item>;
  #finding?: AbortController;

  constructor(host: PastChoicesHost, search: SearchController<Item>) {
    this.#host = host;
    this.#search = search;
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

  /** Gives nothing for an item that has gone, or cannot be had. Rejects once it is cancelled. */
  async find({ key, query }: PastChoice): Promise<Item | undefined> {
    this.cancel();
    const { signal } = (this.#finding = new AbortController());
    const items = await this.#search.lookUp(query, signal).catch(() => []);
    signal.throwIfAborted();
    return items.find((item) => this.#keyOf(item) === key);
  }

  cancel(): void {
    this.#finding?.abort();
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
