// No wait is endless, and what fails for want of a network is tried again when that is back.
import '../../../src/index.ts';
import { handleErrors, never } from '../../support/actions.js';
import { append, holdSaves, mountForm, statusOf } from '../../support/async-form.js';
import {
  clock,
  expect,
  is,
  mount,
  part,
  record,
  settle,
  textOf,
  until,
} from '../../support/page.js';
import { endpoint } from '../../support/server.js';
import { click, press, type } from '../../support/user.js';

const NAME = '<debounced-input id="field" label="Name"><input name="name"></debounced-input>';
const offline = () => Promise.reject(new TypeError('Failed to fetch'));

async function reconnect() {
  dispatchEvent(new Event('online'));
  await clock.tickAsync(0);
}

describe('an autosave', () => {
  it('that is never answered fails after 30 s, and the next edit is saved', async () => {
    const { element, field } = await mountForm(NAME, 'autosave');
    const saves = holdSaves(element);
    await append(field, 'a');
    await clock.tickAsync(1000);
    await type('b');
    await clock.tickAsync(29_999);
    expect(statusOf(element)).to.equal('Saving…');
    await clock.tickAsync(1);
    expect([statusOf(element), saves[0].signal.aborted]).to.eql(['Not saved Retry', true]);
    await clock.tickAsync(1000);
    saves[1].resolve();
    await until(() => is(element, 'saved'));
    expect(saves.map(({ data }) => data)).to.eql(['name=a', 'name=ab']);
  });

  it('waits for ever if the page sets timeout to 0', async () => {
    const { element, field } = await mountForm(NAME, 'autosave');
    Object.assign(element, { timeout: 0, action: never });
    await append(field, 'a');
    await clock.tickAsync(600_000);
    expect(element.state).to.equal('loading');
  });

  it('waits for a slow validator, and sends only what that passes', async () => {
    const { element, field } = await mountForm(NAME, 'autosave');
    const saves = holdSaves(element);
    const checks = [];
    field.validator = async () => checks[checks.push(Promise.withResolvers()) - 1].promise;
    await append(field, 'a');
    await clock.tickAsync(5000);
    expect([saves.length, statusOf(element)]).to.eql([0, 'Saving…']);
    checks[0].resolve('Taken');
    await clock.tickAsync(5000);
    expect([saves.length, statusOf(element)]).to.eql([0, 'Not saved · Check “Name”']);
    await type('b');
    await clock.tickAsync(5000);
    checks[1].resolve();
    await clock.tickAsync(0);
    expect(saves.map(({ data }) => data)).to.eql(['name=ab']);
    saves[0].resolve();
  });

  it('of a field that was edited offline is checked again, and sent', async () => {
    const { element, field } = await mountForm(NAME, 'autosave');
    const saves = holdSaves(element);
    let check = offline;
    field.validator = async () => check();
    await append(field, 'a');
    await clock.tickAsync(5000);
    expect(saves).to.eql([]);
    check = () => '';
    await reconnect();
    expect(saves.map(({ data }) => data)).to.eql(['name=a']);
    saves[0].resolve();
  });
});

it('a pressed submit is not cut off: after 30 s it says so, and offers Cancel', async () => {
  const { element, field } = await mountForm(NAME);
  const saves = holdSaves(element);
  await append(field, 'a');
  await press('Enter');
  await clock.tickAsync(29_999);
  expect(statusOf(element)).to.equal('Saving…');
  await clock.tickAsync(600_000);
  expect([statusOf(element), saves[0].signal.aborted]).to.eql([
    'Still waiting for the server… Cancel',
    false,
  ]);
  await click(part(element, 'cancel'));
  expect([statusOf(element), saves[0].signal.aborted, field.value]).to.eql([
    'Sent, but not confirmed Retry',
    true,
    'a',
  ]);
});

it('a validator that is never answered fails after 30 s, with Retry', async () => {
  const { field } = await mount(NAME);
  const signals = [];
  field.validator = async (_, { signal }) => (signals.push(signal), never());
  await append(field, 'a');
  await clock.tickAsync(30_299);
  expect(is(field, 'checking')).to.equal(true);
  await clock.tickAsync(1);
  expect([textOf(part(field, 'supporting')), signals[0].aborted]).to.eql([
    'Could not check this Retry',
    true,
  ]);
});

describe('a control that saves itself', () => {
  const OPTIONS = '<option selected>a</option><option>b</option>';
  for (const [markup, keys, value] of [
    ['<async-switch></async-switch>', [' '], true],
    ['<async-checkbox><input type="checkbox"></async-checkbox>', [' '], true],
    [`<async-choice>${OPTIONS}</async-choice>`, ['ArrowDown'], 'b'],
    ['<debounced-slider></debounced-slider>', ['End'], '100'],
    [`<search-select view="docked">${OPTIONS}</search-select>`, [' ', 'ArrowDown', 'Enter'], 'b'],
  ]) {
    it(`${markup} fails after 30 s, and Retry or the network's return makes the change again`, async () => {
      const { element } = await mount(markup);
      const [sent, actions] = [[], [never, offline, () => {}]];
      const shown = () => element.checked ?? element.value;
      element.action = (context) => actions[sent.push(`${context.value}`) - 1]();
      handleErrors(element);
      element.focus();
      await press(...keys);
      await settle();
      expect(element.state).to.equal('loading');
      await clock.tickAsync(30_000);
      await settle();
      expect(shown()).not.to.equal(value);
      await click(part(element, 'retry'));
      await settle();
      await reconnect();
      await settle();
      expect([sent, shown(), part(element, 'retry')]).to.eql([
        Array(3).fill(`${value}`),
        value,
        null,
      ]);
    });
  }
});

for (const tag of ['search-anchor', 'search-select']) {
  for (const [kind, query] of [
    ['search', '?q={query}'],
    ['file', ''],
  ]) {
    it(`the ${kind} of a <${tag}> fails after 30 s, and is asked for again when the network returns`, async () => {
      const server = endpoint();
      const { element } = await mount(
        `<${tag} view="docked" min-length="1" src="${server.url}${query}"></${tag}>`,
      );
      const failures = record(element, 'search-error');
      element.focus();
      await type('l');
      await clock.tickAsync(300);
      await server.received(1);
      await clock.tickAsync(30_000);
      await until(() => part(element, 'retry'));
      expect(failures[0].error.message).to.include('No answer for 30000 ms');
      await reconnect();
      await server.answer(1, { body: ['Lima'] });
      await until(() => clock.tick(0) && textOf(part(element, 'item')).includes('Lima'));
    });
  }
}
