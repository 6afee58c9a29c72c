// Requests that outlive their page share a quota, and each holds its part until its response is read.
import { MAX_BYTES, readBody } from './response-body.js';

export const QUOTA_BYTES = 64_000;

let bytesInUse = 0;
/** Other scripts draw on the quota too, and a request that exceeds it fails as for want of a network. */
let mayBeExhausted = false;

/** Fetches so that the request outlives the page, if its `size` in bytes still fits. */
export async function fetchLasting(
  url: URL,
  init: RequestInit & { signal: AbortSignal },
  size: number,
  mayPageGo: boolean,
): Promise<Response> {
  const keepalive = bytesInUse + size <= QUOTA_BYTES && (!mayBeExhausted || mayPageGo);
  mayBeExhausted = false;
  if (!keepalive) return fetch(url, init);
  let held = size;
  function release() {
    bytesInUse -= held;
    held = 0;
  }
  bytesInUse += held;
  init.signal.addEventListener('abort', release);
  try {
    const response = await fetch(url, { ...init, keepalive });
    readBody(response, MAX_BYTES).then((body) => body && release(), release);
    return response;
  } catch (error) {
    mayBeExhausted = !init.signal.aborted;
    release();
    throw error;
  }
}
