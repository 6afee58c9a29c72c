import assert from 'node:assert/strict';
import { test } from 'node:test';
import { measureSizes } from '../../scripts/size.js';

/** Bytes, minified and gzipped. Raising one is a decision to make in review. */
const BUDGETS = {
  'Debouncer and Throttler': 2000,
  'attune-elements/timing': 3300,
  'attune-elements/search': 12_100,
  'attune-elements/debounced-button': 22_000,
  'attune-elements/async-button': 26_100,
  'attune-elements/debounced-input': 27_000,
  'attune-elements/search-anchor': 59_300,
  'dist/attune.js': 76_200,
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
