// What a response means for the form that was sent.
import { fileNameOf, isAttachment, isHtml, mediaTypeOf } from '../../../actions/response-body.js';
import { isPassingStatus } from '../../../actions/retry.js';
import { SendError, type FailureReason } from '../../../actions/send-error.js';
import { errorsInText, type ServerError } from '../../../actions/server-errors.js';
import { isSamePath, isSignOut, leadsBackTo } from '../../../interop/routes.js';
import { isVersionName } from '../../../interop/server-markup.js';
import { nameOf } from '../fields.js';
import { importPages } from '../import-pages.js';
import type { ServerPage } from '../pages/server-page.js';
import { download } from './download.js';
import { parsePage, readText, readWhole, type Transfer } from './reading.js';
import type { Submission } from './submission.js';

export interface Answer {
  /** `results` is the page that a GET has asked for. */
  kind: 'saved' | 'results' | 'file' | 'failed';
  error?: Error;
  /** The page to show, or to take hidden fields from. */
  page?: ServerPage;
  /** Whether a redirect has led there. */
  isRedirect?: boolean;
  /** An address for the browser to open. */
  destination?: string;
}

interface Content {
  isPage?: boolean;
  page?: ServerPage;
  errors?: ServerError[];
}

const STATUSES_WITH_ERRORS = [400, 409, 422];
const MOST_ERROR_BYTES = 2 ** 20;
const MOST_ERRORS = 100;

/** A server that adds or drops a slash has only moved the request, and a 201 answers no GET. */
function isRedirect(response: Response, { url }: Submission): boolean {
  if (response.type === 'opaqueredirect') return true;
  if (!response.redirected || response.status === 201) return false;
  const final = new URL(response.url);
  const isMoved = isSamePath(final, url) && final.pathname !== url.pathname;
  return !isMoved || (response.ok && isHtml(response));
}

async function readContent(
  response: Response,
  submission: Submission,
  transfer: Transfer,
): Promise<Content> {
  const { form, settings, snapshot } = submission;
  const { status } = response;
  if (response.bodyUsed || !response.body || status === 204) return {};
  const isWanted = settings.mode !== 'default';
  const mayHaveErrors = STATUSES_WITH_ERRORS.includes(status);
  if (!isHtml(response) && !mayHaveErrors) return {};
  // While the rest of it comes.
  if (isHtml(response) && isWanted) importPages().catch(() => {});
  const text = await readText(response, transfer, isHtml(response) ? undefined : MOST_ERROR_BYTES);
  const names = [...snapshot.values.keys()].map(nameOf);
  const errors = mayHaveErrors ? errorsInText(text, names).slice(0, MOST_ERRORS) : [];
  // Many a server calls whatever it sends HTML.
  if (!isHtml(response) || errors.length || !text.trim()) return { errors };
  // With no form and no swap, a page has nothing to tell.
  if (!isWanted && !/<form/i.test(text)) return { isPage: true };
  return { isPage: true, page: await parsePage(text, response, form) };
}

function isSignedOut(response: Response, { url, trigger }: Submission, page?: ServerPage): boolean {
  if (page?.form || isSignOut(url)) return false;
  if (response.status === 401 || (trigger === 'autosave' && page?.asksForPassword)) return true;
  return (
    response.redirected &&
    leadsBackTo(new URL(response.url), [location, url], page?.asksForPassword)
  );
}

function isRefusal(
  { status }: Response,
  submission: Submission,
  page: ServerPage,
  hasMoved: boolean,
): boolean {
  if (!page.form || isPassingStatus(status)) return false;
  // Those that mean an expired token may come with the form, too.
  const isClientError = status >= 400 && status < 500 && status !== 403 && status !== 419;
  return isClientError || page.isMarked(submission.settings.errorSelector, hasMoved);
}

