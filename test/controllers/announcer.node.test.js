import assert from 'node:assert/strict';
import { afterEach, beforeEach, test } from 'node:test';
import { Announcer } from '../../src/controllers/announcer/announcer.ts';
import { fakeClock } from '../../src/testing/index.ts';

let clock, said, announcer, form, field;
const problem = (text, more) => ({ text, kind: 'problem', ...more });
const SAVING = { text: 'Saving', kind: 'progress' };
const SAVED = { text: 'Saved', kind: 'outcome' };

beforeEach(() => {
  clock = fakeClock();
  said = [];
  [form, field] = [{}, {}];
  announcer = new Announcer({
    hasFocus: ({ hasFocus }) => hasFocus,
    isPresent: ({ isGone }) => !isGone,
    prepare() {},
    say: (lines) => said.push(lines.join(' | ')),
    moreProblems: (count) => `${count} more`,
  });
});
afterEach(() => clock.restore());

async function tell(source, ...steps) {
  for (const step of steps) {
    if (typeof step === 'number') await clock.tickAsync(step);
    else announcer.report(source, 'topic', step);
  }
}

test('a quick save is only Saved, a slow one is Saving first, and each is told', async () => {
  await tell(form, SAVING, 500, SAVED, SAVED, 500, SAVED, 500, SAVING, 2000, SAVED, 500);
  assert.deepEqual(said, ['Saved', 'Saving', 'Saved']);
});

test('retries add nothing to a failure, until the user asks again', async () => {
  await tell(form, problem('Not saved'), 500, SAVING, 5000, problem('Not saved'), 500);
  announcer.forget(form, 'topic');
  await tell(form, problem('Not saved'), 500, SAVING, SAVED, 500);
  assert.deepEqual(said, ['Not saved', 'Not saved', 'Saved']);
});

test('news is dropped when it is overtaken, or its source goes, but for an outcome', async () => {
  await tell(field, { text: '3 results' }, 100, { text: '' }, 500, { text: '1 result' });
  await tell(form, SAVED);
  form.isGone = field.isGone = true;
  await clock.tickAsync(500);
  assert.deepEqual(said, ['Saved']);
});

test('a fault is said once while its words change, and again once it has been mended', async () => {
  const short = (text) => problem(text, { key: 'short' });
  await tell(
    field,
    short('Has 1'),
    500,
    short(''),
    short('Has 2'),
    500,
    problem(''),
    short('Has 3'),
    500,
  );
  assert.deepEqual(said, ['Has 1', 'Has 3']);
});

test('a field is named unless it has the focus, and is silent if the focus comes to it', async () => {
  const error = (text) => problem(text, { subject: 'Email', isDescription: true });
  await tell(field, error('One'), 500);
  field.hasFocus = true;
  await tell(field, error('Two'), 500, error('Three'));
  announcer.focused(field);
  await tell(field, 500, error('Three'), 500);
  assert.deepEqual(said, ['Email: One', 'Two']);
});

test('what comes together is said in one breath, with like lines once and many errors counted', async () => {
  for (const text of 'abcde') await tell({}, problem(text, { isDescription: true }));
  await tell(form, SAVED);
  await tell(field, SAVED, 500);
  assert.deepEqual(said, ['a | b | c | Saved | 2 more']);
});
