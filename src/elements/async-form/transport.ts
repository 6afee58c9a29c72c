// Sends a request, by `fetch` as the browser would or by the page's own `action`, and reads the response.
import type { FormValues } from '../../actions/form-values.js';
import { fetchLasting, QUOTA_BYTES } from '../../actions/keepalive.js';
import { readData, readResponse } from '../../actions/read-response.js';
import { isHtml } from '../../actions/response-body.js';
import { SendError } from '../../actions/send-error.js';
import { givenErrors } from '../../actions/server-errors.js';
import { isObject } from '../../checks/arguments.js';
import { postWithProgress } from '../../dom/request-progress.js';
import { csrfHeaders, isTokenName } from '../../interop/csrf.js';
import { contentIn, responseIn } from '../../interop/http-clients.js';
import { isSamePath } from '../../interop/routes.js';
import { isObservable, subscribeTo } from '../../timing/observable.js';
import { nameOf } from './fields.js';
import type { RecordState } from './record-state.js';
import { toFormData, type EncodedBody, type FormRequest, type Reply } from './request.js';
import type { Entry } from './snapshot.js';

export interface Transfer {
  signal: AbortSignal;
  /** A sign of life, which starts the deadline anew. */
  extend(): void;
  progress(fraction: number): void;
  /** The request is going out. */
  onSend(): void;
  /** It has timed out, and may yet land. `response` settles if that becomes known. */
  onOverdue(response: Promise<unknown>): void;
}

export type Transport = (
  request: FormRequest,
  record: RecordState,
  transfer: Transfer,
) => Promise<Reply>;

/** So that frameworks give their errors as JSON. */
const ACCEPT_JSON = 'application/json, text/html;q=0.9';
const ACCEPT_HTML = 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8';
/** A boundary and the headers of one part, at the most. */
const PART_BYTES = 200;
/** Each keeps one of the six connections that a browser has to a host. */
const MAX_OVERDUE = 2;

const overdue = new Set<AbortController>();
/** Where a server has moved a URL to, by adding or dropping a slash. */
const moves = new WeakMap<RecordState, [from: string, to: URL]>();
/** Those whose last request had no response, though the network was up. */
const unanswered = new WeakSet<RecordState>();

/** In bytes. That of entries is an upper bound. */
export function sizeOf(body: string | Blob | Iterable<Entry>): number {
  if (typeof body === 'string') return new TextEncoder().encode(body).length;
  if (body instanceof Blob) return body.size;
  return [...body].reduce(
    (sum, [name, value]) => sum + sizeOf(name) + sizeOf(value) + PART_BYTES,
    0,
  );
}

export const withCrLf = (text: string): string => text.replace(/\r\n?|\n/g, '\r\n');

export const textPairsOf = (entries: readonly Entry[]): string[][] =>
  entries.map(([name, value]) =>
    [name, typeof value === 'string' ? value : value.name].map(withCrLf),
  );

export const plainTextOf = (entries: readonly Entry[]): string =>
  textPairsOf(entries)
    .map((pair) => `${pair.join('=')}\r\n`)
    .join('');

function encode({ entries, enctype, isQuery }: FormRequest): EncodedBody {
  if (!isQuery && enctype === 'multipart/form-data') return { content: toFormData(entries) };
  if (!isQuery && enctype === 'text/plain') return { content: plainTextOf(entries), type: enctype };
  return {
    content: `${new URLSearchParams(textPairsOf(entries))}`,
    type: 'application/x-www-form-urlencoded',
  };
}

function headersFrom(given: HeadersInit | undefined): Headers {
  try {
    return new Headers(given ?? undefined);
  } catch {
    // Not a TypeError, which would pass for a lost connection and be tried again.
    throw new Error('headers must be an object of names and values, in an attribute as JSON');
  }
}

/** Whether a redirect has only added or dropped a slash at the end of the path. */
export function isSlashMove(url: URL, response: Response): boolean {
  const final = response.redirected && new URL(response.url);
  return final && isSamePath(final, url) && final.pathname !== url.pathname;
}

