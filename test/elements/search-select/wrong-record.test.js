// Ways to end with another value than the one that was meant, bare and wrapped, with local and remote data.
import {
  clock,
  expect,
  mount,
  nextFrame,
  part,
  parts,
  settle,
  SKINS,
  takeWarnings,
  textOf,
  until,
} from '../../support/page.js';
import { mountSelect, mountWith, optionsOf, paste, WAYS } from '../../support/select.js';
import { click, press, type } from '../../support/user.js';

const ITEMS = [
  { id: 'js', title: 'javascript', category: 'Languages' },
  { id: '7', title: 'Lima', category: 'Peru' },
  { id: 'sj', title: 'Smith, Jones & Co', category: 'Firms' },
  { id: 'o', title: 'Oslo', category: 'Norway' },
  { id: 'x', title: 'Fixed', category: 'Norway', disabled: true },
];

for (const way of WAYS) {
  const select = (attributes, chosen) => mountWith(way, ITEMS, attributes, chosen);
  async function enter(text, ...keys) {
    await type(text);
    await press(...keys);
    await settle();
  }

  describe(`a select, ${way},`, () => {
    it('adds the typed text on Enter, with the option that starts so one arrow away', async () => {
      const { posted } = await select('creatable multiple');
      await enter('java', 'Enter');
      await enter('javas');
      await enter('', 'ArrowDown', 'Enter');
      await enter('oslo', 'Enter');
      expect(posted().sort()).to.eql(['java', 'js', 'o']);
    });

    it('does not post a text as the record that has it for an id', async () => {
      const { posted, input, status, form } = await select('creatable multiple');
      await press('ArrowDown');
      await enter('7', 'Enter');
      expect([posted(), input.value, status(), form.checkValidity()]).to.eql([
        [],
        '7',
        'Not added: 7',
        false,
      ]);
      await press('Escape');
      expect([input.value, form.checkValidity()]).to.eql(['', true]);
    });

    it('takes a title with a comma whole, typed or pasted, and splits what only starts as one', async () => {
      const { posted, input, select: it } = await select('creatable multiple');
      await enter('Smith, Jones & Co', 'Enter');
      expect(posted()).to.eql(['sj']);
      it.values = [];
      await paste(input, 'Smith, Jones & Co,new');
      expect(posted()).to.eql(['sj', 'new']);
      it.values = [];
      await enter('Smith, Bo');
      expect([posted(), input.value]).to.eql([['Smith'], 'Bo']);
    });

    it('splits a paste at tabs and at any script’s commas', async () => {
      const { posted, input } = await select('creatable multiple');
      await paste(input, 'a\tb，c、d\r\n');
      expect(posted()).to.eql(['a', 'b', 'c', 'd']);
    });

    it('chooses each pasted title, and names the rest', async () => {
      const { posted, input, status } = await select('multiple');
      await paste(input, 'lima\nAtlantis\nOslo\nFixed');
      expect([posted(), status()]).to.eql([['7', 'o'], 'Not added: Atlantis, Fixed']);
    });

    it('finds a title together with its group’s name', async () => {
      const { posted } = await select();
      await enter('peru lima', 'Enter');
      expect(posted()).to.eql(['7']);
    });

    it('keeps the chip of a disabled option', async () => {
      const { chips, select: it } = await select('multiple clearable', ['o', 'x']);
      await enter('', 'ArrowDown', 'Escape');
      expect(parts(it, 'remove').length).to.equal(1);
      await press('Backspace', 'Backspace', 'Backspace', 'Backspace');
      it.clear();
      await settle();
      expect(chips()).to.eql(['Fixed']);
    });

    it('is cleared by wiping its text and leaving, if it is clearable, and not by Escape', async () => {
      for (const [attributes, key, left] of [
        ['clearable', 'Tab', []],
        ['clearable', 'Escape', ['o']],
      ]) {
        const { posted, root } = await select(attributes, ['o']);
        await enter('', 'Backspace', key);
        expect(posted()).to.eql(left);
        root.remove();
      }
    });

    it('loses one chip to a double tap, and another to a later one', async () => {
      const { chips, select: it } = await select('multiple', ['7', 'o']);
      const { x, y } = part(it, 'remove').getBoundingClientRect();
      const point = [Math.round(x + 12), Math.round(y + 12)];
      await click(point);
      await click(point);
      expect(chips()).to.eql(['Oslo']);
      await clock.tickAsync(600);
      await click(point);
      expect(chips()).to.eql([]);
    });
  });
}

