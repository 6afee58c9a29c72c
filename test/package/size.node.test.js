import assert from 'node:assert/strict';
import { test } from 'node:test';
import { measureSizes } from '../../scripts/size.js';

/** Bytes, minified and gzipped. Raising one is a decision to make in review. */
const BUDGETS = {
  'Debouncer and Throttler': 1_900,
  'attune-elements/timing': 3_300,
  'attune-elements/search': 12_100,
  'attune-elements/async-button': 27_900,
  'attune-elements/async-checkbox': 26_900,
  'attune-elements/async-choice': 29_800,
  'attune-elements/async-dialog': 1,
  'attune-elements/async-fieldset': 1,
  'attune-elements/async-form': 54_300,
  'attune-elements/async-progress': 13_600,
  'attune-elements/async-switch': 27_200,
  'attune-elements/async-toast': 16_200,
  'attune-elements/async-upload': 1,
  'attune-elements/confirm': 30_200,
  'attune-elements/toast': 15_400,
  'attune-elements/debounced-button': 23_500,
  'attune-elements/debounced-input': 29_400,
  'attune-elements/debounced-slider': 27_300,
  'attune-elements/search-anchor': 64_300,
  'attune-elements/search-select': 72_000,
  'dist/attune.js': 164_600,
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
