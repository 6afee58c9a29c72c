import { html } from 'lit';
import { showSearch } from '../../../src/search-anchor.ts';
import {
  clock,
  expect,
  finishMotion,
  hasFocus,
  isShown,
  mount,
  part,
  parts,
  record,
  recordSubmits,
  settle,
  listen,
  takeWarnings,
  textOf,
  until,
} from '../../support/page.js';
import { CITIES, mountSearch } from '../../support/search.js';
import { click, press, type } from '../../support/user.js';

const inForm = (markup) => `<form id="form">${markup}</form>`;

for (const view of ['docked', 'inline', 'fullscreen']) {
  describe(`<search-anchor view="${view}"> as a combobox @keys`, () => {
    const many = Array.from({ length: 20 }, (_, i) => `Row ${i + 10}`);

    it('moves by arrows and Page keys, and scrolls the active row into view', async () => {
      const { search, input, active } = await mountSearch(`view="${view}" platform="material"`, {
        items: many,
      });
      await type('row');
      finishMotion(search);
      expect([input.ariaExpanded, input.ariaControlsElements[0].role, active()]).to.eql([
        'true',
        'listbox',
        '',
      ]);
      for (const [key, row] of [
        ['ArrowDown', 10],
        ['PageDown', 20],
        ['PageDown', 29],
        ['ArrowDown', 10],
        ['ArrowUp', 29],
        ['PageUp', 19],
      ]) {
        await press(key);
        const [inner, outer] = ['active', 'list'].map((name) =>
          part(search, name).getBoundingClientRect(),
        );
        expect([active(), part(search, 'active').ariaSelected]).to.eql([`Row ${row}`, 'true']);
        expect(inner.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1, key).to.equal(true);
      }
      await press('Home');
      expect([active(), input.selectionStart, hasFocus(input)]).to.eql(['', 0, true]);
      await press('End');
      expect(input.selectionStart).to.equal(3);
    });

    for (const [how, choose] of Object.entries({
      Enter: () => press('ArrowDown', 'Enter'),
      'the pointer': (search) => (
        search.shadowRoot.getAnimations().forEach((it) => it.finish()),
        click(part(search, 'item'))
      ),
    })) {
      it(`chooses by ${how}: fills the text, tells the bindings and closes`, async () => {
        const { search, input, root } = await mountSearch(`view="${view}"`);
        await type('sao');
        const events = record(root, 'input', 'change', 'item-select', 'open-change');
        await choose(search);
        expect(events).to.eql(['input', 'change', { item: CITIES[2] }, { open: false }]);
        expect([search.value, search.selectedItem, input.ariaExpanded, hasFocus(input)]).to.eql([
          'São Paulo',
          CITIES[2],
          'false',
          true,
        ]);
        await type('x');
        expect(search.selectedItem).to.equal(null);
      });
    }

    it('closes on Escape and keeps the text; a dialog around it needs a second Escape', async () => {
      const { search, element: dialog } = await mountSearch(`view="${view}"`, {
        items: CITIES,
        around: (it) => `<dialog>${it}</dialog>`,
      });
      dialog.showModal();
      search.focus();
      await type('lon');
      await press('Escape');
      expect([search.open, search.value, dialog.open]).to.eql([false, 'lon', true]);
      await press('Escape');
      expect(dialog.open).to.equal(false);
    });

    it('leaves the list out of the Tab order', async () => {
      const { search, next } = await mountSearch(`view="${view}"`);
      await type('lon');
      await press('ArrowDown', 'Tab');
      const isModal = view === 'fullscreen';
      expect([hasFocus(isModal ? part(search, 'close') : next), search.open, search.value]).to.eql([
        true,
        isModal,
        'lon',
      ]);
    });

    it('announces the count once per settled search', async () => {
      await mountSearch(`view="${view}"`);
      const said = listen();
      for (const text of ['lon', 'qqq']) {
        await type(text);
        await settle();
        await press('ArrowDown');
      }
      expect(said).to.eql(['2 results', 'No results for “lonqqq”']);
    });
  });
}

