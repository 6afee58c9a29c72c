import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parse } from '../../src/search/data/formats.ts';
import { runAtOnce } from '../../src/search/slices.ts';

const RUNS = { seed: 15, numRuns: 1000 };

const read = (text, url = 'data.csv') => runAtOnce(parse(text, { url, type: '' }, {}));

const piece = fc.constantFrom(...'abé東1 ,;|\t"\n', '\r\n', '""', '😀');
const cell = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join('').trim());
const items = fc.array(fc.record({ id: cell, title: cell.filter(Boolean), note: cell }), {
  minLength: 1,
  maxLength: 8,
});

/** The ways in which a spreadsheet, or a person, may write one table. */
const style = fc.record({
  separator: fc.constantFrom(',', ';', '\t', '|'),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  quotesAll: fc.boolean(),
  columns: fc.shuffledSubarray(['id', 'title', 'note'], { minLength: 3 }),
  titleColumn: fc.constantFrom('title', 'Title', 'TITLE', ' title '),
  titleLine: fc.constantFrom('', 'Our list', 'Title list, 2024'),
  blankRow: fc.constantFrom('none', 'empty', 'separators'),
  endsLastLine: fc.boolean(),
  url: fc.constantFrom('data.csv', 'data.txt', '/export'),
});

function write(rows, { separator, lineEnd, quotesAll, columns, ...extras }) {
  const quote = (text) =>
    quotesAll || /["\r\n]/.test(text) || text.includes(separator)
      ? `"${text.replaceAll('"', '""')}"`
      : text;
  const line = (cells) => cells.map(quote).join(separator);
  const blank = { none: [], empty: [''], separators: [separator.repeat(2)] }[extras.blankRow];
  const lines = [
    ...(extras.titleLine ? [line([extras.titleLine, '', ''])] : []),
    ...blank,
    line(columns.map((name) => (name === 'title' ? extras.titleColumn : name))),
    ...rows.flatMap((row) => [line(columns.map((name) => row[name])), ...blank]),
  ];
  return lines.join(lineEnd) + (extras.endsLastLine ? lineEnd : '');
}

const withoutEmptyCells = (row) => Object.fromEntries(Object.entries(row).filter(([, it]) => it));

test('a table gives the same items however it is written', () => {
  fc.assert(
    fc.property(items, style, (rows, way) => {
      assert.deepEqual(read(write(rows, way), way.url), rows.map(withoutEmptyCells));
    }),
    RUNS,
  );
});

test('any text gives items, or an error that names its line', () => {
  const text = fc.array(fc.oneof(piece, fc.constant('title')), { maxLength: 40 });
  fc.assert(
    fc.property(text, (pieces) => {
      let found;
      try {
        found = read(pieces.join(''));
      } catch (error) {
        return assert.match(error.message, /on line \d+/);
      }
      assert.ok(Array.isArray(found) || !pieces.join('').trim());
    }),
    RUNS,
  );
});

test('quotes that are part of a name stay', () => {
  assert.deepEqual(read('title,size\n"Weird Al" Yankovic,12"\n'), [
    { title: '"Weird Al" Yankovic', size: '12"' },
  ]);
});

test('Excel’s sep= line is no row', () => {
  assert.deepEqual(read('sep=;\nid;title\n1;Peru\n'), [{ id: '1', title: 'Peru' }]);
});
