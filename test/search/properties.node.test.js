import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { SearchIndex } from '../../src/search/index.ts';
import { scoreAll } from './reference.js';

const WEIGHTS = { title: 1.5, subtitle: 0.8, tags: 0.7, category: 0.6 };

// Few letters, so that prefixes, substrings, ties and near misses are all common.
const word = fc.string({
  unit: fc.constantFrom(...'aemnt'),
  minLength: 1,
  maxLength: 7,
  size: 'max',
});
const words = fc.array(word, { minLength: 1, maxLength: 3 }).map((list) => list.join(' '));
const item = fc.record(
  {
    title: words,
    subtitle: words,
    tags: fc.array(word, { maxLength: 2 }),
    category: word,
    boost: fc.nat(2),
  },
  { requiredKeys: ['title'] },
);
const queries = fc.array(fc.oneof(word, words), { minLength: 6, maxLength: 6 });

function agreesWithReference(items, texts, limit) {
  const index = new SearchIndex(items);
  const places = new Map(items.map((item, place) => [item, place]));
  const brief = (hits) => hits.map(({ item, score }) => [places.get(item), score]);
  for (const query of texts) {
    // The sort is stable, so the order of adding comes last.
    const expected = scoreAll(items, WEIGHTS, query).sort(
      (a, b) =>
        b.score - a.score ||
        (b.item.boost ?? 0) - (a.item.boost ?? 0) ||
        a.item.title.length - b.item.title.length,
    );
    const all = index.search(query, { limit: Infinity });
    assert.deepEqual(brief(all), brief(expected), query);
    assert.deepEqual(index.search(query, { limit }), all.slice(0, limit), query);
    assert.deepEqual(index.search(query, { limit, offset: 2 }), all.slice(2, 2 + limit), query);
    assert.equal(index.count(query), all.length, query);
    assert.ok(
      all.every(({ matches }) => matches.length),
      query,
    );
  }
}

test('the index agrees with brute force on short lists', () => {
  fc.assert(
    fc.property(fc.array(item, { maxLength: 12 }), queries, fc.nat(5), agreesWithReference),
    { seed: 1, numRuns: 120 },
  );
});

test('it agrees on lists long enough for its shortcuts', () => {
  const items = fc.sample(item, { seed: 2, numRuns: 1200 });
  agreesWithReference(
    items,
    [...'aemnt', 'ta', 'mea', ...fc.sample(queries, { seed: 2, numRuns: 3 }).flat()],
    5,
  );
});

test('add and remove equal a rebuild', () => {
  const change = fc.oneof(fc.array(item, { maxLength: 6 }), fc.nat(), fc.nat());
  const equalsRebuild = (initial, changes, texts) => {
    const items = [...initial];
    const index = new SearchIndex(items);
    for (const next of changes) {
      if (Array.isArray(next)) {
        items.push(...next);
        index.add(...next);
      } else if (items.length) assert.ok(index.remove(items.splice(next % items.length, 1)[0]));
    }
    const rebuilt = new SearchIndex(items);
    assert.equal(index.size, items.length);
    for (const query of texts) {
      assert.deepEqual(index.search(query), rebuilt.search(query));
      assert.deepEqual(index.suggest(query), rebuilt.suggest(query));
    }
  };
  fc.assert(fc.property(fc.array(item), fc.array(change), queries, equalsRebuild), {
    seed: 3,
    numRuns: 80,
  });
  const many = fc.sample(item, { seed: 4, numRuns: 800 });
  equalsRebuild(many.slice(0, 500), [many.slice(500), 3, 700, 900], ['a', 'te', 'man', 'ta me']);
});

test('ranges are in order, in bounds, and never split a character', () => {
  const awkward = fc.constantFrom(
    'é',
    'e\u0301',
    'ß',
    'İ',
    'ﬁ',
    '👩‍👩‍👧',
    '👍🏽',
    '🇵🇱',
    '𠮷',
    '한',
    'ｶﾞ',
    'कि',
    'ำ',
    ' ',
    '-',
    '(',
    'a',
    'S',
    '1',
    '½',
  );
  const text = fc.string({
    unit: fc.oneof(awkward, awkward, fc.string({ unit: 'binary', maxLength: 1 })),
    minLength: 1,
    maxLength: 12,
  });
  let marked = 0;
  const staysWhole = (title, from, length) => {
    const edges = [...new Intl.Segmenter().segment(title)]
      .map(({ index }) => index)
      .concat(title.length);
    const query = title.substr(from % title.length, length + 1);
    for (const { matches } of new SearchIndex([title]).search(query)) {
      matches.forEach(({ start, end }, i) => {
        marked++;
        assert.ok(
          edges.includes(start) &&
            edges.includes(end) &&
            start < end &&
            start > (matches[i - 1]?.end ?? -1),
        );
      });
    }
  };
  fc.assert(fc.property(text, fc.nat(), fc.nat(6), staysWhole), { seed: 5, numRuns: 2000 });
  assert.ok(marked > 1000);
});
