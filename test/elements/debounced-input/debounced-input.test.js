import '../../../src/debounced-input.ts';
import { compose, confirm } from '../../support/ime.js';
import {
  clock,
  expect,
  hasFocus,
  isShown,
  mount,
  part,
  record,
  recordSubmits,
  settle,
  SKINS,
  textOf,
} from '../../support/page.js';
import { click, press, type } from '../../support/user.js';

async function field(attributes = '', content = '') {
  const page = await mount(
    `<form><debounced-input id="input" name="q" ${attributes}>${content}</debounced-input><input id="next"></form>`,
  );
  const changes = [];
  page.root.addEventListener('debounced-change', ({ detail }) => changes.push(detail.value));
  page.input.focus();
  return { ...page, form: page.element, changes, submits: recordSubmits(page.element) };
}

describe('<debounced-input> timing', () => {
  it('reports once typing pauses', async () => {
    const { input, changes } = await field();
    await type('abc');
    await clock.tick(299);
    expect([input.value, input.pending, changes]).to.eql(['abc', true, []]);
    await settle();
    expect([input.pending, changes]).to.eql([false, ['abc']]);
  });

  for (const [attributes, expected] of [
    ['leading', ['a', 'abcd']],
    ['leading no-trailing', ['a']],
    ['max-wait="500"', ['abc', 'abcd']],
  ]) {
    it(`follows ${attributes}`, async () => {
      const { changes } = await field(attributes);
      for (const key of 'abcd') {
        await type(key);
        await clock.tick(200);
      }
      await settle();
      expect(changes).to.eql(expected);
    });
  }

  it('takes a new delay after connection, and in mid-wait', async () => {
    const { input, changes } = await field();
    input.delay = 1000;
    await type('a');
    await clock.tick(500);
    input.setAttribute('delay', '600');
    await clock.tickAsync(99);
    expect(changes).to.eql([]);
    await clock.tick(1);
    expect(changes).to.eql(['a']);
  });

  for (const [name, act] of Object.entries({
    'flush()': ({ input }) => input.flush(),
    Enter: () => press('Enter'),
    'leaving the field': () => press('Tab'),
    'a submission': ({ form }) => form.requestSubmit(),
  })) {
    it(`flushes on ${name}`, async () => {
      const page = await field();
      await type('abc');
      await act(page);
      expect(page.changes).to.eql(['abc']);
      await settle();
      expect(page.changes).to.eql(['abc']);
    });
  }

  it('drops the wait on cancel(), and when the app sets another value', async () => {
    const { input, changes } = await field();
    await type('a');
    input.cancel();
    await settle();
    await type('b');
    input.value = 'other';
    await settle();
    expect(changes).to.eql([]);
  });

  it('keeps the caret and the wait when the app writes the same value back', async () => {
    const { input, changes } = await field('value="ad"');
    input.addEventListener('input', () => (input.value = `${input.value}`));
    input.setSelectionRange(1, 1);
    await type('bc');
    await settle();
    expect([input.selectionStart, changes]).to.eql([3, ['abcd']]);
  });

  it('reports the text that a mask made of the typing', async () => {
    const { input, root, changes } = await field();
    const commits = record(root, 'change');
    input.addEventListener('input', () =>
      queueMicrotask(() => (input.value = input.value.toUpperCase())),
    );
    await type('abc');
    await press('Tab');
    expect([changes, commits]).to.eql([['ABC'], ['change']]);
  });

  it('fires no change for an edit that was undone', async () => {
    const commits = record((await field()).root, 'change');
    await press('a', 'Backspace', 'Tab');
    expect(commits).to.eql([]);
  });

  it('drops the wait when its form is reset', async () => {
    const { input, form, changes } = await field();
    await type('a');
    form.reset();
    await settle();
    expect([input.value, changes]).to.eql(['', []]);
  });

  it('flushes for, and submits, the form that it names', async () => {
    const { input, root, changes, submits } = await field('form="far"');
    const far = root.appendChild(Object.assign(document.createElement('form'), { id: 'far' }));
    const farSubmits = recordSubmits(far);
    await type('a');
    far.requestSubmit();
    expect([input.pending, changes]).to.eql([false, ['a']]);
    await press('b', 'Enter');
    expect([farSubmits, submits]).to.eql([['q=a', 'q=ab'], []]);
  });

  it('keeps its wait through a move', async () => {
    const { input, form, changes } = await field();
    await type('a');
    form.append(input);
    await settle();
    expect(changes).to.eql(['a']);
  });

  it('hears typing again after a composition that never ended', async () => {
    const { input, changes } = await field();
    await compose(part(input, 'input'), 'き');
    input.value = '';
    await type('a');
    await settle();
    expect(changes).to.eql(['a']);
  });

  it('gives the form no text that the field cannot show', async () => {
    const { form } = await field('type="number" value="1,000"');
    expect(new FormData(form).get('q')).to.equal('');
  });

  it('submits the whole text on Enter, after change and input-submit', async () => {
    const { root, submits } = await field();
    const events = record(root, 'change', 'input-submit', 'submit');
    await type('abc');
    await press('Enter', 'Tab');
    expect([events, submits]).to.eql([['change', { value: 'abc' }, 'submit'], ['q=abc']]);
  });

  it('does not submit when keydown or input-submit is prevented', async () => {
    const { input, submits } = await field();
    for (const name of ['keydown', 'input-submit']) {
      input.addEventListener(name, (event) => event.preventDefault(), { once: true });
      await press('Enter');
    }
    expect(submits).to.eql([]);
  });

  it('reports no half word, and does not submit on the Enter that confirms it', async () => {
    const { input, changes, submits } = await field();
    await compose(part(input, 'input'), 'きょ');
    await settle();
    expect(changes).to.eql([]);
    await confirm(part(input, 'input'));
    await settle();
    expect([changes, submits]).to.eql([['きょ'], []]);
  });
});

