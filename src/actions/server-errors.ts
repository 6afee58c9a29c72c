// The formats in which servers and schemas say what is wrong with a form.
import { namesField, pathOf } from './field-paths.js';

export interface ServerError {
  /** Empty if it is about the whole form. */
  path: string[];
  message: string;
}

type Json = Record<string, unknown>;

/** What Rails and Django call the form itself, unless it has a field of that name. */
const WHOLE_FORM = ['base', 'non_field_errors', '__all__'];
/** What holds a list of errors, each of which says its own field. */
const LIST_KEYS = ['errors', 'issues', 'invalid-params', 'fieldErrors', 'violations', 'detail'];
const MESSAGE_KEYS = ['detail', 'message', 'msg', 'defaultMessage', 'reason', 'title', 'error'];
/** What stands beside a message, and is none. */
const DETAIL_KEYS = ['code', 'type', 'status', 'instance', 'timestamp', 'path'];
/** FastAPI starts each location with the part of the request. */
const REQUEST_PARTS: unknown[] = ['body', 'query', 'path', 'header', 'cookie'];
/** These only repeat the status, as Rails does for any exception. */
const STATUS_PHRASE = /^(bad request|unauthorized|conflict|unprocessable (entity|content))$/i;
/** More than this is a page or a stack trace. */
const LONGEST_LINE = 300;

const isRecord = (value: unknown): value is Json =>
  typeof value === 'object' && !!value && !Array.isArray(value);

const isText = (value: unknown): value is string => typeof value === 'string' && !!value.trim();

const messageIn = (json: Json) =>
  MESSAGE_KEYS.map((key) => json[key]).find(
    (it): it is string => isText(it) && !STATUS_PHRASE.test(it),
  );

/** Django's `{ message, code }`. */
const isCodedMessage = (value: unknown): value is { message: string } =>
  isRecord(value) && isText(value.message) && 'code' in value;

/** Reads `{ field: [message] }`, at any depth. `names` are those of the form's fields. */
function errorsByField(value: unknown, names: string[], path: string[] = []): ServerError[] {
  if (isText(value)) return [{ path, message: value }];
  if (path.length && isCodedMessage(value)) return [{ path, message: value.message }];
  if (Array.isArray(value)) {
    return value.flatMap((it, i) => {
      const isRow = isRecord(it) && !isCodedMessage(it);
      return errorsByField(it, names, isRow ? [...path, `${i}`] : path);
    });
  }
  return Object.entries(isRecord(value) ? value : {}).flatMap(([key, inner]) => {
    const innerPath = [...path, ...pathOf(key)];
    const errors = errorsByField(inner, names, innerPath);
    if (!WHOLE_FORM.includes(key) || namesField(innerPath, names)) return errors;
    return errors.map((error) => ({ ...error, path }));
  });
}

function stepsOfPointer(pointer: string): string[] {
  const plain = pointer.startsWith('#') ? decodeURIComponent(pointer.slice(1)) : pointer;
  return plain
    .split('/')
    .flatMap((step) => pathOf(step.replaceAll('~1', '/').replaceAll('~0', '~')));
}

function pathOfEntry({ pointer, source, loc, path, field, name, propertyPath }: Json): string[] {
  if (isText(pointer)) return stepsOfPointer(pointer);
  // JSON:API points into its own envelope.
  if (isRecord(source) && isText(source.pointer)) {
    return stepsOfPointer(source.pointer.replace(/^\/data(\/attributes|\/relationships)?/, ''));
  }
  if (Array.isArray(loc))
    return pathOf(loc.slice(REQUEST_PARTS.includes(loc[0]) ? 1 : 0).join('.'));
  if (Array.isArray(path)) return pathOf(path.map((it) => (isRecord(it) ? it.key : it)).join('.'));
  return pathOf([field, propertyPath, path, name].find(isText) ?? '');
}

function listedError(entry: unknown): ServerError[] {
  const message = isRecord(entry) ? messageIn(entry) : entry;
  return isText(message) ? [{ path: isRecord(entry) ? pathOfEntry(entry) : [], message }] : [];
}

/** The errors of a format that has an envelope, or `undefined`. */
function envelopedErrors(json: unknown, names: string[]): ServerError[] | undefined {
  if (Array.isArray(json)) {
    const isListed = json.some((entry) => isRecord(entry) && messageIn(entry));
    return isListed ? json.flatMap(listedError) : undefined;
  }
  if (!isRecord(json)) return undefined;
  const { errors, error, formErrors, fieldErrors } = json;
  if (isRecord(fieldErrors)) {
    return [...errorsByField(formErrors, names), ...errorsByField(fieldErrors, names)];
  }
  if (isRecord(errors)) return envelopedErrors(errors, names) ?? errorsByField(errors, names);
  for (const key of LIST_KEYS) {
    const list = json[key];
    if (!Array.isArray(list) || !list.length) continue;
    // With a field of that name, the list is that field's messages.
    const isOfField = namesField([key], names) && !envelopedErrors(list, names);
    const isEnvelope = key === 'errors' || list.every(isRecord);
    if (isEnvelope && !isOfField) return list.flatMap(listedError);
  }
  return isRecord(error) ? envelopedErrors(error, names) : undefined;
}

/** With no envelope, only text at each leaf tells errors from any other JSON. */
function holdsOnlyText(value: unknown): boolean {
  if (typeof value === 'string') return true;
  return typeof value === 'object' && !!value && Object.values(value).every(holdsOnlyText);
}

/** Whether this is `{ message }` or the like, and not a map from fields. */
function isNotice(json: Json, names: string[]): boolean {
  const keys = Object.keys(json);
  if (!messageIn(json)) return false;
  if (!holdsOnlyText(json)) return true;
  const isOfField = (key: string) => key !== 'message' && namesField([key], names);
  return (
    keys.every((key) => [...MESSAGE_KEYS, ...DETAIL_KEYS].includes(key)) && !keys.some(isOfField)
  );
}

/** The messages in JSON that a server has sent. There are none if it has a shape that we do not know. */
export function errorsOf(json: unknown, names: string[] = []): ServerError[] {
  if (typeof json !== 'object' || !json) return [];
  const enveloped = envelopedErrors(json, names);
  if (enveloped?.length) return enveloped;
  // NestJS lists its messages beside the status.
  if (isRecord(json) && 'statusCode' in json && Array.isArray(json.message))
    return errorsByField(json.message, names);
  if (isRecord(json) && isNotice(json, names)) return [{ path: [], message: messageIn(json)! }];
  if (isRecord(json) && isRecord(json.error) && isNotice(json.error, []))
    return errorsOf(json.error);
  return holdsOnlyText(json) ? errorsByField(json, names) : [];
}

/** The messages that code has given. What has no envelope is a map from fields. */
export const givenErrors = (errors: object, names: string[]): ServerError[] =>
  envelopedErrors(errors, names) ?? errorsByField(errors, names);

/** The messages in a body that is JSON, or one line of plain text. */
export function errorsInText(text: string, names: string[] = []): ServerError[] {
  let line = text.trim();
  try {
    const json: unknown = JSON.parse(line);
    if (typeof json !== 'string') return errorsOf(json, names);
    line = json;
  } catch {
    // Not JSON, or broken.
  }
  const isMessage =
    line.length <= LONGEST_LINE && /^[^<{[\n][^\n]*$/.test(line) && !STATUS_PHRASE.test(line);
  return isMessage ? [{ path: [], message: line }] : [];
}
