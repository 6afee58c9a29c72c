// What a screen reader needs of the rows. test/speech has Orca listen to the same.
import { LINGER_MS } from '../../src/controllers/combobox/lingering.ts';
import { TYPING_PAUSE_MS } from '../../src/controllers/combobox/typing-pause.ts';
import {
  clock,
  controlOf,
  expect,
  finishMotion,
  hasFocus,
  is,
  listen,
  nextFrame,
  part,
  parts,
  settle,
  textOf,
  until,
} from '../support/page.js';
import { mountSearch } from '../support/search.js';
import { mountSelect, optionsOf } from '../support/select.js';
import { click, press, type } from '../support/user.js';

const COUNTRIES = ['France', 'Germany', 'Georgia', 'Greece'];

const searchOf = async (content) => {
  const { search, next } = await mountSearch('auto-activate', { items: COUNTRIES, content });
  return { host: search, field: controlOf(search), next };
};
const COMBOBOXES = {
  'a select': async () => {
    const { select, input, next } = await mountSelect('', optionsOf(...COUNTRIES));
    return { host: select, field: input, next };
  },
  'a search': () => searchOf(''),
  'a wrapped search': () => searchOf('<input aria-label="Find">'),
};

const pointedAt = (field) => field.ariaActiveDescendantElement;
const rowsOf = (host) => [...host.shadowRoot.querySelectorAll('[role=option]')];

async function closedWithoutMotion(host) {
  await until(() => (finishMotion(host), !is(host, 'closing')));
}

for (const [name, mountIt] of Object.entries(COMBOBOXES)) {
  describe(`a screen reader in ${name} @focus`, () => {
    async function filtered() {
      const page = await mountIt();
      await type('ge');
      await settle();
      return page;
    }

    it('stays in the field until typing pauses, while the row shows at once', async () => {
      const { host, field } = await filtered();
      await type('o');
      await until(() => textOf(part(host, 'active')) === 'Georgia');
      expect(pointedAt(field)).to.equal(null);
      await clock.tickAsync(TYPING_PAUSE_MS);
      expect(textOf(pointedAt(field))).to.equal('Georgia');
    });

    it('goes to the row at an arrow, even if that is the only one', async () => {
      const { host, field } = await filtered();
      await type('o');
      await until(() => parts(host, 'item').length === 1);
      await press('ArrowDown');
      expect(textOf(pointedAt(field))).to.equal('Georgia');
    });

    it('is left on a row that is chosen at once, which nobody sees', async () => {
      const { host, field } = await filtered();
      await press('ArrowDown');
      const row = pointedAt(field);
      const title = textOf(row);
      await press('Enter');
      await closedWithoutMotion(host);
      expect([host.open, field.ariaExpanded, field.value]).to.eql([false, 'false', title]);
      expect(pointedAt(field) === row && row.checkVisibility()).to.equal(true);
      expect([textOf(row), row.closest('[inert]')]).to.eql([title, null]);
      expect(part(host, 'list').innerText).to.include(title);
      expect(getComputedStyle(part(host, 'panel')).clipPath).to.equal('inset(50%)');
      await clock.tickAsync(LINGER_MS);
      expect([pointedAt(field), row.isConnected, rowsOf(host)]).to.eql([null, false, []]);
    });

    for (const [way, close] of Object.entries({
      'Enter after a while': async () => (await clock.tickAsync(LINGER_MS), press('Enter')),
      Escape: () => press('Escape'),
      'a click': (host) => (finishMotion(host), click(part(host, 'item'))),
    })) {
      it(`is back in the field as soon as ${way} closes the list`, async () => {
        const { host, field } = await filtered();
        await press('ArrowDown');
        await close(host);
        await closedWithoutMotion(host);
        expect([host.open, pointedAt(field), rowsOf(host)]).to.eql([false, null, []]);
      });
    }
  });
}

