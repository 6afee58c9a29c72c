// What keeps a form from being sent, and what the user is then shown.
import '../../../src/index.ts';
import { aboveForm, append, holdSaves, mountForm, statusOf } from '../../support/async-form.js';
import { clock, expect, part, sleep, textOf, until } from '../../support/page.js';
import { echo } from '../../support/server.js';
import { click, press, type } from '../../support/user.js';

const NAME = '<input id="name" name="name" value="Ada">';

describe('an autosave', () => {
  for (const [source, reject] of Object.entries({
    'the server’s': ({ element }) =>
      (element.action = () => Promise.reject({ errors: { name: 'Odd' } })),
    'a validator’s': ({ field }) => (field.validator = (text) => (text === 'Adax' ? 'Odd' : '')),
  })) {
    it(`leaves ${source} error on a wrapped field at Tab, until the value changes @keys`, async () => {
      const page = await mountForm(
        `<debounced-input id="field">${NAME}</debounced-input><input name="next">`,
        'autosave',
      );
      const error = () => textOf(part(page.field, 'error'));
      holdSaves(page.element);
      reject(page);
      await append(page.name, 'x');
      await clock.tickAsync(1000);
      await until(error);
      await press('Tab');
      await clock.tickAsync(5000);
      expect(error()).to.equal('Odd');
      await append(page.name, 'y');
      expect(error()).to.equal('');
      page.element.markSaved();
    });
  }

  for (const field of [
    '<input id="day" name="day" type="date">',
    '<debounced-input id="day" name="day" type="date"></debounced-input>',
  ]) {
    it(`waits for the rest of a year, in ${field.split(' ')[0]}> @chromium`, async () => {
      const { element, day } = await mountForm(field, 'autosave');
      const saves = holdSaves(element);
      day.focus();
      await type('031520');
      await clock.tickAsync(5000);
      expect([day.value, saves]).to.eql(['0020-03-15', []]);
      await type('27');
      await clock.tickAsync(1000);
      expect(saves.map(({ data }) => data)).to.eql(['day=2027-03-15']);
      saves[0].resolve();
    });
  }

  it('waits for the rest of a number, also under novalidate @chromium', async () => {
    const { element, form, count } = await mountForm(
      '<input id="count" name="count" type="number" value="1">',
      'autosave',
    );
    const saves = holdSaves(element);
    form.noValidate = true;
    await append(count, '2e');
    await clock.tickAsync(5000);
    expect(saves).to.eql([]);
    await type('3');
    await clock.tickAsync(1000);
    expect(saves.map(({ values }) => values.count)).to.eql([12_000]);
    saves[0].resolve();
  });

  it('goes on after a 409 that has a message', async () => {
    const { element, name } = await mountForm(NAME, 'autosave');
    const saves = holdSaves(element);
    await append(name, 'x');
    await clock.tickAsync(1000);
    saves[0].resolve(Response.json({ detail: 'That name is taken' }, { status: 409 }));
    await until(() => element.state === 'error');
    expect(aboveForm(element)).to.eql(['That name is taken']);
    await type('y');
    await clock.tickAsync(1000);
    saves[1].resolve();
    await until(() => statusOf(element) === 'Saved');
  });

  it('takes the next version from its JSON, with no other request', async () => {
    const version = '<input id="version" type="hidden" name="post[lock_version]" value="1">';
    const page = await mountForm(NAME + version, 'autosave', echo({ body: '{"lock_version":2}' }));
    await append(page.name, 'x');
    await clock.tickAsync(1000);
    await until(() => statusOf(page.element) === 'Saved');
    expect(page.version.value).to.equal('2');
  });
});

it('a 413 says that the form is too large', async () => {
  const { element, name } = await mountForm(NAME, '', echo({ status: 413 }));
  await append(name, 'x');
  await press('Enter');
  await until(() => element.state === 'error');
  expect(aboveForm(element)).to.eql(['Too large for the server']);
});

for (const [kind, field] of Object.entries({
  native: '<label>Post code <input id="zip" name="zip" required></label>',
  wrapped:
    '<debounced-input label="Post code"><input id="zip" name="zip" required></debounced-input>',
  bare: '<debounced-input id="zip" name="zip" label="Post code" required></debounced-input>',
})) {
  it(`a required ${kind} field in a hidden step is named above the form, until it is edited @form`, async () => {
    const { element, step, zip, save } = await mountForm(
      `<div id="step" hidden>${field}</div><button id="save">Save</button>`,
    );
    const saves = holdSaves(element);
    zip.checkValidity();
    await clock.tickAsync(0);
    expect(aboveForm(element)).to.eql([]);
    await click(save);
    expect([aboveForm(element), saves]).to.eql([[`Post code: ${zip.validationMessage}`], []]);
    step.hidden = false;
    await append(zip, '1');
    expect(aboveForm(element)).to.eql([]);
  });
}

it('<async-choice multiple> around one box gives an array', async () => {
  const { element } = await mountForm(
    '<async-choice multiple><label><input type="checkbox" name="tags" value="a" checked>A</label></async-choice>',
  );
  expect(element.values).to.eql({ tags: ['a'] });
});

it('a draft waits for a select’s options, and names the value meanwhile', async () => {
  const fields = [
    { name: 'country', which: 0, value: ['Peru'] },
    { name: 'city', which: 0, value: ['Cusco'] },
  ];
  localStorage['attune:draft:trip'] = JSON.stringify({
    version: 1,
    drafts: [{ id: 'a', savedAt: Date.now(), fields }],
  });
  const { element, country, city } = await mountForm(
    '<select id="country" name="country"><option>Japan<option>Peru</select><select id="city" name="city"><option>Osaka</select>',
    'draft="trip"',
  );
  country.onchange = () => sleep(150).then(() => (city.innerHTML = '<option>Lima<option>Cusco'));
  await click(part(element, 'restore'));
  expect(aboveForm(element)).to.eql(['Not restored: city = Cusco']);
  await clock.tickAsync(150);
  expect([city.value, aboveForm(element)]).to.eql(['Cusco', []]);
  sessionStorage.clear();
});
