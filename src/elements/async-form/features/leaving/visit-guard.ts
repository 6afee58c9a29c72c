import { ask } from '../../../../controllers/press/confirmation.js';
import { guardLinks, hasHtmx } from '../../../../interop/htmx-links.js';
import { guardVisits } from '../../../../interop/turbo-session.js';
import { hasTurbo } from '../../../../interop/turbo.js';
import type { FormContext } from '../../features.js';

/** Asks before Turbo or htmx replaces a page that has unsaved edits. The browser asks only before a real load. */
export function guardPage(context: FormContext, signal: AbortSignal): void {
  const { host, localizer } = context;
  function mayLeave(): boolean | Promise<boolean> {
    if (!context.wouldLose || !(host.autosave || host.warnUnsaved || host.draft)) return true;
    const [title, confirmLabel] = [localizer.get('leaveQuestion'), localizer.get('leave')];
    return ask({ title, confirmLabel, tone: 'danger', anchor: host });
  }
  /** An autosave is sent as its form goes, and a draft stays. */
  const mayDrop = () => host.autosave || !host.warnUnsaved || mayLeave();
  let entry = { url: new URL(location.href), state: history.state };
  const noteEntry = () => (entry = { url: new URL(location.href), state: history.state });

  /** Back cannot be prevented, so it is kept from the library until the user agrees, and else undone. */
  async function onTraversal(event: PopStateEvent) {
    const { url, state } = entry;
    const isSamePage = url.pathname === location.pathname && url.search === location.search;
    const answer = !event.isTrusted || isSamePage || !(hasTurbo() || hasHtmx()) || mayDrop();
    if (answer === true) return;
    event.stopImmediatePropagation();
    if (await answer) dispatchEvent(new PopStateEvent('popstate', { state: event.state }));
    else history.pushState(state, '', url);
  }
  guardVisits(mayLeave, signal);
  guardLinks(host, mayDrop, signal);
  host.addEventListener('input', noteEntry, { signal });
  addEventListener('popstate', onTraversal, { capture: true, signal });
}
