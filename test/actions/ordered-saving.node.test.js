import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { OrderedSaving } from '../../src/actions/ordered-saving.ts';
import { useFakeClock } from '../support/node-clock.js';

const time = useFakeClock();
const TIMEOUT = 250;

/** A control, and a server that gives each save the next of `fates`. */
function rig(fates) {
  const it = { shown: 0, stored: 0, live: [], mostLive: 0, sent: [] };
  const machine = new OrderedSaving({
    timeout: () => TIMEOUT,
    revert: (saved) => (it.shown = saved),
    async save({ value, signal }) {
      const { ms, fails } = fates[it.sent.length % fates.length];
      it.sent.push(value);
      it.live = [...it.live.filter(({ aborted }) => !aborted), signal];
      it.mostLive = Math.max(it.mostLive, it.live.length);
      await time.sleep(ms);
      it.live = it.live.filter((other) => other !== signal);
      if (fails || signal.aborted) throw new Error('no');
      it.stored = value;
    },
  });
  return Object.assign(it, {
    machine,
    change(value) {
      const before = it.shown;
      it.shown = value;
      machine.change(value, before);
      machine.start();
    },
    set(value) {
      it.shown = value;
      machine.adopt(value);
    },
  });
}

const fates = fc.array(fc.record({ ms: fc.nat(400), fails: fc.boolean() }), { minLength: 1 });
const steps = fc.array(fc.record({ value: fc.nat(3), pause: fc.nat(300) }), { minLength: 1 });

test('one save is live, the last value is sent, and at rest the saved value shows', () =>
  fc.assert(
    fc.asyncProperty(fates, steps, async (fates, steps) => {
      const it = rig(fates);
      let last;
      for (const { value, pause } of steps) {
        if (value !== it.shown) it.change((last = value));
        await time.tickAsync(pause);
      }
      await time.tickAsync(3000);
      assert.ok(it.mostLive <= 1, `${it.mostLive} saves at once`);
      assert.equal(it.sent.at(-1), last);
      assert.deepEqual([it.shown, it.machine.action.state], [it.stored, 'ready']);
    }),
    { seed: 18, numRuns: 300 },
  ));

test('a value that code sets in mid-save stays, however the saves end', () =>
  fc.assert(
    fc.asyncProperty(fates, steps, async (fates, steps) => {
      const it = rig(fates);
      for (const { value, pause } of steps) {
        if (value !== it.shown) it.change(value);
        await time.tickAsync(pause);
      }
      it.set('by code');
      await time.tickAsync(3000);
      assert.equal(it.shown, 'by code');
    }),
    { seed: 18, numRuns: 100 },
  ));

test('of the values that wait, only the newest is sent', async () => {
  const it = rig([{ ms: 100 }]);
  for (const value of [1, 2, 3, 4]) it.change(value);
  await time.tickAsync(200);
  assert.deepEqual([it.sent, it.stored], [[1, 4], 4]);
});
