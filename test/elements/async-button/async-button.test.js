import { AsyncAction } from '../../../src/async-button.ts';
import '../../../src/debounced-input.ts';
import { fail, handleErrors, never } from '../../support/actions.js';
import {
  clock,
  expect,
  finishMotion,
  hasFocus,
  is,
  isShownAtRest,
  mount,
  part,
  record,
  rest,
  settle,
  SKINS,
  sleep,
  spoken,
  textOf,
  until,
} from '../../support/page.js';
import { endpoint } from '../../support/server.js';
import { click, press } from '../../support/user.js';

async function button(attributes, action, content = 'Save') {
  const page = await mount(
    `<b id="before">a</b><async-button id="it" ${attributes}>${content}</async-button><b id="after">b</b><p id="below">c</p>`,
  );
  const runs = [];
  const states = [];
  page.it.action = (context) => (runs.push(context), action(context));
  page.root.addEventListener('state-change', ({ detail }) => states.push(detail.state));
  return { ...page, runs, states };
}

async function reportedErrors(work) {
  const { reportError } = window;
  const errors = [];
  window.reportError = (error) => errors.push(error.message);
  await work().finally(() => (window.reportError = reportError));
  return errors;
}

describe('<async-button>', () => {
  it('reads "Go" with no label', async () => {
    const { it } = await button('', never, '');
    expect(textOf(part(it, 'label'))).to.equal('Go');
  });

  for (const [state, word, icon, action] of [
    ['success', 'Success', 'success', () => 'no promise'],
    ['error', 'Error', 'error', () => JSON.parse('throws at once')],
    ['aborted', 'Cancelled', 'stop', never],
  ]) {
    it(`shows and announces ${state} for a second`, async () => {
      const { it, states } = await button('', action);
      handleErrors(it);
      await click(it);
      it.abort();
      await clock.tick(999);
      await rest(it);
      expect([
        it.getAttribute('state'),
        is(it, state),
        spoken(it),
        isShownAtRest(part(it, `glyph-${icon}`)),
      ]).to.eql([state, true, word, true]);
      await clock.tick(1);
      expect([states, part(it, 'face')]).to.eql([['loading', state, 'ready'], null]);
    });
  }

  it('reflects ready and loading in its attribute and in :state()', async () => {
    const { it } = await button('', never);
    const reflected = () => [it.getAttribute('state'), is(it, 'ready'), is(it, 'loading')];
    expect(reflected()).to.eql(['ready', true, false]);
    await click(it);
    expect(reflected()).to.eql(['loading', false, true]);
  });

  it('runs once for 20 clicks, a held Enter, or two clicks in one tick', async () => {
    const { it, root, runs } = await button('success-duration="0"', () => sleep(100));
    const clicks = record(root, 'click');
    for (let i = 0; i < 20; i++) await click(it);
    await settle();
    it.click();
    it.click();
    await settle();
    expect([runs.length, clicks.length]).to.eql([2, 2]);
    it.action = () => runs.push('instant');
    it.focus();
    const repeat = new KeyboardEvent('keydown', { key: 'Enter', repeat: true, cancelable: true });
    await press('Enter');
    expect([part(it, 'button').dispatchEvent(repeat), runs.length]).to.eql([false, 3]);
  });

  it('keeps the focus and announces loading', async () => {
    const { it } = await button('', never);
    it.focus();
    await press('Enter');
    expect([hasFocus(part(it, 'button')), spoken(it), part(it, 'button').ariaDisabled]).to.eql([
      true,
      'Loading',
      'true',
    ]);
  });

  for (const [ms, spinner, outcome] of [
    [100, [], [100, 1050]],
    [250, [200, 650], [700, 1650]],
    [900, [200, 850], [900, 1850]],
  ]) {
    it(`shows a ${ms} ms action's spinner during [${spinner}], and holds no event back`, async () => {
      const { it } = await button('', () => sleep(ms));
      let succeededAt;
      it.addEventListener('action-success', () => (succeededAt = clock.now()));
      const seen = { spinner: [], 'glyph-success': [] };
      it.click();
      while (clock.now() < 2000) {
        await clock.tick(50);
        for (const name in seen) if (part(it, name)) seen[name].push(clock.now());
      }
      const span = (times) => times.filter((_, i) => !i || i === times.length - 1);
      expect([span(seen.spinner), span(seen['glyph-success']), succeededAt]).to.eql([
        spinner,
        outcome,
        ms,
      ]);
    });
  }

  it('drops a press during success, and retries during an error', async () => {
    let result = fail;
    const { it, runs } = await button('', () => result());
    handleErrors(it);
    await click(it);
    result = () => 'fine';
    await clock.tick(500);
    await click(it);
    await clock.tick(500);
    await click(it);
    expect([runs.length, it.state]).to.eql([2, 'success']);
  });

  it('keeps an outcome for ever, until reset or a new duration', async () => {
    const { it } = await button('success-duration="forever"', () => 42);
    expect(await it.run()).to.equal(42);
    await settle();
    expect(it.state).to.equal('success');
    it.reset();
    expect(it.state).to.equal('ready');
    await it.run();
    it.successDuration = 10;
    await clock.tickAsync(10);
    expect(it.state).to.equal('ready');
  });

  for (const [state, action] of [
    ['success', () => {}],
    ['error', fail],
    ['aborted', never],
  ]) {
    for (const [duration, expected] of [
      ['0', 'ready'],
      ['forever', state],
    ]) {
      it(`passes through ${state} and stays ${expected} with ${state}-duration="${duration}"`, async () => {
        const { it, states } = await button(`${state}-duration="${duration}"`, action);
        handleErrors(it);
        await click(it);
        it.abort();
        await clock.tickAsync(0);
        expect([states[1], it.state, !!part(it, 'face')]).to.eql([
          state,
          expected,
          expected !== 'ready',
        ]);
        await settle();
        expect(it.state).to.equal(expected);
      });
    }
  }

  it('retries on a press during aborted', async () => {
    const { it, runs, states } = await button('', never);
    it.run();
    it.abort();
    await click(it);
    expect([states, runs.map(({ signal }) => signal.aborted)]).to.eql([
      ['loading', 'aborted', 'loading'],
      [true, false],
    ]);
  });

  for (const [attributes, expected] of [
    ['abortable', 'aborted'],
    ['', 'loading'],
  ]) {
    it(`ignores a press at 249 ms, and is ${expected} after one at 250 with [${attributes}]`, async () => {
      const { it } = await button(attributes, never);
      it.focus();
      await press('Enter');
      await clock.tick(249);
      await press('Enter');
      expect(it.state).to.equal('loading');
      await clock.tick(1);
      await press('Enter');
      expect(it.state).to.equal(expected);
    });
  }

  it('aborts a run on reset(), and drops its late result', async () => {
    const { it, runs } = await button('', () => sleep(900).then(() => 'late'));
    const successes = record(it, 'action-success');
    const run = it.run();
    await clock.tick(200);
    it.reset();
    await clock.tick(0);
    expect([it.state, runs[0].signal.aborted, part(it, 'face')]).to.eql(['ready', true, null]);
    await settle();
    expect([await run, successes]).to.eql([undefined, []]);
  });

  it('returns to ready when its form is reset, unless the action does that', async () => {
    const { form, it } = await mount(
      '<form id="form"><async-button id="it" success-duration="forever"></async-button></form>',
    );
    it.action = () => form.reset();
    await click(it);
    expect(it.state).to.equal('success');
    form.reset();
    expect(it.state).to.equal('ready');
  });

  it('takes an action or a controller that was set before the upgrade', async () => {
    const { root } = await mount('');
    const inert = document.implementation.createHTMLDocument();
    const results = record(root, 'action-success');
    for (const early of [{ action: () => 1 }, { controller: new AsyncAction(() => 2) }]) {
      const element = root.appendChild(Object.assign(inert.createElement('async-button'), early));
      await clock.tick(0);
      await click(element);
    }
    expect(results).to.eql([{ result: 1 }, { result: 2 }]);
  });

  it('takes 300 ms to morph', async () => {
    const { it } = await button('morph platform="material"', never);
    it.click();
    await clock.tick(200);
    const shrinking = part(it, 'button')
      .getAnimations()
      .find(({ transitionProperty }) => transitionProperty === 'width');
    expect(shrinking.effect.getTiming().duration).to.equal(300);
  });

  it('takes its own timings, and a slot for each later state', async () => {
    const timings =
      'spinner-delay="10" spinner-min="40" abort-delay="20" aborted-duration="70" error-duration="90"';
    const slots = ['loading', 'abort', 'aborted', 'error'].map(
      (name) => `<i slot="${name}">${name}</i>`,
    );
    const { it } = await button(`abortable ${timings}`, never, slots.join(''));
    handleErrors(it);
    const seen = [];
    const watch = async (steps) => {
      for (let i = 0; i < steps; i++) {
        await clock.tick(10);
        const shown = [...it.children].filter(isShownAtRest).map(textOf).join();
        if (shown !== seen.at(-1)?.[1]) seen.push([clock.now(), shown]);
      }
    };
    it.click();
    await watch(3);
    it.click();
    await watch(10);
    it.action = fail;
    await it.run();
    await watch(10);
    expect(seen).to.eql([
      [10, 'loading'],
      [20, 'abort'],
      [40, 'loading'],
      [50, 'aborted'],
      [120, ''],
      [140, 'error'],
      [220, ''],
    ]);
  });

  it('sends its events out of a shadow root, with their data', async () => {
    const { element: host, root } = await mount('<div></div>');
    const inner = host
      .attachShadow({ mode: 'open' })
      .appendChild(document.createElement('async-button'));
    const events = record(root, 'state-change', 'action-success');
    inner.action = () => 7;
    await inner.run();
    expect(events).to.eql([
      { state: 'loading', previous: 'ready' },
      { state: 'success', previous: 'loading' },
      { result: 7 },
    ]);
  });

  it('shows reported progress', async () => {
    const { it, runs } = await button('', never);
    it.click();
    runs[0].progress(0.4);
    await clock.tick(200);
    expect([
      part(it, 'indicator').getAttribute('stroke-dasharray'),
      it.shadowRoot.querySelector('progress').value,
    ]).to.eql(['40 100', 0.4]);
  });

  it('leaves the progress of its last run out of work that is run elsewhere', async () => {
    const { it } = await button('', ({ progress }) => progress(1));
    it.click();
    await settle();
    it.loading = true;
    await settle();
    expect([...part(it, 'spinner').part]).to.eql(['spinner', 'indeterminate']);
  });

  it('shows success though a listener resets the form, unless it would last for ever', async () => {
    const { it, element: form } = await mount('<form><async-button id="it"></async-button></form>');
    it.action = () => {};
    it.addEventListener('action-success', () => form.reset());
    await it.run();
    await clock.tick(999);
    expect(is(it, 'showing-success')).to.equal(true);
    await settle();
    it.successDuration = 'forever';
    await it.run();
    expect(it.state).to.equal('ready');
  });

  it('takes an HTTP 500 as an error, and reports it unless handled', async () => {
    const server = endpoint();
    const { it } = await button('', ({ signal }) => fetch(server.url, { signal }));
    const errors = await reportedErrors(async () => {
      for (const number of [0, 1]) {
        await clock.tick(500);
        await click(it);
        await server.answer(number, { status: 500 });
        await until(() => it.state === 'error');
        handleErrors(it);
      }
    });
    expect(errors).to.eql(['HTTP 500']);
  });

  it('ends in error at its timeout', async () => {
    const { it, runs } = await button('timeout="5000"', never);
    const failures = record(it, 'action-error');
    handleErrors(it);
    it.click();
    await clock.tick(5000);
    expect([it.state, runs[0].signal.aborted, failures[0].error.name]).to.eql([
      'error',
      true,
      'TimeoutError',
    ]);
  });

  it('is not cancelled by a double click, but by a later press, which aborts the fetch', async () => {
    const server = endpoint();
    const { it, states } = await button('abortable', ({ signal }) =>
      fetch(server.url, { signal }).catch(() => 'late'),
    );
    const outcomes = record(it, 'action-success', 'action-abort');
    await click(it);
    await clock.tick(100);
    await click(it);
    await server.received(1);
    await clock.tick(300);
    it.dispatchEvent(new MouseEvent('click', { detail: 2, bubbles: true, cancelable: true }));
    expect([it.state, part(it, 'button').ariaLabel, isShownAtRest(part(it, 'face'))]).to.eql([
      'loading',
      'Cancel',
      true,
    ]);
    it.focus();
    await press('Enter');
    await server.aborted(0);
    await settle();
    expect([outcomes, states]).to.eql([['action-abort'], ['loading', 'aborted', 'ready']]);
  });

  it('runs once for a double click, however soon the action ends, and cancels once', async () => {
    let action = fail;
    const { it, runs } = await button('abortable', () => action());
    const doubleClick = async () => {
      for (const detail of [1, 2]) {
        it.dispatchEvent(new MouseEvent('click', { detail, bubbles: true, cancelable: true }));
        await clock.tickAsync(120);
      }
      await clock.tick(500);
    };
    handleErrors(it);
    await doubleClick();
    action = never;
    await doubleClick();
    await doubleClick();
    expect([runs.length, it.state]).to.eql([2, 'aborted']);
  });

  it('is driven from outside by loading', async () => {
    const { it, runs, states } = await button('loading', never);
    await click(it);
    await clock.tick(200);
    expect([runs, isShownAtRest(part(it, 'spinner'))]).to.eql([[], true]);
    it.loading = false;
    await settle();
    expect([states, part(it, 'spinner')]).to.eql([['ready'], null]);
  });

  it('moves together with others that share its controller, which code can start', async () => {
    const { a, b } = await mount(
      '<async-button id="a"></async-button><async-button id="b"></async-button>',
    );
    const inputs = [];
    const action = new AsyncAction(({ input }) => (inputs.push(input), sleep(100).then(fail)));
    a.controller = b.controller = action;
    b.input = 'from b';
    const errors = await reportedErrors(async () => {
      action.run('from code');
      await click(a);
      expect([a.state, b.state]).to.eql(['loading', 'loading']);
      await settle();
      await click(b);
      await clock.tick(100);
      expect([a.getAttribute('state'), b.getAttribute('state')]).to.eql(['error', 'error']);
    });
    expect([inputs, errors]).to.eql([
      ['from code', 'from b'],
      ['no', 'no'],
    ]);
  });

  it('lets a save finish after its removal, with no timer left and no error lost', async () => {
    let reject;
    const { it, runs } = await button('', () => new Promise((_, settle) => (reject = settle)));
    const errors = await reportedErrors(async () => {
      it.click();
      it.remove();
      await clock.tick(0);
      reject(new Error('late'));
      await clock.tick(0);
    });
    expect([runs[0].signal.aborted, errors, clock.pending]).to.eql([false, ['late'], 0]);
  });

  it('shows the content of a state slot in place of its own', async () => {
    const { it } = await button(
      '',
      () => sleep(300),
      'Save<i slot="loading">Saving</i><i slot="success">Saved</i>',
    );
    const shown = () => [...it.children].filter(isShownAtRest).map(textOf);
    it.click();
    await clock.tick(200);
    expect([shown(), part(it, 'spinner'), isShownAtRest(part(it, 'label'))]).to.eql([
      ['Saving'],
      null,
      false,
    ]);
    await clock.tickAsync(500);
    expect(shown()).to.eql(['Saved']);
  });
});