describe('a select with data', () => {
  it('offers no row of the last source while the next is on its way, and keeps Enter for that', async () => {
    const { select, rows, data } = await mountSelect('', '', { source: () => ['Old'] });
    await enterText('l');
    const next = Promise.withResolvers();
    select.source = () => next.promise;
    await clock.tickAsync(0);
    await click(part(select, 'item'));
    await press('Enter');
    expect([rows(), data()]).to.eql([['Old'], '']);
    next.resolve(['Lyon']);
    await settle();
    expect(data()).to.equal('q=Lyon');
  });

  for (const kind of ['items', 'source']) {
    const given = (items) => ({ [kind]: kind === 'items' ? items : () => structuredClone(items) });

    it(`shows the one that was picked of two ${kind} with one id, and warns`, async () => {
      const { select, input } = await mountSelect(
        '',
        '',
        given([
          { id: 1, title: 'First' },
          { id: 1, title: 'Second' },
        ]),
      );
      await enterText('', 'ArrowDown');
      await click(parts(select, 'item')[1]);
      await enterText('', 'ArrowDown');
      expect([
        input.value,
        select.selectedItems[0].title,
        parts(select, 'selected').map(textOf),
      ]).to.eql(['Second', 'Second', ['Second']]);
      expect(takeWarnings().join()).to.include('several items have the value "1"');
    });

    it(`posts an $oid of its ${kind}, and says why a rounded id or a record cannot be chosen`, async () => {
      const items = [
        { id: 2 ** 60, title: 'a' },
        { id: { a: 1, b: 2 }, title: 'b' },
        { id: { $oid: '65a1' }, title: 'c' },
      ];
      const { select, data } = await mountSelect('', '', given(items));
      await enterText('', 'ArrowDown');
      for (const i of [0, 1, 2]) await click(parts(select, 'item')[i]);
      expect([data(), takeWarnings().length]).to.eql(['q=65a1', 2]);
    });
  }

  it('posts every digit of a long id in JSON', async () => {
    const json =
      '[{ "id": 1234567890123456789, "title": "No. \\" 1234567890123456789", "size": 1.2345678901234567890 }]';
    const { select, data, rows } = await mountSelect('', '', { source: () => new Response(json) });
    await press('ArrowDown');
    await until(async () => (await settle(), rows().length));
    await click(part(select, 'item'));
    expect([data(), select.selectedItems[0].title]).to.eql([
      'q=1234567890123456789',
      'No. " 1234567890123456789',
    ]);
  });
});

async function enterText(text, ...keys) {
  await type(text);
  await press(...keys);
  await settle();
}

for (const skin of SKINS) {
  describe(`a select’s width in ${skin} @form`, () => {
    const LONG = 'Saint Vincent and the Grenadines';

    for (const around of [
      '<div style="display: flex">$</div>',
      '<table><tr><td>$</td><td>Text</td></tr></table>',
    ]) {
      it(`fits its longest title in ${around}, within the room`, async () => {
        const markup = `<search-select id="select" platform="${skin}"><select>${optionsOf('Peru', LONG)}</select></search-select>`;
        const { root, select } = await mount(around.replace('$', markup));
        const width = select.offsetWidth;
        select.value = LONG;
        await settle();
        const { scrollWidth, clientWidth } = part(select, 'input');
        expect([scrollWidth <= clientWidth, select.offsetWidth, width < 420]).to.eql([
          true,
          width,
          true,
        ]);
        root.style.width = '200px';
        expect(root.scrollWidth).to.equal(200);
      });
    }

    it('has a list that is wide enough to read, within the viewport', async () => {
      const attributes = `platform="${skin}" style="width: 6em; margin-inline-start: auto"`;
      const { select } = await mountSelect(attributes, optionsOf('Peru', `${LONG}, West Indies`));
      await press('ArrowDown');
      const titles = parts(select, 'title');
      await until(
        () => part(select, 'popup').offsetLeft + part(select, 'popup').offsetWidth <= innerWidth,
      );
      await nextFrame();
      expect(titles[1].offsetHeight).to.equal(titles[0].offsetHeight);
    });
  });
}
