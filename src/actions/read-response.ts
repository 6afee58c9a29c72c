// Reads as much of a response as shows what became of the form that was sent.
import { isRejection } from './rejection.js';
import { decodeText, isFile, isHtml, MAX_BYTES, mediaTypeOf, readBody } from './response-body.js';
import { SendError } from './send-error.js';
import { errorsInText, errorsOf, type ServerError } from './server-errors.js';

export interface ResponseContent {
  /** `data` is all that is neither a page nor a file, such as JSON, plain text or nothing. */
  kind: 'data' | 'html' | 'file';
  text: string;
  json?: unknown;
  /** Whether its JSON says that nothing was saved. */
  isRejection?: boolean;
  errors: ServerError[];
}

export interface ReadOptions {
  /** The encoding of text whose header names none. */
  encoding: string;
  /** Called at each sign of life. */
  onChunk(): void;
}

const MAX_ERROR_BYTES = 2 ** 20;
const MAX_ERRORS = 100;

/** Rejects with a `SendError` if the body is cut short, or has more than `limit` bytes. */
export async function readBytes(
  response: Response,
  limit: number,
  onChunk: () => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const bytes = await readBody(response, limit, onChunk).catch(() => {
    throw new SendError('cutShort', 'The response was cut short', response);
  });
  if (bytes) return bytes;
  throw new SendError('tooLarge', `The response is over ${limit / 2 ** 20} MB`, response);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Reads the data of a request that has succeeded. `names` are those of the form's fields. */
export function readData(json: unknown, names: string[]): ResponseContent {
  const isRejected = isRejection(json);
  // The sign of the failure is no field's message.
  const errors = isRejected ? errorsOf({ ...(json as object), type: null }, names) : [];
  return {
    kind: 'data',
    text: '',
    json,
    isRejection: isRejected,
    errors: errors.slice(0, MAX_ERRORS),
  };
}

export async function readResponse(
  response: Response,
  names: string[],
  { encoding, onChunk }: ReadOptions,
): Promise<ResponseContent> {
  const { ok, status, body, bodyUsed } = response;
  if (ok && isFile(response)) return { kind: 'file', text: '', errors: [] };
  const mayHaveErrors = [400, 401, 409, 422].includes(status);
  const isPage = isHtml(response);
  const isNeeded = ok || mayHaveErrors || /html/.test(mediaTypeOf(response));
  if (!body || bodyUsed || !isNeeded) return { kind: 'data', text: '', errors: [] };
  const bytes = await readBytes(response, ok || isPage ? MAX_BYTES : MAX_ERROR_BYTES, onChunk);
  const text = decodeText(bytes, response, isPage ? encoding : undefined);
  const json = parseJson(text);
  const errors = mayHaveErrors ? errorsInText(text, names).slice(0, MAX_ERRORS) : [];
  // Many a server calls whatever it sends HTML.
  const isMarkup = isPage && json === undefined && !errors.length && /<[a-z!]/i.test(text);
  if (isMarkup) return { kind: 'html', text, errors };
  return ok ? { ...readData(json, names), text } : { kind: 'data', text, errors };
}
