// What a response means for the form that was sent.
import { fileNameOf, isAttachment, mediaTypeOf } from '../../../actions/response-body.js';
import { SendError } from '../../../actions/send-error.js';
import type { ServerPage } from '../pages/server-page.js';
import type { Submission } from '../request/submission.js';
import { download } from './download.js';
import { impliedFailure, statedFailure } from './failures.js';
import { readWhole, type Transfer } from './reading.js';
import { readReply, type Reply } from './reply.js';

export interface Answer {
  /** `results` is the page that a GET has asked for, and `preview` the one that a `formaction` has. */
  kind: 'saved' | 'results' | 'preview' | 'file' | 'failed';
  error?: Error;
  /** The page to show, or to take hidden fields from. */
  page?: ServerPage;
  /** Whether a redirect has led there. */
  isRedirect?: boolean;
  /** An address for the browser to open. */
  destination?: string;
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

function failed(
  error: SendError,
  { response, page, isPage, isRedirect }: Reply,
  { isPressed }: Submission,
): Answer {
  if (error.reason === 'refused') return { kind: 'failed', error, page };
  const mayBeRefusal = response.status === 400 || response.status === 422;
  // The form has been taken, and it is the next page that is broken or barred.
  const isOfNextPage =
    isRedirect && isPage && !mayBeRefusal && ['failed', 'forbidden'].includes(error.reason);
  return {
    kind: 'failed',
    error,
    destination: isPressed && isOfNextPage ? response.url : undefined,
  };
}

function kindOf(
  { isPage, isRedirect }: Reply,
  { isQuery, isDiverted, settings }: Submission,
): Answer['kind'] {
  if (isQuery && (isPage || settings.mode === 'swap')) return 'results';
  return isDiverted && isPage && !isRedirect ? 'preview' : 'saved';
}

function succeeded(reply: Reply, submission: Submission): Answer {
  const { response, isPage, isRedirect } = reply;
  const kind = kindOf(reply, submission);
  const page = reply.page?.isForeign ? undefined : reply.page;
  const hasAddress = (isRedirect && response.status !== 204) || (submission.isQuery && isPage);
  if (page && submission.settings.mode === 'swap') return { kind, page, isRedirect };
  if (hasAddress && submission.trigger !== 'autosave') return { kind, destination: response.url };
  const error = impliedFailure(reply, submission);
  return error ? { kind: 'failed', error } : { kind, page, isRedirect };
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
  const reply = await readReply(response, submission, transfer);
  const error = statedFailure(reply, submission);
  return error ? failed(error, reply, submission) : succeeded(reply, submission);
}
