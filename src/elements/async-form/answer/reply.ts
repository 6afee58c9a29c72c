import { isHtml } from '../../../actions/response-body.js';
import { errorsInText, type ServerError } from '../../../actions/server-errors.js';
import { mayHoldMarks } from '../../../interop/server-markup.js';
import { isPassword, nameOf } from '../fields/fields.js';
import type { ServerPage } from '../pages/server-page.js';
import { isSlashMove } from '../request/redirects.js';
import type { Submission } from '../request/submission.js';
import { importPages } from './import-pages.js';
import { parsePage, readText, type Transfer } from './reading.js';

/** A response, with as much of its body as tells what became of the form. */
export interface Reply {
  response: Response;
  /** Whether the server has led on to another address, and not only moved the request. */
  isRedirect: boolean;
  /** Whether it is HTML. Then there is a `page`, unless that would have nothing to tell. */
  isPage?: boolean;
  page?: ServerPage;
  errors?: ServerError[];
}

const STATUSES_WITH_ERRORS = [400, 409, 422];
const MOST_ERROR_BYTES = 2 ** 20;
const MOST_ERRORS = 100;

function isRedirect(response: Response, { url }: Submission): boolean {
  if (response.type === 'opaqueredirect') return true;
  // No GET is answered by 201.
  if (!response.redirected || response.status === 201) return false;
  return !isSlashMove(url, response);
}

/** For a form with a password, 401 is about that password. */
const mayHaveErrors = ({ status }: Response, { snapshot }: Submission) =>
  STATUSES_WITH_ERRORS.includes(status) ||
  (status === 401 && [...snapshot.values.keys()].some(isPassword));

async function readPage(html: string, response: Response, { form, settings }: Submission) {
  if (settings.mode !== 'default') return parsePage(html, response, form);
  if (!/<form/i.test(html)) return undefined;
  if (settings.errorSelector || mayHoldMarks(html)) return parsePage(html, response, form);
  // The default mode can do without a page that plainly has no errors.
  return parsePage(html, response, form, importPages).catch(() => undefined);
}

async function readContent(
  response: Response,
  submission: Submission,
  transfer: Transfer,
): Promise<Partial<Reply>> {
  const seeksErrors = mayHaveErrors(response, submission);
  const hasBody = response.body && !response.bodyUsed && response.status !== 204;
  if (!hasBody || (!isHtml(response) && !seeksErrors)) return {};
  // While the rest of it comes.
  if (isHtml(response) && submission.settings.mode !== 'default') importPages().catch(() => {});
  const text = await readText(response, transfer, isHtml(response) ? undefined : MOST_ERROR_BYTES);
  const names = [...submission.snapshot.values.keys()].map(nameOf);
  const errors = seeksErrors ? errorsInText(text, names).slice(0, MOST_ERRORS) : [];
  // Many a server calls whatever it sends HTML.
  if (!isHtml(response) || errors.length || !text.trim()) return { errors };
  return { isPage: true, page: await readPage(text, response, submission) };
}

/** Rejects if the body cannot be read, and is needed. */
export async function readReply(
  response: Response,
  submission: Submission,
  transfer: Transfer,
): Promise<Reply> {
  const reply = { response, isRedirect: isRedirect(response, submission) };
  try {
    return { ...reply, ...(await readContent(response, submission, transfer)) };
  } catch (error) {
    const browserWillShow = submission.isPressed && reply.isRedirect;
    const statusTellsAll = !response.ok && !mayHaveErrors(response, submission);
    if (browserWillShow || statusTellsAll) return reply;
    throw error;
  }
}