/** Browsers do not say why a request has failed. */
function explain(error: unknown, url: URL): unknown {
  if (!(error instanceof TypeError)) return error;
  if (url.origin === location.origin || !navigator.onLine) {
    const message = `No response from ${url.host}: the network failed, or it redirected to another origin`;
    return new TypeError(message, { cause: error });
  }
  const message = `${url.origin} may have the form, but gave no response that CORS lets this page read`;
  return new SendError('unconfirmed', message, error.message);
}

const namesIn = ({ snapshot }: FormRequest) => [...snapshot.values.keys()].map(nameOf);

async function replyOf(
  response: Response,
  request: FormRequest,
  { extend }: Transfer,
): Promise<Reply> {
  extend();
  const options = { encoding: document.characterSet, onChunk: extend };
  const content = await readResponse(response, namesIn(request), options).catch((error) => {
    // Such a status says enough by itself.
    if (response.ok || response.status === 400 || response.status === 422) throw error;
    return readData(undefined, []);
  });
  return { ...content, response, value: response };
}

/** Aborts with the transfer, except that an autosave which times out may still land, and has to be waited for. */
function connect({ trigger }: FormRequest, { signal }: Transfer) {
  const connection = new AbortController();
  const state = { connection, isAnswered: false };
  signal.addEventListener('abort', () => {
    const mayLand = trigger === 'autosave' && signal.reason?.name === 'TimeoutError';
    if (!mayLand || state.isAnswered) return connection.abort(signal.reason);
    const [oldest] = overdue.add(connection);
    if (overdue.size > MAX_OVERDUE) oldest.abort();
  });
  return state;
}

export const byFetch: Transport = async (request, record, transfer) => {
  const { settings, entries, isQuery, isDiverted, link, trigger, isLast } = request;
  const url = record.urlOf(request);
  const isOwn = url.origin === location.origin;
  const { content, type } = request.encoded ?? encode(request);
  const size = isQuery ? 0 : sizeOf(content);
  // They may hold a key to the form's own API.
  const headers = headersFrom(
    url.origin === record.urlOf({}).origin ? settings.headers : undefined,
  );
  const hasOwnHeaders = [...headers].length > 0;
  const hasToken = entries.some(([name]) => isTokenName(name));
  const tokens = !isQuery && isOwn ? csrfHeaders() : [];
  // Only XHR reports progress, and it takes its headers along any redirect. A smaller body had better outlive its page.
  const reportsProgress =
    size > QUOTA_BYTES &&
    entries.some(([, value]) => typeof value !== 'string' && value.size > 0) &&
    isOwn &&
    settings.credentials !== 'omit' &&
    !hasOwnHeaders &&
    (!tokens.length || (hasToken && !isDiverted));
  const accept = settings.mode === 'default' ? ACCEPT_JSON : ACCEPT_HTML;
  for (const [name, value] of [['accept', accept], ...(reportsProgress ? [] : tokens)])
    if (!headers.has(name)) headers.set(name, value);
  if (type && !isQuery) headers.set('content-type', type);
  if (isQuery && !link) url.search = `?${content}`;
  const hasSecrets = hasOwnHeaders || (isOwn && (hasToken || tokens.length > 0));
  // The last failure may have been a redirect to another origin, which no further try would mend.
  const probes = trigger === 'autosave' && !record.creates && unanswered.delete(record);
  const line = connect(request, transfer);
  const { signal } = line.connection;
  const init = {
    headers,
    signal,
    cache: 'no-cache',
    credentials: settings.credentials,
    // Laravel redirects back to it, and a dialog's form is not from this page.
    referrer: record.pageUrl.href,
    // No redirect may take tokens or `headers` to another origin.
    mode: hasSecrets && isOwn ? 'same-origin' : 'cors',
    redirect: probes || (hasSecrets && !isOwn) ? 'manual' : 'follow',
  } as const;

  function send(to: URL): Promise<Response> {
    // Chromium cannot abort a request that outlives its page, and nobody waits for results then.
    if (isQuery) return fetch(to, { ...init, keepalive: trigger === 'autosave' });
    return reportsProgress && !probes && record.pageUrl.href === document.URL
      ? postWithProgress(to, { headers, signal, body: content, onProgress: transfer.progress })
      : fetchLasting(
          to,
          { ...init, method: 'POST', body: content },
          size,
          isLast || document.hidden,
        );
  }

  /** After a 307 the response is to the form. After a 301 or 302 it is that to any GET. */
  async function isToAnyGet({ response, text }: Reply): Promise<boolean> {
    if (response!.status !== 200 || isHtml(response!)) return false;
    const other = await fetch(response!.url, init);
    return other.ok && text === (await other.text());
  }

  async function exchange(to: URL): Promise<Reply> {
    const sending = send(to).finally(() => (line.isAnswered = true));
    const onAbort = () => transfer.onOverdue(sending.catch(() => {}));
    transfer.signal.addEventListener('abort', () => overdue.has(line.connection) && onAbort());
    const response = await sending.finally(() => overdue.delete(line.connection));
    return replyOf(response, request, transfer);
  }

  try {
    const [from, moved] = moves.get(record) ?? [];
    transfer.onSend();
    const reply = await exchange(from === url.href ? moved! : url);
    if (isQuery || !isSlashMove(url, reply.response!)) return reply;
    moves.set(record, [url.href, new URL(reply.response!.url)]);
    const wasDropped = reply.response!.status === 405;
    if (!wasDropped && !(await isToAnyGet(reply))) return reply;
    // The server may have stored it, and then led to the list.
    if (!wasDropped && (request.isPressed || record.creates))
      throw new SendError(
        'unconfirmed',
        `The form was redirected to ${reply.response!.url}`,
        reply.response,
      );
    return await exchange(new URL(reply.response!.url));
  } catch (error) {
    // Cuts off a response that goes on and on.
    line.connection.abort();
    if (error instanceof TypeError && navigator.onLine && !probes) unanswered.add(record);
    throw explain(error, url);
  }
};

