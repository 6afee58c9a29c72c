// The search bar beside data that is slow, and choices that are past.
import {
  clock,
  expect,
  is,
  mount,
  nextFrame,
  part,
  parts,
  record,
  settle,
  sleep,
  textOf,
  until,
} from '../../support/page.js';
import { mountSearch } from '../../support/search.js';
import { click, press, type } from '../../support/user.js';

const CITIES = [
  { id: 1, title: 'Paris', subtitle: 'France' },
  { id: 2, title: 'Paris', subtitle: 'Texas' },
  { id: 3, title: 'Berlin' },
  { id: 4, title: 'Tokyo' },
];

const source = async (query) => {
  await sleep(1000);
  const has = ({ title, subtitle }) =>
    `${title} ${subtitle}`.toLowerCase().includes(query.toLowerCase());
  return structuredClone(CITIES.filter(has));
};

for (const [way, content] of Object.entries({ bare: '', wrapped: '<input>' })) {
  describe(`a search bar, ${way},`, () => {
    async function afterBerlin() {
      const page = await mountSearch('', { content, source });
      await type('berlin');
      await settle();
      page.search.select();
      await type('tokyo');
      return { ...page, chosen: record(page.search, 'item-select') };
    }

    it('dims the last text’s rows, and keeps Down and Enter for the next', async () => {
      const { search, chosen } = await afterBerlin();
      await press('ArrowDown', 'Enter');
      expect([parts(search, 'stale').map(textOf), chosen]).to.eql([['Berlin'], []]);
      await settle();
      expect(chosen).to.eql([{ item: CITIES[3] }]);
    });

    for (const key of ['x', 'Escape']) {
      it(`forgets those keys at ${key}`, async () => {
        const { search, chosen } = await afterBerlin();
        await press('ArrowDown', 'Enter', key, 'Backspace');
        search.show();
        await settle();
        expect(chosen).to.eql([]);
      });
    }

    for (const [kind, data] of Object.entries({ local: { items: CITIES }, remote: { source } })) {
      it(`brings back the very item from a stored history, with ${kind} data`, async () => {
        const first = await mountSearch('history-key="k"', { content, ...data });
        await type('texas');
        await settle();
        await press('ArrowDown', 'Enter');
        first.root.remove();
        const { search } = await mountSearch('history-key="k"', { content, ...data });
        const events = record(search, 'item-select', 'search-submit');
        await press('ArrowDown');
        expect(textOf(part(search, 'subtitle'))).to.equal('Texas');
        await press('Enter');
        await settle();
        expect([events, search.value, search.selectedItem, search.open]).to.eql([
          [{ item: CITIES[1] }],
          'Paris',
          CITIES[1],
          false,
        ]);
      });
    }

    it('takes a stored entry whose item has gone, or that names none, as a typed and submitted query', async () => {
      const choices = [{ entry: 'Paris', subtitle: '', key: 'gone', query: 'Paris' }, null];
      localStorage.setItem(
        'attune:history:k',
        JSON.stringify({ version: 1, entries: ['Paris', 'tok'], choices }),
      );
      const { search } = await mountSearch('history-key="k" floating', { content, items: CITIES });
      const events = record(search, 'input', 'change', 'search-submit');
      for (const query of ['Paris', 'tok']) {
        search.value = '';
        search.showSuggestions();
        await settle();
        await click(parts(search, 'history').find((row) => textOf(row) === query));
        await settle();
        expect([events.splice(0), search.results.length > 0]).to.eql([
          ['input', 'change', { query }],
          true,
        ]);
      }
    });

    it('selects its old text at the shortcut', async () => {
      const { search, next } = await mountSearch('shortcut="ctrl+k"', { content, items: CITIES });
      await type('old');
      next.focus();
      await press('Control+k');
      await type('new');
      expect(search.value).to.equal('new');
    });
  });
}

describe('a search bar whose file is slow', () => {
  const { fetch } = window;
  let answers;
  beforeEach(() => {
    answers = [];
    window.fetch = () => (answers.push(Promise.withResolvers()), answers.at(-1).promise);
  });
  afterEach(() => (window.fetch = fetch));

  it('keeps Enter until the results can be had', async () => {
    const { search, rows } = await mountSearch('src="/cities.json"', {});
    const found = [];
    search.addEventListener('search-submit', () => found.push(search.results.length));
    await type('paris');
    await press('Enter');
    answers[0].resolve(Response.json(CITIES));
    await until(async () => (await settle(), found.length));
    expect([found, search.mode, rows()]).to.eql([[2], 'results', ['Paris', 'Paris']]);
  });

  it('loads a file that failed offline when the network returns', async () => {
    const { rows, status } = await mountSearch('src="/cities.json"', {});
    await type('tokyo');
    answers[0].reject(new TypeError('Failed to fetch'));
    await until(() => status().includes('failed'));
    dispatchEvent(new Event('online'));
    await until(() => answers.length > 1);
    answers[1].resolve(Response.json(CITIES));
    await until(async () => (await settle(), rows().includes('Tokyo')));
  });
});

it('a floating bar hides on scroll also after a search, and comes back at a key', async () => {
  const { search, element } = await mount(
    '<div style="height: 200px; overflow: auto"><search-anchor id="search" floating hide-on-scroll view="docked"><option>Lima</option></search-anchor><p style="height: 2000px"></p></div>',
  );
  search.focus();
  await type('li');
  await settle();
  await press('ArrowDown', 'Enter');
  element.scrollTop = 500;
  await until(
    () => part(search, 'bar').getBoundingClientRect().bottom <= element.getBoundingClientRect().top,
  );
  await press('End');
  await nextFrame();
  await clock.tickAsync(0);
  expect(is(search, 'scrolled-away')).to.equal(false);
});

describe('a history row whose item is on a slow server', () => {
  async function picked() {
    const requests = [];
    const { search, ...page } = await mountSearch('', { source: () => CITIES });
    await type('paris');
    await settle();
    await press('ArrowDown', 'Enter');
    search.source = () => requests.at(requests.push(Promise.withResolvers()) - 1).promise;
    search.clear();
    search.show();
    await settle();
    const events = record(search, 'item-select', 'search-error');
    await press('ArrowDown', 'Enter', 'Enter');
    await clock.tickAsync(2000);
    return { ...page, search, requests, events };
  }

  it('shows the wait, and asks once however often it is pressed', async () => {
    const { search, requests, events } = await picked();
    expect([search.loading, !!part(search, 'spinner'), requests.length]).to.eql([true, true, 1]);
    requests[0].resolve(CITIES);
    await settle();
    expect([search.loading, part(search, 'spinner'), events]).to.eql([
      false,
      null,
      [{ item: CITIES[0] }],
    ]);
  });

  it('shows a failure, and asks again only at Retry', async () => {
    const { search, requests, events, status, rows } = await picked();
    const error = new Error('HTTP 500');
    requests[0].reject(error);
    await settle();
    expect([status(), requests.length, events]).to.eql(['Search failed Retry', 1, [{ error }]]);
    await click(part(search, 'retry'));
    requests[1].resolve(CITIES.slice(0, 1));
    await settle();
    expect([status(), rows().at(-1)]).to.eql(['', 'Paris']);
  });
});
