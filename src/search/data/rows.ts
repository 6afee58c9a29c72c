// Splits CSV and its kin into cells, as RFC 4180 says, and lets stray quotes be.

export interface Row {
  cells: string[];
  /** Where it starts, from 1. */
  line: number;
  /** Whether a cell opens a quote that nothing closes. */
  isUnclosed: boolean;
}

const LINE_ENDS = /\r\n?|\n/g;

/** The place of the quote that closes the one at `open`, or -1. */
function closingQuote(text: string, open: number): number {
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  return close;
}

/** The rows that are not blank, with their cells trimmed. With no separator, each has one cell. */
export function* rowsOf(text: string, separator = ''): Generator<Row> {
  const unquoted = RegExp(`[^\\r\\n${separator}]*`, 'y');
  let at = 0;
  let line = 1;

  function restOfCell(from: number): string {
    unquoted.lastIndex = from;
    return unquoted.exec(text)![0];
  }

  function readCell(row: Row): string {
    const raw = restOfCell(at);
    const open = raw.trimStart()[0] === '"' ? at + raw.indexOf('"') : -1;
    const close = open < 0 ? -1 : closingQuote(text, open);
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
