import '../../../src/index.ts';
import { fail, never } from '../../support/actions.js';
import {
  aboveForm,
  append,
  holdSaves,
  mountForm as mountFields,
  statusOf,
} from '../../support/async-form.js';
import {
  clock,
  expect,
  hasFocus,
  is,
  part,
  record,
  settle,
  textOf,
  until,
} from '../../support/page.js';
import { echo } from '../../support/server.js';
import { click, press, type } from '../../support/user.js';

const FIELDS = `
  <debounced-input id="name" label="Name"><input name="user[name]" value="Ada"></debounced-input>
  <debounced-input id="city" label="City" name="user[address][city]" value="Lima"></debounced-input>
  <label>Age <input id="age" name="user[age]" value="7" aria-describedby="help"></label>
  <async-button id="save"><button name="go" value="1">Save</button></async-button>`;

const mountForm = (attributes, action, fields = FIELDS) => mountFields(fields, attributes, action);
const ageOf = ({ formData }) => formData.get('user[age]');
const answering = (status, body) =>
  echo({ status, body: typeof body === 'string' ? body : JSON.stringify(body) });
const refusal = (json) => new Response(JSON.stringify(json), { status: 422 });

describe('a pressed <async-form>', () => {
  it('sends once for many presses, and shows that on the button that submitted', async () => {
    const { element, save, age } = await mountForm();
    const saves = holdSaves(element);
    await click(save);
    await click(save);
    age.focus();
    await press('Enter');
    expect([saves.length, save.state, element.state, statusOf(element)]).to.eql([
      1,
      'loading',
      'loading',
      'Saving…',
    ]);
    saves[0].resolve();
    await until(() => element.state === 'success');
    expect([save.state, statusOf(element), element.dirty]).to.eql(['success', 'Saved', false]);
  });

  it('leaves alone a submit that the page prevents, and an invalid form', async () => {
    const { element, form, save, age } = await mountForm();
    const saves = holdSaves(element);
    document.addEventListener('submit', (event) => event.preventDefault(), { once: true });
    await click(save);
    Object.assign(age, { value: '', required: true });
    form.requestSubmit();
    await settle();
    expect(saves).to.eql([]);
  });

  for (const [format, json] of Object.entries({
    'Rails and Django': { name: ['<b>A</b>'], address: { city: ['B'] }, age: ['C'], base: ['D'] },
    'Laravel and ASP.NET': {
      errors: { Age: ['C'], 'address.city': ['B'], name: ['<b>A</b>'], '': ['D'] },
    },
    'RFC 9457': {
      errors: [
        ['#/name', '<b>A</b>'],
        ['#/address/city', 'B'],
        ['#/age', 'C'],
        ['#', 'D'],
      ].map(([pointer, detail]) => ({ pointer, detail })),
    },
    FastAPI: {
      detail: [
        [['name'], '<b>A</b>'],
        [['address', 'city'], 'B'],
        [['age'], 'C'],
        [[], 'D'],
      ].map(([path, msg]) => ({ loc: ['body', ...path], msg })),
    },
  })) {
    it(`puts errors in the format of ${format} on fields, as text, until each is edited`, async () => {
      const { element, form, name, city, age, save } = await mountForm('', answering(422, json));
      await click(save);
      await until(() => element.state === 'error');
      const note = form.querySelector('.attune-error');
      expect([
        textOf(part(name, 'error')),
        city.error,
        note.textContent,
        aboveForm(element),
      ]).to.eql(['<b>A</b>', 'B', 'C', ['D']]);
      expect([
        hasFocus(name.firstElementChild),
        age.ariaInvalid,
        age.getAttribute('aria-describedby'),
      ]).to.eql([true, 'true', `${note.id} help`]);
      await append(age, '1');
      expect([
        note.isConnected,
        age.ariaInvalid,
        age.getAttribute('aria-describedby'),
        city.error,
      ]).to.eql([false, null, 'help', 'B']);
    });
  }

  for (const [kind, status, body] of [
    ['a page of HTML', 500, '<h1>Stack trace</h1>'],
    ['an empty answer', 422, ''],
    ['JSON of another shape', 400, { id: 7, name: 'Ada' }],
  ]) {
    it(`says plainly that it failed for ${kind}, and keeps the values`, async () => {
      const { element, age, save } = await mountForm('', answering(status, body));
      await append(age, '1');
      await click(save);
      await until(() => element.state === 'error');
      expect([aboveForm(element), statusOf(element), age.value, element.dirty]).to.eql([
        ['That did not work. Please try again.'],
        'Not saved Retry',
        '71',
        true,
      ]);
    });
  }

  it('never repeats a failed submit unasked, and Retry does', async () => {
    const { element, save, age } = await mountForm('autosave');
    const saves = holdSaves(element);
    await append(age, '1');
    await click(save);
    saves[0].reject(new TypeError('Failed to fetch'));
    await clock.tickAsync(600_000);
    expect(saves).to.have.length(1);
    await click(part(element, 'retry'));
    expect([saves.length, save.state]).to.eql([2, 'loading']);
    saves[1].resolve();
  });

  it('drops a message about a value that has been edited since', async () => {
    const { element, form, age, city, save } = await mountForm();
    const saves = holdSaves(element);
    await click(save);
    await append(age, '1');
    saves[0].resolve(refusal({ age: ['Odd'], city: ['Far'] }));
    await until(() => element.state === 'error');
    expect([form.querySelector('.attune-error'), city.error, age.value]).to.eql([
      null,
      'Far',
      '71',
    ]);
  });

  it('ends at its timeout', async () => {
    const { element, save } = await mountForm('timeout="500"');
    element.action = never;
    const failures = record(element, 'action-error');
    await click(save);
    await clock.tickAsync(500);
    expect([failures.map(({ error }) => error.name), save.state]).to.eql([
      ['TimeoutError'],
      'error',
    ]);
  });

  it('names headers that are not JSON as the cause', async () => {
    const { element, save } = await mountForm('headers="token"');
    const failures = record(element, 'action-error');
    await click(save);
    await until(() => failures.length);
    expect(failures[0].error.message).to.include('headers must be');
  });

  it('takes errors from code, in place of the earlier ones', async () => {
    const { element, name, city } = await mountForm();
    element.setErrors({ name: 'Odd' });
    element.setErrors({ 'address.city': 'Far', plan_name: 'is full' });
    await settle();
    expect([name.error, city.error, aboveForm(element), hasFocus(city)]).to.eql([
      '',
      'Far',
      ['plan name: is full'],
      true,
    ]);
    expect(() => element.setErrors('Odd')).to.throw('errors must be');
  });
});

