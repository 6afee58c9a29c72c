// With `navigate`, only the next page can tell whether a draft has been saved.
import { leadsBackTo } from '../../../interop/routes.js';
import { errorMarksIn } from '../fields/marks.js';
import { DraftStore } from './draft-store.js';

/** Drops the draft that the last page sent, if this is where a save leads. Call it as a page starts. */
export function settleSentDraft(): void {
  const sent = globalThis.document && DraftStore.takeSent();
  if (!sent) return;
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const isSignIn = leadsBackTo(new URL(location.href), [{ pathname: sent.path }]);
  if (!navigation?.redirectCount || isSignIn) return;
  const settle = () => errorMarksIn(document).length || new DraftStore(sent.key).remove(sent.id);
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', settle);
  else settle();
}