/** Reads what `action` has resolved to. A client such as axios gives the page that a redirect led to as text. */
async function replyOfValue(
  value: unknown,
  request: FormRequest,
  transfer: Transfer,
): Promise<Reply> {
  if (value instanceof Response) return replyOf(value, request, transfer);
  const { body, response } = contentIn(value);
  if (!response.ok) return { ...(await replyOf(response, request, transfer)), value };
  const pageStart = isHtml(response) ? /^\s*</ : /^\s*<(!doctype|!--|html)/i;
  return typeof body === 'string' && pageStart.test(body)
    ? { kind: 'html', text: body, errors: [], response, value }
    : { ...readData(body, namesIn(request)), response, value };
}

export const byAction: Transport = async (request, record, transfer) => {
  const { signal, progress } = transfer;
  let values = request.output;
  const context = {
    signal,
    progress,
    formData: toFormData(request.entries),
    record: record.id,
    // Only a page that uses them is warned of names that do not nest.
    get values() {
      return (values ??= request.values!.nest()) as FormValues;
    },
  };
  async function call(): Promise<unknown> {
    const result = await request.settings.action!(context);
    return isObservable(result) ? subscribeTo(result, signal) : result;
  }
  transfer.onSend();
  const calling = call();
  // An action that ignores its signal goes on.
  signal.addEventListener('abort', () => {
    if (signal.reason?.name === 'TimeoutError') transfer.onOverdue(calling);
  });
  return calling.then(
    (value) => replyOfValue(value, request, transfer),
    async (rejection) => {
      const response = responseIn(rejection);
      if (response) return { ...(await replyOf(response, request, transfer)), rejection };
      // The errors of an `AggregateError` are not for users.
      const hasErrors =
        isObject(rejection) && 'errors' in rejection && !(rejection instanceof AggregateError);
      const errors = hasErrors
        ? givenErrors({ errors: rejection.errors ?? {} }, namesIn(request))
        : [];
      if (errors.length) return { kind: 'data', text: '', isRejection: true, errors, rejection };
      throw rejection;
    },
  );
};
