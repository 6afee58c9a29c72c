// Reads the body and the headers of a response.

/** The most that is read of a page. */
export const MAX_BYTES = 16 * 2 ** 20;

export const mediaTypeOf = ({ headers }: Response): string =>
  (headers.get('content-type') ?? '').split(';')[0].trim().toLowerCase();

export const isHtml = (response: Response): boolean =>
  ['text/html', 'application/xhtml+xml'].includes(mediaTypeOf(response));

const DATA_TYPE = /^$|json|xml$|html$|^text\/plain/;

/** Whether a browser would save or open it. Some servers give their JSON a file name too. */
export function isFile(response: Response): boolean {
  const [type, disposition] = [mediaTypeOf(response), response.headers.get('content-disposition')];
  if (/^\s*attachment\b/i.test(disposition ?? '')) return true;
  const isEmpty = response.status === 204 || response.headers.get('content-length') === '0';
  return !isEmpty && (disposition ? !/json|html/.test(type) : !DATA_TYPE.test(type));
}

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

/** The standard name of an encoding, or `undefined` if there is no such. */
export function encodingNamed(label: string | undefined): string | undefined {
  try {
    return label ? new TextDecoder(label).encoding : undefined;
  } catch {
    return undefined;
  }
}

/** Decodes by the header's charset, or else by `fallback`. */
export function decodeText(bytes: Uint8Array, { headers }: Response, fallback?: string): string {
  const charset = /charset\s*=\s*"?([\w:.-]+)/i.exec(headers.get('content-type') ?? '')?.[1];
  return new TextDecoder(encodingNamed(charset) ?? fallback).decode(bytes);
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

/** The name that an attachment asks for, or else the end of its URL. */
export function fileNameOf({ headers, url }: Response): string {
  const header = headers.get('content-disposition') ?? '';
  const [, encoding, encoded] = /filename\*\s*=\s*([\w-]+)'[^']*'([^;\s]+)/i.exec(header) ?? [];
  if (encoded) return percentDecoded(encoded, encoding);
  const [, quoted, bare] = /filename\s*=\s*(?:"((?:\\.|[^"])*)"|([^;]+))/i.exec(header) ?? [];
  const name = quoted?.replace(/\\(.)/g, '$1') ?? bare?.trim() ?? /([^/?]*)(\?|$)/.exec(url)![1];
  return percentDecoded(name, 'utf-8');
}
