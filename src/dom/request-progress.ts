// `fetch` says nothing while a body goes up, so a request with files is made the older way.
import { clock } from '../timing/clock.js';

export interface ProgressInit {
  body: XMLHttpRequestBodyInit;
  headers: Headers;
  signal: AbortSignal;
  /** How much of the body has gone out, from 0 to 1. */
  onProgress(fraction: number): void;
}

const BODILESS_STATUSES = [204, 205, 304];

function send(request: XMLHttpRequest, url: URL, init: ProgressInit): Promise<void> {
  const { body, headers, signal, onProgress } = init;
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    request.open('POST', url);
    request.responseType = 'blob';
    for (const [name, value] of headers) request.setRequestHeader(name, value);
    request.upload.onprogress = ({ loaded, total }) => total && onProgress(loaded / total);
    request.onload = () => resolve();
    // As `fetch` tells of a failed connection.
    request.onerror = () => reject(new TypeError('Failed to send'));
    request.onabort = () => reject(signal.reason ?? new TypeError('Failed to send'));
    signal.addEventListener('abort', () => request.abort());
    request.send(body);
  });
}

function headersOf(request: XMLHttpRequest): Headers {
  const lines = request.getAllResponseHeaders().matchAll(/^(.+?): (.*)$/gm);
  return new Headers([...lines].map(([, name, value]): [string, string] => [name, value]));
}

/** Posts as `fetch` does, following redirects. */
export async function postWithProgress(url: URL, init: ProgressInit): Promise<Response> {
  const request = new XMLHttpRequest();
  const address = url.href.split('#')[0];
  // Only its timing tells of a redirect that leads back to the same address.
  const timings: PerformanceEntry[] = [];
  const observer = new PerformanceObserver((list) => timings.push(...list.getEntries()));
  const timing = () => {
    timings.push(...observer.takeRecords());
    return (timings as PerformanceResourceTiming[]).findLast(
      ({ name, initiatorType }) =>
        initiatorType === 'xmlhttprequest' && name.split('#')[0] === address,
    );
  };
  observer.observe({ type: 'resource' });
  try {
    await send(request, url, init);
    if (!timing()) await new Promise<void>((resolve) => clock.setTimeout(resolve, 0));
    const { status, statusText, responseURL } = request;
    const body = BODILESS_STATUSES.includes(status) ? null : request.response;
    return Object.defineProperties(
      new Response(body, { status, statusText, headers: headersOf(request) }),
      {
        url: { value: responseURL },
        redirected: { value: responseURL !== address || !!timing()?.redirectStart },
      },
    );
  } finally {
    observer.disconnect();
  }
}
