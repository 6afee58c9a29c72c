import { checkCount } from '../search-index.js';
import { folded } from '../text/fold.js';
import { pathsInUse, type ItemPaths } from './items.js';
import { rowsOf, type Row } from './rows.js';

const SEPARATORS = ['\t', ';', ',', '|'];
/** The header is sought among so many rows. */
const SAMPLE = 30;

export interface Layout {
  separator: string;
  header: Row;
  /** Whether the header names the items' title. */
  hasTitle: boolean;
}

function sampleOf(text: string, separator: string): Row[] {
  const rows: Row[] = [];
  for (const row of rowsOf(text, separator)) {
    // Excel takes this line as a hint, and it is no row.
    if (!/^sep=/i.test(row.cells[0])) rows.push(row);
    if (rows.length === SAMPLE) break;
  }
  return rows;
}

const widthOf = ({ cells }: Row) => cells.filter(Boolean).length;

/** The first row that is as wide as the last, if all those between are too. */
function firstOfEvenRows(rows: Row[], mayHaveTitleLines: boolean): Row | undefined {
  const width = rows.at(-1)?.cells.length ?? 0;
  const first = mayHaveTitleLines ? rows.findIndex((row) => widthOf(row) > 1) : 0;
  const even = rows.slice(first);
  const isTable = width > 1 && even.length > 1 && even.every(({ cells }) => cells.length === width);
  return isTable ? even[0] : undefined;
}

/** Finds the separator and the header. A list of names, commas in them or not, has neither. */
export function findLayout(
  text: string,
  paths: ItemPaths,
  isDeclared: boolean,
): Layout | undefined {
  const title = folded(paths.titleField || 'title');
  const namesTitle = ({ cells }: Row) => cells.some((cell) => folded(cell) === title);
  const samples = SEPARATORS.map((separator) => ({ separator, rows: sampleOf(text, separator) }));
  const [named] = samples
    .flatMap(({ separator, rows }) => {
      // A title line may itself start with "Title".
      const headers = rows.filter((row) => widthOf(row) > 1 && namesTitle(row));
      return headers.map((header) => ({ separator, header, hasTitle: true }));
    })
    .sort((a, b) => widthOf(b.header) - widthOf(a.header));
  if (named) return named;

  const lines = sampleOf(text, '');
  const onlyColumn = lines.slice(0, isDeclared ? 3 : 1).find(namesTitle);
  if (onlyColumn) {
    const padding = SEPARATORS.find((separator) => onlyColumn.cells[0].includes(separator));
    return { separator: padding ?? '', header: onlyColumn, hasTitle: true };
  }
  if (!isDeclared && lines.every(({ cells }) => !/\t|[,;|]\S/.test(cells[0]))) return undefined;
  for (const { separator, rows } of samples) {
    const header = firstOfEvenRows(rows, isDeclared);
    if (header) return { separator, header, hasTitle: false };
  }
}

/** A column whose name is that of a field in use, but for case or spaces, takes that name. */
function keysOf({ cells }: Row, paths: ItemPaths): string[] {
  const inUse = pathsInUse(paths);
  const keys = cells.map((cell) => {
    const path = inUse.find((it) => folded(it) === folded(cell));
    return path && !cells.includes(path) ? path : cell;
  });
  return keys.map((key, i) => (keys.indexOf(key) === i ? key : ''));
}

/** Gives an object for each row below the header. Empty cells are left out. */
export function* readTable(
  text: string,
  { separator, header }: Layout,
  paths: ItemPaths,
): Generator<void, object[]> {
  const keys = keysOf(header, paths);
  const items: object[] = [];
  let firstTooWide = 0;
  for (const { cells, line, isUnclosed } of rowsOf(text, separator)) {
    // Between tabs, nothing needs quoting.
    if (isUnclosed && separator !== '\t') throw new Error(`a quote on line ${line} is not closed`);
    const repeatsHeader = cells.length > 1 && cells.every((cell, i) => cell === header.cells[i]);
    if (line <= header.line || repeatsHeader) continue;
    if (cells.slice(keys.length).some(Boolean)) firstTooWide ||= line;
    const entries = keys.map((key, i) => [key, cells[i]]).filter(([key, cell]) => key && cell);
    checkCount(items.push(Object.fromEntries(entries)));
    yield;
  }
  if (firstTooWide) {
    paths.onWarning?.(
      `has more cells on line ${firstTooWide} than in its header; quote a cell that holds "${separator}"`,
    );
  }
  return items;
}
