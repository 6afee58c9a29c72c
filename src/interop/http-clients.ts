// How axios, ky, ofetch and Angular's `HttpClient` report a response, or the lack of one.

interface ClientError {
  name?: string;
  code?: string;
  isAxiosError?: boolean;
  response?: Response | { status: number; headers?: object; data?: unknown };
  /** The body, which ky and ofetch have read already. */
  data?: unknown;
}

interface AngularError {
  status: number;
  error: unknown;
  headers: { keys(): string[]; get(name: string): string };
}

const AXIOS_SILENCES = ['ERR_NETWORK', 'ECONNABORTED', 'ETIMEDOUT'];

const isOfAngular = (error: unknown): error is AngularError =>
  (error as ClientError | undefined)?.name === 'HttpErrorResponse';

function rebuilt(status: number, headers: HeadersInit, data: unknown): Response | undefined {
  // These clients also reject a 2xx that they cannot parse, which is no validation error.
  if (!(status >= 400 && status < 600)) return undefined;
  const isRaw = typeof data === 'string' || data instanceof Blob || data instanceof ArrayBuffer;
  return new Response(isRaw ? data : JSON.stringify(data), { status, headers });
}

/** The server's response, if that is what a request was rejected for. */
export function responseIn(error: unknown): Response | undefined {
  if (error instanceof Response) return error.ok ? undefined : error;
  if (isOfAngular(error)) {
    const { status, headers } = error;
    const pairs = headers.keys().map((name): [string, string] => [name, headers.get(name)]);
    return rebuilt(status, pairs, error.error);
  }
  const { response, data } = (error ?? {}) as ClientError;
  if (response instanceof Response)
    return response.bodyUsed
      ? rebuilt(response.status, response.headers, data)
      : responseIn(response);
  return response ? rebuilt(response.status, { ...response.headers }, response.data) : undefined;
}

/** Whether no response came. ky and ofetch say so by the error of `fetch` itself, as the cause. */
export function isUnanswered(error: unknown): boolean {
  if (isOfAngular(error)) return error.status === 0;
  const { isAxiosError, code = '' } = (error ?? {}) as ClientError;
  return !!isAxiosError && AXIOS_SILENCES.includes(code);
}

interface ClientResult {
  /** axios has these two. */
  data?: unknown;
  request?: { responseURL?: string };
  /** Angular's `HttpResponse` has these. */
  body?: unknown;
  url?: string;
  status?: number;
}

/** The body in what a request has resolved to, and the URL that it came from, where a client gives that. */
export function contentIn(result: unknown): { body: unknown; url?: string } {
  const { data, request, body, url, status } = Object(result) as ClientResult;
  if (status && request) return { body: data, url: request.responseURL };
  return status && url && 'headers' in Object(result) ? { body, url } : { body: result };
}
