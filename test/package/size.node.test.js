import assert from 'node:assert/strict';
import { test } from 'node:test';
import { measureSizes } from '../../scripts/size.js';

/** Bytes, minified and gzipped. Raising one is a decision to make in review. */
const BUDGETS = {
  'Debouncer and Throttler': 2000,
  'attune-elements/timing': 3300,
  'attune-elements/search': 6300,
  'attune-elements/debounced-button': 18_000,
  'attune-elements/async-button': 20_800,
  'attune-elements/debounced-input': 19_800,
  'attune-elements/search-anchor': 36_500,
  'dist/attune.js': 52_000,
};

const sizes = await measureSizes();

for (const [name, budget] of Object.entries(BUDGETS)) {
  test(`${name} stays within ${budget} bytes`, () => {
    // Far under budget means that the bundle lost its code.
    assert.ok(sizes[name] <= budget && sizes[name] > budget / 2, `${sizes[name]} bytes`);
  });
}
