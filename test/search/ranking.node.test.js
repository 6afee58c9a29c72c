import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SearchIndex } from '../../src/search/index.ts';
import { find, marked } from '../support/hits.js';

for (const [query, expected] of [
  ['sao paulo', '[São Paulo]'],
  ['lodz', '[Łódź]'],
  ['ISTANBUL', '[İstanbul]'],
  ['strasse', '[Straße]'],
  ['京都', '東[京都]'],
  ['fluter', '[Flutter]'],
  ['script', 'Type[Script]'],
  ['pescr', 'Ty[peScr]ipt'],
  ['caf\u00e9', '[Cafe\u0301] Noir'],
  ['tokyo', '[ＴＯＫＹＯ]'],
  ['ガイド', '[ｶﾞｲﾄﾞ]'],
  ['москва', '[Москва]'],
  ['масква', '[Москва]'],
  ['ΟΔΟΣ', '[οδός]'],
  ['محمد', '[مُحَمَّد]'],
  ['서우', '[서울]특별시'],
  ['เทพ', 'กรุง[เทพ]มหานคร'],
  ['दिल्ली', 'नई [दिल्ली]'],
  ['👍', 'Nice[👍🏽]'],
  ['newyork', '[New York] City'],
  ['amster dam', '[Amsterdam]'],
  ['york new', '[New] [York]'],
  ['bridge lodnon', '[London] [Bridge]'],
  ['amstre', '[Amster]dam'],
  ['msterdam', 'A[msterdam]'],
  ['xmsterdam', '[Amsterdam]'],
  ['st johns', '[St. John’s]'],
  ['att', '[AT&T]'],
  ['15', 'Phone[15]'],
  ['c++', '[C++] Primer'],
  ['(', 'Paris [(]Texas)'],
  ['a&b #1 100%', '[A&B #1 100%]'],
]) {
  test(`"${query}" marks ${expected}`, () =>
    assert.equal(marked(expected.replace(/[[\]]/g, ''), query), expected));
}

test('within a field: exact, prefix, word prefix, substring, typo', () => {
  const order = ['Port', 'Portland', 'Old Portage', 'Newport', 'Prot'];
  assert.deepEqual(find(order.toReversed(), 'port'), order);
});

test('fields weigh title, subtitle, tags, category; any clean match beats a typo', () => {
  const order = [
    { title: 'lamp' },
    { title: 'a', subtitle: 'lamp' },
    { title: 'b', tags: ['x', 'lamp'] },
    { title: 'c', category: 'lamp' },
    { title: 'd', category: 'clamps' },
    { title: 'lmap' },
  ];
  assert.deepEqual(find(order.toReversed(), 'lamp'), order);
});

test('the default weights are 1.5, 0.8, 0.7 and 0.6, and others can be given', () => {
  const items = ['title', 'subtitle', 'tags', 'category'].map((field) => ({ [field]: 'lamp' }));
  const search = (fields) => new SearchIndex(items, { fields }).search('lamp');
  assert.deepEqual(search(), search({ title: 1.5, subtitle: 0.8, tags: 0.7, category: 0.6 }));
  assert.deepEqual(
    search({ title: 1, category: 2 }).map(({ item }) => item),
    [items[3], items[0]],
  );
});

test('search gives 20 hits by default, and equal ones as they were added', () => {
  const items = Array.from({ length: 30 }, (_, id) => ({ id, title: 'Same' }));
  assert.deepEqual(find(items, 'same'), items.slice(0, 20));
});

test('build lets other work run before it is done', async () => {
  let turns = 0;
  const timer = setInterval(() => turns++);
  function* items() {
    for (let i = 0; !turns && i < 1e6; i++) yield `item ${i}`;
  }
  const { size } = await SearchIndex.build(items());
  clearInterval(timer);
  assert.ok(size > 0 && size < 1e6);
});

test('boost breaks ties, and only ties; then the order of adding', () => {
  const order = [
    { title: 'Lon' },
    { title: 'Londonderry', boost: 9 },
    { title: 'Lonb' },
    { title: 'Lona' },
  ];
  assert.deepEqual(find([order[2], order[3], order[0], order[1]], 'lon'), order);
});

test('typed punctuation and spaces choose between names that differ only by them', () => {
  assert.equal(find(['C', 'C#', 'C++'], 'c++')[0], 'C++');
  assert.equal(find(['C++', 'C#', 'C'], 'c')[0], 'C');
  assert.equal(find(['Newport', 'New Port'], 'new port')[0], 'New Port');
});

test('words match across fields, and all must match', () => {
  const items = [
    { title: 'Paris', subtitle: 'France' },
    { title: 'Paris', subtitle: 'Texas', tags: ['us', 'small town'] },
  ];
  const hits = new SearchIndex(items).search('town texas par');
  assert.deepEqual(
    hits.map(({ item }) => item),
    [items[1]],
  );
  assert.deepEqual(hits[0].matches, [
    { field: 'title', start: 0, end: 3 },
    { field: 'subtitle', start: 0, end: 5 },
    { field: 'tags', index: 1, start: 6, end: 10 },
  ]);
});

test('a likely slip outranks an unlikely one', () => {
  assert.equal(find(['lexter', 'letter'], 'leter')[0], 'letter');
  assert.equal(find(['fort', 'from'], 'form')[0], 'from');
});

test('fields, filter and limit', () => {
  const items = [{ name: { first: 'Oak' }, year: 1999 }, { name: { first: 'Oakley' } }, null];
  const index = new SearchIndex(items, { fields: ['name.first', 'year'] });
  assert.equal(index.search('1999')[0].item, items[0]);
  assert.equal(index.search('oak', { limit: 1, filter: ({ year }) => !year })[0].item, items[1]);
  assert.deepEqual([index.size, index.search(''), index.search('  ')], [2, [], []]);
});

test('suggest gives five distinct completions', () => {
  const index = new SearchIndex([
    ...Array(100).fill('Santa'),
    'San Jose',
    'Sandy',
    'Sanford',
    'Old Sand',
    'Sanaa',
    'Pisan',
  ]);
  assert.deepEqual(index.suggest('san'), ['Santa', 'Sandy', 'Sanaa', 'Sanford', 'San Jose']);
});

test('remove finds an item by its id too', () => {
  const index = new SearchIndex([{ id: 1, title: 'One' }]);
  assert.deepEqual(
    [index.remove({ id: 2 }), index.remove({ id: 1 }), index.search('one')],
    [false, true, []],
  );
});

test('build gives the same index, and can be aborted', async () => {
  const items = Array.from({ length: 5000 }, (_, i) => `item ${i}`);
  assert.deepEqual(
    (await SearchIndex.build(items)).search('item 42'),
    new SearchIndex(items).search('item 42'),
  );
  await assert.rejects(SearchIndex.build(items, { signal: AbortSignal.abort() }), {
    name: 'AbortError',
  });
});

test('limits and bad arguments are refused by name', () => {
  assert.deepEqual(find(['a'], 'a'.repeat(1000)), []);
  assert.throws(() => find(['a'], 'a'.repeat(1001)), /limit is 1000/);
  assert.throws(() => new SearchIndex(Array(2_000_001)), /2 million/);
  assert.throws(() => new SearchIndex('text'), /items/);
  assert.throws(() => new SearchIndex([], { fields: { title: -1 } }), /fields/);
  assert.throws(() => find([], 'a', { limit: NaN }), /limit/);
  assert.throws(() => find([], undefined), /query/);
  assert.throws(() => new SearchIndex([], { keys: ['name'] }), /"keys"/);
  assert.throws(() => find([], 'a', 5), /options must be an object/);
});
