// Lists as people export them, and as search servers mark them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '../../src/search/data/formats.ts';
import { titleOf } from '../../src/search/data/items.ts';
import { markItems } from '../../src/search/data/mark-items.ts';
import { markField } from '../../src/search/data/marks.ts';
import { extractItems } from '../../src/search/data/shapes.ts';
import { runAtOnce } from '../../src/search/slices.ts';

function titlesIn(text, name, paths = {}) {
  const label = name.includes('/') ? { url: '/list', type: name } : { url: name, type: '' };
  return extractItems(runAtOnce(parse(text, label, paths)), paths).map((it) => titleOf(it, paths));
}

const CHEMICALS = ['1,2-Dichloroethane', '1,3-Butadiene'];

for (const [what, text, name, titles, paths] of [
  ['pandas’ export', ',name\n0,Ada\n1,Bo', 'a.csv', ['Ada', 'Bo']],
  [
    'the same, with its column named',
    ',name\n0,Ada\n1,Bo',
    'text/plain',
    ['Ada', 'Bo'],
    { titleField: 'name' },
  ],
  ['a title in two cells', 'Title:,Book list\nid,title\n1,Emma', 'a.csv', ['Emma']],
  ['padding', 'Lima;;\nQuito;;', 'a.csv', ['Lima', 'Quito']],
  [
    'padding, by commas, in a text file',
    '"Lima, Peru",\r\nQuito,',
    'a.txt',
    ['Lima, Peru', 'Quito'],
  ],
  ['Excel’s hint, above names', 'sep=,\nLima\nQuito', 'a.csv', ['Lima', 'Quito']],
  ['Excel’s hint, above a table', 'sep=^\r\nid^title\r\n1^a,b;c', 'a.txt', ['a,b;c']],
  ['names with commas', CHEMICALS.join('\n'), 'a.txt', CHEMICALS],
  ['the same, by their type', CHEMICALS.join('\n'), 'text/plain; charset=utf-8', CHEMICALS],
  ['a first name in angle brackets', '<none>\nRed', 'a.txt', ['<none>', 'Red']],
  ['a stray quote in a text file', '"Big\nSmall\n12"', 'a.txt', ['"Big', 'Small', '12"']],
  ['a stray quote between tabs', 'id\ttitle\n1\t"Big\n2\t12"', 'a.tsv', ['"Big', '12"']],
  [
    'one object that is an item',
    '{ "id": "7", "title": "Emma", "tags": ["old"] }',
    'a.json',
    ['Emma'],
  ],
  ['an envelope with a title', '{ "title": "Books", "all": ["Emma"] }', 'a.json', ['Emma']],
  ['format="text"', 'title\n[1]\n"a",b', 'a.csv', ['title', '[1]', '"a",b'], { format: 'text' }],
  ['format="csv"', '[id],title\n1,Emma', 'a.json', ['Emma'], { format: 'csv' }],
  ['format="tsv"', 'title\nLima, Peru\nQuito', 'a.txt', ['Lima, Peru', 'Quito'], { format: 'tsv' }],
  ['format="jsonl"', '"Emma"', 'a.txt', ['Emma'], { format: 'jsonl' }],
]) {
  test(`a file with ${what} gives its items`, () =>
    assert.deepEqual(titlesIn(text, name, paths), titles));
}

test('a home page in a file’s place, and a format that does not fit, are named', () => {
  assert.throws(() => titlesIn('<!doctype html><p>Home', 'a.txt'), /got HTML/);
  assert.throws(() => titlesIn('Lima', 'a.txt', { format: 'json' }), /invalid JSON/);
});

test('a map that is over the limit is refused before it is parsed', () => {
  // It could not be parsed.
  assert.throws(
    () => titlesIn(`{${'"a":b,'.repeat(2e6)}"a":b}`, 'a.json'),
    /2000001 items are over/,
  );
});

test('a server’s marks are found in the plain text, escaped or not, and ours stand in for none', () => {
  const items = [
    { title: 'A <b> & Saint', marked: { title: 'A <b> & <em>Saint</em>' } },
    { title: 'A <b> & Saint', marked: { title: ['<mark>A</mark> &lt;b&gt; &amp; Saint'] } },
    { title: 'St Ives', marked: { title: '<em>Other</em> <img src=x>' } },
  ];
  assert.deepEqual(
    markItems(items, 'st', { highlightPath: 'marked' }).map((hit) => markField(hit, 'title')),
    [
      ['A <b> & ', 'Saint', ''],
      ['', 'A', ' <b> & Saint'],
      ['', 'St', ' Ives'],
    ],
  );
});