describe('<search-anchor> states and slots', () => {
  it('starts with a prompt, and offers the text when nothing else is', async () => {
    const { search, rows, status } = await mountSearch();
    const submits = record(search, 'search-submit');
    await press('ArrowDown');
    expect([status(), rows()]).to.eql(['Start searching', []]);
    await type('qqq');
    expect([status(), rows()]).to.eql(['No results for “qqq”', ['Search for “qqq”']]);
    await press('ArrowDown', 'Enter');
    expect([submits, search.mode, rows()]).to.eql([[{ query: 'qqq' }], 'results', []]);
  });

  it('shows each slot in its state', async () => {
    const names = ['leading', 'actions', 'bottom', 'start', 'empty', 'results'];
    const { search, rows } = await mountSearch('', {
      items: CITIES,
      content: names.map((name) => `<i slot="${name}">${name}</i>`).join(''),
    });
    for (const [act, expected] of [
      [() => {}, ''],
      [() => search.showSuggestions(), ' bottom start'],
      [() => (search.value = 'qqq'), ' bottom empty'],
      [() => ((search.value = 'lon'), search.showResults()), ' bottom results'],
    ]) {
      act();
      await settle();
      search.shadowRoot.getAnimations().forEach((it) => it.finish());
      expect([...search.children].filter(isShown).map(textOf).join(' ')).to.equal(
        `leading actions${expected}`,
      );
    }
    expect([rows(), search.results.length]).to.eql([[], 2]);
  });

  it('takes text, a node or a template from renderItem', async () => {
    const { search, rows } = await mountSearch();
    await type('sao');
    for (const [renderItem, expected] of [
      [({ id }) => `<b>${id}</b>`, '<b>3</b>'],
      [({ subtitle }) => new Text(subtitle), 'Brazil'],
      [(_, [{ field, end }]) => html`<b>${field} ${end}</b>`, 'title 3'],
    ]) {
      search.renderItem = renderItem;
      await settle();
      expect(rows()).to.eql([expected]);
    }
  });

  it('shows 20 results after Enter, and suggestions again at the next key', async () => {
    const items = Array.from({ length: 30 }, (_, i) => `Row ${i}`);
    const { search, rows } = await mountSearch('', { items });
    await type('row');
    expect(search.mode).to.equal('suggestions');
    await press('Enter');
    expect([search.mode, rows()]).to.eql(['results', items.slice(0, 20)]);
    await press('Backspace');
    expect([search.mode, rows().slice(0, 2)]).to.eql(['suggestions', ['row', 'Row 0']]);
  });

  it('goes between the modes by showResults() and showSuggestions()', async () => {
    const { search, rows } = await mountSearch('value="sao"');
    search.history.add('sao tome');
    for (const [method, mode, expected] of [
      ['showResults', 'results', ['São Paulo']],
      ['showSuggestions', 'suggestions', ['sao tome', 'São Paulo']],
    ]) {
      search[method]();
      await settle();
      expect([search.mode, rows()]).to.eql([mode, expected]);
    }
  });

  it('has a bottom part only while that slot is filled', async () => {
    const { search } = await mountSearch('open', { content: '<div slot="bottom">All</div>' });
    expect(part(search, 'bottom').offsetWidth - search.firstElementChild.offsetWidth).to.equal(32);
    search.replaceChildren();
    await settle();
    expect(part(search, 'bottom')).to.equal(null);
  });

  it('shows its heading, the query and the history as text', async () => {
    const markup = '<b>x</b>';
    const { search, rows, status } = await mountSearch(`heading="${markup}" value="${markup}"`);
    expect(textOf(part(search, 'heading'))).to.equal(markup);
    search.show();
    await settle();
    expect([status(), rows()]).to.eql([`No results for “${markup}”`, [`Search for “${markup}”`]]);
    await press('Enter', 'Backspace');
    expect(rows()).to.eql([markup]);
  });

  it('clears by its button', async () => {
    const { search, input, status } = await mountSearch();
    await type('lon');
    await click(part(search, 'clear'));
    expect([search.value, status(), hasFocus(input)]).to.eql(['', 'Start searching', true]);
  });
});

describe('<search-anchor> links', () => {
  const items = [
    { title: 'Docs', href: '#docs' },
    { title: 'Trap', href: ' JavaScript:location.hash="trap"' },
  ];
  afterEach(() => history.replaceState(null, '', location.pathname + location.search));

  for (const view of ['docked', 'fullscreen']) {
    it(`follows an href from the ${view} view, unless item-select is prevented`, async () => {
      const { search } = await mountSearch(`view="${view}" history-limit="0"`, { items });
      search.addEventListener('item-select', (event) => event.preventDefault(), { once: true });
      await type('doc');
      await press('ArrowDown', 'Enter');
      expect(location.hash).to.equal('');
      await press('ArrowDown', 'Enter');
      await until(() => location.hash === '#docs');
    });
  }

  it('follows the chosen link when a listener causes a render', async () => {
    const { search } = await mountSearch('', { items });
    search.addEventListener('item-select', () => search.focus());
    await type('doc');
    await click(part(search, 'item'));
    await until(() => location.hash === '#docs');
  });

  it('makes no link of a script', async () => {
    const { search } = await mountSearch('', { items });
    await type('trap');
    expect(part(search, 'item').hasAttribute('href')).to.equal(false);
  });
});

