import { checkCount } from '../search-index.js';
import { folded } from '../text/fold.js';
import { pathsInUse, type ItemPaths } from './items.js';
import { rowsOf, type Dialect, type Row } from './rows.js';

const SEPARATORS = ['\t', ';', ',', '|'];
/** The header is sought among so many rows. */
const SAMPLE = 30;

export interface Layout extends Dialect {
  header: Row;
  /** Whether the header names the items' title. */
  hasTitle: boolean;
}

export interface Clues {
  separator?: string;
  /** What the page, or the file's name or type, says that it is. */
  declared?: string;
}

function sampleOf(text: string, dialect: Dialect): Row[] {
  const rows: Row[] = [];
  for (const row of rowsOf(text, dialect)) if (rows.push(row) === SAMPLE) break;
  return rows;
}

const widthOf = ({ cells }: Row) => cells.filter(Boolean).length;

/** pandas leaves the name of its first column blank. */
const isWide = (row: Row) => widthOf(row) > 1 || (!row.cells[0] && !!row.cells[1]);

/** Where each line has the same number of tabs, a quote that seems to join two is a stray one. */
function dialectOf(text: string, separator: string): Dialect {
  if (separator !== '\t' || !text.includes('"')) return { separator };
  const widths = new Set<number>();
  for (const { cells } of rowsOf(text, { separator, quoting: 'none' })) {
    if (widths.add(cells.length).size > 1) return { separator };
  }
  return { separator, quoting: 'in-line' };
}

/** The first row that is as wide as the last, if all those between are too. */
function firstOfEvenRows(rows: Row[], mayHaveTitleLines: boolean): Row | undefined {
  const width = rows.at(-1)?.cells.length ?? 0;
  const first = mayHaveTitleLines ? rows.findIndex(isWide) : 0;
  const even = rows.slice(first);
  const isTable =
    even.length > 1 && even.some(isWide) && even.every(({ cells }) => cells.length === width);
  return isTable ? even[0] : undefined;
}

/** What a spreadsheet has put after each name, for the empty columns beside it. */
export function paddingOf(text: string): string | undefined {
  const isPadded = ({ cells }: Row) => cells.length > 1 && !cells.slice(1).some(Boolean);
  return SEPARATORS.find((separator) => sampleOf(text, { separator }).every(isPadded));
}

/** Finds the separator and the header. A list of names, commas in them or not, has neither. */
export function findLayout(text: string, paths: ItemPaths, clues: Clues): Layout | undefined {
  const isDeclared = clues.declared === 'table';
  const title = folded(paths.titleField || 'title');
  const namesTitle = ({ cells }: Row) => cells.some((cell) => folded(cell) === title);
  const samples = (clues.separator ? [clues.separator] : SEPARATORS)
    .map((separator) => dialectOf(text, separator))
    .map((dialect) => ({ dialect, rows: sampleOf(text, dialect) }));
  // A title line may itself start with "Title" or "Title:".
  const worth = ({ header }: Layout) => widthOf(header) - (header.cells[0].endsWith(':') ? 1.5 : 0);
  const [named] = samples
    .flatMap(({ dialect, rows }) =>
      rows
        .filter((row) => isWide(row) && namesTitle(row))
        .map((header) => ({ ...dialect, header, hasTitle: true })),
    )
    .sort((a, b) => worth(b) - worth(a));
  if (named) return named;

  const lines = sampleOf(text, { quoting: 'in-line' });
  const onlyColumn = lines.slice(0, isDeclared ? 3 : 1).find(namesTitle);
  if (onlyColumn) {
    const separator = SEPARATORS.find((it) => onlyColumn.cells[0].includes(it));
    const quoting = clues.declared === 'text' ? 'in-line' : undefined;
    return { separator, quoting, header: onlyColumn, hasTitle: true };
  }
  // Names in a text file may hold anything but a tab.
  const sign = clues.declared === 'text' ? /\t/ : /\t|[,;|]\S/;
  if (!isDeclared && !lines.some(({ cells }) => sign.test(cells[0]))) return undefined;
  for (const { dialect, rows } of samples) {
    const header = firstOfEvenRows(rows, isDeclared);
    if (header) return { ...dialect, header, hasTitle: false };
  }
}

/** A column whose name is that of a field in use, but for case or spaces, takes that name. The only one with a name is the title. */
function keysOf({ cells }: Row, paths: ItemPaths): string[] {
  const inUse = pathsInUse(paths);
  const isOnlyName =
    cells.filter(Boolean).length === 1 && (paths.titleField || 'title') === 'title';
  const keys = cells.map((cell) => {
    if (cell && isOnlyName) return 'title';
    const path = inUse.find((it) => folded(it) === folded(cell));
    return path && !cells.includes(path) ? path : cell;
  });
  return keys.map((key, i) => (keys.indexOf(key) === i ? key : ''));
}

/** Gives an object for each row below the header. Empty cells are left out. */
export function* readTable(
  text: string,
  layout: Layout,
  paths: ItemPaths,
): Generator<void, object[]> {
  const { separator, header } = layout;
  const keys = keysOf(header, paths);
  const items: object[] = [];
  let firstTooWide = 0;
  for (const { cells, line, isUnclosed } of rowsOf(text, layout)) {
    // Between tabs, nothing needs quoting.
    if (isUnclosed && separator !== '\t' && layout.quoting !== 'in-line')
      throw new Error(`a quote on line ${line} is not closed`);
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
