// Finds the items in data of any usual shape.
import { isObject } from '../../checks/arguments.js';
import { asText, readPath } from '../fields.js';
import { checkCount } from '../search-index.js';
import { checkPaths, describe, pathTo } from './diagnosis.js';
import { pathsInUse, titleOf, type ItemPaths } from './items.js';

const FAILURE_KEYS = ['error', 'errors', 'message', 'detail'];
/** An envelope has few fields beside its list. */
const MOST_ENVELOPE_KEYS = 6;

const isRecord = (value: unknown): value is object => isObject(value) && !Array.isArray(value);
const isTextList = (value: unknown) => Array.isArray(value) && value.every(asText);
const holdsList = (value: unknown) => !!pathTo(value, Array.isArray);

/** OpenSearch suggestions are the query, the titles, and perhaps descriptions and links. */
function fromSuggestions(list: unknown[]): unknown[] | undefined {
  const [query, titles, subtitles, links] = list as [unknown, ...(string[] | undefined)[]];
  if (typeof query !== 'string' || !isTextList(titles)) return undefined;
  if (![subtitles, links].some((texts) => texts?.some?.(asText))) return titles;
  return titles!.map((title, i) => ({ title, subtitle: subtitles?.[i], href: links?.[i] }));
}

/** The key is the ID, and the title if there is no other. */
function fromMap(map: object, paths: ItemPaths): unknown[] {
  return Object.entries(map).map(([id, value]) => {
    if (!isRecord(value)) {
      const isText = typeof value === 'string' || Array.isArray(value);
      return isText ? { id, title: value.length ? value : id } : { id, title: id, value };
    }
    return titleOf(value, paths) ? { id, ...value } : { id, ...value, title: id };
  });
}

/** Keys such as `DE`, `pt-BR` and `17` are data, where `results` and `hits` are names of fields. */
const isCode = (key: string) => /^(?:[^a-z]+|[a-z]{2}(?:[-_][A-Z]\w+)?)$/.test(key) && key !== 'ok';

function isMap(record: object, paths: ItemPaths): boolean {
  const keys = Object.keys(record);
  const values = Object.values(record);
  if (values.every(isRecord)) {
    const areItems = keys.every(isCode) || values.some((value) => titleOf(value, paths));
    return areItems || keys.length > MOST_ENVELOPE_KEYS || !values.some(holdsList);
  }
  if (values.every((value) => typeof value === 'string')) return true;
  // An envelope with a single list is not made a map by its spelling.
  const isEntry = (value: unknown) => !value || asText(value) || isTextList(value);
  if (!values.every(isEntry) || keys.length < 2) return false;
  return keys.every(isCode) || keys.length > MOST_ENVELOPE_KEYS;
}

/** The message in an answer that holds an error in place of items. */
function failureIn(record: object): string | undefined {
  const key = FAILURE_KEYS.find((name) => {
    const value = readPath(record, name);
    return Array.isArray(value) ? value.some(isObject) : value;
  });
  const holdsItems = Object.entries(record).some(([name, it]) => name !== key && Array.isArray(it));
  const isShort = Object.keys(record).length <= MOST_ENVELOPE_KEYS;
  if (key && isShort && !holdsItems) return JSON.stringify(readPath(record, key)).slice(0, 200);
}

/** Servers leave an empty list out, or give `null` for it. */
function isEmptyAnswer(record: object): boolean {
  const values = Object.values(record);
  const hasBlank = !values.length || !!pathTo(record, (value) => value === null || value === 0, 2);
  return hasBlank && !holdsList(record);
}

function refuse(sought: string, data: unknown): never {
  const path = pathTo(data, Array.isArray);
  throw new Error(`${sought}; ${describe(data)}${path && `, and there is an array at "${path}"`}`);
}

/** An envelope may have a title too, but holds a list or an object that is no field of an item. */
function isItem(record: object, paths: ItemPaths): boolean {
  const fields = pathsInUse(paths).map((path) => path.split('.')[0]);
  const isOwn = ([key, value]: [string, unknown]) =>
    fields.includes(key) ||
    !(Array.isArray(value) || holdsList(value) || (isRecord(value) && titleOf(value, paths)));
  return !!titleOf(record, paths) && Object.entries(record).every(isOwn);
}

function findItems(data: unknown, paths: ItemPaths): unknown[] | undefined {
  if (Array.isArray(data)) return fromSuggestions(data) ?? data;
  if (!isRecord(data)) return undefined;
  if (isItem(data, paths)) return [data];
  const values = Object.values(data);
  checkCount(values.length);
  const lists = values.filter(Array.isArray);
  const records = values.filter(isRecord);
  const isOwnEnvelope = records.length === 1 && !lists.length && !Object.keys(data).every(isCode);
  if (isOwnEnvelope && !titleOf(records[0], paths)) return findItems(records[0], paths);
  if (isMap(data, paths)) return fromMap(data, paths);
  if (lists.length === 1) return lists[0];
  if (values.every((value) => typeof value === 'number')) return fromMap(data, paths);
}

function itemsIn(data: unknown, paths: ItemPaths, isAnswer: boolean): unknown[] {
  const { itemsPath } = paths;
  if (data == null && isAnswer) return [];
  if (!isRecord(data))
    return findItems(data, paths) ?? refuse('Expected items', data ?? 'an empty file');
  const atPath = itemsPath ? readPath(data, itemsPath) : undefined;
  if (Array.isArray(atPath)) return atPath;
  if (isRecord(atPath) && isMap(atPath, paths)) return fromMap(atPath, paths);
  const failure = failureIn(data);
  if (failure) throw new Error(`The data is an error: ${failure}`);
  if (atPath === null || (isAnswer && isEmptyAnswer(data))) return [];
  if (itemsPath) refuse(`No array at items-path "${itemsPath}"`, data);
  return findItems(data, paths) ?? refuse('No single array of items, so set items-path', data);
}

/** The items in a file or, with `isAnswer`, in what a server says to a query. */
export function extractItems(data: unknown, paths: ItemPaths, isAnswer = false): unknown[] {
  const items = itemsIn(data, paths, isAnswer);
  checkCount(items.length);
  checkPaths(items, paths);
  return items;
}
