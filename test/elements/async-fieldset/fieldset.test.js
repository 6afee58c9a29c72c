import '../../../src/index.ts';
import {
  clock,
  controlOf,
  expect,
  is,
  mount,
  part,
  SKINS,
  styleOf,
  textOf,
} from '../../support/page.js';
import { type } from '../../support/user.js';

const FIELDS = `<debounced-input id="name" name="a" value="1" label="Name" required></debounced-input>
  <async-switch id="toggle"><label><input type="checkbox" name="b" checked> On</label></async-switch>
  <input name="c" value="3"><input name="d" value="4" disabled>`;
const boxOf = (element, name) => part(element, name).getBoundingClientRect();
const dataOf = (form) => `${new URLSearchParams(new FormData(form))}`;

describe('<async-fieldset>', () => {
  for (const [way, content] of Object.entries({
    bare: FIELDS,
    wrapped: `<fieldset>${FIELDS}</fieldset>`,
  })) {
    it(`${way}, disables what a native fieldset does, late controls too, and gives back only its own`, async () => {
      const { ours, plain } = await mount(
        `<form id="ours"><async-fieldset>${content}</async-fieldset></form><form id="plain"><fieldset>${FIELDS}</fieldset></form>`,
      );
      const seen = [];
      for (const disabled of [true, false]) {
        for (const { firstElementChild: group } of [ours, plain]) {
          group.disabled = disabled;
          group
            .querySelector('[name=d]')
            .insertAdjacentHTML('afterend', '<input name="e" value="5">');
        }
        await clock.tick(0);
        expect(dataOf(ours)).to.equal(dataOf(plain));
        seen.push(dataOf(ours));
      }
      expect(seen).to.eql(['', 'a=1&b=on&c=3&e=5&e=5']);
    });
  }

  it('shows a legend once, as its heading, unless that can be used', async () => {
    const { element, root } = await mount(
      '<async-fieldset><fieldset><legend>Account</legend></fieldset></async-fieldset>',
    );
    const legend = root.querySelector('legend');
    expect([textOf(part(element, 'label')), legend.offsetWidth]).to.eql(['Account', 1]);
    legend.innerHTML = '<label><input type="checkbox"> Ship elsewhere</label>';
    await clock.tick(0);
    expect([part(element, 'label'), legend.offsetWidth > 1]).to.eql([null, true]);
  });

  it('shows its error in place of its hint, until an edit', async () => {
    const { element, name } = await mount(
      `<async-fieldset hint="Help" error="<b>No</b>">${FIELDS}</async-fieldset>`,
    );
    expect(textOf(part(element, 'supporting'))).to.equal('<b>No</b>');
    name.focus();
    await type('x');
    expect(textOf(part(element, 'supporting'))).to.equal('Help');
  });

  it('makes its fields rows for as long as they are in it', async () => {
    const { root, name } = await mount(
      `<async-fieldset platform="cupertino">${FIELDS}</async-fieldset>`,
    );
    const before = [is(name, 'grouped'), styleOf(name, 'field').borderTopWidth];
    root.append(name);
    await clock.tick(0);
    expect([before, is(name, 'grouped')]).to.eql([[true, '0px'], false]);
  });

  it('keeps a Cupertino row at 52 px when an error comes', async () => {
    const { name } = await mount(`<async-fieldset platform="cupertino">${FIELDS}</async-fieldset>`);
    const before = name.offsetHeight;
    name.error = 'No';
    await clock.tick(0);
    expect([before, name.offsetHeight]).to.eql([52, 52]);
  });

  for (const skin of SKINS) {
    it(`${skin}: a select ends where a text field does, and a checkbox makes nothing scroll`, async () => {
      const { element, name, level } = await mount(
        `<async-fieldset platform="${skin}" style="width:600px; overflow:auto">${FIELDS}
        <search-select id="level" label="Level"><select><option>Senior</option></select></search-select>
        <async-checkbox label="Active"></async-checkbox></async-fieldset>`,
      );
      expect(boxOf(level, 'field').right).to.be.closeTo(boxOf(name, 'field').right, 1);
      expect(element.scrollWidth).to.equal(600);
    });

    for (const dir of ['ltr', 'rtl']) {
      it(`${skin}, ${dir}: a toggle is at the end of its row, and nothing is wider than 320 px`, async () => {
        const { element, toggle, day } = await mount(
          `<async-fieldset platform="${skin}" dir="${dir}" style="width:320px">${FIELDS}
          <debounced-input id="day" type="date" label="${'A long label '.repeat(5)}"></debounced-input></async-fieldset>`,
        );
        const isAfter = boxOf(toggle, 'rail').left > boxOf(toggle, 'label').left;
        const { left, right } = controlOf(day).getBoundingClientRect();
        const group = element.getBoundingClientRect();
        expect([isAfter, left >= group.left, right <= group.right]).to.eql([
          dir === 'ltr',
          true,
          true,
        ]);
      });
    }
  }
});

describe('enhance', () => {
  const input = (name) =>
    `<p><label for="${name}">${name}:</label><input id="${name}" name="${name}"></p>`;

  it('groups a fieldset of several fields, no other, and gives the markup back', async () => {
    const markup = `<fieldset id="several"><legend>Both:</legend>${input('a')}${input('b')}</fieldset>
      <fieldset><legend>One</legend>${input('c')}</fieldset>
      <fieldset data-native="">${input('d')}${input('e')}</fieldset>`;
    const { element, root, several } = await mount(
      `<async-form enhance><form>${markup}</form></async-form>`,
    );
    await clock.tickAsync(10);
    const groups = [...root.querySelectorAll('async-fieldset')];
    expect([groups.map((it) => it.firstElementChild), textOf(part(groups[0], 'label'))]).to.eql([
      [several],
      'Both',
    ]);
    expect([...root.querySelectorAll(':state(grouped)')].map((it) => it.label)).to.eql(['a', 'b']);
    element.enhance = false;
    await clock.tickAsync(10);
    expect(element.form.innerHTML).to.equal(markup);
  });
});
