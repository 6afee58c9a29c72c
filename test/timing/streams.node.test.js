import assert from 'node:assert/strict';
import { test } from 'node:test';
import { settle } from '../../src/testing/index.ts';
import { DebouncedValue, debounceStream, throttleStream } from '../../src/timing/index.ts';
import { useFakeClock } from '../support/node-clock.js';

const time = useFakeClock();

/** Yields 0, 1, 2…, each after its gap. */
async function* counting(gaps, error) {
  for (const [value, gap] of gaps.entries()) yield await time.sleep(gap).then(() => value);
  if (error) throw error;
}

async function collect(stream) {
  const seen = [];
  const reading = (async () => {
    for await (const value of stream) seen.push(value);
  })().catch((error) => seen.push(error));
  await settle();
  await reading;
  return seen;
}

test('debounceStream yields at each pause, and the last value before the end', async () => {
  assert.deepEqual(await collect(debounceStream(counting([0, 100, 400, 100]))), [1, 3]);
});

test('throttleStream yields once per interval, and the last value', async () => {
  assert.deepEqual(await collect(throttleStream(counting([0, 100, 100, 150, 10]))), [0, 2, 4]);
});

test('an error arrives after the value that was waiting', async () => {
  const error = new Error('broken');
  assert.deepEqual(await collect(debounceStream(counting([0, 10], error))), [1, error]);
});

test('leaving a stream closes its source and its timer', async () => {
  let closed = false;
  const source = {
    [Symbol.asyncIterator]: () => source,
    next: () =>
      source.sent ? new Promise(() => {}) : (source.sent = Promise.resolve({ value: 1 })),
    return: () => (closed = true),
  };
  const stream = throttleStream(source);
  assert.equal((await stream.next()).value, 1);
  await stream.return();
  assert.deepEqual([closed, time.pending], [true, 0]);
});

test('a source that is not async iterable is refused', () => {
  assert.throws(() => debounceStream([1, 2]), /source/);
});

test('a DebouncedValue publishes at a pause, to subscribers and iterators, up to its close', async () => {
  const text = new DebouncedValue('');
  const heard = [];
  const iterator = text[Symbol.asyncIterator]();
  const unsubscribe = text.subscribe((value) => heard.push(value));
  text.set('a');
  text.set('ab');
  assert.deepEqual([text.value, text.latest], ['', 'ab']);
  time.tick(300);
  text.set('ab');
  time.tick(300);
  unsubscribe();
  text.set('abc');
  text.close();
  assert.deepEqual([text.value, heard, await collect(iterator)], ['abc', ['ab'], ['ab', 'abc']]);
  assert.throws(() => text.set('x'), /close/);
});

test('a DebouncedValue takes timing options and equals, and can flush and cancel', () => {
  const point = new DebouncedValue({ x: 0 }, { delay: 50, equals: (a, b) => a.x === b.x });
  const heard = [];
  point.subscribe(({ x }) => heard.push([x, time.now()]));
  for (const [x, end] of [[1], [1], [2, 'flush'], [3, 'cancel']]) {
    point.set({ x });
    if (end) point[end]();
    assert.equal(point.latest.x, Math.min(x, 2));
    time.tick(100);
  }
  assert.deepEqual(heard, [
    [1, 50],
    [2, 200],
  ]);
});

test('streams take their timing from their options', async () => {
  const source = () => counting([0, 100, 100, 100]);
  assert.deepEqual(await collect(debounceStream(source(), { delay: 50 })), [0, 1, 2, 3]);
  assert.deepEqual(
    await collect(throttleStream(counting([0, 100, 100, 10]), { interval: 150 })),
    [0, 1, 3],
  );
});

test('throttleStream passes an error on too, after the value that was waiting', async () => {
  const error = new Error('broken');
  assert.deepEqual(await collect(throttleStream(counting([0, 10, 10], error))), [0, 2, error]);
});
