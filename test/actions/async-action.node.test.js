import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { AsyncAction } from '../../src/actions/async-action.ts';
import { settle } from '../../src/testing/index.ts';
import { useFakeClock } from '../support/node-clock.js';

const time = useFakeClock();

test('a run takes input, reports progress, gives its result and returns to ready', async () => {
  const action = new AsyncAction(async ({ input, progress }) => {
    progress(7);
    return input * 2;
  });
  const changes = [];
  action.subscribe(({ state }) => changes.push(`${state} ${action.progress}`));
  assert.deepEqual([await action.run(21), action.result], [42, 42]);
  time.tick(1000);
  assert.deepEqual(changes, ['loading undefined', 'loading 1', 'success 1', 'ready 1']);
});

test('a timeout aborts the signal and rejects', async () => {
  let signal;
  const action = new AsyncAction((context) => new Promise(() => ({ signal } = context)), {
    timeout: 50,
  });
  const run = action.run();
  time.tick(50);
  await assert.rejects(run, { name: 'TimeoutError' });
  assert.deepEqual([action.state, signal.reason.name], ['error', 'TimeoutError']);
  action.reset();
});

test('a Response that is not ok is an error', async () => {
  const action = new AsyncAction(() => new Response('', { status: 503 }), {
    errorDuration: Infinity,
  });
  await assert.rejects(action.run(), /503/);
  assert.equal(action.error.cause.status, 503);
});

test('subscribers hear changes in order when one of them starts a retry', async () => {
  let tries = 0;
  const action = new AsyncAction(() => (tries++ ? 'fine' : Promise.reject(new Error('once'))));
  const heard = [];
  action.subscribe(({ state }) => state === 'error' && action.run());
  action.subscribe(({ state }) => heard.push(state));
  action.run();
  await settle();
  assert.deepEqual(heard, ['loading', 'error', 'loading', 'success', 'ready']);
});

test('bad arguments are named', () => {
  assert.throws(() => new AsyncAction(), /task/);
  assert.throws(() => new AsyncAction(() => {}, { timeout: -1 }), /timeout/);
});

test('one run at most is live, and each ends in exactly one outcome', () => {
  const ms = fc.nat(6).map((steps) => steps * 50);
  const step = fc.oneof(
    fc.record({ takes: ms, fails: fc.boolean() }),
    fc.constantFrom('abort', 'reset'),
  );
  const play = async (timeout, successDuration, steps) => {
    const runs = [];
    const live = () => runs.filter(({ signal, done }) => !signal.aborted && !done);
    let mostLive = 0;
    const task = async ({ input, signal, progress }) => {
      const run = { signal, id: runs.length };
      runs.push(run);
      mostLive = Math.max(mostLive, live().length);
      await time.sleep(input.takes);
      progress(1);
      run.done = true;
      run.expected = signal.aborted ? undefined : input.fails ? 'error' : 'success';
      if (input.fails) throw new Error('failed');
      return run;
    };
    const action = new AsyncAction(task, { timeout, successDuration });
    const states = [];
    action.subscribe(({ state, previous }) => state !== previous && states.push(state));
    const promises = [];
    for (const [wait, next] of steps) {
      await time.tickAsync(wait);
      if (typeof next === 'string') action[next]();
      else promises.push(action.run(next));
    }
    await settle();
    const results = await Promise.allSettled(promises);
    const outcomeOf = ({ expected, signal }) =>
      expected ?? (signal.reason.name === 'TimeoutError' ? 'error' : 'aborted');
    assert.ok(mostLive <= 1);
    assert.deepEqual(
      states.filter((state) => state !== 'ready'),
      runs.flatMap((run) => ['loading', outcomeOf(run)]),
    );
    assert.ok(
      results.every(({ value }) => !value?.signal.aborted),
      'a late result got through',
    );
    assert.deepEqual([action.state, time.pending], ['ready', 0]);
  };
  // Off the grid, so that no timeout falls between a task's end and its promise's.
  const timeout = ms.map((it) => it && it + 1);
  return fc.assert(
    fc.asyncProperty(timeout, ms, fc.array(fc.tuple(ms, step), { maxLength: 12 }), play),
    { seed: 5, numRuns: 500 },
  );
});
