import '../../../src/index.ts';
import { fail, handleErrors, never } from '../../support/actions.js';
import {
  clock,
  controlOf,
  expect,
  finishMotion,
  hasFocus,
  isShown,
  mount,
  part,
  record,
  rest,
  settle,
  sleep,
} from '../../support/page.js';
import { CITIES, mountSearch } from '../../support/search.js';
import { click, hold, press, release, type } from '../../support/user.js';

/** Moves time on until the condition holds, and gives that time. */
async function timeWhen(condition) {
  await clock.tick(0);
  while (!condition() && clock.now() < 2000) await clock.tickAsync(50);
  return clock.now();
}

describe('a setting that changes 100 ms into a wait', () => {
  for (const [name, value, at] of [
    ['delay', 600, 600],
    ['delay', 50, 100],
    ['max-wait', 200, 200],
  ]) {
    for (const [tag, event, start] of [
      ['debounced-input', 'debounced-change', (element) => (element.focus(), type('a'))],
      ['debounced-button', 'click', click],
    ]) {
      it(`moves the ${event} of <${tag}> to ${at} ms with ${name}="${value}"`, async () => {
        const { element, root } = await mount(`<${tag} edge="trailing">Like</${tag}>`);
        const events = record(root, event);
        await start(element);
        await clock.tick(100);
        element.setAttribute(name, value);
        await clock.tickAsync(0);
        expect(await timeWhen(() => events.length)).to.equal(at);
      });
    }
  }

  it('drops the waiting event with no-trailing, or edge="leading"', async () => {
    const { root, input, button } = await mount(
      '<debounced-input id="input"></debounced-input><debounced-button id="button" edge="trailing"></debounced-button>',
    );
    const events = record(root, 'debounced-change', 'click');
    input.focus();
    await type('a');
    button.click();
    await clock.tick(100);
    expect([input.pending, button.pending]).to.eql([true, true]);
    input.noTrailing = true;
    button.edge = 'leading';
    await settle();
    expect([input.pending, button.pending, events]).to.eql([false, false, []]);
  });

  const isReady = ({ state }) => state === 'ready';
  const offersCancel = (button) => part(button, 'button').ariaLabel === 'Cancel';
  for (const [attributes, action, name, value, condition, at] of [
    ['', never, 'timeout', 400, ({ state }) => state === 'error', 400],
    ['timeout="150"', never, 'timeout', 400, ({ state }) => state === 'error', 400],
    ['', never, 'spinner-delay', 400, (it) => part(it, 'spinner'), 400],
    ['spinner-delay="0"', () => sleep(50), 'spinner-min', 300, (it) => !part(it, 'spinner'), 300],
    ['abortable', never, 'abort-delay', 400, offersCancel, 400],
    ['', never, 'abortable', '', offersCancel, 250],
    ['', () => {}, 'success-duration', 400, isReady, 400],
    ['', fail, 'error-duration', 400, isReady, 400],
  ]) {
    it(`holds for <async-button ${attributes}> given ${name}="${value}"`, async () => {
      const { element } = await mount(`<async-button ${attributes}></async-button>`);
      handleErrors(element);
      element.action = action;
      element.click();
      await clock.tickAsync(100);
      element.setAttribute(name, value);
      expect(await timeWhen(() => condition(element))).to.equal(at);
    });
  }

  for (const [name, change, expected] of [
    ['keeps a remote search at 300 ms when it is the label', { label: 'City' }, ['ab at 300']],
    ['moves a remote search when it is the delay', { delay: 600 }, ['ab at 600']],
    ['drops a remote search when it is min-length', { minLength: 3 }, []],
  ]) {
    it(name, async () => {
      const asked = [];
      const { search } = await mountSearch('', {
        source: (query) => (asked.push(`${query} at ${clock.now()}`), []),
      });
      await type('ab');
      await clock.tick(100);
      Object.assign(search, change);
      await settle();
      expect(asked).to.eql(expected);
    });
  }

  it('stops a search that is disabled', async () => {
    const asked = [];
    const { search } = await mountSearch('', { source: (query) => (asked.push(query), []) });
    await type('ab');
    await clock.tick(100);
    search.disabled = true;
    await settle();
    expect([asked, search.open, search.loading]).to.eql([[], false, false]);
  });
});

