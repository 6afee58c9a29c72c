// Tells a text's format by what it holds, since servers often mislabel files. Its name and type settle what that leaves open.
import { checkCount } from '../search-index.js';
import type { FileFormat, ItemPaths } from './items.js';
import { checkJsonCount } from './json-count.js';
import { rowsOf, type Dialect } from './rows.js';
import { findLayout, paddingOf, readTable } from './table.js';

export interface Label {
  url: string;
  /** The response's content type. */
  type: string;
}

/** "[Untitled]" may well be the first of a list of names. */
const START_OF_JSON = /^(?:\[\s*(?:["[\]{\d-]|true|false|null|$)|\{\s*(?:["}]|$)|null$)/;

const FORMATS: [RegExp, FileFormat][] = [
  [/jsonl|ndjson|json-lines/i, 'jsonl'],
  [/json/i, 'json'],
  [/csv/i, 'csv'],
  [/tsv|tab-separated/i, 'tsv'],
  [/^txt|^text\/plain/i, 'text'],
];

/** The extension goes first: many servers know no type for it. */
function declaredFormat({ url, type }: Label): FileFormat | undefined {
  const extension = /\.(json|jsonl|ndjson|csv|tsv|txt)(?:$|[?#])/i.exec(url)?.[1];
  return FORMATS.find(([pattern]) => pattern.test(extension ?? type))?.[1];
}

/** A list may start with a name such as `<none>`. A server may answer for any file with its home page. */
function isHtml(text: string, { type }: Label): boolean {
  const start = text.slice(0, 1000);
  if (!/^<[!?a-z]/i.test(start)) return false;
  return /html/i.test(type) || /^<([!?]|html|head|body)/i.test(start) || start.includes('</');
}

const MAY_HOLD_LONG_NUMBER = /(?:^|[:,[])\s*-?\d{16}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** A 64-bit id would be rounded as a number, so it is read as text. */
function quoteLongNumbers(json: string): string {
  if (!MAY_HOLD_LONG_NUMBER.test(json)) return json;
  return json.replace(STRING_OR_NUMBER, (token) =>
    /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(+token) ? `"${token}"` : token,
  );
}

function parseJson(text: string, where = ''): unknown {
  try {
    return JSON.parse(quoteLongNumbers(text));
  } catch (cause) {
    throw new Error(`invalid JSON${where}: ${(cause as Error).message}`, { cause });
  }
}

function* parseJsonLines(text: string): Generator<void, unknown[]> {
  const items: unknown[] = [];
  for (const [i, line] of text.split(/\r\n?|\n/).entries()) {
    if (line.trim()) items.push(parseJson(line, ` on line ${i + 1}`));
    checkCount(items.length);
    yield;
  }
  return items;
}

function isJsonLines(text: string): boolean {
  const firstLine = /^.*(?=[\r\n])/.exec(text)?.[0] ?? '';
  try {
    JSON.parse(firstLine);
    return true;
  } catch {
    return false;
  }
}

function* parseLines(
  text: string,
  { separator = '', quoting = 'in-line' }: Dialect = {},
): Generator<void, string[]> {
  const names: string[] = [];
  for (const { cells } of rowsOf(text, { separator, quoting })) {
    checkCount(names.push(cells.filter(Boolean).join(separator)));
    yield;
  }
  return names;
}

function* parseWholeJson(text: string): Generator<void, unknown> {
  yield* checkJsonCount(text);
  return parseJson(text);
}

/** Excel takes a first line such as `sep=;` as a hint. It is blanked, so that the others keep their numbers. */
function takeSeparatorHint(text: string): { text: string; separator?: string } {
  const [hint, separator] = /^\s*"?sep=(.)"?[,;\t|]*(?=[\r\n]|$)/i.exec(text) ?? [];
  return { text: text.slice(hint?.length ?? 0), separator };
}

/** Gives nothing for a list of names. */
function* parseTable(
  whole: string,
  paths: ItemPaths,
  format?: FileFormat,
): Generator<void, unknown[] | undefined> {
  const { text, separator = paths.format === 'tsv' ? '\t' : undefined } = takeSeparatorHint(whole);
  const isTable = format === 'csv' || format === 'tsv' || !!separator;
  const layout = findLayout(text, paths, { separator, declared: isTable ? 'table' : format });
  if (layout && (layout.hasTitle || !format?.startsWith('json')))
    return yield* readTable(text, layout, paths);
  const padding = separator ?? paddingOf(text);
  if (isTable || padding)
    return yield* parseLines(text, {
      separator: padding,
      quoting: format === 'csv' ? 'across-lines' : 'in-line',
    });
}

/** Reads JSON, JSON Lines, a table or a name per line. An empty text gives `undefined`. */
export function* parse(whole: string, label: Label, paths: ItemPaths): Generator<void, unknown> {
  const text = whole.trim();
  const format = paths.format ?? declaredFormat(label);
  if (!text) return undefined;
  if (text.slice(0, 1000).includes('\0')) {
    throw new Error('it is not text; save a spreadsheet as CSV, and unpack an archive');
  }
  if (paths.format === 'text') return yield* parseLines(text, { quoting: 'none' });
  if (isHtml(text, label)) throw new Error('expected JSON, got HTML');
  if (paths.format === 'json') return yield* parseWholeJson(text);
  if (paths.format === 'jsonl') return yield* parseJsonLines(text);
  const isJson = !!format?.startsWith('json');
  const startsAsJson = !paths.format && (isJson ? /^[[{]|^null$/ : START_OF_JSON).test(text);
  const table = startsAsJson ? undefined : yield* parseTable(whole, paths, format);
  if (table) return table;
  if (!startsAsJson && !isJson) return yield* parseLines(whole);
  const isOneLine = format === 'jsonl' && text[0] === '{' && !/[\r\n]/.test(text);
  return yield* (isOneLine || isJsonLines(text) ? parseJsonLines : parseWholeJson)(text);
}
