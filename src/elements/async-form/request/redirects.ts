// `fetch` follows a redirect without telling which kind it was, and fails without telling why.
import { isHtml, MOST_BYTES, readBody } from '../../../actions/response-body.js';
import { isSamePath } from '../../../interop/routes.js';
import type { Submission } from './submission.js';

type Send = (url: URL, redirect: RequestRedirect) => Promise<Response>;

/** Whether a server has only added or dropped a slash at the end of the path, and has not led to a page. */
export function isSlashMove(url: URL, response: Response): boolean {
  if (response.ok && isHtml(response)) return false;
  const final = response.redirected && new URL(response.url);
  return final && isSamePath(final, url) && final.pathname !== url.pathname;
}

/** After a 307 the form has arrived. After a 301 it was dropped, and the answer is the same as to any GET. */
async function answersGet(response: Response, init: RequestInit): Promise<boolean> {
  if (response.status !== 200 || isHtml(response)) return false;
  const other = await fetch(response.url, { ...init, method: 'GET', body: undefined });
  const [body, otherBody] = await Promise.all(
    [response, other].map((it) => readBody(it, MOST_BYTES)),
  );
  return (
    other.ok &&
    body?.length === otherBody?.length &&
    !!body?.every((byte, i) => byte === otherBody![i])
  );
}

/** What a form has learnt of its server's redirects. */
export class Redirects {
  readonly #moves = new Map<string, URL>();
  #hasLedOn = false;
  #hadNoAnswer = false;

  /** Sends a POST so that it arrives once. `init` is that of the request. */
  async post(
    { url, trigger, settings }: Submission,
    init: RequestInit,
    send: Send,
  ): Promise<Response> {
    // That may have been a redirect to another origin, which no further try would mend.
    const wouldFail = trigger === 'autosave' && settings.mode === 'default' && !this.#hasLedOn;
    const redirect = wouldFail && this.#hadNoAnswer ? 'manual' : 'follow';
    this.#hadNoAnswer = false;
    const response = await send(this.#moves.get(url.href) ?? url, redirect).catch((error) => {
      this.#hadNoAnswer = error instanceof TypeError && navigator.onLine;
      throw error;
    });
    this.#hasLedOn ||= response.redirected;
    if (!isSlashMove(url, response)) return response;
    const moved = new URL(response.url);
    const wasDropped = response.status === 405 || (await answersGet(response, init));
    this.#moves.set(url.href, moved);
    return wasDropped ? send(moved, 'follow') : response;
  }
}
