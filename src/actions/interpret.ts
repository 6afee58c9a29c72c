// Decides what became of a submission. It is a pure function of plain data: Saved needs evidence.
import { isRetryableStatus } from './retry.js';
import type { FailureReason } from './send-error.js';
import type { ServerError } from './server-errors.js';

export type Result =
  | { readonly type: 'saved'; readonly value: unknown }
  | { readonly type: 'invalid'; readonly errors: readonly ServerError[] }
  /** It may have been applied. */
  | { readonly type: 'unconfirmed' }
  /** It was not, or can safely be sent again. */
  | { readonly type: 'failed'; readonly reason: FailureReason; readonly retryable: boolean }
  /** A download, a preview or search results. */
  | { readonly type: 'ignored' };

export interface RequestFacts {
  isPressed: boolean;
  isAutosave?: boolean;
  /** It goes by GET, maybe only because browsers do not know its method. */
  isQuery?: boolean;
  hasUnknownMethod?: boolean;
  /** Its button sends the data elsewhere, as Preview does. */
  isDiverted?: boolean;
  /** It makes a record, so a second one would make another. */
  creates?: boolean;
  hasEdits: boolean;
  hasPassword?: boolean;
  /** `swap` asks for a page to show. */
  wantsPage?: boolean;
}

export interface ResponseFacts {
  status: number;
  /** The header `Attune-Result`. */
  declared?: string | null;
  /** Where a redirect has led. `slash` only adds or drops a trailing slash, `here` is the form's page, and `unseen` was not followed. */
  redirect?: 'slash' | 'unseen' | 'here' | 'elsewhere';
  kind: 'data' | 'html' | 'file';
  isRejection?: boolean;
  errors: readonly ServerError[];
  /** Whether all of those are about the record's version. */
  isAboutVersion?: boolean;
}

export interface PageFacts {
  hasForm: boolean;
  /** That form has a field marked invalid, or messages. */
  isMarked?: boolean;
  /** It has an error-level flash message that the page did not have before. */
  hasNewError?: boolean;
  showsSentValues?: boolean;
  /** It has the form of an existing record, as that was before the edits. */
  showsOldValues?: boolean;
  /** It has a password field that our page lacks. */
  asksForPassword?: boolean;
  /** A parameter of its URL names the form's page. */
  leadsBack?: boolean;
  /** It is a whole document that shares no script or style sheet with this page. */
  isUnrelated?: boolean;
  /** The form signs in, so a success would have led away from it. */
  isSignInForm?: boolean;
  /** It has text that was typed, as a list has the title of a new record. */
  mentionsEdits?: boolean;
}

/** What one more GET of the form's page has shown. */
export interface ReadBackFacts {
  /** `signIn` is the same sign-in page again, and `missing` any other page that lacks the form. */
  found: 'form' | 'signIn' | 'missing' | 'failed';
  /** Whether the edited fields have changed there. Not set if no edit can show, as of a password. */
  showsEdits?: boolean;
}

/** Why there is no response to read. */
export interface FailureFacts {
  reason: FailureReason;
  /** Whether the request may have arrived. */
  mayHaveArrived: boolean;
  retryable: boolean;
  /** What kept it from being sent at all. */
  errors?: readonly ServerError[];
}

export interface Facts {
  request: RequestFacts;
  failure?: FailureFacts;
  response?: ResponseFacts;
  /** Not set if the response is a page that could not be read. */
  page?: PageFacts;
  readBack?: ReadBackFacts;
  /** The `Response`, or what `action` gave. */
  value?: unknown;
}

const UNCONFIRMED: Result = { type: 'unconfirmed' };
const IGNORED: Result = { type: 'ignored' };

const failed = (reason: FailureReason, retryable = false): Result => ({
  type: 'failed',
  reason,
  retryable,
});

const invalid = (errors: readonly ServerError[] = []): Result => ({ type: 'invalid', errors });

/** Whether a server has sent the user on to a page, as it does after a save. */
export const leadsOn = (redirect: ResponseFacts['redirect']): boolean =>
  redirect === 'here' || redirect === 'elsewhere';

/** Only these can be sent again with no harm, if it is not known whether they arrived. */
const isRepeatable = ({ isQuery, isPressed, creates }: RequestFacts) =>
  isQuery || !(isPressed || creates);

function ofErrorStatus({ request, page }: Facts, response: ResponseFacts): Result {
  const { status, redirect, errors, isAboutVersion } = response;
  const retryable = isRetryableStatus(status);
  // For a form with a password, 401 is about that password.
  const hasErrors = errors.length > 0 && (status !== 401 || request.hasPassword);
  const isSignIn = status === 401 || (redirect && page?.asksForPassword && page.leadsBack);
  if (isSignIn && !hasErrors && !page?.hasForm) return failed('signedOut');
  if (status === 412 || (status === 409 && (!hasErrors || isAboutVersion)))
    return failed('conflict');
  if (hasErrors) return invalid(errors);
  const isExpired = status === 403 || status === 419;
  if (page?.hasForm && !retryable && (page.isMarked || (status < 500 && !isExpired)))
    return request.isQuery ? IGNORED : invalid();
  if (status === 413) return failed('tooLargeToUpload');
  // The form may have been taken, and it is the next page, or a gateway, that has failed.
  const isNextPage = leadsOn(redirect) && status !== 400 && status !== 422;
  const isBroken = status === 502 || status === 504 || (status === 500 && !request.isPressed);
  if ((isNextPage || isBroken) && !isRepeatable(request)) return UNCONFIRMED;
  return failed(isExpired ? 'forbidden' : 'failed', retryable);
}

