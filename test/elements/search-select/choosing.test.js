import '../../../src/debounced-input.ts';
import {
  clock,
  expect,
  hasFocus,
  mount,
  part,
  parts,
  record,
  recordSubmits,
  settle,
  SKINS,
  spoken,
  textOf,
} from '../../support/page.js';
import { mountSelect, optionsOf } from '../../support/select.js';
import { click, press, type } from '../../support/user.js';

const COUNTRIES = `<option value="">Choose</option>
  <optgroup label="Europe"><option value="FR">France</option><option value="DE" selected>Germany</option></optgroup>
  <optgroup label="Asia"><option value="GE" disabled>Georgia</option><option value="JP">Japan</option></optgroup>`;
const TAGS = '<option selected>css</option><option selected>html</option><option>lit</option>';

async function typeAndRest(text) {
  await type(text);
  await settle();
}

for (const way of ['bare', 'wrapped']) {
  const open = (attributes, options) =>
    mountSelect(
      way === 'bare' ? attributes : attributes.replace('multiple', ''),
      way === 'bare'
        ? options
        : `<select name="q" ${attributes.includes('multiple') ? 'multiple' : ''}>${options}</select>`,
    );

  describe(`<search-select>, ${way} @keys`, () => {
    it('shows the title, holds the value, and opens on the whole list at the choice', async () => {
      const { select, input, rows, active } = await open('', COUNTRIES);
      expect([input.value, select.value, input.role, input.ariaExpanded]).to.eql([
        'Germany',
        'DE',
        'combobox',
        'false',
      ]);
      await press('ArrowDown');
      expect([rows(), active(), input.ariaExpanded]).to.eql([
        ['Choose', 'France', 'Germany', 'Georgia', 'Japan'],
        'Germany',
        'true',
      ]);
      expect(parts(select, 'group-heading').map(textOf)).to.eql(['Europe', 'Asia']);
      expect([part(select, 'selected').ariaSelected, part(select, 'disabled').ariaDisabled]).to.eql(
        ['true', 'true'],
      );
    });

    it('filters through a typo, and Enter takes the best match without submitting', async () => {
      const { select, form, input, data } = await open('', COUNTRIES);
      const submits = recordSubmits(form);
      const events = record(form, 'input', 'change');
      await typeAndRest('jpaan');
      await press('Enter');
      expect([input.value, data(), select.open, events, submits]).to.eql([
        'Japan',
        'q=JP',
        false,
        ['input', 'change'],
        [],
      ]);
      expect(select.selectedItems).to.have.nested.property('0.title', 'Japan');
      await press('Enter');
      expect(submits).to.eql(['q=JP']);
    });

    it('never loses the saved value to text that is left, or to Escape', async () => {
      const { select, form, input, data } = await open('', COUNTRIES);
      const events = record(form, 'input', 'change');
      for (const keys of [
        ['f', 'Escape'],
        ['z', 'z', 'Tab'],
        ['f', 'Backspace', 'Tab'],
        ['ArrowDown', 'ArrowUp', 'Tab'],
      ]) {
        select.focus();
        await press(...keys);
        await settle();
        expect([input.value, data(), events], `${keys}`).to.eql(['Germany', 'q=DE', []]);
      }
    });

    it('takes a whole title on leaving, unless that is disabled', async () => {
      const { select, data } = await open('', COUNTRIES);
      for (const title of ['france', 'georgia']) {
        select.focus();
        await typeAndRest(title);
        await press('Tab');
        expect(data()).to.equal('q=FR');
      }
    });

    it('is cleared by its button and by Delete', async () => {
      const { select, input, data } = await open('clearable', COUNTRIES);
      await click(part(select, 'clear'));
      expect([data(), input.value, input.placeholder]).to.eql(['q=', '', 'Choose']);
      select.close();
      select.value = 'JP';
      await press('Delete');
      expect(data()).to.equal('q=');
    });

    it('adds and removes chips by keyboard, and says so', async () => {
      const { select, input, chips, data } = await open('multiple', TAGS);
      await typeAndRest('li');
      await press('Enter');
      expect([chips(), data(), spoken(select)]).to.eql([
        ['css', 'html', 'lit'],
        'q=css&q=html&q=lit',
        'lit added',
      ]);
      await press('Backspace', 'ArrowLeft');
      expect(select.shadowRoot.activeElement.ariaLabel).to.equal('Remove html');
      await press('Delete');
      expect([select.values, spoken(select), hasFocus(input)]).to.eql([
        ['css', 'lit'],
        'html removed',
        true,
      ]);
      await click(part(select, 'remove'));
      expect(chips()).to.eql(['lit']);
    });

    it('stops at max-items, and says why', async () => {
      const { select, status } = await open('multiple max-items="2"', TAGS);
      await press('ArrowDown');
      await click(parts(select, 'option')[2]);
      expect([select.values, status()]).to.eql([['css', 'html'], 'You can choose up to 2']);
    });

    it('creates a choice from text, which a reset drops', async () => {
      const { form, rows, chips, data } = await open('multiple creatable', TAGS);
      await typeAndRest('<b>');
      expect(rows()[0]).to.equal('Add “<b>”');
      await press('Enter');
      expect(chips()).to.eql(['css', 'html', '<b>']);
      form.reset();
      await clock.tick(0);
      expect(data()).to.equal('q=css&q=html');
    });

    it('splits a pasted list at commas and line ends, and adds nothing twice', async () => {
      const { select, form } = await open('multiple creatable', TAGS);
      const source = Object.assign(document.createElement('textarea'), {
        value: 'Lit, vue\ncss,,vue',
      });
      form.append(source);
      source.focus();
      await press('Control+a', 'Control+c');
      select.focus();
      await press('Control+v');
      expect(select.values).to.eql(['css', 'html', 'lit', 'vue']);
    });

    it('shows a missing choice inline at a refused submit', async () => {
      const { select, form, next, input } = await open(
        'required',
        COUNTRIES.replace('selected', ''),
      );
      const submits = recordSubmits(form);
      next.focus();
      form.requestSubmit();
      await settle();
      expect([submits, hasFocus(input), textOf(part(select, 'error'))]).to.eql([
        [],
        true,
        select.validationMessage,
      ]);
      expect(select.validity.valueMissing).to.equal(true);
    });

    it('asks for no on-screen keyboard for a short list', async () => {
      const { select, input } = await open('', optionsOf(...'abcdefghij'));
      expect(input.inputMode).to.equal('none');
      select.querySelector('option').after(new Option('k'));
      await clock.tick(0);
      expect(input.inputMode).to.equal('');
    });
  });
}

