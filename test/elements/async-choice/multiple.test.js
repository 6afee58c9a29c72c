import '../../../src/index.ts';
import { handleErrors } from '../../support/actions.js';
import {
  expect,
  is,
  mount,
  part,
  parts,
  record,
  settle,
  SKINS,
  takeWarnings,
  textOf,
} from '../../support/page.js';
import { seenTexts } from '../../support/seen-text.js';
import { click, press } from '../../support/user.js';

const VALUES = ['a', 'b', 'c'];
const input = (type, value) =>
  `<input type="${type}" name="q" value="${value}" id="q-${value}"${value === 'b' ? ' checked' : ''}>`;
const each = (render) => VALUES.map(render).join('');
const django = (type) =>
  `<div id="list">${each((it) => `<div><label>${input(type, it)} ${it}</label></div>`)}</div>`;
const posted = (form) => new FormData(form).getAll('q').join('');
const checkedRows = (choice) => parts(choice, 'row').map((it) => it.part.contains('checked'));

async function mountChoice(content, attributes = '') {
  const page = await mount(
    `<form><async-choice id="choice" label="Pick" ${attributes}>${content}</async-choice></form>`,
  );
  return { ...page, form: page.element };
}

for (const [way, content, attributes] of [
  [
    'bare',
    each((it) => `<option${it === 'b' ? ' selected' : ''}>${it}</option>`),
    'multiple name="q"',
  ],
  ['wrapped', each((it) => `<label>${input('checkbox', it)} ${it}</label>`), 'multiple'],
  ['around Django’s CheckboxSelectMultiple', django('checkbox'), ''],
]) {
  describe(`<async-choice multiple>, ${way},`, () => {
    it('posts each box that is ticked, by pointer or by key, until a reset', async () => {
      const { form, choice } = await mountChoice(content, attributes);
      const events = record(form, 'input', 'change');
      await click(parts(choice, 'box')[0]);
      expect([posted(form), choice.values, events]).to.eql(['ab', ['a', 'b'], ['input', 'change']]);
      choice.focus();
      await press('Tab', ' ', 'Tab', ' ');
      expect([posted(form), checkedRows(choice)]).to.eql(['ac', [true, false, true]]);
      form.reset();
      await settle();
      expect([posted(form), checkedRows(choice), part(choice, 'group').role]).to.eql([
        'b',
        [false, true, false],
        'group',
      ]);
    });

    it('takes values from code with no event, and needs one at least if it is required', async () => {
      const { form, choice } = await mountChoice(content, `${attributes} required`);
      const events = record(form, 'input', 'change');
      choice.values = ['c'];
      expect([posted(form), choice.value, form.checkValidity()]).to.eql(['c', 'c', true]);
      choice.values = [];
      choice.values = 'a';
      expect([form.reportValidity(), events]).to.eql([false, []]);
      await settle();
      expect([parts(choice, 'error').length, takeWarnings().length]).to.eql([1, 1]);
      await click(parts(choice, 'box')[2]);
      expect([form.checkValidity(), parts(choice, 'error')]).to.eql([true, []]);
    });

    it('saves its values, and goes back to the saved ones after a failure', async () => {
      const { form, choice } = await mountChoice(content, attributes);
      const saves = [];
      handleErrors(choice);
      choice.action = ({ value }) => (
        saves.push({ value, ...Promise.withResolvers() }),
        saves.at(-1).promise
      );
      await click(parts(choice, 'box')[0]);
      await click(parts(choice, 'box')[2]);
      for (const i of [0, 1]) {
        saves[i].reject(new Error('No'));
        await settle();
      }
      expect([saves.map(({ value }) => value.join('')), posted(form)]).to.eql([['ab', 'abc'], 'b']);
    });
  });
}

describe('radios that share a child', () => {
  for (const skin of SKINS) {
    for (const variant of ['radio', 'segmented']) {
      it(`are ${variant} rows in ${skin}, each under its own label, and stay where they are`, async () => {
        const settings = `platform="${skin}" variant="${variant}"`;
        const bare = await mountChoice(
          each((it) => `<option>${it}</option>`),
          settings,
        );
        const { form, choice, list } = await mountChoice(django('radio'), settings);
        expect([choice.offsetHeight, list.querySelectorAll('input').length]).to.eql([
          bare.choice.offsetHeight,
          3,
        ]);
        expect(seenTexts(choice).map(({ text }) => text)).to.eql(['Pick', ...VALUES]);
        await click(parts(choice, 'text')[2]);
        expect([posted(form), textOf(part(choice, 'checked'))]).to.eql(['c', 'c']);
        await click(list.querySelector('label'));
        choice.focus();
        await press('ArrowDown');
        expect([posted(form), textOf(part(choice, 'focused'))]).to.eql(['b', 'b']);
      });
    }
  }

  it('may be beside their labels, under headings, and are left as they were found', async () => {
    const markup = `<div id="list"><label>Letters</label>${each((it) => `${input('radio', it)}<label for="q-${it}">${it}</label><br>`)}</div>`;
    const { form, choice, list } = await mountChoice(markup);
    await click(parts(choice, 'text')[0]);
    expect([posted(form), seenTexts(choice).map(({ text }) => text)]).to.eql([
      'a',
      ['Pick', 'Letters', ...VALUES],
    ]);
    form.append(list);
    await settle();
    expect([list.outerHTML, is(choice, 'wrapped')]).to.eql([
      markup.replace(' checked', ' checked=""'),
      false,
    ]);
  });
});
