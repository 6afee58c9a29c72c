import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fakeClock, settle } from '../../src/testing/index.ts';
import { Debouncer } from '../../src/timing/index.ts';

test('settle runs out chained waits, with no fake clock and no sleeping', async () => {
  const hour = new Debouncer({ delay: 3_600_000 });
  let done = false;
  hour.call(() => {}).then(() => hour.call(() => (done = true)));
  await settle();
  assert.ok(done);
});

test('settle gives up on waits that never end', async () => {
  const debouncer = new Debouncer();
  const again = () => void debouncer.call(again);
  again();
  await assert.rejects(settle(), /keeps starting/);
  debouncer.dispose();
});

test('after restore a wait goes on in real time', async () => {
  const clock = fakeClock();
  const result = new Debouncer({ delay: 3_600_000 }).call(() => 'ran');
  clock.tick(3_599_999);
  assert.deepEqual([clock.now(), clock.pending], [3_599_999, 1]);
  clock.restore();
  assert.equal(await result, 'ran');
});
