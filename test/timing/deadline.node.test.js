import assert from 'node:assert/strict';
import { afterEach, beforeEach, it } from 'node:test';
import { fakeClock, settle } from '../../src/testing/index.ts';
import { withDeadline } from '../../src/timing/deadline.ts';

let clock;
beforeEach(() => (clock = fakeClock()));
afterEach(() => clock.restore());

function start(ms) {
  const work = { controller: new AbortController() };
  const task = (context) => (Object.assign(work, context), new Promise(() => {}));
  withDeadline(ms, work.controller.signal, task).catch(({ name }) => (work.failure = name));
  return work;
}

it('work fails, and is aborted, once it has heard nothing for that long', async () => {
  const work = start(100);
  await clock.tickAsync(99);
  work.extend();
  await clock.tickAsync(99);
  assert.equal(work.failure, undefined);
  await clock.tickAsync(1);
  assert.deepEqual([work.failure, work.signal.aborted], ['TimeoutError', true]);
});

it('work that is aborted, or has no limit, does not time out', async () => {
  const [aborted, endless] = [start(100), start(0)];
  aborted.controller.abort();
  await clock.tickAsync(1e6);
  assert.deepEqual(
    [aborted.signal.aborted, aborted.failure, endless.failure],
    [true, undefined, undefined],
  );
});

it('settle() does not give up on the network', async () => {
  const work = start(100);
  await settle();
  assert.deepEqual([work.failure, clock.pending], [undefined, 0]);
  work.controller.abort();
});
