import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DebouncedValue, DebouncePool, Debouncer, Throttler } from '../../src/timing/index.ts';
import { useFakeClock } from '../support/node-clock.js';

const time = useFakeClock();

async function callAt(pacer, moments) {
  const runs = [];
  const promises = [];
  for (const [i, moment] of moments.entries()) {
    await time.tickAsync(moment - time.now());
    promises.push(pacer.call(() => (runs.push([i + 1, time.now()]), i + 1)));
  }
  await time.tickAsync(5000);
  return {
    calls: runs.map(([call]) => call),
    times: runs.map(([, at]) => at),
    results: await Promise.all(promises),
  };
}

const none = undefined;
for (const [edges, options, calls, results] of [
  ['trailing', {}, [3, 4, 6], [3, 3, 3, 4, 6, 6]],
  ['leading', { leading: true, trailing: false }, [1, 4, 5], [1, none, none, 4, 5, none]],
  ['both', { leading: true }, [1, 3, 4, 5, 6], [1, 3, 3, 4, 5, 6]],
  ['neither', { trailing: false, maxWait: 100 }, [], [none, none, none, none, none, none]],
]) {
  test(`${edges}: the right calls run, and each settles with the run that served it`, async () => {
    const outcome = await callAt(new Debouncer(options), [0, 200, 400, 800, 1200, 1400]);
    assert.deepEqual([outcome.calls, outcome.results], [calls, results]);
  });
}

test('maxWait bounds how long a burst puts off a run', async () => {
  const { times } = await callAt(
    new Debouncer({ maxWait: 500 }),
    [0, 200, 400, 600, 800, 990, 1100],
  );
  assert.deepEqual(times, [500, 1000, 1400]);
});

test('a throttler keeps its interval, even after a quiet spell', async () => {
  const { times } = await callAt(new Throttler(), [0, 250, 560, 2000]);
  assert.deepEqual(times, [0, 300, 600, 2000]);
});

test('a throttler without a leading edge waits a whole interval', async () => {
  const { times } = await callAt(new Throttler({ leading: false }), [0, 100, 1000]);
  assert.deepEqual(times, [300, 1300]);
});

test('calls in one tick share a run even with no delay', async () => {
  const debouncer = new Debouncer({ delay: 0 });
  const results = Promise.all([debouncer.call(() => 1), debouncer.call(() => 2)]);
  time.tick(0);
  assert.deepEqual(await results, [2, 2]);
});

test('resume goes on with the time that was left', async (t) => {
  const action = t.mock.fn();
  const debouncer = new Debouncer();
  debouncer.call(action);
  time.tick(100);
  debouncer.pause();
  time.tick(5000);
  assert.deepEqual([debouncer.isPaused, debouncer.isActive], [true, true]);
  debouncer.resume();
  time.tick(199);
  assert.equal(action.mock.callCount(), 0);
  time.tick(1);
  assert.deepEqual([action.mock.callCount(), debouncer.isActive], [1, false]);
});

test('a leading call made during a pause runs on resume', (t) => {
  const onLeading = t.mock.fn();
  const throttler = new Throttler({ onLeading });
  throttler.pause();
  throttler.call(() => {});
  assert.equal(onLeading.mock.callCount(), 0);
  throttler.resume();
  assert.equal(onLeading.mock.callCount(), 1);
  throttler.dispose();
});

test('flush runs the waiting call and resolves with its result', async () => {
  const debouncer = new Debouncer();
  debouncer.call(() => 'saved');
  assert.equal(await debouncer.flush(), 'saved');
  assert.equal(time.pending, 0);
});

test('cancelling an ignored call leaves no unhandled rejection', async (t) => {
  const unhandled = t.mock.fn();
  process.once('unhandledRejection', unhandled);
  const debouncer = new Debouncer({ leading: true });
  debouncer.call(
    ({ signal }) => new Promise((_, reject) => (signal.onabort = () => reject(signal.reason))),
  );
  const waiting = debouncer.call(() => assert.fail('ran'));
  debouncer.cancel();
  await time.tickAsync(1000);
  assert.deepEqual([await waiting, unhandled.mock.callCount()], [undefined, 0]);
  process.off('unhandledRejection', unhandled);
});

test('a failure rejects, or goes to onError', async () => {
  const error = new Error('no');
  const fail = () => Promise.reject(error);
  await assert.rejects(new Throttler({ interval: 0 }).call(fail), error);
  const errors = [];
  const result = await new Throttler({ interval: 0, onError: (it) => errors.push(it) }).call(fail);
  assert.deepEqual([result, errors], [undefined, [error]]);
  time.tick(0);
});