/** What a page shows by itself, or `undefined` if the form has to be read back. */
function ofPage(facts: Facts, { redirect }: ResponseFacts, page: PageFacts): Result | undefined {
  const { isPressed, isDiverted, hasEdits } = facts.request;
  const saved: Result = { type: 'saved', value: facts.value };
  // An alert beside the sent values may be about the record as it is now.
  if (!page.isMarked && page.hasNewError && page.showsSentValues && hasEdits) return undefined;
  if (page.isMarked || page.hasNewError) return page.hasForm ? invalid() : UNCONFIRMED;
  if (isDiverted && !redirect) return IGNORED;
  if (redirect && !leadsOn(redirect)) return undefined;
  if (hasEdits && (page.asksForPassword || page.leadsBack)) return undefined;
  // With no edit, nothing tells a sign-out that has worked from a session that had ended.
  if (page.isSignInForm || (page.asksForPassword && !page.hasForm)) return UNCONFIRMED;
  // To read back could not change the result.
  if (page.showsSentValues) return isPressed && redirect === 'elsewhere' ? saved : undefined;
  if (!redirect && (page.isUnrelated || page.hasForm)) return UNCONFIRMED;
  if (!isPressed) return undefined;
  return page.isUnrelated || page.showsOldValues ? UNCONFIRMED : saved;
}

function ofReadBack(facts: Facts, { redirect }: ResponseFacts, readBack: ReadBackFacts): Result {
  const { request, page, value } = facts;
  const { found, showsEdits } = readBack;
  if (showsEdits) return { type: 'saved', value };
  if (page?.hasNewError) return invalid();
  // The form's page may be public, and yet a save need a sign-in.
  const isSignIn = page?.asksForPassword && page.leadsBack && !page.hasForm;
  if (found === 'signIn' || isSignIn) return failed('signedOut');
  // Only a form that sets a password, as in a sign-up, is expected to lead to a sign-in.
  const mayBeSignIn = page?.asksForPassword && !page.hasForm && !request.hasPassword;
  const wasRedirected = leadsOn(redirect) && !page?.isUnrelated && !mayBeSignIn;
  // With no edit, a new record's form that comes back has been rejected.
  const countsUnseen =
    found === 'form' && showsEdits === undefined && (request.hasEdits || !request.creates);
  const ledOn =
    found !== 'failed' &&
    !page?.showsOldValues &&
    redirect === 'elsewhere' &&
    (request.isPressed || (request.creates && page?.mentionsEdits));
  return wasRedirected && (countsUnseen || ledOn) ? { type: 'saved', value } : UNCONFIRMED;
}

function decide(facts: Facts): Result | undefined {
  const { request, failure, response, page, readBack, value } = facts;
  if (failure?.errors) return invalid(failure.errors);
  if (failure) {
    const isUnknown = failure.mayHaveArrived && !isRepeatable(request);
    return isUnknown || failure.reason === 'unconfirmed'
      ? UNCONFIRMED
      : failed(failure.reason, failure.retryable);
  }
  const { status, declared, kind, isRejection, errors } = response!;
  if (status >= 300) return ofErrorStatus(facts, response!);
  if (declared === 'saved') return { type: 'saved', value };
  if (declared === 'invalid' || isRejection) return invalid(errors);
  if (kind === 'file') return request.isPressed ? IGNORED : UNCONFIRMED;
  if (kind === 'data' && !request.isQuery) return { type: 'saved', value };
  if (request.isQuery) {
    if (kind === 'html') return request.isAutosave ? failed('failed') : IGNORED;
    if (!request.wantsPage)
      return request.hasUnknownMethod ? failed('failed') : { type: 'saved', value };
    return status === 204 ? IGNORED : failed('notAPage');
  }
  if (!page) return UNCONFIRMED;
  return readBack ? ofReadBack(facts, response!, readBack) : ofPage(facts, response!, page);
}

/** Whether only one more GET of the form's page can show what became of it. */
export const needsReadBack = (facts: Facts): boolean => !decide(facts);

export const interpret = (facts: Facts): Result => decide(facts) ?? UNCONFIRMED;

export const isSuccess = (result?: Result): boolean =>
  result?.type === 'saved' || result?.type === 'ignored';

export const failureOf = (result?: Result): FailureReason | undefined =>
  result?.type === 'failed' ? result.reason : undefined;

export const canRetry = (result?: Result): boolean => result?.type === 'failed' && result.retryable;
