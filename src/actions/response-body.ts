// Reading what a server has answered to a form.

/** The most that is read of a page. */
export const MOST_BYTES = 16 * 2 ** 20;

export const mediaTypeOf = ({ headers }: Response): string =>
  (headers.get('content-type') ?? '').split(';')[0].trim().toLowerCase();

export const isHtml = (response: Response): boolean =>
  ['text/html', 'application/xhtml+xml'].includes(mediaTypeOf(response));

export const isAttachment = ({ headers }: Response): boolean =>
  /^\s*attachment\b/i.test(headers.get('content-disposition') ?? '');

/**
 * Reads a copy of the body, and leaves the original to the page. Gives `undefined` if it has more
 * than `limit` bytes, and rejects if it is cut short.
 */
export async function readBody(
  response: Response,
  limit: number,
  onChunk?: () => void,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const reader = response.clone().body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let chunk; (chunk = (await reader?.read())?.value);) {
    size += chunk.length;
    if (size > limit) return void reader!.cancel().catch(() => {});
    chunks.push(chunk);
    onChunk?.();
  }
  // A `Blob` would join them too, by way of another process.
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

const BYTE_ORDER_MARKS = { 'utf-8': 'ï»¿', 'utf-16le': 'ÿþ', 'utf-16be': 'þÿ' };

/** The standard name of an encoding, or `undefined` if there is no such. */
export function encodingNamed(label: string | undefined): string | undefined {
  try {
    return label ? new TextDecoder(label).encoding : undefined;
  } catch {
    return undefined;
  }
}

/** Decodes text as a browser does a page: by its byte order mark, its header or its `<meta>`. */
export function decodeText(bytes: Uint8Array, { headers }: Response, fallback = 'utf-8'): string {
  const start = String.fromCharCode(...bytes.subarray(0, 1024));
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([, mark]) => start.startsWith(mark))?.[0];
  const declared = /charset\s*=\s*"?([\w:.-]+)/i.exec(headers.get('content-type') ?? '')?.[1];
  const meta = encodingNamed(/<meta[^>]+charset\s*=\s*["']?([\w:.-]+)/i.exec(start)?.[1]);
  // A `<meta>` that can be read as ASCII is not in UTF-16, whatever it says.
  const encoding = marked ?? encodingNamed(declared) ?? meta?.replace(/^utf-16.*/, 'utf-8');
  if (encoding) return new TextDecoder(encoding).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder(fallback === 'utf-8' ? 'windows-1252' : fallback).decode(bytes);
  }
}

function percentDecoded(text: string, encoding: string): string {
  const bytes = Uint8Array.from(text.match(/%[\da-f]{2}|[^]/gi) ?? [], (unit) =>
    unit.length > 1 ? parseInt(unit.slice(1), 16) : unit.charCodeAt(0),
  );
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return text;
  }
}

/** The name that an attachment asks for, or else the end of its address. */
export function fileNameOf({ headers, url }: Response): string {
  const header = headers.get('content-disposition') ?? '';
  const [, encoding, encoded] = /filename\*\s*=\s*([\w-]+)'[^']*'([^;\s]+)/i.exec(header) ?? [];
  if (encoded) return percentDecoded(encoded, encoding);
  const [, quoted, bare] = /filename\s*=\s*(?:"((?:\\.|[^"])*)"|([^;]+))/i.exec(header) ?? [];
  const name = quoted?.replace(/\\(.)/g, '$1') ?? bare?.trim() ?? /([^/?]*)(\?|$)/.exec(url)![1];
  return percentDecoded(name, 'utf-8');
}