for (const [overlap, expected] of [
  ['allow', ['fast', 'slow']],
  ['queue', ['slow', 'fast']],
  ['abort', ['fast']],
]) {
  test(`overlap "${overlap}"`, async () => {
    const debouncer = new Debouncer({ overlap, delay: 10 });
    const landed = [];
    const save = (name, ms) =>
      debouncer.call(({ signal }) =>
        time.sleep(ms).then(() => signal.aborted || landed.push(name)),
      );
    save('slow', 500);
    await time.tickAsync(50);
    save('fast', 10);
    await time.tickAsync(1000);
    assert.deepEqual(landed, expected);
  });
}

test('bad options throw at once, naming the option', () => {
  for (const [name, value] of [
    ['delay', -1],
    ['delay', NaN],
    ['delay', '300'],
    ['maxWait', -5],
    ['overlap', 'merge'],
    ['onError', 'log'],
    ['onLeading', 1],
    ['clock', {}],
  ]) {
    assert.throws(() => new Debouncer({ [name]: value }), RegExp(name));
  }
  assert.throws(() => new Throttler({ interval: NaN }), /interval/);
  assert.throws(() => new Debouncer().call('save'), /action/);
  assert.throws(() => new Debouncer({ delay: '300' }), /not "300"/);
});

test('a wait that is given in the wrong way throws, rather than leave the default', () => {
  assert.throws(() => new Debouncer(1000), /options must be an object, not 1000/);
  assert.throws(() => new Debouncer({ wait: 1000 }), /one of delay, .* not "wait"/);
  assert.throws(() => new Throttler({ delay: 1000 }), /one of interval, .* not "delay"/);
  assert.throws(() => new DebouncedValue('', 1000), /options must be an object/);
  assert.throws(() => new DebouncePool({ tll: 1 }), /one of ttl, .* not "tll"/);
  assert.throws(() => new DebouncePool(1000), /options must be an object/);
  assert.throws(() => new DebouncePool().obtain('a', 1000), /overrides must be an object/);
});

test('a call after dispose throws', () => {
  for (const pacer of [new Debouncer(), new Throttler()]) {
    pacer.dispose();
    assert.throws(() => pacer.call(() => {}), /dispose/);
  }
});

test('runs overlap by default', async () => {
  const debouncer = new Debouncer({ delay: 10 });
  debouncer.call(() => time.sleep(500));
  await time.tickAsync(50);
  const started = debouncer.call(() => time.now());
  await time.tickAsync(1000);
  assert.equal(await started, 60);
});

test('overlap "abort" gives the superseded call undefined, though its action never ends', async () => {
  const debouncer = new Debouncer({ overlap: 'abort' });
  const calls = [];
  for (const action of [() => new Promise(() => {}), () => 'new']) {
    calls.push(debouncer.call(action));
    await time.tickAsync(300);
  }
  assert.deepEqual(await Promise.all(calls), [undefined, 'new']);
});

test('all the calls of a burst reject with its failure, and the queue goes on', async () => {
  const debouncer = new Debouncer({ overlap: 'queue' });
  const error = new Error('no');
  const burst = Promise.allSettled([
    debouncer.call(() => 'replaced'),
    debouncer.call(() => time.sleep(1000).then(() => Promise.reject(error))),
  ]);
  time.tick(300);
  const next = debouncer.call(() => time.now());
  await time.tickAsync(1000);
  assert.deepEqual([(await burst).map(({ reason }) => reason), await next], [[error, error], 1300]);
});

test('onLeading comes before each leading run, and no trailing one', async () => {
  const log = [];
  const debouncer = new Debouncer({ leading: true, onLeading: () => log.push('leading') });
  for (const burst of ['ab', 'c']) {
    for (const name of burst) debouncer.call(() => log.push(name));
    await time.tickAsync(300);
  }
  assert.deepEqual(log, ['leading', 'a', 'b', 'leading', 'c']);
});

test('a throttler without a trailing edge drops the calls within its interval', async () => {
  const { results } = await callAt(new Throttler({ trailing: false }), [0, 299, 300]);
  assert.deepEqual(results, [1, none, 3]);
});

test('a throttler flushes, cancels, and resumes with the time that was left', async () => {
  const throttler = new Throttler({ leading: false });
  const now = () => time.now();
  const flushed = throttler.call(now);
  await throttler.flush();
  const cancelled = throttler.call(now);
  throttler.cancel();
  const resumed = throttler.call(now);
  time.tick(100);
  throttler.pause();
  time.tick(1000);
  assert.deepEqual([throttler.isActive, throttler.isPaused], [true, true]);
  throttler.resume();
  time.tick(200);
  assert.deepEqual(await Promise.all([flushed, cancelled, resumed]), [0, none, 1300]);
});
