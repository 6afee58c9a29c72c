// The entries that a swap makes in the browser's history, and Back and Forward among them.
import { HTMX_LOADS, HTMX_STATE } from '../../interop/htmx.js';
import { keepFromTurboCache, TURBO_LOAD, TURBO_STATE } from '../../interop/turbo.js';

/** Each may show the address that the page has now, if its path is as before, and says whether it does. */
export const restorers = new Set<() => boolean>();

/** The address of what the page shows. */
let shown: URL;

const noteAddress = () => (shown = new URL(location.href));

/** Other routers must not restore what they never saw. */
function ownState(): object {
  const others = Object.entries(history.state ?? {});
  const kept = others.filter(([key]) => key !== TURBO_STATE && key !== HTMX_STATE);
  return { ...Object.fromEntries(kept), attune: true };
}

function onTraversal({ state }: PopStateEvent): void {
  const isSamePath = location.pathname === shown.pathname;
  if ((state && !state.attune) || (isSamePath && location.search === shown.search)) return;
  noteAddress();
  history.replaceState(ownState(), '');
  // A page load also runs that page's scripts, and restores its scroll.
  if (!isSamePath || ![...restorers].some((restore) => restore())) location.reload();
}

function listen(): void {
  noteAddress();
  addEventListener('popstate', onTraversal);
  for (const type of [TURBO_LOAD, ...HTMX_LOADS]) addEventListener(type, noteAddress);
}

export function changeAddress(url: URL | string, how: 'push' | 'replace'): void {
  history.replaceState(ownState(), '');
  if (how === 'push' && `${url}` !== location.href) history.pushState(ownState(), '', url);
  else history.replaceState(history.state, '', url);
  keepFromTurboCache();
  listen();
}

/** After a reload, Back to an entry that a swap has made still loads no page by itself. */
export function resumeHistory(): void {
  if (globalThis.history?.state?.attune) listen();
}