describe('a list that stays for a screen reader @focus', () => {
  it('does not take the Tab that follows', async () => {
    const content = '<a slot="bottom" href="#all">All</a>';
    const { search, next } = await mountSearch('', { items: COUNTRIES, content });
    await type('ge');
    await settle();
    await press('ArrowDown', 'Enter');
    // Leaves only the field to tab from.
    part(search, 'clear').tabIndex = -1;
    await press('Tab');
    expect(hasFocus(next)).to.equal(true);
  });

  it('holds back the choice, so that the row is spoken before it', async () => {
    await mountSelect('', optionsOf(...COUNTRIES));
    const said = listen();
    await press('ArrowDown', 'ArrowDown', 'Enter');
    await clock.tickAsync(LINGER_MS - 1);
    expect(said).to.eql([]);
    await clock.tickAsync(1000);
    expect(said).to.eql(['Germany selected']);
  });

  it('does not speak a choice that has been taken back meanwhile', async () => {
    const { select } = await mountSelect('', optionsOf(...COUNTRIES));
    const said = listen();
    await press('ArrowDown', 'ArrowDown', 'Enter');
    select.value = 'France';
    await clock.tickAsync(LINGER_MS + 1000);
    expect(said).to.eql([]);
  });

  it('leaves no timer when it is removed', async () => {
    const { select } = await mountSelect('', optionsOf(...COUNTRIES));
    await press('ArrowDown', 'ArrowDown', 'Enter');
    select.remove();
    await clock.tick(0);
    expect(clock.pending).to.equal(0);
  });
});

describe('arrows in a long list', () => {
  const rooms = (from, length) =>
    optionsOf(...Array.from({ length }, (_, i) => `Room ${from + i}`));
  const floorOf = (i) => `<optgroup label="Floor ${i}">${rooms(i * 7 + 1, 7)}</optgroup>`;
  const LISTS = {
    flat: rooms(1, 420),
    grouped: Array.from({ length: 60 }, (_, i) => floorOf(i)).join(''),
  };
  const times = (count, key) => Array(count).fill(key);
  // Round both ends, then down past the most rows that are kept, and back up past the first of those.
  const KEYS = [
    ...['ArrowUp', 'ArrowUp', 'ArrowDown', 'ArrowDown'],
    ...times(9, 'PageDown'),
    ...times(14, 'ArrowDown'),
    ...times(24, 'ArrowUp'),
    ...['End', 'PageUp', 'Home'],
  ];

  for (const [name, options] of Object.entries(LISTS)) {
    it(`${name}: each row is another element, and the last one stays in its place`, async () => {
      const { select, input } = await mountSelect('', options);
      await press('ArrowDown');
      finishMotion(select);
      await nextFrame();
      const removed = [];
      new MutationObserver((records) =>
        removed.push(...records.flatMap((it) => [...it.removedNodes])),
      ).observe(part(select, 'list'), { childList: true, subtree: true });
      let number = 1;
      for (const key of KEYS) {
        const last = pointedAt(input);
        removed.length = 0;
        await press(key);
        // The scroll that follows renders again.
        await nextFrame();
        await nextFrame();
        const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 }[key];
        number = { Home: 1, End: 420 }[key] ?? ((number - 1 + step + 420) % 420) + 1;
        const row = pointedAt(input);
        expect([textOf(row), row === last, removed.some((it) => it.contains(last))], key).to.eql([
          `Room ${number}`,
          false,
          false,
        ]);
        expect(rowsOf(select).length).to.be.at.most(100);
        if (name === 'flat' && key.startsWith('Arrow'))
          expect(removed.filter((it) => it.role === 'option')).to.eql([]);
      }
    });
  }

  it('leaves nothing behind in the list', async () => {
    const { select } = await mountSelect('', LISTS.flat);
    const nodesAfter = async (...keys) => {
      await press(...keys);
      await type('room 7');
      await settle();
      await press('Escape');
      await closedWithoutMotion(select);
      return part(select, 'list').childNodes.length;
    };
    expect(await nodesAfter('ArrowDown')).to.equal(
      await nodesAfter('ArrowDown', ...times(5, 'PageDown')),
    );
  });
});