describe('<async-button> layout', () => {
  const CUSTOM =
    'Go<i slot="loading">Saving your work</i><i slot="abort">Stop</i><i slot="error" style="font-size:3em">Oh</i>';
  for (const skin of SKINS) {
    for (const [attributes, content] of [
      ['', 'Save changes'],
      ['abortable', 'Go'],
      ['abortable', CUSTOM],
      ['morph abortable', 'Save changes'],
      ['morph style="vertical-align:baseline"', CUSTOM],
      ['morph style="width:100%"', 'Save'],
      ['morph style="width:140px"', 'A label that has to wrap twice over'],
    ]) {
      it(`moves no neighbour: ${skin} [${attributes}] ${content.slice(0, 12)}`, async () => {
        const page = await button(
          `platform="${skin}" ${attributes}`,
          () => sleep(800).then(fail),
          content,
        );
        const { it } = page;
        const layout = () =>
          ['before', 'it', 'after', 'below'].map((id) => page[id].getBoundingClientRect().toJSON());
        const size = () => [part(it, 'button').offsetWidth, part(it, 'button').offsetHeight];
        const [atRest, restSize] = [layout(), size()];
        handleErrors(it);
        it.click();
        for (const ms of [200, 100, 500, 1000, 300]) {
          await clock.tickAsync(ms);
          for (const animation of it.shadowRoot.getAnimations()) animation.currentTime = 100;
          const isStill = () =>
            layout().every((box, i) =>
              Object.keys(box).every((key) => Math.abs(box[key] - atRest[i][key]) < 0.1),
            );
          expect(isStill(), `in motion at ${clock.now()}`).to.equal(true);
          finishMotion(it);
          expect(isStill(), `at ${clock.now()}`).to.equal(true);
          expect(size()).to.eql(
            it.morph && it.state !== 'ready' ? [restSize[1], restSize[1]] : restSize,
          );
        }
      });
    }
  }
});

