import assert from 'node:assert/strict';
import { test } from 'node:test';
import { measureSizes } from '../../scripts/size.js';

/** Bytes, minified and gzipped. Raising one is a decision to make in review. */
const BUDGETS = {
  'Debouncer and Throttler': 2000,
  'attune-elements/timing': 3300,
  'attune-elements/search': 6400,
  'attune-elements/debounced-button': 19_400,
  'attune-elements/async-button': 22_100,
  'attune-elements/debounced-input': 21_500,
  'attune-elements/search-anchor': 41_000,
  'dist/attune.js': 54_200,
};

const sizes = await measureSizes();

test('each entry has a budget', () => {
  assert.deepEqual(Object.keys(sizes).sort(), Object.keys(BUDGETS).sort());
});

for (const [name, budget] of Object.entries(BUDGETS)) {
  test(`${name} stays within ${budget} bytes`, () => {
    // Far under budget means that the bundle lost its code.
    assert.ok(sizes[name] <= budget && sizes[name] > budget / 2, `${sizes[name]} bytes`);
  });
}
