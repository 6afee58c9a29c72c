// How axios, ky, ofetch and Angular's `HttpClient` report a response, or the lack of one.

interface ClientError {
  name?: string;
  code?: string;
  isAxiosError?: boolean;
  response?: Response | { status: number; headers?: object; data?: unknown };
  /** The body, which ky and ofetch have read already. */
  data?: unknown;
}

interface AngularHeaders {
  keys(): string[];
  get(name: string): string;
}

interface AngularError {
  status: number;
  error: unknown;
  headers: AngularHeaders;
}

const AXIOS_SILENCES = ['ERR_NETWORK', 'ECONNABORTED', 'ETIMEDOUT'];

const isOfAngular = (error: unknown): error is AngularError =>
  (error as ClientError | undefined)?.name === 'HttpErrorResponse';

const pairsOf = (headers: AngularHeaders) =>
  [...headers.keys()].map((name): [string, string] => [name, headers.get(name)]);

function rebuilt(status: number, headers: HeadersInit, data: unknown): Response | undefined {
  // These clients also reject a 2xx that they cannot parse, which is no validation error.
  if (!(status >= 400 && status < 600)) return undefined;
  const isRaw = typeof data === 'string' || data instanceof Blob || data instanceof ArrayBuffer;
  return new Response(isRaw ? data : JSON.stringify(data), { status, headers });
}

/** The server's response, if that is what a request was rejected for. */
export function responseIn(error: unknown): Response | undefined {
  if (error instanceof Response) return error.ok ? undefined : error;
  if (isOfAngular(error)) return rebuilt(error.status, pairsOf(error.headers), error.error);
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
  headers?: Partial<AngularHeaders>;
}

const withUrl = (response: Response, url?: string) =>
  Object.defineProperty(response, 'url', { value: url || location.href });

/** The body in what a request has resolved to, and as much of its response as the client gives. */
export function contentIn(result: unknown): { body: unknown; response: Response } {
  const { data, request, body, url, status = 0, headers } = Object(result) as ClientResult;
  const isResponse = status >= 200 && status < 600 && !!headers && !!(request || url);
  if (!isResponse) return { body: result, response: withUrl(new Response()) };
  const content = request ? data : body;
  const fields = headers.keys ? pairsOf(headers as AngularHeaders) : { ...(headers as object) };
  const response =
    rebuilt(status, fields, content) ?? new Response(null, { status, headers: fields });
  return { body: content, response: withUrl(response, request?.responseURL ?? url) };
}
