import { pathOf } from './field-paths.js';

export interface ServerError {
  /** Empty if it is about the whole form. */
  path: string[];
  message: string;
}

/** A server has refused a form, and said why. The `cause` is its `Response`. */
export class Refusal extends Error {
  constructor(
    response: Response,
    readonly errors: ServerError[],
  ) {
    super(`HTTP ${response.status}`, { cause: response });
  }
}

const MOST_BYTES = 1_000_000;
const MOST_ERRORS = 100;
/** What Rails and Django call the form itself. */
const WHOLE_FORM = ['base', 'non_field_errors', '__all__'];
/** FastAPI starts each location with the part of the request. */
const REQUEST_PARTS: unknown[] = ['body', 'query', 'path', 'header', 'cookie'];

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && !!value && !Array.isArray(value);

/** Reads `{ field: [message] }`, at any depth. */
export function errorsByField(value: unknown, path: string[] = []): ServerError[] {
  if (typeof value === 'string') return value.trim() ? [{ path, message: value }] : [];
  if (Array.isArray(value)) {
    return value.flatMap((it, i) => errorsByField(it, isRecord(it) ? [...path, `${i}`] : path));
  }
  return Object.entries(isRecord(value) ? value : {}).flatMap(([key, inner]) =>
    errorsByField(inner, WHOLE_FORM.includes(key) ? path : [...path, ...pathOf(key)]),
  );
}

function stepsOfPointer(pointer: string): string[] {
  const plain = pointer.startsWith('#') ? decodeURIComponent(pointer.slice(1)) : pointer;
  return plain
    .split('/')
    .flatMap((step) => pathOf(step.replaceAll('~1', '/').replaceAll('~0', '~')));
}

/** Reads `{ pointer, detail }` and `{ loc, msg }`. */
function listedError(entry: unknown): ServerError[] {
  if (!isRecord(entry)) return errorsByField(entry);
  const { pointer, detail, loc, msg } = entry;
  if (!Array.isArray(loc))
    return errorsByField(detail, stepsOfPointer(typeof pointer === 'string' ? pointer : ''));
  const steps = REQUEST_PARTS.includes(loc[0]) ? loc.slice(1) : loc;
  return errorsByField(msg, pathOf(steps.join('.')));
}

/** With no envelope, only lists of messages tell errors from any other JSON. */
function holdsOnlyLists(value: unknown): boolean {
  if (Array.isArray(value))
    return value.every((it) => typeof it === 'string' || holdsOnlyLists(it));
  return isRecord(value) && Object.values(value).every(holdsOnlyLists);
}

/** The messages in an answer. There are none if it has a shape that we do not know. */
export function errorsOf(json: unknown): ServerError[] {
  const { errors, detail } = isRecord(json) ? json : ({} as Record<string, unknown>);
  if (Array.isArray(errors)) return errors.flatMap(listedError);
  if (isRecord(errors)) return errorsByField(errors);
  if (Array.isArray(detail) && detail.every(isRecord)) return detail.flatMap(listedError);
  if (typeof detail === 'string') return errorsByField(detail);
  return holdsOnlyLists(json) ? errorsByField(json) : [];
}

/** Reads the messages of a 400 or 422 answer. The body is left for the page to read. */
export async function readErrors(response: Response): Promise<ServerError[]> {
  if (response.status !== 400 && response.status !== 422) return [];
  let bytes = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      bytes += chunk.length;
      if (bytes > MOST_BYTES) stream.error();
      else stream.enqueue(chunk);
    },
  });
  try {
    const json = await new Response(response.clone().body?.pipeThrough(limit)).json();
    return errorsOf(json).slice(0, MOST_ERRORS);
  } catch {
    // A page of HTML, or an empty or huge body: the status alone tells of the failure.
    return [];
  }
}