describe('<async-form autosave>', () => {
  it('saves after a pause, in order, and says Saved only of the newest', async () => {
    const { element, age } = await mountForm('autosave');
    const saves = holdSaves(element);
    await append(age, '1');
    await clock.tickAsync(999);
    expect([saves.length, element.dirty]).to.eql([0, true]);
    await clock.tickAsync(1);
    await type('23');
    await clock.tickAsync(5000);
    expect(saves).to.have.length(1);
    saves[0].resolve();
    await until(() => saves.length === 2);
    expect([saves.map(ageOf), statusOf(element)]).to.eql([['71', '7123'], 'Saving…']);
    saves[1].resolve();
    await until(() => is(element, 'saved'));
    expect([statusOf(element), element.dirty]).to.eql(['Saved', false]);
  });

  it('saves at max-wait while the typing goes on', async () => {
    const { element, age } = await mountForm('autosave max-wait="2000"');
    const saves = holdSaves(element);
    for (const key of '1234') {
      await append(age, key);
      await clock.tickAsync(600);
    }
    expect(saves.map(ageOf)).to.eql(['71234']);
    saves[0].resolve();
  });

  it('sends no form that is unchanged, filled in by code, or invalid', async () => {
    const { element, age } = await mountForm('autosave');
    const saves = holdSaves(element);
    Object.assign(age, { value: '8', pattern: '\\d+' });
    await append(age, '1');
    await press('Backspace');
    await clock.tickAsync(5000);
    expect([saves.length, statusOf(element)]).to.eql([0, '']);
    await type('x');
    await clock.tickAsync(5000);
    expect([saves.length, statusOf(element), element.dirty]).to.eql([
      0,
      'Not saved · Check “Age”',
      true,
    ]);
  });

  it('sends an edit that undoes a save whose outcome is unknown', async () => {
    const { element, age } = await mountForm('autosave');
    const saves = holdSaves(element);
    await append(age, '1');
    await clock.tickAsync(1000);
    await press('Backspace');
    saves[0].reject(new TypeError('Failed to fetch'));
    await clock.tickAsync(5000);
    expect(saves.map(ageOf)).to.eql(['71', '7']);
    saves[1].resolve();
  });

  it('waits as long as Retry-After asks, whatever is typed', async () => {
    const { element, age } = await mountForm('autosave');
    const saves = holdSaves(element);
    await append(age, '1');
    await clock.tickAsync(1000);
    saves[0].resolve(new Response('', { status: 429, headers: { 'retry-after': '30' } }));
    await until(() => element.state === 'error');
    await type('2');
    await clock.tickAsync(29_000);
    expect([saves.length, statusOf(element)]).to.eql([1, 'Not saved Retry']);
    await clock.tickAsync(1000);
    expect(ageOf(saves[1])).to.equal('712');
    saves[1].resolve();
  });

  it('shows a refusal without taking the focus, and does not repeat it', async () => {
    const { element, age, city } = await mountForm('autosave');
    let calls = 0;
    element.action = () => (calls++, refusal({ city: ['Far'] }));
    await append(age, '1');
    await clock.tickAsync(1000);
    await until(() => city.error);
    await clock.tickAsync(600_000);
    expect([calls, hasFocus(age), statusOf(element)]).to.eql([1, true, 'Not saved']);
  });

  it('hears each of our controls, and saves what waits when it is removed', async () => {
    const { element, form } = await mountForm(
      'autosave',
      '',
      `<async-switch name="on"></async-switch><debounced-slider name="level"></debounced-slider>
      <search-select name="pick" view="docked"><option>a</option><option>b</option></search-select>`,
    );
    const sent = [];
    element.action = ({ formData }) => sent.push(`${new URLSearchParams(formData)}`);
    for (const [i, keys] of [[' '], ['End'], [' ', 'ArrowDown', 'Enter']].entries()) {
      await clock.tickAsync(1000);
      form.children[i].focus();
      await press(...keys);
    }
    element.remove();
    await settle();
    expect(sent).to.eql([
      'on=on&level=50&pick=a',
      'on=on&level=100&pick=a',
      'on=on&level=100&pick=b',
    ]);
    expect(clock.pending).to.equal(0);
  });
});