describe('<debounced-input> markup', () => {
  for (const skin of SKINS) {
    for (const lines of ['', 'multiline rows="4"']) {
      it(`shows label, hint, slots, counter and clear in ${skin} ${lines}`, async () => {
        const { input, changes, root } = await field(
          `platform="${skin}" ${lines} label="<b>Bio</b>" hint="Short" maxlength="3" clearable`,
          '<i slot="prefix">$</i><i slot="suffix">kg</i>',
        );
        await type('abcd');
        expect(['label', 'hint', 'counter'].map((name) => textOf(part(input, name)))).to.eql([
          '<b>Bio</b>',
          'Short',
          '3/3',
        ]);
        expect([...input.children].map(isShown)).to.eql([true, true]);
        const events = record(root, 'input', 'change');
        await click(part(input, 'clear'));
        await settle();
        expect([input.value, events, changes, hasFocus(part(input, 'input'))]).to.eql([
          '',
          ['input', 'change'],
          [''],
          true,
        ]);
      });
    }
  }

  it('gives autofill a proper native input, and hears it fill', async () => {
    const given = {
      type: 'email',
      autocomplete: 'username',
      inputmode: 'email',
      enterkeyhint: 'next',
      placeholder: 'You',
      pattern: '.+',
    };
    const { input, form } = await field(
      `label="Mail" ${Object.entries(given)
        .map(([name, value]) => `${name}="${value}"`)
        .join(' ')}`,
    );
    const native = part(input, 'input');
    for (const [name, value] of Object.entries({ ...given, name: 'q' }))
      expect(native.getAttribute(name)).to.equal(value);
    expect(textOf(native.labels[0])).to.equal('Mail');
    native.value = 'a@b.example';
    native.dispatchEvent(new Event('change', { bubbles: true }));
    expect(new FormData(form).get('q')).to.equal('a@b.example');
  });

  it('takes Enter as a new line when multiline, and Ctrl+Enter as a submit', async () => {
    const { input, submits } = await field('multiline');
    await press('a', 'Enter', 'b');
    expect([input.value, submits]).to.eql(['a\nb', []]);
    await press('Control+Enter');
    expect(submits).to.have.length(1);
  });

  it('keeps text, focus and its wait when it becomes multiline', async () => {
    const { input } = await field();
    await type('ab');
    const events = record(input, 'change', 'debounced-change');
    input.multiline = true;
    await clock.tick(0);
    const native = part(input, 'input');
    expect([native.localName, native.value, hasFocus(native)]).to.eql(['textarea', 'ab', true]);
    expect([events, input.pending]).to.eql([[], true]);
    await press('Tab');
    expect(events).to.eql(['change', { value: 'ab' }]);
  });

  it('reveals a password by pointer or keyboard', async () => {
    const { input } = await field('type="password"');
    await type('secret');
    await click(part(input, 'reveal'));
    expect([
      part(input, 'input').type,
      part(input, 'reveal').ariaLabel,
      hasFocus(part(input, 'input')),
    ]).to.eql(['text', 'Hide password', true]);
    await press('Tab', 'Enter');
    expect([part(input, 'input').type, input.value]).to.eql(['password', 'secret']);
  });

  it('cannot be edited or cleared when readonly', async () => {
    const { input } = await field('readonly clearable value="a"');
    await type('b');
    expect([input.value, part(input, 'clear')]).to.eql(['a', null]);
  });

  it('is as high as its rows', async () => {
    const { input } = await field('multiline rows="2" platform="material"');
    const height = part(input, 'input').offsetHeight;
    input.rows = 5;
    await clock.tick(0);
    expect(part(input, 'input').offsetHeight - height).to.equal(3 * 24);
  });

  it('takes no typing, and leaves the form, once disabled', async () => {
    const { input, form } = await field('clearable value="a"');
    input.disabled = true;
    await clock.tick(0);
    await click(input);
    await type('b');
    expect([input.value, part(input, 'clear'), new FormData(form).has('q')]).to.eql([
      'a',
      null,
      false,
    ]);
  });

  it('shows its hint and its error as text', async () => {
    const { input } = await field('hint="<b>Hint</b>"');
    expect(textOf(part(input, 'hint'))).to.equal('<b>Hint</b>');
    input.setCustomValidity('<b>Error</b>');
    await clock.tick(0);
    expect(textOf(part(input, 'error'))).to.equal('<b>Error</b>');
  });

  it('has the selection methods', async () => {
    const { input } = await field('value="hello"');
    input.setRangeText('ipp', 1, 4, 'select');
    expect([input.value, input.selectionStart, input.selectionEnd]).to.eql(['hippo', 1, 4]);
    input.select();
    await type('x');
    expect(input.value).to.equal('x');
  });
});
