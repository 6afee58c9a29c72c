import { render } from 'lit';
import { motionEnd } from '../../dom/motion.js';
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
  | 'hrefBase'
  | 'totalPath'
  | 'snippetField'
  | 'popularityField'
  | 'searchFields'
  | 'synonyms'
  | 'grouped'
  | 'paged'
  | 'autoActivate'
  | 'suggestionLimit'
  | 'history'
  | 'delay'
  | 'minLength'
  | 'limit'
  | 'label'
  | 'placeholder'
  | 'historyKey'
  | 'historyLimit'
  | 'renderItem'
  | 'platform';

type SlotName = 'leading' | 'actions' | 'bottom' | 'start' | 'empty' | 'results';

export interface ShowSearchOptions<Item> extends Partial<Pick<SearchAnchor<Item>, Setting>> {
  /** The text to start with. */
  query?: string;
  /** Content for the element's slots: text, a node or a Lit template. */
  slots?: Partial<Record<SlotName, unknown>>;
  /** Closes the search. */
  signal?: AbortSignal;
}

function slotted(slot: string, content: unknown): HTMLElement {
  const holder = Object.assign(document.createElement('div'), { slot });
  holder.style.display = 'contents';
  render(content, holder);
  return holder;
}

/** Opens a full-screen search with no markup. Resolves to the chosen item, or `null`. */
export function showSearch<Item = unknown>({
  query = '',
  slots = {},
  signal,
  ...settings
}: ShowSearchOptions<Item> = {}): Promise<Item | null> {
  if (signal?.aborted) return Promise.resolve(null);
  const search = document.createElement('search-anchor') as SearchAnchor<Item>;
  const close = () => search.close();
  // An empty trigger keeps the bar off the page.
  search.append(Object.assign(document.createElement('span'), { slot: 'trigger' }));
  for (const [slot, content] of Object.entries(slots)) {
    if (content != null) search.append(slotted(slot, content));
  }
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
    search.addEventListener('open-change', async ({ detail }) => {
      if (detail.open) return;
      const leaving = motionEnd(search.shadowRoot!.getElementById('dialog'));
      finish();
      if (leaving) await leaving;
      search.remove();
    });
    search.show();
  });
}
