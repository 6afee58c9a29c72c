import { decode } from './decode.js';

const MOST_BYTES = 64 * 2 ** 20;

/** Half a character, which `encodeURIComponent` would throw on, is left out. */
export const fillUrl = (template: string, query: string): string =>
  template.replaceAll('{query}', encodeURIComponent(query.replace(/\p{Cs}/gu, '')));

function checkSize(bytes: number): void {
  if (bytes > MOST_BYTES) throw new RangeError('the response is over the limit of 64 MB');
}

async function readBytes({ body, headers }: Response): Promise<Uint8Array> {
  const reader = body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  try {
    checkSize(Number(headers.get('content-length')));
    for (let size = 0, chunk; (chunk = (await reader?.read())?.value); chunks.push(chunk)) {
      checkSize((size += chunk.length));
    }
  } finally {
    reader?.cancel().catch(() => {});
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** Reads a response as JSON, or throws an error that names the address and the cause. */
export async function readJson(
  pending: Response | Promise<Response>,
  url: string,
  onWarning?: (problem: string) => void,
): Promise<unknown> {
  try {
    const response = await pending;
    if (!response.ok) throw new Error(`HTTP ${response.status}`, { cause: response });
    const charset = /charset="?([\w-]+)/i.exec(`${response.headers.get('content-type')}`)?.[1];
    const text = decode(await readBytes(response), charset, (guess) =>
      onWarning?.(`${url} has bytes that are not Unicode, and declares no charset; ${guess}`),
    ).trim();
    if (text[0] === '<' || !text)
      throw new Error(`expected JSON, got ${text ? 'HTML' : 'nothing'}`);
    return JSON.parse(text);
  } catch (cause) {
    // A failed connection is a bare TypeError, worded differently by each browser.
    const kind =
      cause instanceof TypeError
        ? 'network error: '
        : cause instanceof SyntaxError
          ? 'invalid JSON: '
          : '';
    throw new Error(`Could not load ${url}: ${kind}${(cause as Error).message}`, { cause });
  }
}