describe('<search-anchor> history', () => {
  const stored = () => JSON.parse(localStorage.getItem('attune:history:k')).entries;

  it('remembers queries and choices, and lists those that match before the items', async () => {
    const { search, rows } = await mountSearch('history-key="k"');
    await type('long');
    await press('Enter');
    expect([search.mode, parts(search, 'history')]).to.eql(['results', []]);
    search.clear();
    await type('sao');
    await press('ArrowDown', 'Enter');
    search.clear();
    await type('lon');
    expect([rows(), stored()]).to.eql([
      ['long', 'London', 'Londrina'],
      ['São Paulo', 'long'],
    ]);
    await press('ArrowDown', 'Enter');
    expect([search.value, search.mode, stored()]).to.eql([
      'long',
      'results',
      ['long', 'São Paulo'],
    ]);
  });

  it('leaves no grouped row of the last text, as other kinds of row come and go', async () => {
    const { search, rows } = await mountSearch('grouped');
    search.history.add('são');
    for (const [text, expected] of [
      ['lon', ['London', 'Londrina']],
      ['qqq', ['Search for “qqq”']],
      ['lon', ['London', 'Londrina']],
      ['s', ['são', 'São Paulo']],
      ['paulo', ['São Paulo']],
    ]) {
      search.value = text;
      search.show();
      await settle();
      expect(rows(), text).to.eql(expected);
    }
  });

  it('deletes one entry by Delete or by pointer, and clears all', async () => {
    localStorage.setItem('attune:history:k', '{"version":1,"entries":["a","b","c","d"]}');
    const { search, rows } = await mountSearch('history-key="k"');
    await press('ArrowDown', 'Delete');
    await click(part(search, 'remove'));
    expect([rows(), stored(), search.value]).to.eql([['c', 'd', 'Clear history'], ['c', 'd'], '']);
    await press('PageDown', 'Enter');
    expect([rows(), stored()]).to.eql([[], []]);
  });

  it('keeps the latest 10 queries, or as many as history-limit says', async () => {
    const { search, rows } = await mountSearch('history-key="k"');
    for (const letter of 'abcdefghijk') await press(letter, 'Enter', 'Backspace');
    expect(stored().join('')).to.equal('kjihgfedcb');
    search.historyLimit = 2;
    await clock.tick(0);
    expect(rows()).to.eql(['k', 'j', 'Clear history']);
  });

  it('stores nothing without a history-key', async () => {
    const { search } = await mountSearch();
    await press('a', 'Enter');
    expect([search.history.entries, localStorage.length]).to.eql([['a'], 0]);
  });
});

