import assert from 'node:assert/strict';
import { afterEach, beforeEach, it } from 'node:test';
import { Autosave } from '../../src/actions/autosave.ts';
import { isRetryable } from '../../src/actions/retry.ts';
import { fakeClock } from '../../src/testing/index.ts';

let clock;
beforeEach(() => (clock = fakeClock()));
afterEach(() => clock.restore());

const answer = (status, headers) => new Error('', { cause: new Response('', { status, headers }) });

/** A text that saves itself. */
function document() {
  const it = { text: '', stored: '', readiness: 'ready', saves: [], states: [] };
  it.machine = new Autosave({
    isDirty: () => it.text !== it.stored,
    revision: () => it.text.length,
    readiness: (isLastMoment) =>
      isLastMoment && it.readiness === 'pending' ? 'ready' : it.readiness,
    timing: () => ({ delay: 1000, maxWait: 5000 }),
    onChange: () => it.states.push(it.machine.state),
    save() {
      it.saves.push(it.text);
      it.machine.started();
    },
  });
  it.type = (text, ms = 0) => {
    it.text += text;
    it.machine.edited();
    return clock.tickAsync(ms);
  };
  it.end = (error) => {
    if (!error) it.stored = it.saves.at(-1);
    it.machine.ended(isRetryable(error) ? { error } : undefined);
    return clock.tickAsync(0);
  };
  return it;
}

it('saves after a pause, and then rests', async () => {
  const { type, end, saves, states } = document();
  await type('a', 999);
  await type('b', 1000);
  await end();
  assert.deepEqual([saves, states, clock.pending], [['ab'], ['waiting', 'saving', 'idle'], 0]);
});

it('saves at the longest wait, and one at a time', async () => {
  const { type, end, saves } = document();
  for (const key of 'abcdefgh') await type(key, 900);
  await clock.tickAsync(9000);
  assert.deepEqual(saves, ['abcdef']);
  await end();
  assert.deepEqual(saves, ['abcdef', 'abcdefgh']);
});

for (const readiness of ['pending', 'invalid']) {
  it(`holds data that is ${readiness} until it is ready`, async () => {
    const text = Object.assign(document(), { readiness });
    await text.type('a', 60_000);
    text.machine.hurry();
    assert.deepEqual([text.saves, text.machine.state], [[], readiness]);
    text.readiness = 'ready';
    text.machine.recheck();
    assert.deepEqual(text.saves, ['a']);
  });
}

it('sends rejected data again only once it has changed', async () => {
  const { type, end, saves, machine } = document();
  await type('a', 1000);
  await end(answer(422));
  await type('', 60_000);
  assert.deepEqual([saves, machine.state], [['a'], 'idle']);
  await type('b', 1000);
  assert.deepEqual(saves, ['a', 'ab']);
});

it('backs off after each failure that may pass, unless it is hurried', async () => {
  const { type, end, saves, machine } = document();
  await type('a', 1000);
  await end(new TypeError());
  await clock.tickAsync(1000);
  await end(answer(503));
  await clock.tickAsync(1000);
  assert.deepEqual([saves.length, machine.state], [2, 'retrying']);
  machine.hurry();
  assert.equal(saves.length, 3);
});

it('is not hurried past the wait that a server asks for', async () => {
  const { type, end, saves, machine } = document();
  await type('a', 1000);
  await end(answer(429, { 'retry-after': '30' }));
  await type('b', 29_000);
  machine.hurry();
  assert.deepEqual(saves, ['a']);
  await clock.tickAsync(1000);
  assert.deepEqual(saves, ['a', 'ab']);
});

it('flushes past a save under way and a wait for a validator, but never invalid data', async () => {
  const text = document();
  await text.type('a', 1000);
  await text.type('b');
  for (const readiness of ['invalid', 'pending']) {
    Object.assign(text, { readiness }).machine.flush();
    assert.equal(text.saves.length, readiness === 'invalid' ? 1 : 2);
  }
  text.machine.ended({ error: new TypeError() });
  assert.equal(text.machine.state, 'saving');
  await text.end();
  assert.equal(text.machine.state, 'idle');
});

it('settles with no pause, once edits made during a save are saved too', async () => {
  const { type, end, saves, machine } = document();
  let isSettled = false;
  await type('a');
  void machine.settle().then(() => (isSettled = true));
  await type('b');
  await end();
  assert.deepEqual([saves, isSettled], [['a', 'ab'], false]);
  await end();
  assert.equal(isSettled, true);
});

it('forgets a failure and its retry when it is reset', async () => {
  const { type, end, saves, machine } = document();
  await type('a', 1000);
  await end(answer(503));
  assert.equal(machine.state, 'retrying');
  machine.reset();
  await clock.tickAsync(60_000);
  assert.deepEqual([saves, machine.state], [['a'], 'idle']);
});
