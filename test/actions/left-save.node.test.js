import assert from 'node:assert/strict';
import { setImmediate as turn } from 'node:timers/promises';
import { it } from 'node:test';
import { LeftSave } from '../../src/actions/left-save.ts';
import { deferred } from '../../src/timing/deferred.ts';

const OFFLINE = new TypeError('offline');

function leftSave() {
  const [tries, notices] = [[], []];
  const send = () => tries[tries.push(deferred()) - 1].promise;
  const save = new LeftSave(send(), {
    send,
    mayRetry: ({ message }) => message !== 'invalid',
    tell: (notice) => notices[notices.push({ ...notice, ...deferred() }) - 1].promise,
    onChange() {},
  });
  const fail = (error) => turn(tries.at(-1).reject(error));
  return { save, tries, notices, fail };
}

it('tells of each failure, and tries again at each Retry', async () => {
  const { save, tries, notices, fail } = leftSave();
  for (const i of [0, 1]) {
    await fail(OFFLINE);
    assert.deepEqual([save.state, save.isAtRisk, notices[i].offersRetry], ['failed', true, true]);
    await turn(notices[i].resolve(true));
  }
  await turn(tries[2].resolve());
  assert.deepEqual([save.state, save.isAtRisk], ['saved', false]);
});

it('is dropped once the user closes the notice', async () => {
  const { save, notices, fail } = leftSave();
  await fail(new Error('invalid'));
  assert.deepEqual([notices[0].offersRetry, save.isAtRisk], [false, false]);
  await turn(notices[0].resolve(false));
  assert.equal(save.state, 'dropped');
});

it('tries again as the network returns, if that was the cause', async () => {
  const { save, tries, notices, fail } = leftSave();
  await fail(OFFLINE);
  save.reconnected();
  await fail(new Error('refused'));
  save.reconnected();
  assert.deepEqual([tries.length, notices.map(({ signal }) => signal.aborted)], [2, [true, false]]);
});

it('is never sent again after a newer save of its record', async () => {
  const [failed, running] = [leftSave(), leftSave()];
  await failed.fail(OFFLINE);
  for (const { save } of [failed, running]) save.outdate();
  await running.fail(OFFLINE);
  await turn(failed.notices[0].resolve(true));
  running.save.reconnected();
  assert.deepEqual(
    [failed.tries.length, running.tries.length, running.notices[0].offersRetry],
    [1, 1, false],
  );
});
