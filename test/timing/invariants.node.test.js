import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fakeClock, settle } from '../../src/testing/index.ts';
import { Debouncer, Throttler } from '../../src/timing/index.ts';

const ms = fc.nat(8).map((steps) => steps * 25);
const call = fc.record({ takes: ms, fails: fc.boolean() });
const options = fc.record({
  throttles: fc.boolean(),
  delay: ms,
  interval: ms,
  maxWait: fc.option(ms, { nil: undefined }),
  leading: fc.boolean(),
  trailing: fc.boolean(),
  overlap: fc.constantFrom('allow', 'queue', 'abort'),
  onError: fc.constantFrom(undefined, () => {}),
});
const stepsOf = (...methods) =>
  fc.array(fc.tuple(ms, fc.oneof(call, call, fc.constantFrom(...methods))), { maxLength: 14 });

/** Plays a schedule, then gives `check` the pacer and what has happened. */
function holds(steps, check) {
  const play = async (settings, schedule) => {
    const clock = fakeClock();
    const { throttles, delay, maxWait, interval, ...shared } = settings;
    const pacer = throttles
      ? new Throttler({ interval, ...shared })
      : new Debouncer({ delay, maxWait, ...shared });
    const log = { settings, calls: 0, settled: 0, runs: [], live: 0, mostLive: 0 };
    const own = new Set();
    for (const [wait, step] of schedule) {
      await clock.tickAsync(wait);
      if (typeof step === 'string') {
        pacer[step]()?.catch(() => {});
        continue;
      }
      const id = ++log.calls;
      const action = async () => {
        log.runs.push({ id, at: clock.now() });
        log.mostLive = Math.max(log.mostLive, ++log.live);
        await new Promise((resolve) => {
          const wait = clock.setTimeout(() => resolve(own.delete(wait)), step.takes);
          own.add(wait);
        });
        log.live--;
        if (step.fails) throw new Error('failed');
      };
      pacer
        .call(action)
        .catch(() => {})
        .then(() => log.settled++);
    }
    try {
      await check(pacer, log, () => clock.pending - own.size);
    } finally {
      pacer.dispose();
      await settle();
      clock.restore();
    }
  };
  return fc.assert(fc.asyncProperty(options, steps, play), { seed: 7, numRuns: 500 });
}

test('every promise settles', () =>
  holds(stepsOf('pause', 'resume', 'flush', 'cancel'), async (pacer, log) => {
    pacer.resume();
    await settle();
    assert.equal(log.settled, log.calls);
    assert.equal(pacer.isActive, false);
  }));

test('with a trailing edge the last call is never lost, and no call runs twice or out of order', () =>
  holds(stepsOf('pause', 'resume', 'flush'), async (pacer, { settings, calls, runs }) => {
    pacer.resume();
    await settle();
    if (settings.trailing) assert.equal(runs.at(-1)?.id ?? 0, calls);
    assert.ok(runs.every(({ id }, i) => !i || id > runs[i - 1].id));
  }));

test('queued runs never overlap, and throttled ones keep their interval', () =>
  holds(stepsOf('pause', 'resume'), async (pacer, log) => {
    pacer.resume();
    await settle();
    const { overlap, throttles, interval } = log.settings;
    if (overlap === 'queue') assert.ok(log.mostLive <= 1);
    else if (throttles)
      assert.ok(log.runs.every(({ at }, i) => !i || at - log.runs[i - 1].at >= interval));
  }));

test('no timer, run or open promise outlives dispose', () =>
  holds(stepsOf('pause', 'resume', 'flush', 'cancel'), async (pacer, log, timers) => {
    pacer.dispose();
    const runs = log.runs.length;
    assert.equal(timers(), 0);
    await settle();
    assert.deepEqual([log.runs.length, log.settled], [runs, log.calls]);
  }));