// A browser drops the click when what the pointer went down on is removed before it comes up.
describe('a press that outlasts what it began on', () => {
  for (const [kind, content] of [
    ['bare', 'Save'],
    ['wrapped', '<button type="button">Save</button>'],
  ]) {
    it(`runs a ${kind} <async-button> whose tick has gone`, async () => {
      const { element } = await mount(`<async-button>${content}</async-button>`);
      let runs = 0;
      element.action = async () => runs++;
      await click(element);
      await rest(element);
      await hold(part(element, 'glyph-success'));
      await settle();
      await rest(element);
      await release();
      expect(runs).to.equal(2);
    });
  }

  it('toggles an <async-switch> whose spinner has gone from the middle of its row', async () => {
    const { element } = await mount('<async-switch platform="cupertino">Alerts</async-switch>');
    element.action = () => sleep(300);
    await click(controlOf(element));
    await clock.tick(200);
    await hold(part(element, 'spinner'));
    await settle();
    await release();
    expect(element.checked).to.equal(false);
  });

  it('opens a <search-select> whose spinner has gone', async () => {
    const { element } = await mount(
      '<search-select label="Size"><option>Small</option><option>Large</option></search-select>',
    );
    element.action = () => sleep(300);
    element.focus();
    await type('Large');
    await settle();
    await press('Enter');
    await clock.tick(200);
    await hold(part(element, 'spinner'));
    await settle();
    await release();
    expect([element.value, element.open]).to.eql(['Large', true]);
  });
});

describe('an element that is moved', () => {
  it('finishes the run of an <async-button>, and takes the next press', async () => {
    const { element, root } = await mount('<async-button></async-button><hr>');
    const results = record(root, 'action-success');
    element.action = () => sleep(300).then(() => 'saved');
    await click(element);
    await clock.tick(100);
    root.append(element);
    expect(await timeWhen(() => part(element, 'spinner'))).to.equal(200);
    await settle();
    await click(element);
    await settle();
    expect([results, element.state]).to.eql([Array(2).fill({ result: 'saved' }), 'ready']);
  });

  it('sends the waiting click of a <debounced-button>', async () => {
    const { element, root } = await mount(
      '<debounced-button edge="trailing">Like</debounced-button><hr>',
    );
    const clicks = record(root, 'click');
    await click(element);
    await clock.tick(100);
    root.append(element);
    expect(await timeWhen(() => clicks.length)).to.equal(300);
  });

  it('answers the waiting query of a <search-anchor>', async () => {
    const { search, root, rows } = await mountSearch('', { source: (query) => [`for ${query}`] });
    await type('a');
    root.append(search);
    await settle();
    finishMotion(search);
    expect([rows(), isShown(part(search, 'list'))]).to.eql([['for a'], true]);
  });

  it('submits the form that it has joined', async () => {
    const { button, input, search, second } = await mount(
      `<form><debounced-input id="input" name="a" value="1"></debounced-input><search-anchor id="search" name="b" value="2"></search-anchor>
      <async-button id="button" type="submit" name="c" value="3"></async-button></form><form id="second"></form>`,
    );
    let posted;
    button.action = ({ formData }) => (posted = `${new URLSearchParams(formData)}`);
    second.append(input, search, button);
    await click(button);
    expect(posted).to.equal('a=1&b=2&c=3');
  });
});

describe('an element that is removed', () => {
  it('fires no debounced-change, and aborts its check', async () => {
    const { element } = await mount('<debounced-input></debounced-input>');
    const changes = record(element, 'debounced-change');
    const signals = [];
    element.validator = async (_, { signal }) => (signals.push(signal), never());
    element.focus();
    await type('a');
    element.validate();
    expect([element.pending, signals[0].aborted]).to.eql([true, false]);
    element.remove();
    await settle();
    expect([changes, signals.map(({ aborted }) => aborted)]).to.eql([[], [true]]);
  });

  for (const tag of ['async-button', 'debounced-button']) {
    it(`fires no long-press from <${tag}>`, async () => {
      const { element } = await mount(`<${tag}>Save</${tag}>`);
      const events = record(element, 'long-press');
      await hold(element);
      element.remove();
      await settle();
      await release();
      expect(events).to.eql([]);
    });
  }

  it('opens on its shortcut again once it is put back', async () => {
    const { search, root, input } = await mountSearch('shortcut="alt+j"', { items: CITIES });
    const opens = record(search, 'open-change');
    search.remove();
    await clock.tick(0);
    root.append(search);
    await press('Alt+j');
    expect([opens, hasFocus(input)]).to.eql([[{ open: true }], true]);
  });
});
