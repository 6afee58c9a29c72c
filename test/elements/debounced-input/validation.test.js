import '../../../src/async-button.ts';
import '../../../src/debounced-input.ts';
import {
  clock,
  expect,
  is,
  mount,
  part,
  record,
  recordSubmits,
  settle,
  spoken,
  takeWarnings,
  textOf,
  until,
} from '../../support/page.js';
import { endpoint } from '../../support/server.js';
import { click, press, type } from '../../support/user.js';

async function field(attributes = '', validator) {
  const { input, element: form } = await mount(
    `<form><debounced-input id="input" name="q" ${attributes}></debounced-input><button name="go" value="1">Go</button></form>`,
  );
  input.validator = validator;
  input.focus();
  return { input, form, submits: recordSubmits(form), error: () => textOf(part(input, 'error')) };
}

/** A validator whose checks the test ends by hand. */
function manual() {
  const checks = [];
  const validator = async (value, { signal }) =>
    new Promise((resolve, reject) => checks.push({ value, signal, resolve, reject }));
  return { checks, validator };
}

describe('<debounced-input> validation', () => {
  it('shows no error until a pause, and success at the twelfth character', async () => {
    const { input, error } = await field('minlength="12"');
    await type('elevenchars');
    await clock.tick(299);
    expect([error(), input.validity.tooShort, part(input, 'input').ariaInvalid]).to.eql([
      '',
      true,
      'false',
    ]);
    await clock.tick(1);
    expect([error(), spoken(input)]).to.eql([input.validationMessage, input.validationMessage]);
    expect([is(input, 'user-invalid'), part(input, 'input').ariaInvalid]).to.eql([true, 'true']);
    await type('!');
    expect([error(), is(input, 'user-valid'), !!part(input, 'glyph-success')]).to.eql([
      '',
      true,
      true,
    ]);
    await press('Backspace');
    expect([error(), is(input, 'user-valid')]).to.eql(['', false]);
  });

  it('asks the validator again at validate(), and shows the outcome', async () => {
    let verdict = 'Taken';
    const { input, error } = await field('value="kestrel"', async () => verdict);
    expect(await input.validate()).to.equal(false);
    await clock.tick(0);
    expect(error()).to.equal('Taken');
    verdict = '';
    expect(await input.validate()).to.equal(true);
    await clock.tick(0);
    expect([error(), is(input, 'user-valid')]).to.eql(['', true]);
  });

  it('shows an error on leaving, and none after a reset', async () => {
    const { form, error } = await field('required');
    expect(error()).to.equal('');
    await press('Tab');
    expect(error()).not.to.equal('');
    form.reset();
    await settle();
    expect(error()).to.equal('');
  });

  for (const [attributes, text, flag] of [
    ['type="email"', 'a', 'typeMismatch'],
    ['pattern="\\d+"', 'a', 'patternMismatch'],
    ['type="number" min="5"', '4', 'rangeUnderflow'],
    ['type="number" max="5"', '6', 'rangeOverflow'],
    ['type="number" step="2"', '3', 'stepMismatch'],
  ]) {
    it(`holds ${attributes}`, async () => {
      const { input, submits } = await field(attributes);
      await type(text);
      await press('Enter');
      expect([input.validity[flag], submits]).to.eql([true, []]);
    });
  }

  it('moves nothing when an error appears', async () => {
    const { form, error } = await field('required');
    const height = form.offsetHeight;
    await press('Tab');
    expect([!!error(), form.offsetHeight]).to.eql([true, height]);
  });

  it('stays calm when a page checks the form at each keystroke, and speaks up for a submit', async () => {
    const { element: form } = await mount(
      '<form><debounced-input required minlength="5"></debounced-input><debounced-input required></debounced-input></form>',
    );
    const shown = () => [...form.children].map((input) => is(input, 'user-invalid'));
    form.checkValidity();
    await clock.tickAsync(0);
    form.addEventListener('input', () => form.checkValidity());
    form.firstChild.focus();
    await type('a');
    await clock.tickAsync(100);
    expect(shown()).to.eql([false, false]);
    await settle();
    form.requestSubmit();
    await settle();
    expect(shown()).to.eql([true, true]);
  });

  it('shows a custom error at once, unless the user is typing', async () => {
    const { input, error } = await field();
    input.setCustomValidity('From the server');
    await clock.tick(0);
    expect(error()).to.equal('From the server');
    input.setCustomValidity('');
    input.addEventListener('input', () => input.setCustomValidity('Too soon'));
    await type('a');
    expect(error()).to.equal('');
    await settle();
    expect(error()).to.equal('Too soon');
  });

  it('takes a synchronous verdict at each keystroke', async () => {
    const { input, form, error } = await field('', (value) => (value === 'ok' ? '' : 'Not ok'));
    await type('o');
    expect([form.checkValidity(), input.validationMessage]).to.eql([false, 'Not ok']);
    await type('k');
    expect([error(), is(input, 'user-valid')]).to.eql(['', true]);
  });

  it('asks a server at a pause, shows that it checks, and cancels for newer input', async () => {
    const server = endpoint();
    const isFree = async (value, { signal }) =>
      (await fetch(`${server.url}?q=${value}`, { signal })).json();
    const { input, error } = await field('', isFree);
    await type('ab');
    await clock.tick(300);
    expect([is(input, 'checking'), !!part(input, 'spinner'), spoken(input)]).to.eql([
      true,
      true,
      'Checking…',
    ]);
    await server.received(1);
    await type('c');
    await server.aborted(0);
    await clock.tick(300);
    await server.answer(1, { body: '"Taken"' });
    await until(error);
    expect([error(), (await server.requests()).map(({ query }) => query)]).to.eql([
      'Taken',
      ['ab', 'abc'],
    ]);
  });

  it('shows only the verdict on the latest text', async () => {
    const { checks, validator } = manual();
    const { input, error } = await field('', validator);
    for (const text of ['ab', 'c']) {
      await type(text);
      await settle();
    }
    checks[1].resolve('');
    checks[0].resolve('Taken');
    await settle();
    expect([error(), is(input, 'user-valid')]).to.eql(['', true]);
  });

  it('gives a visible error with Retry when the validator fails', async () => {
    const { checks, validator } = manual();
    const { input, error } = await field('', validator);
    const failures = record(input, 'validator-error');
    const offline = new Error('offline');
    await type('a');
    await settle();
    checks[0].reject(offline);
    await settle();
    expect([error(), input.validity.valid, failures]).to.eql([
      'Could not check this',
      false,
      [{ error: offline }],
    ]);
    await click(part(input, 'retry'));
    checks[1].resolve('');
    await settle();
    expect([error(), is(input, 'user-valid')]).to.eql(['', true]);
  });

  for (const [way, submit] of Object.entries({
    Enter: () => press('Enter'),
    'a click': (form) => click(form.elements.go),
    'requestSubmit()': (form) => form.requestSubmit(form.elements.go),
  })) {
    it(`checks again, once for each submit by ${way}, after a check has failed @form`, async () => {
      const { checks, validator } = manual();
      const { form, submits, error } = await field('', validator);
      await type('a');
      for (const count of [1, 2]) {
        await submit(form);
        await settle();
        checks.at(-1).reject(new Error('HTTP 503'));
        await settle();
        expect([checks.length, submits, error()]).to.eql([count, [], 'Could not check this']);
      }
      await submit(form);
      await settle();
      checks[2].resolve('');
      await settle();
      expect([checks.length, submits, error()]).to.eql([3, ['q=a&go=1'], '']);
    });
  }

  it('checks again at a press on a button that the failed check blocks', async () => {
    const { checks, validator } = manual();
    const { form, submits } = await field('', validator);
    form.insertAdjacentHTML(
      'beforeend',
      '<async-button type="submit" needs-valid-form>Go</async-button>',
    );
    await type('a');
    await settle();
    checks[0].reject(new Error('HTTP 503'));
    await settle();
    await click(form.lastElementChild);
    checks[1].resolve('');
    await settle();
    expect(submits).to.eql(['q=a']);
  });

  it('takes false for a good value, and refuses an answer that is no message', async () => {
    const { input, error } = await field('', (value) => value === 'ab');
    await type('a');
    expect(is(input, 'user-valid')).to.equal(true);
    await type('b');
    await settle();
    expect([error(), input.validity.valid, takeWarnings()]).to.eql([
      'Could not check this',
      false,
      ["<debounced-input> validator must return an error message or '', not true"],
    ]);
  });

  for (const [verdict, expected] of [
    ['', ['q=ab&go=1']],
    ['Taken', []],
  ]) {
    it(`holds a submission for the check, whose verdict is "${verdict}"`, async () => {
      const { checks, validator } = manual();
      const { submits } = await field('', validator);
      await type('ab');
      await press('Enter', 'Enter');
      expect([submits, checks.length]).to.eql([[], 1]);
      checks[0].resolve(verdict);
      await settle();
      expect(submits).to.eql(expected);
    });
  }

  for (const [name, rule] of Object.entries({
    validator: { validator: () => 'No' },
    'slow validator': { validator: async () => 'No' },
    pattern: { pattern: '[0-9]' },
    type: { type: 'email' },
  })) {
    it(`holds the form to a ${name} that was set just before the submission`, async () => {
      const { input, form, submits, error } = await field('value="x"');
      Object.assign(input, rule);
      form.requestSubmit();
      await settle();
      expect([submits, !!error()]).to.eql([[], true]);
    });
  }

  it('drops a held submission when the user types on', async () => {
    const { checks, validator } = manual();
    const { submits } = await field('', validator);
    await press('a', 'Enter', 'b');
    await settle();
    for (const check of checks) check.resolve('');
    await settle();
    expect([checks.length, submits]).to.eql([2, []]);
  });

  it('checks a value that was never typed before it lets the form go', async () => {
    const { form, submits, error } = await field('value="admin"', async () => 'Taken');
    form.requestSubmit();
    await settle();
    expect([submits, error()]).to.eql([[], 'Taken']);
  });
});
