// Reads a server's pages for a dialog.
import { decodeText, isHtml, MOST_BYTES, readBody } from '../../actions/response-body.js';
import { SendError } from '../../actions/send-error.js';
import { isSamePath, leadsBackTo } from '../../interop/routes.js';
import { DEADLINE_MS, withDeadline } from '../../timing/deadline.js';
import { importPages } from '../async-form/answer/import-pages.js';
import type { FetchedPage } from '../async-form/pages/dialog-pages.js';

/** Gives nothing unless it is a page of this site. */
export async function readPage(
  response: Response,
  onChunk?: () => void,
): Promise<FetchedPage | undefined> {
  const url = new URL(response.url || document.URL);
  if (!isHtml(response) || url.origin !== location.origin || response.bodyUsed) return undefined;
  const bytes = await readBody(response, MOST_BYTES, onChunk);
  if (!bytes) throw new SendError('tooLarge', `${url} is too large`, response);
  const { parseHtml } = await importPages();
  const text = decodeText(bytes, response, document.characterSet.toLowerCase());
  return { url, document: parseHtml(text) };
}

function isSignedOut(response: Response, asked: URL, page?: FetchedPage): boolean {
  if (!response.redirected) return response.status === 401;
  const landing = new URL(response.url);
  const hasPassword = !!page?.document.querySelector('[type=password]');
  return !isSamePath(landing, asked) && (hasPassword || leadsBackTo(landing, [asked]));
}

/** Rejects with a `SendError`, if the server's answer tells why there is no such page. */
export function fetchPage(url: URL, outer: AbortSignal): Promise<FetchedPage> {
  // While the page comes.
  importPages().catch(() => {});
  return withDeadline(DEADLINE_MS, outer, async ({ signal, extend }) => {
    if (url.origin !== location.origin)
      throw new SendError('otherSite', `${url} is not of this site`, undefined);
    const headers = { accept: 'text/html, application/xhtml+xml' };
    const response = await fetch(url, { signal, headers, cache: 'no-cache' });
    const page = await readPage(response, extend);
    if (isSignedOut(response, url, page))
      throw new SendError('signedOut', 'The sign-in has expired', response);
    if (!response.ok) {
      const reason = response.status === 403 ? 'forbidden' : 'failed';
      throw new SendError(reason, `HTTP ${response.status} from ${url}`, response);
    }
    if (page) return page;
    throw new SendError('notAPage', `${url} is no HTML page of this site`, response);
  });
}
