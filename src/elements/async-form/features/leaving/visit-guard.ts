import { ask } from '../../../../controllers/press/confirmation.js';
import { guardTraversals } from '../../../../dom/traversals.js';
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
  guardVisits(mayLeave, signal);
  guardLinks(host, mayDrop, signal);
  guardTraversals(host, () => !(hasTurbo() || hasHtmx()) || mayDrop(), signal);
}
