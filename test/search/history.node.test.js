import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SearchHistory } from '../../src/search/index.ts';

function storageWith(value = null) {
  const storage = {
    value,
    getItem: () => storage.value,
    setItem: (key, text) => Object.assign(storage, { key, value: text }),
  };
  return storage;
}

test('newest first, no duplicates, reuse moves to the front, up to the limit', () => {
  const history = new SearchHistory({ limit: 3 });
  for (const query of ['a', 'b', ' ', 'c', ' B ', 'd']) history.add(query);
  assert.deepEqual(history.entries, ['d', 'B', 'c']);
  history.remove('B');
  assert.deepEqual(history.entries, ['d', 'c']);
  history.clear();
  assert.deepEqual(history.entries, []);
});

test('two histories with one key lose no entry, and keep 10 by default', () => {
  const storage = storageWith();
  const histories = [0, 1].map(() => new SearchHistory({ key: 'k', storage }));
  for (const [i, query] of [...'abcdefghijk'].entries()) histories[i % 2].add(query);
  assert.deepEqual(
    histories.map(({ entries }) => entries.join('')),
    Array(2).fill('kjihgfedcb'),
  );
});

test('matching goes by prefix, whatever the case and accents', () => {
  const history = new SearchHistory();
  for (const query of ['São Paulo', 'Paulo', '(x)']) history.add(query);
  assert.deepEqual([history.matching('SAO p'), history.matching('(')], [['São Paulo'], ['(x)']]);
});

test('version 1 of the stored format is read and written', () => {
  const storage = storageWith('{"version":1,"entries":["Łódź","paris"]}');
  new SearchHistory({ key: 'cities', storage }).add('Oslo');
  assert.equal(storage.key, 'attune:history:cities');
  assert.equal(storage.value, '{"version":1,"entries":["Oslo","Łódź","paris"]}');
});

test('nothing is stored without a key', () => {
  const storage = storageWith();
  new SearchHistory({ storage }).add('secret');
  assert.equal(storage.value, null);
});

for (const stored of [
  '{"version":2,"entries":["new"]}',
  '{"version":1,"entries":[1]}',
  'null',
  '{oops',
]) {
  test(`${stored} is left untouched, and the history lives in memory`, () => {
    const storage = storageWith(stored);
    const history = new SearchHistory({ key: 'k', storage });
    history.clear();
    history.add('a');
    assert.deepEqual([history.entries, storage.value], [['a'], stored]);
  });
}

test('full storage loses nothing', () => {
  const storage = {
    ...storageWith('{"version":1,"entries":["old"]}'),
    setItem: () => assert.fail('full'),
  };
  const history = new SearchHistory({ key: 'k', storage });
  history.add('new');
  assert.deepEqual(history.entries, ['new', 'old']);
});

test('a key that is given in place of the options throws, rather than store nothing', () => {
  assert.throws(() => new SearchHistory('cities'), /options must be an object, not "cities"/);
});