describe('<search-anchor> in a form', () => {
  it('submits the text on Enter, but not on the Enter that chooses', async () => {
    const { form, search } = await mountSearch('name="q"', { items: CITIES, around: inForm });
    const submits = recordSubmits(form);
    await type('lon');
    await press('Enter');
    search.history.clear();
    await press('ArrowDown', 'Enter');
    expect(submits).to.eql(['q=lon']);
  });

  it('takes a selectedItem with no event, and forgets it on a reset', async () => {
    const { form, search } = await mountSearch('name="city" value-field="id"', {
      items: CITIES,
      around: inForm,
    });
    const events = record(form, 'input', 'change', 'item-select');
    const state = () => [search.value, search.selectedItem, new FormData(form).get('city')];
    search.selectedItem = CITIES[0];
    expect(state()).to.eql(['London', CITIES[0], '1']);
    form.reset();
    await press('Tab');
    expect([state(), events]).to.eql([['', null, ''], []]);
  });

  it('takes items and a selectedItem that were set before the upgrade', async () => {
    const { form } = await mount(inForm(''));
    const search = document.implementation.createHTMLDocument().createElement('search-anchor');
    Object.assign(search, {
      items: CITIES,
      selectedItem: CITIES[2],
      name: 'city',
      valueField: 'id',
      view: 'docked',
      open: true,
    });
    form.append(search);
    await settle();
    expect([
      search.value,
      new FormData(form).get('city'),
      parts(search, 'title').map(textOf),
    ]).to.eql(['São Paulo', '3', ['São Paulo']]);
  });

  it('submits the value-field of the choice, and needs one when required', async () => {
    const { form, search } = await mountSearch('name="city" value-field="id" required', {
      items: CITIES,
      around: inForm,
    });
    expect(search.validationMessage).to.equal('Fill in this field');
    await type('sao');
    expect([form.checkValidity(), new FormData(form).get('city')]).to.eql([false, '']);
    expect(search.validationMessage).to.equal('Choose an item from the list');
    await press('ArrowDown', 'Enter');
    expect([form.checkValidity(), new FormData(form).get('city')]).to.eql([true, '3']);
    search.selectedItem = CITIES[0];
    expect([search.value, new FormData(form).get('city')]).to.eql(['London', '1']);
    search.selectedItem = { title: 'Nowhere' };
    expect(takeWarnings()[0]).to.include('no "id" for value-field');
  });

  it('follows a dotted value-field, and submits an id of 0', async () => {
    const { form } = await mountSearch('name="city" value-field="codes.id"', {
      items: [{ title: 'Oslo', codes: { id: 0 } }],
      around: inForm,
    });
    await press('o', 'ArrowDown', 'Enter');
    expect(new FormData(form).get('city')).to.equal('0');
  });

  it('with value-field, holds the form back for text with no choice, even when optional', async () => {
    const { form, search } = await mountSearch('name="city" value-field="id"', {
      items: CITIES,
      around: inForm,
    });
    const submits = recordSubmits(form);
    await press('Enter');
    await type('sao');
    await press('Enter');
    expect([submits, search.validity.badInput]).to.eql([['city='], true]);
  });

  it('keeps a history that is not stored when its limit changes', async () => {
    const { search } = await mountSearch();
    for (const query of ['a', 'b', 'c']) search.history.add(query);
    search.historyLimit = 2;
    expect(search.history.entries).to.eql(['c', 'b']);
  });

  it('with value-field, remembers only choices, and never lists one above its item', async () => {
    const { search, rows } = await mountSearch('value-field="id"');
    await type('xyz');
    await press('Enter');
    search.value = '';
    await type('sao');
    await press('ArrowDown', 'Enter');
    search.value = '';
    await press('ArrowDown');
    expect(rows()).to.eql(['São Paulo', 'Clear history']);
    await type('s');
    await press('ArrowDown', 'Enter');
    expect(search.selectedItem).to.equal(CITIES[2]);
  });
});

describe('<search-anchor> in a closed shadow root', () => {
  it('takes a click on a row', async () => {
    const { element: host } = await mount('<div></div>');
    const search = host
      .attachShadow({ mode: 'closed' })
      .appendChild(document.createElement('search-anchor'));
    Object.assign(search, { items: CITIES, view: 'docked' }).focus();
    await type('sao');
    await click(part(search, 'item'));
    expect(search.value).to.equal('São Paulo');
  });
});

describe('showSearch()', () => {
  it('asks a source for its query', async () => {
    const choice = showSearch({ query: 'lon', source: async (query) => [`for ${query}`] });
    await settle();
    await press('ArrowDown', 'Enter');
    expect(await choice).to.equal('for lon');
    await until(() => !document.querySelector('search-anchor'));
  });

  it('closes, and resolves to null, when its signal aborts', async () => {
    const controller = new AbortController();
    const choice = showSearch({ items: CITIES, signal: controller.signal });
    await clock.tick(0);
    controller.abort();
    expect(await choice).to.equal(null);
    await until(() => !document.querySelector('search-anchor'));
  });

  for (const [keys, expected] of [
    [['ArrowDown', 'Enter'], CITIES[0]],
    [['Escape'], null],
  ]) {
    it(`resolves after ${keys}, gives the focus back and leaves nothing behind`, async () => {
      const { element: opener } = await mount('<button>Find</button>');
      opener.focus();
      const choice = showSearch({ query: 'lon', items: CITIES });
      await clock.tick(0);
      await press(...keys);
      expect([await choice, hasFocus(opener)]).to.eql([expected, true]);
      await until(() => !document.querySelector('search-anchor'));
    });
  }
});
