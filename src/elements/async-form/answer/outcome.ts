import { isNetworkFailure, isPassing, responseOf } from '../../../actions/retry.js';
import { reasonOf, type SendError, type FailureReason } from '../../../actions/send-error.js';
import type { Submission } from '../request/submission.js';

/** How the last submission ended. */
export interface Outcome {
  submission: Submission;
  isSaved?: boolean;
  /** What the `action` or the server gave for that. */
  result?: unknown;
  failure?: Exclude<FailureReason, 'invalid'>;
  error?: unknown;
  /** Whether the failure has to be told in our words, above the form. */
  needsMessage?: boolean;
  lacksNetwork?: boolean;
  signInUrl?: string;
}

const FOR_THE_USER: FailureReason[] = ['invalid', 'refused', 'signedOut', 'conflict'];

/** Messages for the user, and failures that will be tried again, are no errors of the page's. */
export const isExpected = (error: unknown, { isPressed, verdict }: Submission): boolean =>
  FOR_THE_USER.includes(reasonOf(error)) ||
  (!isPressed && isPassing(error) && verdict?.state !== 'failed');

/** That of `action-error`. The page gets back its own client's error, whatever we have read in it. */
export const errorDetailOf = (error: unknown, { rejection, record }: Submission) => ({
  error: rejection ?? error,
  ...(record != null && { record }),
});

/** With no `error`, it was cancelled. */
export function failureOutcome(submission: Submission, error: unknown): Outcome {
  const reason = reasonOf(error);
  const failure = reason === 'invalid' ? 'refused' : reason;
  const response = responseOf(error);
  const hasOwnMessages = failure === 'refused' && (error as SendError).errors.length > 0;
  // The status line says enough of these.
  const isPlain = failure === 'unconfirmed' || (failure === 'failed' && !submission.isPressed);
  return {
    submission,
    failure,
    error,
    needsMessage: !!error && !hasOwnMessages && !isPlain,
    lacksNetwork: isNetworkFailure(error),
    signInUrl: response?.redirected ? response.url : document.URL,
  };
}
