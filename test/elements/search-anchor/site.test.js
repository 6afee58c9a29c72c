import { html } from 'lit';
import { showSearch } from '../../../src/search-anchor.ts';
import { SearchHistory } from '../../../src/search/index.ts';
import {
  clock,
  expect,
  isShown,
  part,
  parts,
  record,
  settle,
  takeWarnings,
  textOf,
  until,
} from '../../support/page.js';
import { CITIES, mountSearch } from '../../support/search.js';
import { echo } from '../../support/server.js';
import { press, type } from '../../support/user.js';

const FILLER = 'This page explains how the parts of the site fit together. '.repeat(8);
const PAGES = [
  [
    'Installing',
    'Guide',
    'install/',
    `<p>${FILLER}</p><p>Clear the <code>cache</code> &amp; retry.</p>`,
  ],
  [
    'Caching',
    'Reference',
    'caching/',
    `<p>The cache holds pages. A cache may go stale. ${FILLER}</p>`,
  ],
  ['Deploying', 'Guide', 'deploy/', `<p class="cache">${FILLER}</p>`],
];

describe('<search-anchor> as a site’s search, from attributes alone,', () => {
  for (const [generator, attributes, index] of [
    [
      'Hugo',
      'href-field="permalink" snippet-field="contents"',
      PAGES.map(([title, , path, contents]) => ({
        title,
        contents,
        permalink: `/docs/${path}`,
        tags: null,
      })),
    ],
    [
      'Jekyll',
      'href-field="url" snippet-field="content"',
      PAGES.map(([title, , path, content]) => ({ title, content, url: `/docs/${path}`, tags: '' })),
    ],
    [
      'MkDocs',
      'items-path="docs" href-field="location" href-base="/docs/" snippet-field="text"',
      {
        config: { lang: ['en'] },
        docs: PAGES.map(([title, , location, text]) => ({ title, text, location })),
      },
    ],
  ]) {
    it(`searches the text of a ${generator} index, and links to its pages`, async () => {
      const src = echo({ body: JSON.stringify(index) });
      const { search, rows } = await mountSearch(`${attributes} src="${src}"`, {});
      await type('cache');
      await until(() => !search.loading);
      expect(rows()).to.eql(['Caching', 'Installing']);
      const [, snippet] = parts(search, 'snippet');
      expect(textOf(snippet)).to.match(/^….{0,30}Clear the cache & retry\.$/);
      expect(textOf(snippet.querySelector('mark'))).to.equal('cache');
      expect(parts(search, 'item')[1].pathname).to.equal('/docs/install/');
    });
  }

  it('shows escaped markup in a snippet as text', async () => {
    const items = [{ title: 'Images', body: '<p>Write &lt;img src=x&gt; for a picture.</p>' }];
    const { search } = await mountSearch('snippet-field="body"', { items });
    await type('picture');
    expect(textOf(part(search, 'snippet'))).to.equal('Write <img src=x> for a picture.');
    expect(search.shadowRoot.querySelector('img')).to.equal(null);
  });

  it('groups rows by category, the best group first, and the keys follow what is seen', async () => {
    const items = ['Lo:B', 'Log:A', 'Logs:B', 'Logged:A'].map((text) => {
      const [title, category] = text.split(':');
      return { title, category };
    });
    const { search, rows, active } = await mountSearch('grouped', { items });
    await type('lo');
    expect(rows()).to.eql(['Lo', 'Logs', 'Log', 'Logged']);
    expect(parts(search, 'group').map((group) => group.getAttribute('aria-label'))).to.eql([
      'B',
      'A',
    ]);
    await press('ArrowDown', 'ArrowDown', 'ArrowDown');
    expect(active()).to.equal('Log');
  });
});

describe('<search-anchor>', () => {
  it('marks a title that is a list', async () => {
    const { rows, marks } = await mountSearch('', {
      items: [{ title: ['Pretoria', 'Cape Town'] }],
    });
    await type('cape town');
    expect([rows(), marks().join(' ')]).to.eql([['Pretoria, Cape Town'], 'Cape Town']);
  });

  it('takes search-fields, popularity-field and synonyms', async () => {
    const items = [
      { title: 'Tok', people: 1258, codes: [{ iata: 'TKJ' }] },
      { title: 'Tokyo', people: 8e6, codes: [{ iata: 'HND' }] },
    ];
    const attributes = 'search-fields="title:1.5 codes.iata" popularity-field="people"';
    const { search, rows } = await mountSearch(attributes, { items, synonyms: [['edo', 'tokyo']] });
    await type('tok');
    expect(rows()).to.eql(['Tokyo', 'Tok']);
    for (const text of ['hnd', 'edo']) {
      search.value = text;
      await settle();
      expect(rows(), text).to.eql(['Tokyo']);
    }
  });

  it('with auto-activate lets Enter take the best row', async () => {
    const { search } = await mountSearch('auto-activate');
    const chosen = record(search, 'item-select');
    await type('lond');
    await press('Enter');
    expect(chosen).to.eql([{ item: CITIES[0] }]);
  });

  it('with auto-activate takes no row of the query before', async () => {
    const { search, active } = await mountSearch('auto-activate', {
      source: (query) => [`${query}!`],
    });
    const chosen = record(search, 'item-select');
    await type('a');
    await settle();
    expect(active()).to.equal('a!');
    await type('b');
    await press('Enter');
    expect(chosen).to.eql([]);
  });

  it('shows suggestion-limit rows while typing, and the rest after Enter', async () => {
    const { rows } = await mountSearch('suggestion-limit="1"');
    await type('lon');
    expect(rows()).to.eql(['London']);
    await press('Enter');
    expect(rows()).to.eql(['London', 'Londrina']);
  });

  it('lists and adds to a history of the page’s own', async () => {
    const history = new SearchHistory({ key: 'own', storage: sessionStorage });
    history.clear();
    history.add('Oslo');
    const { search, rows } = await mountSearch('history-key="unused"', { items: CITIES, history });
    await press('ArrowDown');
    expect(rows()[0]).to.equal('Oslo');
    await type('lon');
    await press('Enter');
    expect([history.entries, localStorage.length]).to.eql([['lon', 'Oslo'], 0]);
    search.history = ['Oslo'];
    expect(takeWarnings()[0]).to.include('history must be a SearchHistory');
  });
});

it('showSearch() fills the slots with text, nodes and templates', async () => {
  const hint = Object.assign(document.createElement('p'), { textContent: 'Try a fruit' });
  const slots = {
    start: hint,
    empty: '<b>None</b>',
    bottom: html`<button id="chip">Ripe</button>`,
  };
  const choice = showSearch({ items: ['Apple'], slots, platform: 'none' });
  await clock.tick(0);
  expect([hint, document.getElementById('chip')].map(isShown)).to.eql([true, true]);
  await type('zzz');
  const empty = document.querySelector('search-anchor > [slot=empty]');
  expect([empty.textContent, !!empty.assignedSlot]).to.eql(['<b>None</b>', true]);
  await press('Escape');
  expect(await choice).to.equal(null);
});