describe('<async-button type="submit"> @form', () => {
  async function inForm(field = '<input id="field" name="a" value="1">') {
    const page = await mount(
      `<form id="form">${field}<async-button id="it" type="submit" name="do" value="save"></async-button></form>`,
    );
    const posted = [];
    page.it.action = ({ formData }) => (
      posted.push(`${new URLSearchParams(formData)}`),
      sleep(100)
    );
    return { ...page, posted, submits: record(page.form, 'submit') };
  }

  it('runs its action with the form data, once, however the form is submitted', async () => {
    const { form, field, it, posted, submits } = await inForm();
    for (const submit of [
      () => click(it),
      () => (field.focus(), press('Enter')),
      () => form.requestSubmit(),
    ]) {
      await submit();
      await submit();
      await settle();
    }
    expect([posted, submits.length]).to.eql([Array(3).fill('a=1&do=save'), 3]);
  });

  it('gives the action the data of fields that a listener disables', async () => {
    const { field, it, posted } = await inForm();
    it.addEventListener('state-change', () => (field.disabled = true));
    await click(it);
    expect(posted).to.eql(['a=1&do=save']);
  });

  it('posts natively the fields that a state-change listener disables', async () => {
    const server = endpoint();
    const { it, field } = await mount(
      `<form method="post" action="${server.url}" target="answer"><input id="field" name="a" value="1">
      <async-button id="it" type="submit" name="do" value="save"></async-button></form><iframe name="answer"></iframe>`,
    );
    it.addEventListener(
      'state-change',
      ({ detail }) => (field.disabled = detail.state === 'loading'),
    );
    it.click();
    await server.answer(0, { status: 204 });
    expect([field.disabled, (await server.requests()).map(({ body }) => body)]).to.eql([
      true,
      ['a=1&do=save'],
    ]);
    await settle();
    expect([it.state, field.disabled]).to.eql(['ready', false]);
  });

  it('runs its action only once the check of each field has passed', async () => {
    const { form, it, posted } = await inForm(
      '<debounced-input name="a" value="1"></debounced-input><debounced-input name="b" value="2"></debounced-input>',
    );
    form.elements.a.validator = async () => sleep(100);
    form.elements.b.validator = async () => sleep(500);
    await clock.tick(0);
    await click(it);
    await clock.tickAsync(499);
    expect([it.state, posted]).to.eql(['ready', []]);
    await settle();
    expect(posted).to.eql(['a=1&b=2&do=save']);
  });

  it('submits when its own click listener sets loading', async () => {
    const { it, posted } = await inForm();
    it.addEventListener('click', () => (it.loading = true));
    await click(it);
    expect(posted).to.have.length(1);
  });

  it('stays ready when the form is invalid, or a listener prevents the submit', async () => {
    const { form, field, it, posted } = await inForm('<input id="field" required>');
    await click(it);
    field.value = 'x';
    form.addEventListener('submit', (event) => event.preventDefault());
    await click(it);
    it.action = undefined;
    await click(it);
    expect([it.state, posted]).to.eql(['ready', []]);
  });
});
