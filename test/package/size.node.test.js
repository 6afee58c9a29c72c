import assert from 'node:assert/strict';
import { test } from 'node:test';
import { measureSizes } from '../../scripts/size.js';

/** Bytes, minified and gzipped. Raising one is a decision to make in review. */
const BUDGETS = {
  'Debouncer and Throttler': 2_000,
  'attune-elements/timing': 3_300,
  'attune-elements/search': 13_400,
  'attune-elements/async-button': 29_800,
  'attune-elements/async-checkbox': 29_700,
  'attune-elements/async-choice': 32_800,
  'attune-elements/async-dialog': 44_200,
  'attune-elements/async-fieldset': 15_200,
  'attune-elements/async-form': 51_100,
  'attune-elements/async-progress': 15_300,
  'attune-elements/async-switch': 29_900,
  'attune-elements/async-toast': 18_100,
  'attune-elements/async-upload': 35_400,
  'attune-elements/confirm': 32_600,
  'attune-elements/toast': 17_300,
  'attune-elements/debounced-button': 25_300,
  'attune-elements/debounced-input': 32_800,
  'attune-elements/debounced-slider': 29_900,
  'attune-elements/search-anchor': 51_300,
  'attune-elements/search-select': 58_200,
  'dist/attune.js': 193_400,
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
