import type { DeadlineContext } from '../../timing/deadline.js';
import { runInSlices } from '../slices.js';
import { decode } from './decode.js';
import { parse } from './formats.js';
import type { ItemPaths } from './items.js';

const MAX_BYTES = 64 * 2 ** 20;

/** Rails takes a wildcard for all types as a browser's, and answers with HTML. */
export const ACCEPT = 'application/json, application/*;q=0.9, text/*;q=0.8';

/** The server could not be reached, or did not give the data. Asking again may help. */
export class TransferError extends Error {}

function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new RangeError('the response is over the limit of 64 MB');
}

async function readBytes({ body, headers }: Response, onChunk: () => void): Promise<Uint8Array> {
  const reader = body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  try {
    checkSize(Number(headers.get('content-length')));
    for (let next = await reader?.read(); next?.value; next = await reader!.read()) {
      size += next.value.length;
      checkSize(size);
      onChunk();
      chunks.push(next.value);
    }
  } finally {
    reader?.cancel().catch(() => {});
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** Reads a response as data, or throws an error that names the address and the cause. */
export async function readResponse(
  pending: Response | Promise<Response>,
  url: string,
  paths: ItemPaths,
  { signal, extend }: DeadlineContext,
): Promise<unknown> {
  let isTransferred = false;
  const warn = (problem: string) => paths.onWarning?.(`${url} ${problem}`);
  try {
    const response = await pending;
    if (!response.ok) throw new Error(`HTTP ${response.status}`, { cause: response });
    const type = response.headers.get('content-type') ?? '';
    const bytes = await readBytes(response, extend);
    isTransferred = true;
    const text = decode(bytes, /charset="?([\w-]+)/i.exec(type)?.[1], (guess) =>
      warn(`has bytes that are not Unicode, and declares no charset; ${guess}`),
    );
    return await runInSlices(parse(text, { url, type }, { ...paths, onWarning: warn }), signal);
  } catch (cause) {
    // A failed connection is a bare TypeError, worded differently by each browser.
    const kind = cause instanceof TypeError ? 'network error: ' : '';
    const Failure = isTransferred || cause instanceof RangeError ? Error : TransferError;
    throw new Failure(`Could not load ${url}: ${kind}${(cause as Error).message}`, { cause });
  }
}
