import type { SearchAnchor } from './search-anchor.js';

type Setting =
  | 'items'
  | 'src'
  | 'source'
  | 'itemsPath'
  | 'titleField'
  | 'subtitleField'
  | 'categoryField'
  | 'hrefField'
  | 'delay'
  | 'minLength'
  | 'limit'
  | 'label'
  | 'placeholder'
  | 'historyKey'
  | 'historyLimit'
  | 'renderItem'
  | 'platform';

export interface ShowSearchOptions<Item> extends Partial<Pick<SearchAnchor<Item>, Setting>> {
  /** The text to start with. */
  query?: string;
  /** Closes the search. */
  signal?: AbortSignal;
}

/** Opens a full-screen search with no markup. Resolves to the chosen item, or `null`. */
export function showSearch<Item = unknown>({
  query = '',
  signal,
  ...settings
}: ShowSearchOptions<Item> = {}): Promise<Item | null> {
  if (signal?.aborted) return Promise.resolve(null);
  const search = document.createElement('search-anchor') as SearchAnchor<Item>;
  const close = () => search.close();
  // An empty trigger keeps the bar off the page.
  search.append(Object.assign(document.createElement('span'), { slot: 'trigger' }));
  Object.assign(search, settings, { value: query, view: 'fullscreen' });
  search.style.position = 'fixed';
  search.style.inset = '50%';
  document.body.append(search);
  signal?.addEventListener('abort', close);
  return new Promise((resolve) => {
    const finish = () => {
      signal?.removeEventListener('abort', close);
      resolve(search.selectedItem);
    };
    search.addController({ hostDisconnected: finish });
    search.addEventListener('open-change', ({ detail }) => detail.open || search.remove());
    search.show();
  });
}
