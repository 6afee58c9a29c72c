import assert from 'node:assert/strict';
import { test } from 'node:test';
import FakeTimers from '@sinonjs/fake-timers';
import {
  debounce,
  DebouncedValue,
  DebouncePool,
  Debouncer,
  throttle,
  Throttler,
} from '../../src/timing/index.ts';

function waitsExactly(t, toFake, inMidWait = () => {}) {
  const timers = FakeTimers.install({ toFake, now: 1e12 });
  t.after(() => timers.uninstall());
  const action = t.mock.fn();
  const debouncer = new Debouncer();
  debouncer.call(action);
  timers.tick(200);
  debouncer.call(action);
  inMidWait(timers);
  timers.tick(299);
  assert.equal(action.mock.callCount(), 0);
  timers.tick(1);
  assert.equal(action.mock.callCount(), 1);
}

const TIMERS = ['setTimeout', 'clearTimeout'];

/** Fakes the timers alone. During `call`, a millisecond passes between any two readings of the time. */
function callSlowly(t, call) {
  const timers = FakeTimers.install({ toFake: TIMERS });
  t.after(() => timers.uninstall());
  let reading = performance.now();
  const now = t.mock.method(performance, 'now', () => ++reading);
  call();
  now.mock.mockImplementation(() => reading);
  return timers;
}

test('the default clock obeys Sinon', (t) => waitsExactly(t, [...TIMERS, 'Date', 'performance']));

test('it obeys fake timers that leave performance.now() alone', (t) => waitsExactly(t, TIMERS));

test('a system date that jumps back an hour leaves the wait unchanged', (t) =>
  waitsExactly(t, [...TIMERS, 'Date', 'performance'], (timers) =>
    timers.setSystemTime(Date.now() - 3_600_000),
  ));

test('it works in real time', async () => {
  assert.equal(await new Debouncer({ delay: 1 }).call(() => 'ran'), 'ran');
});

test('a wait longer than a native timer can hold does not fire early', (t) => {
  const timers = FakeTimers.install({ toFake: [...TIMERS, 'performance'] });
  t.after(() => timers.uninstall());
  const action = t.mock.fn();
  new Debouncer({ delay: 2 ** 32 }).call(action);
  timers.tick(2 ** 32 - 1);
  assert.equal(action.mock.callCount(), 0);
  timers.tick(1);
  assert.equal(action.mock.callCount(), 1);
});

for (const [name, start] of Object.entries({
  Debouncer: (run, clock) => new Debouncer({ clock }).call(run),
  Throttler: (run, clock) => new Throttler({ clock, leading: false }).call(run),
  debounce: (run, clock) => debounce(run, 300, { clock })(),
  throttle: (run, clock) => throttle(run, 300, { clock, leading: false })(),
  DebouncedValue(run, clock) {
    const value = new DebouncedValue(0, { clock });
    value.subscribe(run);
    value.set(1);
  },
})) {
  test(`${name} waits on the clock that it is given`, () => {
    const timers = FakeTimers.createClock();
    const times = [];
    start(() => times.push(timers.now), { ...timers, now: () => timers.now });
    timers.tick(1000);
    assert.deepEqual(times, [300]);
  });

  test(`${name} keeps its delay under fake timers, however slowly the code runs`, (t) => {
    const times = [];
    const timers = callSlowly(t, () => start(() => times.push(timers.now)));
    timers.tick(1000);
    assert.deepEqual(times, [300]);
  });
}

test('the interval after a leading run ends on time under fake timers, however slow the code', (t) => {
  const throttler = new Throttler();
  const timers = callSlowly(t, () => throttler.call(() => {}));
  timers.tick(299);
  assert.equal(throttler.isActive, true);
  timers.tick(1);
  assert.equal(throttler.isActive, false);
});

test('an idle key of a pool does not keep Node running', async () => {
  const timers = () => process.getActiveResourcesInfo().filter((it) => it === 'Timeout').length;
  const before = timers();
  const pool = new DebouncePool({ ttl: 60_000 });
  pool.call('a', () => {});
  assert.equal(timers(), before + 1);
  await pool.flushAll();
  assert.deepEqual([timers(), pool.size], [before, 1]);
  pool.disposeAll();
});