describe('on a busy page, <async-form autosave>', () => {
  async function mountSaving(attributes = '', more = '') {
    const page = await mountForm(`autosave ${attributes}`, '/none', FIELDS + more);
    const saves = holdSaves(page.element);
    const settleAll = async () => {
      for (let round = 0; round < 4; round++) {
        await clock.tickAsync(1000);
        saves.at(-1)?.resolve();
      }
      return saves.map(ageOf);
    };
    return { ...page, saves, settleAll };
  }

  it('saves what a toolbar writes, which focuses the field before it tells', async () => {
    const { age, settleAll } = await mountSaving();
    age.value += '!';
    age.focus();
    age.dispatchEvent(new Event('input', { bubbles: true }));
    expect(await settleAll()).to.eql(['7!']);
  });

  it('does not take a button that posts elsewhere for a save', async () => {
    const { age, preview, settleAll } = await mountSaving(
      '',
      '<button id="preview" formaction="/preview">Preview</button>',
    );
    await append(age, '1');
    await click(preview);
    expect(await settleAll()).to.eql(['71', '71']);
  });

  it('saves a field that is enabled during a save', async () => {
    const { age, more, saves, settleAll } = await mountSaving(
      '',
      `<input id="more" type="checkbox" onchange="ship.disabled = false"><input name="ship" value="Lima" disabled>`,
    );
    await append(age, '1');
    await clock.tickAsync(1000);
    await click(more);
    await settleAll();
    expect(saves.map(({ formData }) => formData.get('ship'))).to.eql([null, 'Lima']);
  });

  it('does not retry for a button that has gone', async () => {
    const { element, save, saves } = await mountSaving();
    await click(save);
    saves[0].reject(new Error('no'));
    await until(() => part(element, 'retry'));
    save.remove();
    await click(part(element, 'retry'));
    expect([saves.length, part(element, 'retry')]).to.eql([1, null]);
  });

  for (const isUsed of [false, true]) {
    it(`saves a form that is swapped for another, ${isUsed ? 'and then that one' : 'and not that one'}`, async () => {
      const { element, age, settleAll } = await mountSaving();
      await append(age, '1');
      element.innerHTML = '<form><input name="user[age]" value="9"></form>';
      if (isUsed) await append(element.querySelector('input'), '2');
      expect(await settleAll()).to.eql(isUsed ? ['71', '92'] : ['71']);
      expect(element.dirty).to.equal(false);
    });
  }

  it("saves an editor that adds its text at formdata, and not that listener's nonce", async () => {
    const { form, age, editor, settleAll } = await mountSaving(
      '',
      '<p id="editor" contenteditable>8</p>',
    );
    let nonce = 0;
    form.addEventListener('formdata', ({ formData }) => {
      formData.set('nonce', nonce++);
      formData.set('user[age]', editor.textContent);
    });
    await click(age);
    expect(await settleAll()).to.eql([]);
    await append(editor, '1');
    expect(await settleAll()).to.eql(['81']);
  });

  it('sends the newest edit when it is removed behind a save that fails', async () => {
    const { element, age, saves, settleAll } = await mountSaving();
    await append(age, '1');
    await clock.tickAsync(1000);
    await type('2');
    element.remove();
    saves[0].reject(new TypeError('Failed to fetch'));
    expect(await settleAll()).to.eql(['71', '712']);
  });

  it('gives a press its whole timeout after the save before it', async () => {
    const { element, age, save, saves } = await mountSaving('timeout="1000"');
    await append(age, '1');
    await clock.tickAsync(1000);
    await click(save);
    await clock.tickAsync(800);
    saves[0].resolve();
    await clock.tickAsync(999);
    expect(element.state).to.equal('loading');
    await clock.tickAsync(1);
    expect(element.state).to.equal('error');
  });

  it('asks again about a refused value that is changed and changed back', async () => {
    const { element, age, saves, settleAll } = await mountSaving();
    await append(age, '1');
    await clock.tickAsync(1000);
    saves[0].resolve(refusal({ age: ['Odd'] }));
    await until(() => element.state === 'error');
    await press('2', 'Backspace');
    expect(await settleAll()).to.eql(['71', '71']);
  });

  it('tries again at once when the connection is back', async () => {
    const { element, age, saves } = await mountSaving();
    await append(age, '1');
    await clock.tickAsync(1000);
    saves[0].reject(new TypeError('Failed to fetch'));
    await until(() => element.state === 'error');
    dispatchEvent(new Event('online'));
    expect(saves).to.have.length(2);
    saves[1].resolve();
  });
});

it("an action's progress shows on the button that submitted", async () => {
  const { element, save } = await mountForm();
  element.action = ({ progress }) => (progress(0.5), never());
  await click(save);
  await clock.tickAsync(600);
  expect(part(save, 'determinate')).not.to.equal(null);
});

it('leaving asks only with unsaved edits, and with autosave or warn-unsaved', async () => {
  const { element, form, age } = await mountForm();
  const asks = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));
  element.action = fail;
  await append(age, '1');
  const answers = [asks()];
  element.warnUnsaved = true;
  await settle();
  answers.push(asks());
  form.reset();
  await settle();
  expect([...answers, asks()]).to.eql([false, true, false]);
});
