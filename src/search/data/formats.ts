// Tells a text's format by what it holds, since servers often mislabel files.
import { checkCount } from '../search-index.js';
import type { ItemPaths } from './items.js';
import { rowsOf } from './rows.js';
import { findLayout, readTable } from './table.js';

export interface Label {
  url: string;
  /** The response's content type. */
  type: string;
}

/** "[Untitled]" may well be the first of a list of names. */
const START_OF_JSON = /^(?:\[\s*(?:["[\]{\d-]|true|false|null|$)|\{\s*(?:["}]|$)|null$)/;

/** The extension goes first: many servers know no type for it. */
function declaredFormat({ url, type }: Label): 'json' | 'table' | 'text' {
  const extension = /\.(json|jsonl|ndjson|csv|tsv|txt)(?:$|[?#])/i.exec(url)?.[1];
  const label = extension ?? type;
  if (/json/i.test(label)) return 'json';
  return /csv|tsv|tab-separated/i.test(label) ? 'table' : 'text';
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

function* parseLines(text: string): Generator<void, string[]> {
  const names: string[] = [];
  for (const { cells } of rowsOf(text)) {
    checkCount(names.push(cells[0]));
    yield;
  }
  return names;
}

/** Reads JSON, JSON Lines, a table or a name per line. An empty text gives `undefined`. */
export function* parse(whole: string, label: Label, paths: ItemPaths): Generator<void, unknown> {
  const text = whole.trim();
  const format = declaredFormat(label);
  const startsAsJson = format === 'json' ? /^[[{]|^null$/ : START_OF_JSON;
  if (!text) return undefined;
  if (/^<[!?a-z]/i.test(text)) throw new Error('expected JSON, got HTML');
  if (text.slice(0, 1000).includes('\0')) {
    throw new Error('it is not text; save a spreadsheet as CSV, and unpack an archive');
  }
  if (startsAsJson.test(text)) {
    if (isJsonLines(text)) return yield* parseJsonLines(text);
    const isOneLine = /jsonl|ndjson/i.test(`${label.url} ${label.type}`) && text[0] === '{';
    return isOneLine ? [parseJson(text)] : parseJson(text);
  }
  const layout = findLayout(whole, paths, format === 'table');
  if (layout && (format !== 'json' || layout.hasTitle))
    return yield* readTable(whole, layout, paths);
  if (format !== 'json') return yield* parseLines(whole);
  return isJsonLines(text) ? yield* parseJsonLines(text) : parseJson(text);
}
