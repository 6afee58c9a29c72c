import { isNetworkFailure, responseOf } from '../../actions/retry.js';
import { reasonOf, type SendError, type FailureReason } from '../../actions/send-error.js';
import type { Submission } from './request/submission.js';

/** How the last submission ended. */
export interface Outcome {
  submission: Submission;
  isSaved?: boolean;
  failure?: FailureReason;
  /** Whether the failure has to be told in our words, above the form. */
  needsMessage?: boolean;
  lacksNetwork?: boolean;
  signInUrl?: string;
}

/** With no `error`, it was cancelled. */
export function failureOutcome(submission: Submission, error: unknown): Outcome {
  const failure = reasonOf(error);
  const response = responseOf(error);
  const hasOwnMessages = failure === 'refused' && (error as SendError).errors.length > 0;
  // The status line says enough of these.
  const isPlain = failure === 'unconfirmed' || (failure === 'failed' && !submission.isPressed);
  return {
    submission,
    failure,
    needsMessage: !!error && !hasOwnMessages && !isPlain,
    lacksNetwork: isNetworkFailure(error),
    signInUrl: response?.redirected ? response.url : document.URL,
  };
}
