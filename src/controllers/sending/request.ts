// The request that a browser makes for a form, made by `fetch`.
import { rawSetting, submissionSetting } from '../form/submission.js';

export interface Submission {
  form: HTMLFormElement;
  formData: FormData;
  submitter: HTMLElement | null;
  /** Whether the user asked for it, where autosave did not. */
  isPressed: boolean;
}

/** A request that outlives its page may carry 64 KiB. */
const KEEPALIVE_BYTES = 64_000;
/** A boundary and the headers of one part, at the most. */
const PART_BYTES = 200;

const withCrLf = (text: string) => text.replace(/\r\n?|\n/g, '\r\n');

const pairsOf = (formData: FormData) =>
  [...formData].map(([name, value]) =>
    [name, typeof value === 'string' ? value : value.name].map(withCrLf),
  );

function sizeOf(body: string | FormData | undefined): number {
  if (typeof body !== 'object') return new Blob([body ?? '']).size;
  const parts = [...body];
  return new Blob(parts.flat()).size + parts.length * PART_BYTES;
}

function headersFrom(given: HeadersInit | undefined): Headers {
  try {
    return new Headers(given ?? undefined);
  } catch (cause) {
    // Not a TypeError, which would pass for a lost connection and be tried again.
    throw new Error('headers must be an object of names and values, in an attribute as JSON', {
      cause,
    });
  }
}

export function fetchForm(
  submission: Submission,
  extraHeaders: HeadersInit | undefined,
  signal: AbortSignal,
): Promise<Response> {
  const { form, formData, submitter, isPressed } = submission;
  const url = new URL(rawSetting(form, submitter, 'action') || document.URL, document.baseURI);
  const isPost = submissionSetting(form, submitter, 'method') === 'post';
  const enctype = submissionSetting(form, submitter, 'enctype');
  const headers = headersFrom(extraHeaders);
  const pairs = pairsOf(formData);
  const query = `${new URLSearchParams(pairs)}`;
  let body: string | FormData | undefined;
  if (!isPost) url.search = `?${query}`;
  else if (enctype === 'multipart/form-data') body = formData;
  else {
    const isPlain = enctype === 'text/plain';
    body = isPlain ? pairs.map((pair) => `${pair.join('=')}\r\n`).join('') : query;
    headers.set('content-type', isPlain ? enctype : 'application/x-www-form-urlencoded');
  }
  // So that frameworks give their errors as JSON.
  if (!headers.has('accept')) headers.set('accept', 'application/json, text/html;q=0.9');
  return fetch(url, {
    body,
    headers,
    signal,
    method: isPost ? 'POST' : 'GET',
    cache: 'no-cache',
    redirect: isPressed ? 'follow' : 'manual',
    keepalive: sizeOf(body) <= KEEPALIVE_BYTES,
  });
}
