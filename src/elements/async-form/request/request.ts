// The request that a browser makes for a form, made by `fetch`.
import { SendError } from '../../../actions/send-error.js';
import { submissionSetting } from '../../../dom/forms.js';
import { postWithProgress } from '../../../dom/request-progress.js';
import { csrfHeaders } from '../../../interop/csrf.js';
import { bodyOf, encodingOf, urlEncoded } from './encoding.js';
import { fetchLasting, QUOTA_BYTES } from './keepalive.js';
import type { Redirects } from './redirects.js';
import type { Submission } from './submission.js';

/** So that frameworks give their errors as JSON. */
const ACCEPT_JSON = 'application/json, text/html;q=0.9';
const ACCEPT_HTML = 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8';
/** A boundary and the headers of one part, at the most. */
const PART_BYTES = 200;

/** In bytes. That of a `FormData` is an upper bound. */
export function sizeOf(body: string | Blob | FormData): number {
  if (typeof body === 'string') return new TextEncoder().encode(body).length;
  if (body instanceof Blob) return body.size;
  return [...body].reduce(
    (sum, [name, value]) => sum + sizeOf(name) + sizeOf(value) + PART_BYTES,
    0,
  );
}

const hasFiles = (formData: FormData) =>
  [...formData.values()].some((value) => typeof value !== 'string' && value.size > 0);

function headersFrom(given: HeadersInit | undefined): Headers {
  try {
    return new Headers(given ?? undefined);
  } catch {
    // Not a TypeError, which would pass for a lost connection and be tried again.
    throw new Error('headers must be an object of names and values, in an attribute as JSON');
  }
}

/** Browsers do not say why a request has failed. */
function explain(error: unknown, url: URL): unknown {
  if (!(error instanceof TypeError)) return error;
  if (url.origin === location.origin || !navigator.onLine) {
    const causes =
      'the network failed, or it redirected to another origin that does not allow CORS';
    return new TypeError(`No answer from ${url.host}: ${causes}`, { cause: error });
  }
  const message = `${url.origin} may have the form, but gave no answer that CORS lets this page read`;
  return new SendError('unconfirmed', message, error);
}

export async function fetchForm(
  submission: Submission,
  redirects: Redirects,
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
): Promise<Response> {
  const { form, formData, submitter, settings, url, isQuery, address } = submission;
  const encoding = encodingOf(form);
  const headers = headersFrom(settings.headers);
  const enctype = submissionSetting(form, submitter, 'enctype');
  const body = isQuery ? undefined : bodyOf(formData, enctype, encoding);
  const accept = settings.mode === 'default' ? ACCEPT_JSON : ACCEPT_HTML;
  const tokens = body && url.origin === location.origin ? csrfHeaders() : [];
  for (const [name, value] of [['accept', accept], ...tokens]) {
    if (!headers.has(name)) headers.set(name, value);
  }
  if (body?.type) headers.set('content-type', body.type);
  if (isQuery && !address) url.search = `?${urlEncoded(formData, encoding)}`;
  const init = {
    headers,
    signal,
    body: body?.content,
    method: body ? 'POST' : 'GET',
    cache: 'no-cache' as const,
    credentials: settings.credentials,
  };
  try {
    // Chromium cannot abort a request that outlives its page, and nobody waits for results then.
    if (!body) return await fetch(url, { ...init, keepalive: submission.trigger === 'autosave' });
    const size = sizeOf(body.content);
    // To another origin, that would take a preflight. A smaller body had better outlive its page.
    const tellsProgress =
      size > QUOTA_BYTES &&
      hasFiles(formData) &&
      url.origin === location.origin &&
      settings.credentials !== 'omit';
    return await redirects.post(submission, init, (to, redirect) =>
      tellsProgress && redirect === 'follow'
        ? postWithProgress(to, { headers, signal, onProgress, body: body.content })
        : fetchLasting(to, { ...init, redirect }, size),
    );
  } catch (error) {
    throw explain(error, url);
  }
}

/** Asks for a page of this site, as a visit would. */
export const fetchPage = (url: string, signal: AbortSignal): Promise<Response> =>
  fetch(url, { signal, cache: 'no-cache', headers: { accept: ACCEPT_HTML } });
