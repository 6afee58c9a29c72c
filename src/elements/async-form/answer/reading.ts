// From a response's bytes to its text, its file or its page.
import { decodeText, MOST_BYTES, readBody } from '../../../actions/response-body.js';
import { SendError } from '../../../actions/send-error.js';
import type { DeadlineContext } from '../../../timing/deadline.js';
import type { ServerPage } from '../pages/server-page.js';
import { keepImportingPages } from './import-pages.js';

/** A request under way, and the reading of its answer. */
export interface Transfer extends DeadlineContext {
  /** Cuts off an answer that goes on and on. */
  stop(): void;
}

export async function readWhole(
  response: Response,
  transfer: Transfer,
  limit = MOST_BYTES,
): Promise<Uint8Array<ArrayBuffer>> {
  const body = await readBody(response, limit, transfer.extend).catch(() => {
    transfer.signal.throwIfAborted();
    throw new SendError('cutShort', 'The answer was cut short', response);
  });
  if (body) return body;
  transfer.stop();
  throw new SendError(
    'tooLarge',
    `The answer is over the limit of ${limit / 2 ** 20} MB`,
    response,
  );
}

export async function readText(
  response: Response,
  transfer: Transfer,
  limit?: number,
): Promise<string> {
  const bytes = await readWhole(response, transfer, limit);
  return decodeText(bytes, response, document.characterSet.toLowerCase());
}

/** The code for pages is fetched at the first one. */
export async function parsePage(
  html: string,
  response: Response,
  form: HTMLFormElement,
  importCode = keepImportingPages,
): Promise<ServerPage> {
  const { ServerPage } = await importCode();
  return new ServerPage(html, response.url || document.URL, form);
}
