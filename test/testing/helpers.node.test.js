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

test('tickAsync sees the waits that promises start, and tick does not', async (t) => {
  const clock = fakeClock();
  t.after(clock.restore);
  for (const [method, expected] of [
    ['tickAsync', 2],
    ['tick', 1],
  ]) {
    const debouncer = new Debouncer();
    const run = t.mock.fn();
    debouncer.call(run).then(() => debouncer.call(run));
    await clock[method](600);
    assert.equal(run.mock.callCount(), expected, method);
    debouncer.dispose();
  }
});

test('fakeClock stops a wait that is under way, and leaves other timers alone', async (t) => {
  const run = t.mock.fn();
  new Debouncer({ delay: 1 }).call(run);
  const clock = fakeClock();
  t.after(clock.restore);
  // Native timers of one length fire in the order that they were set.
  await new Promise((resolve) => setTimeout(resolve, 1));
  assert.equal(run.mock.callCount(), 0);
  clock.tick(1);
  assert.equal(run.mock.callCount(), 1);
});
