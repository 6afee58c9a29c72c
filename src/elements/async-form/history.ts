// The entries that a swap makes in the browser's history, and Back and Forward among them.
import { HTMX_LOADS, HTMX_STATE } from '../../interop/htmx.js';
import { changeTurboUrl } from '../../interop/turbo-session.js';
import { isSwappedEntry } from './next-page.js';

/** Each may show the URL that the page has now, if its path is as before, and says whether it does. */
export const restorers = new Set<() => boolean>();

/** The URL of what the page shows. */
let shown: URL;

const noteUrl = () => (shown = new URL(location.href));

/** htmx must not restore what it never saw. */
function ownState(): object {
  const others = Object.entries(history.state ?? {});
  const kept = others.filter(([key]) => key !== HTMX_STATE);
  return { ...Object.fromEntries(kept), attune: true };
}

function onTraversal({ state }: PopStateEvent): void {
  const isSamePath = location.pathname === shown.pathname;
  if ((state && !isSwappedEntry(state)) || (isSamePath && location.search === shown.search)) return;
  noteUrl();
  history.replaceState(ownState(), '');
  // A page load also runs that page's scripts, and restores its scroll.
  if (!isSamePath || ![...restorers].some((restore) => restore())) location.reload();
}

function listen(): void {
  noteUrl();
  addEventListener('popstate', onTraversal);
  for (const type of HTMX_LOADS) addEventListener(type, noteUrl);
}

export function changeUrl(url: URL, how: 'push' | 'replace'): void {
  const isNewEntry = how === 'push' && url.href !== location.href;
  if (changeTurboUrl(url, isNewEntry ? 'push' : 'replace')) return;
  history.replaceState(ownState(), '');
  if (isNewEntry) history.pushState(ownState(), '', url);
  else history.replaceState(history.state, '', url);
  listen();
}

/** After a reload, Back to an entry that a swap has made still loads no page by itself. */
export function resumeHistory(): void {
  if (isSwappedEntry(globalThis.history?.state)) listen();
}
