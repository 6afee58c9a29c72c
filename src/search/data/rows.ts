// Splits CSV and its kin into cells, as RFC 4180 says, and lets stray quotes be.

export interface Row {
  cells: string[];
  /** Where it starts, from 1. */
  line: number;
  /** Whether a cell opens a quote that nothing closes. */
  isUnclosed: boolean;
}

export interface Dialect {
  /** With none, each row has one cell. */
  separator?: string;
  /** How far a quoted cell may reach. Default: across lines. */
  quoting?: 'across-lines' | 'in-line' | 'none';
}

const LINE_ENDS = /\r\n?|\n/g;

/** The place of the quote that closes the one at `open`, or -1. */
function closingQuote(text: string, open: number): number {
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  return close;
}

/** The rows that are not blank, with their cells trimmed. */
export function* rowsOf(
  text: string,
  { separator = '', quoting = 'across-lines' }: Dialect,
): Generator<Row> {
  const unquoted = RegExp(`[^\\r\\n${separator.replace(/\W/, '\\$&')}]*`, 'y');
  const restOfLine = /[^\r\n]*/y;
  let at = 0;
  let line = 1;

  function restOfCell(from: number): string {
    unquoted.lastIndex = from;
    return unquoted.exec(text)![0];
  }

  /** The text, up to where a quote that opens here has to close. */
  function reachFrom(open: number): string {
    if (quoting === 'across-lines') return text;
    restOfLine.lastIndex = open;
    return text.slice(0, open + restOfLine.exec(text)![0].length);
  }

  function readCell(row: Row): string {
    const raw = restOfCell(at);
    const open = quoting !== 'none' && raw.trimStart()[0] === '"' ? at + raw.indexOf('"') : -1;
    const close = open < 0 ? -1 : closingQuote(reachFrom(open), open);
    const after = close < 0 ? '' : restOfCell(close + 1);
    row.isUnclosed ||= open >= 0 && close < 0;
    // In `"Weird Al" Yankovic` the quotes are part of the name.
    if (close < 0 || after.trim()) {
      at += raw.length;
      return raw;
    }
    const quoted = text.slice(open + 1, close);
    at = close + 1 + after.length;
    line += quoted.match(LINE_ENDS)?.length ?? 0;
    return quoted.replaceAll('""', '"');
  }

  while (at < text.length) {
    const row: Row = { cells: [], line, isUnclosed: false };
    row.cells.push(readCell(row).trim());
    while (text[at] === separator) {
      at++;
      row.cells.push(readCell(row).trim());
    }
    at += text.startsWith('\r\n', at) ? 2 : 1;
    line++;
    if (row.cells.some(Boolean)) yield row;
  }
}
