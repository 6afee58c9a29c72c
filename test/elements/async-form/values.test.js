import '../../../src/index.ts';
import { holdSaves, mountForm } from '../../support/async-form.js';
import { clock, expect, part, takeWarnings, until } from '../../support/page.js';
import { click, press, type } from '../../support/user.js';
import { mountVue } from '../../support/vue.js';

const OPTIONS = '<option>a</option><option selected>b</option>';
const TEAMS = [
  { id: 7, title: 'Design' },
  { id: 8, title: 'Sales' },
];

describe('the values of a form', () => {
  for (const [kind, value, ...markups] of [
    [
      'text',
      '7',
      '<input name="x" value="7">',
      '<textarea name="x">7</textarea>',
      '<input type="hidden" name="x" value="7">',
      '<debounced-input name="x" value="7"></debounced-input>',
      '<search-anchor name="x" value="7"></search-anchor>',
    ],
    [
      'a number',
      7.5,
      '<input type="number" name="x" value="7.5">',
      '<input type="range" step="any" name="x" value="7.5">',
      '<debounced-input type="number" name="x" value="7.5"></debounced-input>',
      '<debounced-slider step="0.5" name="x" value="7.5"></debounced-slider>',
    ],
    [
      'an empty number, or no choice',
      null,
      '<input type="number" name="x">',
      '<debounced-input type="number" name="x"></debounced-input>',
      '<input type="radio" name="x">',
      '<input type="file" name="x">',
      '<async-choice name="x"><option>a</option></async-choice>',
      '<search-select name="x" placeholder="Pick"><option>a</option></search-select>',
    ],
    [
      'a lone box',
      false,
      '<input type="checkbox" name="x" value="1">',
      '<input type="hidden" name="x" value="0"><input type="checkbox" name="x" value="1">',
      '<async-switch name="x"></async-switch>',
      '<async-checkbox><input type="checkbox" name="x"></async-checkbox>',
    ],
    [
      'one choice',
      'b',
      `<select name="x">${OPTIONS}</select>`,
      `<search-select name="x">${OPTIONS}</search-select>`,
      `<search-select><select name="x">${OPTIONS}</select></search-select>`,
      `<async-choice name="x">${OPTIONS}</async-choice>`,
      '<input type="radio" name="x" value="a"><input type="radio" name="x" value="b" checked>',
    ],
    [
      'several choices',
      ['b'],
      `<select multiple name="x">${OPTIONS}</select>`,
      `<input type="hidden" name="x[]"><search-select multiple name="x[]">${OPTIONS}</search-select>`,
      '<input type="checkbox" name="x" value="a" disabled><input type="checkbox" name="x" value="b" checked>',
      '<input type="checkbox" name="x[]" value="b" checked>',
      '<input name="x[]" value="b">',
      '<input name="x.0" value="b">',
    ],
  ]) {
    it(`give ${JSON.stringify(value)} for ${kind}, native or ours`, async () => {
      for (const markup of markups) {
        const { element } = await mountForm(
          `${markup}<input name="off" disabled><button name="go">Go</button>`,
        );
        expect(element.values, markup).to.eql({ x: value });
      }
    });
  }

  it('give a chosen item’s id in its own type, and post it as text', async () => {
    const { element, form, one, many, far, bar } = await mountForm(`
      <search-select id="one" name="one"></search-select>
      <search-select id="many"><select multiple name="many"></select></search-select>
      <search-select id="far" name="far"></search-select>
      <search-anchor id="bar" name="bar" value-field="id"></search-anchor>`);
    const saves = holdSaves(element);
    Object.assign(many, { items: [...TEAMS, { id: '09', title: 'Old' }], values: ['8', '09'] });
    Object.assign(far, { source: () => [], value: 9 });
    Object.assign(bar, { items: TEAMS, selectedItem: TEAMS[1] });
    one.items = TEAMS;
    await click(one);
    await until(() => part(one, 'item'));
    await click(part(one, 'item'));
    form.requestSubmit();
    expect(saves[0].values).to.eql({ one: 7, many: [8, '09'], far: 9, bar: 8 });
    expect(saves[0].data).to.equal('one=7&many=8&many=09&far=9&bar=8');
  });

  it('warn of names that clash only a page that reads them', async () => {
    const { element, form } = await mountForm(
      '<input name="a.b" value="1"><input name="a" value="2">',
    );
    element.action = ({ formData }) => formData;
    form.requestSubmit();
    await until(() => element.state === 'success');
    expect(takeWarnings()).to.eql([]);
    expect(element.values).to.eql({ 'a.b': '1', a: '2' });
    expect(takeWarnings()).to.eql([
      '<async-form> keeps "a.b" as one key of its values, since it clashes with "a"',
    ]);
  });
});

describe('v-model', () => {
  for (const tag of ['async-switch', 'async-checkbox', 'async-switch type="checkbox"']) {
    it(`binds a boolean on a bare <${tag}>, as on a native box`, async () => {
      const { state, root } = await mountVue(
        `<form><${tag} v-model="ours" name="ours" /><input v-model="native" type="checkbox" name="native" /></form>`,
        { ours: false, native: false },
      );
      const form = root.firstChild;
      for (const field of form.children) {
        field.focus();
        await press(' ');
      }
      expect([{ ...state }, `${new URLSearchParams(new FormData(form))}`]).to.eql([
        { ours: true, native: true },
        'ours=on&native=on',
      ]);
      state.ours = false;
      await clock.tickAsync(0);
      expect(form.firstChild.checked).to.equal(false);
    });
  }

  it('binds an array on a bare select with multiple', async () => {
    const { state, root } = await mountVue(
      '<search-select v-model="ids" multiple :items="teams" />',
      { ids: [8], teams: TEAMS },
    );
    const select = root.firstChild;
    select.focus();
    await type('des');
    await until(() => part(select, 'active'));
    await press('Enter');
    expect([...state.ids]).to.eql([8, 7]);
    state.ids = [];
    await clock.tickAsync(0);
    expect(select.values).to.eql([]);
  });

  it('leaves the numbers of options and radios as numbers in values', async () => {
    const { root } = await mountVue(
      `<async-form><form>
        <search-select><select v-model="id" name="a"><option :value="7">Design</option></select></search-select>
        <input v-model="id" type="radio" name="b" :value="7" />
      </form></async-form>`,
      { id: 7 },
    );
    expect(root.firstChild.values).to.eql({ a: 7, b: 7 });
  });
});
