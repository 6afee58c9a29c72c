import type { AutosaveState } from '../../actions/autosave.js';
import type { Outcome } from './answer/outcome.js';
import type { Submission } from './request/submission.js';

/** What the line below the form says. Each is the key of its words. */
export type Status =
  'saving' | 'stillWaiting' | 'saved' | 'notSaved' | 'unconfirmed' | 'searchFailed';

export interface FormFacts {
  /** The submission that is under way. */
  current?: Submission;
  isSlow: boolean;
  last?: Outcome;
  isDirty: boolean;
  /** Nothing without autosave. */
  autosave?: AutosaveState;
}

export const SOON_SAVED: AutosaveState[] = ['waiting', 'pending', 'saving'];

/** A filter or a search saves nothing, and nor does what the browser sends elsewhere, as far as we know. */
const isSilent = ({ isQuery, settings, isNative, isDiverted }: Submission) =>
  (isQuery && settings.mode !== 'default') || (isNative && isDiverted);

export function statusOf({
  current,
  isSlow,
  last,
  isDirty,
  autosave,
}: FormFacts): Status | undefined {
  if (current && isSlow) return 'stillWaiting';
  if (current) return isSilent(current) ? undefined : 'saving';
  if (last?.failure && isSilent(last.submission) && last.submission.isQuery) return 'searchFailed';
  if (!isDirty) return last?.isSaved ? 'saved' : undefined;
  if (last?.failure) return last.failure === 'unconfirmed' ? 'unconfirmed' : 'notSaved';
  return autosave && (SOON_SAVED.includes(autosave) ? 'saving' : 'notSaved');
}