it('a wrapped <search-select> follows autofill, and options that scripts select', async () => {
  const { select, input } = await mountSelect(
    '',
    `<select autocomplete="country">${COUNTRIES}</select>`,
  );
  const native = select.firstElementChild;
  const autofill = () => {
    Reflect.set(HTMLSelectElement.prototype, 'value', 'JP', native);
    native.dispatchEvent(new Event('change', { bubbles: true }));
  };
  const seen = [];
  for (const act of [
    autofill,
    () => (native.selectedIndex = 1),
    () => (native[2].selected = true),
  ]) {
    act();
    await clock.tick(0);
    seen.push(input.value);
  }
  expect(seen).to.eql(['Japan', 'France', 'Germany']);
});

for (const skin of SKINS) {
  it(`<search-select> lines up with <debounced-input> in ${skin}`, async () => {
    const { a, b } =
      await mount(`<div platform="${skin}" style="display:grid;grid-template-columns:1fr 1fr">
      <debounced-input id="a" label="Name" value="x" hint="Hint"></debounced-input>
      <search-select id="b" label="Name" hint="Hint"><option>x</option></search-select></div>`);
    const places = (element) =>
      ['field', 'label', 'input', 'hint'].map((name) => {
        const { top, left, height } = part(element, name).getBoundingClientRect();
        return [top, height, left - element.getBoundingClientRect().left].map(Math.round);
      });
    expect(places(b)).to.eql(places(a));
  });
}
