import assert from 'node:assert/strict';
import { test } from 'node:test';
import { seeded } from '../../bench/random.js';
import { keystrokes, typo } from '../../bench/search/queries.js';
import { SearchIndex } from '../../src/search/index.ts';
import { scoreAll } from './reference.js';

const FIELDS = { title: 1.5, subtitle: 0.8 };

// Enough items for blocks to be passed over, and one index for all keys, so that it narrows from the last.
for (const seed of [1, 2]) {
  test(`as one types, the first rows are those of ranking everything, with seed ${seed}`, () => {
    const random = seeded(seed);
    const word = () =>
      Array.from({ length: 1 + random.below(6) }, () => random.pick([...'abemn'])).join('');
    const vocabulary = Array.from({ length: 60 }, word);
    const phrase = () =>
      Array.from({ length: 1 + random.below(3) }, () => random.pick(vocabulary)).join(' ');
    const newItem = () => ({ title: phrase(), subtitle: phrase() });
    const items = Array.from({ length: 300 }, newItem);
    const index = new SearchIndex(items, { fields: FIELDS });
    const texts = random
      .sample(items, 3)
      .map(({ title, subtitle }) => `${subtitle} ${title}`.split(' ').slice(0, 4).join(' '));
    const queries = keystrokes([
      ...texts,
      texts[0].replace(/\w{2,}/, (it) => typo(it, random)),
      'm m',
    ]);
    for (const [i, query] of queries.entries()) {
      if (i % 10 === 9) index.add(items[items.push({ title: query.trim() }) - 1]);
      const all = index.search(query, { limit: Infinity });
      const expected = new Map(
        scoreAll(items, FIELDS, query.trim()).map(({ item, score }) => [item, score]),
      );
      assert.deepEqual(index.search(query, { limit: 5 }), all.slice(0, 5), query);
      assert.equal(all.length, expected.size, query);
      for (const { item, score } of all)
        assert.ok(Math.abs(score - expected.get(item)) < 1e-6, query);
    }
  });
}
