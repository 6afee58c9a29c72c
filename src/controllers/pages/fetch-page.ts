import { readResponse } from '../../actions/read-response.js';
import { DEADLINE_MS, withDeadline } from '../../timing/deadline.js';
import { parsePage, type FetchedPage } from './parse.js';

export interface PageResponse {
  response: Response;
  /** Not set unless it is a page of this site. */
  page?: FetchedPage;
}

const HEADERS = { accept: 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8' };

/** Asks for a page of this site, as a visit would. It fails after a long silence. */
export const fetchPage = (
  url: URL | string,
  outer = new AbortController().signal,
): Promise<PageResponse> =>
  withDeadline(DEADLINE_MS, outer, async ({ signal, extend }) => {
    const response = await fetch(url, { signal, cache: 'no-cache', headers: HEADERS });
    const { kind, text } = await readResponse(response, [], {
      encoding: document.characterSet,
      onChunk: extend,
    });
    const page = kind === 'html' ? parsePage(text, response.url) : undefined;
    return { response, page: page?.url.origin === location.origin ? page : undefined };
  });
