import assert from 'node:assert/strict';
import { test } from 'node:test';
import FakeTimers from '@sinonjs/fake-timers';
import { DebouncePool } from '../../src/timing/index.ts';
import { useFakeClock } from '../support/node-clock.js';

const time = useFakeClock();

test('a slow save of a key lands before the quick one that follows it', async () => {
  const pool = new DebouncePool({ delay: 10 });
  const landed = [];
  const save = (text, ms) => pool.call('title', () => time.sleep(ms).then(() => landed.push(text)));
  save('a', 500);
  await time.tickAsync(20);
  save('ab', 10);
  await time.tickAsync(1000);
  assert.deepEqual(landed, ['a', 'ab']);
});

test('keys wait, flush and cancel on their own', async () => {
  const pool = new DebouncePool();
  const ran = [];
  pool.obtain('quick', { delay: 10 });
  for (const key of ['quick', 'flushed', 'cancelled', 'disposed', 'rest'])
    pool.call(key, () => ran.push(key));
  time.tick(10);
  pool.flush('flushed');
  pool.cancel('cancelled');
  pool.disposeKey('disposed');
  assert.deepEqual(ran, ['quick', 'flushed']);
  await pool.flushAll();
  assert.deepEqual([ran.at(-1), ran.length, pool.size, time.pending], ['rest', 3, 4, 0]);
});

test('ttl never drops work that is waiting, paused or running', async () => {
  const pool = new DebouncePool({ ttl: 50 });
  const slow = pool.call('slow', () => time.sleep(1000).then(() => 'done'));
  const paused = pool.call('paused', () => 'resumed');
  pool.obtain('paused').pause();
  await time.tickAsync(1299);
  assert.equal(pool.size, 2);
  pool.obtain('paused').resume();
  await time.tickAsync(1000);
  assert.deepEqual([await slow, await paused, pool.size], ['done', 'resumed', 0]);
});

test('a pool that has seen 100,000 keys holds none after its ttl', async () => {
  const timers = FakeTimers.createClock();
  const clock = { ...timers, now: () => timers.now };
  const pool = new DebouncePool({ ttl: 1000, clock });
  let runs = 0;
  for (let key = 0; key < 100_000; key++) {
    pool.call(key, () => runs++);
    if (key % 100 === 0) await timers.tickAsync(100);
  }
  assert.ok(pool.size > 0);
  await timers.tickAsync(1300);
  assert.deepEqual([runs, pool.size, timers.countTimers()], [100_000, 0, 0]);
});

test('disposeAll leaves no timer, and a later call throws', async () => {
  const pool = new DebouncePool({ ttl: 50 });
  const call = pool.call('a', () => 1);
  pool.disposeAll();
  assert.deepEqual([await call, time.pending], [undefined, 0]);
  assert.throws(() => pool.call('a', () => 1), /disposeAll/);
});

test('bad options throw at once', () => {
  assert.throws(() => new DebouncePool({ ttl: -1 }), /ttl/);
  assert.throws(() => new DebouncePool({ delay: NaN }), /delay/);
});

test('obtain gives one debouncer per key, with its overrides on top of the defaults', async () => {
  const errors = [];
  const pool = new DebouncePool({
    delay: 50,
    onError: (error) => errors.push([error, time.now()]),
  });
  assert.equal(pool.obtain('own', { delay: 10 }), pool.obtain('own'));
  for (const key of ['plain', 'own']) pool.call(key, () => Promise.reject(key));
  await time.tickAsync(50);
  assert.deepEqual(errors, [
    ['own', 10],
    ['plain', 50],
  ]);
});

test('a slow save holds up no other key, and a disposed key can be used again', async () => {
  const pool = new DebouncePool();
  const slow = pool.call('a', () => new Promise(() => {}));
  const other = pool.call('b', () => 'other');
  time.tick(300);
  assert.equal(await other, 'other');
  pool.disposeKey('a');
  pool.call('a', () => 'again');
  assert.deepEqual([await slow, await pool.flush('a')], [undefined, 'again']);
});

test('flushAll waits for every key before it rejects with a failure', async () => {
  const pool = new DebouncePool();
  pool.call('bad', () => Promise.reject(new Error('no'))).catch(() => {});
  pool.call('slow', () => time.sleep(100));
  const outcome = pool.flushAll().catch(({ message }) => [message, time.now()]);
  await time.tickAsync(100);
  assert.deepEqual(await outcome, ['no', 100]);
});
