// Each way in which a reply says that the form was not saved.
import { isHtml, mediaTypeOf } from '../../../actions/response-body.js';
import { isPassingStatus } from '../../../actions/retry.js';
import { SendError, type FailureReason } from '../../../actions/send-error.js';
import type { ServerError } from '../../../actions/server-errors.js';
import { isSignOut, leadsBackTo } from '../../../interop/routes.js';
import { isVersionName } from '../../../interop/server-markup.js';
import type { Submission } from '../request/submission.js';
import type { Reply } from './reply.js';

const isExpiredToken = (status: number) => status === 403 || status === 419;

const isAboutField = ({ path }: ServerError) => path.length > 0 && !isVersionName(path.join());

function isSignedOut({ response, page, errors }: Reply, { url, trigger }: Submission): boolean {
  if (isSignOut(url) || errors?.length) return false;
  const isElsewhere = response.redirected && !page?.isHere;
  if (isElsewhere && leadsBackTo(new URL(response.url), [location, url], page?.asksForPassword))
    return true;
  return (
    !page?.form && (response.status === 401 || (trigger === 'autosave' && !!page?.asksForPassword))
  );
}

function isRefusedPage(
  { response: { status }, page, isRedirect }: Reply,
  { settings }: Submission,
): boolean {
  if (!page?.form || isPassingStatus(status)) return false;
  const isClientError = status >= 400 && status < 500 && !isExpiredToken(status);
  return isClientError || page.isMarked(settings.errorSelector, isRedirect);
}

/** What the server itself says, by its status or its page. */
export function statedFailure(reply: Reply, submission: Submission): SendError | undefined {
  const { response, errors = [] } = reply;
  const { status } = response;
  const failure = (reason: FailureReason, shown?: ServerError[]) =>
    new SendError(reason, `HTTP ${status}`, response, shown);
  if (isSignedOut(reply, submission))
    return new SendError('signedOut', 'The sign-in has expired', response);
  if (status === 412 || (status === 409 && !errors.some(isAboutField))) {
    return failure(
      'conflict',
      errors.filter(({ path }) => !path.length),
    );
  }
  if (errors.length) return failure('refused', errors);
  if (isRefusedPage(reply, submission)) {
    // A filter's errors are part of its results.
    if (submission.isQuery) return undefined;
    return new SendError('refused', `HTTP ${status}, with the form marked as refused`, response);
  }
  if (isExpiredToken(status)) return failure('forbidden');
  return response.ok ? undefined : failure('failed');
}

const hasOtherContent = (response: Response) =>
  !!mediaTypeOf(response) &&
  !isHtml(response) &&
  response.status !== 204 &&
  response.headers.get('content-length') !== '0';

/** Why a 2xx that is neither shown nor opened is no sign of a save. */
export function impliedFailure(reply: Reply, submission: Submission): SendError | undefined {
  const { response, page, isPage, isRedirect } = reply;
  const { trigger, isQuery, method, settings } = submission;
  const { mode, action } = settings;
  const failure = (reason: FailureReason, message: string) =>
    new SendError(reason, message, response);
  if (page?.isForeign && (isRedirect || mode === 'swap'))
    return failure('otherSite', `The answer came from ${page.url.origin}`);
  if (submission.hasUnknownMethod)
    return failure('failed', `A form whose method is ${method} is sent by GET`);
  if (trigger !== 'autosave') {
    const lacksPage = mode === 'swap' && !action && hasOtherContent(response);
    return lacksPage
      ? failure('notAPage', `The answer is ${mediaTypeOf(response)}, and not HTML`)
      : undefined;
  }
  if (isQuery && isPage)
    return failure('failed', 'A GET that is answered with a page saves nothing');
  if (isRedirect && mode === 'default' && !page?.form)
    return failure('failed', 'The save was answered by a redirect');
}