function judgeFailure(
  response: Response,
  submission: Submission,
  content: Content,
): Answer | undefined {
  const { page, isPage, errors = [] } = content;
  const { status } = response;
  const fail = (
    reason: FailureReason,
    message = `HTTP ${status}`,
    errors?: ServerError[],
  ): Answer => ({
    kind: 'failed',
    error: new SendError(reason, message, response, errors),
  });
  const isAboutField = ({ path }: ServerError) => path.length > 0 && !isVersionName(path.join());
  const hasMoved = isRedirect(response, submission);
  if (isSignedOut(response, submission, page)) return fail('signedOut', 'The sign-in has expired');
  if (status === 412 || (status === 409 && !errors.some(isAboutField)))
    return fail(
      'conflict',
      undefined,
      errors.filter(({ path, message }) => !path.length && !/^conflict$/i.test(message)),
    );
  if (errors.length) return fail('refused', undefined, errors);
  if (page && isRefusal(response, submission, page, hasMoved)) {
    // A filter's errors are part of its results.
    if (submission.isQuery) return undefined;
    return { ...fail('refused', `HTTP ${status}, with the form marked as refused`), page };
  }
  if (status === 403 || status === 419) return fail('forbidden');
  if (response.ok) return undefined;
  // The form has been taken, and it is the next page that is broken.
  const leadsOn = submission.isPressed && hasMoved && isPage && (status === 404 || status >= 500);
  return { ...fail('failed'), destination: leadsOn ? response.url : undefined };
}

function judgeSuccess(
  response: Response,
  submission: Submission,
  { page, isPage }: Content,
): Answer {
  const { trigger, isQuery, method, settings } = submission;
  const fail = (reason: FailureReason, message: string): Answer => ({
    kind: 'failed',
    error: new SendError(reason, message, response),
  });
  const hasMoved = isRedirect(response, submission);
  const kind = isQuery && (isPage || settings.mode === 'swap') ? 'results' : 'saved';
  const isShown = settings.mode === 'swap' && !!page && !page.isForeign;
  const isEmpty =
    !isPage &&
    (isHtml(response) ||
      !mediaTypeOf(response) ||
      response.status === 204 ||
      response.headers.get('content-length') === '0');
  if (isShown) return { kind, page, isRedirect: hasMoved };
  if (trigger !== 'autosave' && ((hasMoved && response.status !== 204) || (isQuery && isPage))) {
    return { kind, destination: response.url };
  }
  if (page?.isForeign && (hasMoved || settings.mode === 'swap'))
    return fail('otherSite', `The answer came from ${page.url.origin}`);
  if (isQuery && !/^(get)?$/.test(method))
    return fail('failed', `A form whose method is ${method} is sent by GET`);
  if (trigger === 'autosave') {
    if (isQuery && isPage)
      return fail('failed', 'A GET that is answered with a page saves nothing');
    if (hasMoved && settings.mode === 'default' && !page?.form)
      return fail('failed', 'The save was answered by a redirect');
  } else if (settings.mode === 'swap' && !isEmpty && !settings.action) {
    return fail('notAPage', `The answer is ${mediaTypeOf(response)}, and not HTML`);
  }
  return { kind, page: page?.isForeign ? undefined : page, isRedirect: hasMoved };
}

async function saveFile(
  response: Response,
  { trigger }: Submission,
  transfer: Transfer,
): Promise<Answer> {
  if (trigger === 'autosave')
    throw new SendError('notAPage', 'The save was answered by a file', response);
  const bytes = await readWhole(response, transfer, Infinity);
  download(new Blob([bytes], { type: mediaTypeOf(response) }), fileNameOf(response));
  return { kind: 'file' };
}

/** Rejects if the answer cannot be read, and its status alone does not tell. */
export async function readAnswer(
  response: Response,
  submission: Submission,
  transfer: Transfer,
): Promise<Answer> {
  // What the page's own `action` fetches is the page's to save.
  if (response.ok && isAttachment(response) && !submission.settings.action) {
    return saveFile(response, submission, transfer);
  }
  const content = await readContent(response, submission, transfer).catch((error): Content => {
    const browserWillShow = submission.isPressed && isRedirect(response, submission);
    if (browserWillShow || (!response.ok && !STATUSES_WITH_ERRORS.includes(response.status)))
      return {};
    throw error;
  });
  return judgeFailure(response, submission, content) ?? judgeSuccess(response, submission, content);
}
