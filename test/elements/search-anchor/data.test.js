import { compose, confirm } from '../../support/ime.js';
import {
  clock,
  expect,
  isShown,
  part,
  parts,
  record,
  settle,
  spoken,
  takeWarnings,
  textOf,
  until,
} from '../../support/page.js';
import { CITIES, mountSearch } from '../../support/search.js';
import { echo, echoBytes, endpoint } from '../../support/server.js';
import { click, press, type } from '../../support/user.js';

describe('<search-anchor> with local data', () => {
  it('answers each keystroke at once, with marks, subtitle and chip', async () => {
    const { search, rows, marks } = await mountSearch();
    await type('lon');
    expect([rows(), marks()]).to.eql([
      ['London', 'Londrina'],
      ['Lon', 'Lon'],
    ]);
    expect(['subtitle', 'chip'].map((name) => textOf(part(search, name)))).to.eql([
      'England',
      'Capital',
    ]);
  });

  it('follows value, items, limit and refresh() while open', async () => {
    const { search, rows } = await mountSearch();
    await type('lon');
    for (const [change, expected] of [
      [() => (search.value = 'sao'), ['São Paulo']],
      [() => (search.items = ['Sao Tome', 'Saone']), ['Saone', 'Sao Tome']],
      [() => (search.limit = 1), ['Saone']],
      [() => (search.items.push('Sao'), search.refresh()), ['Sao']],
      [() => (search.source = () => ['From a source']), ['From a source']],
    ]) {
      change();
      await settle();
      expect(rows(), `${change}`).to.eql(expected);
    }
  });

  it('searches and shows the fields that paths name', async () => {
    const items = [
      { name: { en: 'Oslo' }, in: { country: 'Norway' }, kind: 'Capital', url: '#oslo' },
    ];
    const paths =
      'title-field="name.en" subtitle-field="in.country" category-field="kind" href-field="url"';
    const { search, marks } = await mountSearch(paths, { items });
    await type('nor cap os');
    expect([marks(), part(search, 'item').hash]).to.eql([['Os', 'Nor', 'Cap'], '#oslo']);
  });

  it('finds an item by its tags, and lets boost break a tie', async () => {
    const { rows } = await mountSearch('', {
      items: [
        { title: 'Oak', tags: ['tree'] },
        { title: 'Willow', tags: ['tree'], boost: 1 },
        { title: 'Rose' },
      ],
    });
    await type('tree');
    expect(rows()).to.eql(['Willow', 'Oak']);
  });

  it('waits for neither delay nor min-length', async () => {
    const { rows } = await mountSearch('delay="5000" min-length="3"');
    await type('s');
    expect(rows()[0]).to.equal('São Paulo');
  });

  it('answers in mid-composition too, as Android keyboards type', async () => {
    const { input, rows } = await mountSearch();
    await compose(input, 'sao');
    expect(rows()).to.eql(['São Paulo']);
  });

  it('keeps the active row when given equal items', async () => {
    const { search, active } = await mountSearch();
    await press('l', 'ArrowDown');
    search.items = structuredClone(CITIES);
    await settle();
    expect(active()).to.equal('London');
  });

  it('searches <option> children, live', async () => {
    const content =
      '<optgroup label="Fruit"><option value="a" data-subtitle="Red">Apple</option></optgroup><option disabled>Apricot</option>';
    const { search, rows } = await mountSearch('', { content });
    await type('ap');
    expect(search.results[0].item).to.include({
      title: 'Apple',
      value: 'a',
      subtitle: 'Red',
      category: 'Fruit',
    });
    search.append(new Option('Ape'));
    await settle();
    expect(rows()).to.eql(['Ape', 'Apple']);
    search.lastElementChild.dataset.tags = 'mammal';
    search.value = 'mammal';
    await settle();
    expect(rows()).to.eql(['Ape']);
  });

  it('loads src once, and answers a query typed meanwhile', async () => {
    const server = endpoint();
    const { search, rows, status } = await mountSearch(`src="${server.url}"`, {});
    await type('lon');
    expect([search.loading, status()]).to.eql([true, 'Loading']);
    await server.answer(0, { body: CITIES });
    await until(() => !search.loading);
    await type('dr');
    expect([rows()[0], (await server.requests()).length]).to.eql(['Londrina', 1]);
    search.src = echo({ body: '["Londres"]' });
    await until(() => rows()[0] === 'Londres');
  });

  it('loads src again on refresh()', async () => {
    const server = endpoint();
    const { search, rows } = await mountSearch(`src="${server.url}"`, {});
    await type('lon');
    await server.answer(0, { body: ['London'] });
    await until(() => rows()[0] === 'London');
    search.refresh();
    await server.answer(1, { body: ['Londres'] });
    await until(() => rows()[0] === 'Londres');
  });

  it('does not choose the active row on the Enter that confirms a word', async () => {
    const { search, input, active } = await mountSearch();
    const events = record(search, 'search-submit', 'item-select');
    await type('lon');
    await press('ArrowDown');
    await confirm(input);
    expect([active(), search.value, events]).to.eql(['London', 'lon', []]);
  });

  it('lists items for an empty field with min-length="0"', async () => {
    const { search, rows } = await mountSearch('min-length="0" limit="2"');
    await click(search);
    expect(rows()).to.eql(['London', 'Londrina']);
  });

  it('refuses a query over 1,000 characters, and too many items', async () => {
    const { search, status } = await mountSearch();
    const errors = record(search, 'search-error');
    search.value = 'a'.repeat(1001);
    search.show();
    await settle();
    expect(status()).to.equal('The search text is too long');
    search.value = 'a';
    search.items = Array(2_000_001);
    await settle();
    expect(errors.map(({ error }) => error.message)).to.eql([
      'The query has 1001 characters; the limit is 1000',
      '2000001 items are over the limit of 2 million',
    ]);
    expect(takeWarnings()).to.have.length(1);
  });
});

describe('<search-anchor> with files as people save them', () => {
  const json = '[{"title":"Zürich €"},{"title":"Zug"}]';
  const utf8 = (text) => [...new TextEncoder().encode(text)];
  const utf16 = (text, order) =>
    [...text].flatMap((letter) => order.map((shift) => (letter.charCodeAt(0) >> shift) & 255));
  const legacy = [...json].map((letter) => (letter === '€' ? 0x80 : letter.charCodeAt(0)));

  for (const [name, src] of Object.entries({
    'a byte-order mark': echoBytes(utf8(`\ufeff${json}`)),
    'UTF-16 LE': echoBytes(utf16(`\ufeff${json}`, [0, 8])),
    'UTF-16 BE': echoBytes(utf16(`\ufeff${json}`, [8, 0])),
    'UTF-16 with no mark': echoBytes(utf16(json, [0, 8])),
    'a declared code page': echoBytes(legacy, {
      'content-type': 'application/json; charset=windows-1252',
    }),
    'an undeclared code page': echoBytes(legacy),
    'an undeclared stray byte': echoBytes([...utf8('["'), 0xe9, ...utf8(`",${json.slice(1)}`)]),
    'a wrapping object': echo({ body: `{"count":2,"cities":${json}}` }),
    'null rows and missing fields': echo({ body: `[null,{"subtitle":"Zu"},${json.slice(1)}` }),
  })) {
    it(`reads ${name}`, async () => {
      const { search, rows } = await mountSearch('', { src });
      await type('zu');
      await until(() => !search.loading);
      expect(rows()).to.eql(['Zug', 'Zürich €']);
      expect(takeWarnings()).to.have.length(name.includes('undeclared') ? 1 : 0);
    });
  }

  it('reads numeric titles', async () => {
    const { rows, marks } = await mountSearch('', { src: echo({ body: '[{"title":1984},1999]' }) });
    await type('19');
    await until(() => rows().length === 2);
    expect(marks()).to.eql(['19', '19']);
  });
});

describe('<search-anchor> with remote data', () => {
  async function remote(attributes = '') {
    const server = endpoint();
    const page = await mountSearch(`src="${server.url}?q={query}" ${attributes}`, {});
    const ask = async (text, number) => {
      await type(text);
      await clock.tick(300);
      await server.received(number + 1);
    };
    const answer = async (number, reply) => {
      await server.answer(number, reply);
      await until(() => !page.search.loading);
    };
    const queries = async () => (await server.requests()).map(({ query }) => query);
    return { ...page, server, ask, answer, queries };
  }

  it('aborts a superseded request, and never shows its answer', async () => {
    const { server, ask, answer, rows, marks } = await remote();
    await ask('l', 0);
    await ask('on', 1);
    await answer(1, { body: ['London'] });
    await server.aborted(0);
    await server.answer(0, { body: ['Lima'] });
    await settle();
    expect([rows(), marks()]).to.eql([['London'], ['Lon']]);
  });

  it('drops a late answer from a source that ignores its signal', async () => {
    const answers = [];
    const { rows } = await mountSearch('', {
      source: () => new Promise((resolve) => answers.push(resolve)),
    });
    for (const text of ['l', 'on']) {
      await type(text);
      await settle();
    }
    answers[1](['London']);
    answers[0](['Lima']);
    await settle();
    expect(rows()).to.eql(['London']);
  });

  it('shows a slow first answer, and keeps it up while the next loads', async () => {
    const { search, ask, answer, rows } = await remote();
    await ask('l', 0);
    await clock.tick(2000);
    await answer(0, { body: ['Lima'] });
    await ask('o', 1);
    expect([rows(), search.loading, isShown(part(search, 'spinner'))]).to.eql([
      ['Lima'],
      true,
      true,
    ]);
  });

  it('sends one request through quick typing, a change of view and of skin', async () => {
    const { search, answer, queries, rows } = await remote();
    await type('abc');
    search.view = 'fullscreen';
    await clock.tick(300);
    Object.assign(search, { platform: 'fluent', view: 'inline' });
    await answer(0, { body: ['abc'] });
    await settle();
    expect([await queries(), rows(), spoken(search)]).to.eql([['abc'], ['abc'], '1 result']);
  });

  it('waits for min-length, encodes the query, and does not wait after Enter', async () => {
    const { server, queries } = await remote('min-length="2"');
    await type('a');
    await settle();
    await type('&b #1 100% c++ ($&');
    await press('Enter');
    await server.received(1);
    expect(await queries()).to.eql(['a&b #1 100% c++ ($&']);
  });

  it('asks the same query again on refresh(), with no wait', async () => {
    const { search, ask, answer, queries, rows } = await remote();
    await ask('a', 0);
    await answer(0, { body: ['Old'] });
    search.refresh();
    await answer(1, { body: ['New'] });
    expect([await queries(), rows()]).to.eql([['a', 'a'], ['New']]);
  });

  it('shows an answer in its own order, up to limit', async () => {
    const { rows } = await mountSearch('limit="2"', { source: () => ['Oslo', 'Babylon', 'Lon'] });
    await type('lon');
    await settle();
    expect(rows()).to.eql(['Oslo', 'Babylon']);
  });

  it('asks for no half word, and chooses nothing on the Enter that confirms it', async () => {
    const asked = [];
    const { search, input } = await mountSearch('', { source: (query) => (asked.push(query), []) });
    const events = record(search, 'search-submit', 'item-select');
    await compose(input, 'きょ');
    await settle();
    expect(asked).to.eql([]);
    await confirm(input);
    await settle();
    expect([asked, events]).to.eql([['きょ'], []]);
  });

  it('aborts when it is closed or removed', async () => {
    const { search, server, ask } = await remote();
    await ask('a', 0);
    await press('Escape');
    await server.aborted(0);
    await ask('b', 1);
    search.remove();
    await server.aborted(1);
    expect(clock.pending).to.equal(0);
  });

  for (const [name, reply, cause] of [
    ['500', { status: 500 }, /HTTP 500/],
    ['429', { status: 429 }, /HTTP 429/],
    ['a lost connection', { drop: true }, /network error/],
    ['HTML', { body: '<!doctype html>' }, /expected JSON, got HTML/],
    ['broken JSON', { body: '[{' }, /invalid JSON/],
    ['no array', { body: { data: [] } }, /No array at items-path "hits"; the keys are data/],
    ['no titles', { body: { hits: [{ name: 'a', id: 1 }] } }, /"title" field.*name, id/],
    ['a body over 64 MB', { filler: 2 ** 26 + 1 }, /64 MB/],
  ]) {
    it(`shows an error with Retry for ${name}`, async () => {
      const { search, ask, answer, rows, status } = await remote('items-path="hits"');
      const errors = record(search, 'search-error');
      await ask('a', 0);
      await answer(0, reply);
      expect([status(), errors.length]).to.eql(['Search failed Retry', 1]);
      expect(errors[0].error.message).to.match(cause);
      expect(takeWarnings()).to.have.length(name.startsWith('no ') ? 1 : 0);
      await click(part(search, 'retry'));
      await answer(1, { body: { hits: ['Aa'] } });
      expect([rows(), status()]).to.eql([['Aa'], '']);
    });
  }

  const film = { name: 'Metropolis', year: 1927 };
  for (const [engine, itemsPath, prefix, body] of [
    ['Meilisearch', 'hits', '', { hits: [film], query: 'metro', estimatedTotalHits: 1 }],
    [
      'Typesense',
      'hits',
      'document.',
      { facet_counts: [], found: 1, hits: [{ document: film, highlights: [] }] },
    ],
    [
      'OpenSearch',
      'hits.hits',
      '_source.',
      { took: 1, hits: { total: { value: 1 }, hits: [{ _id: '1', _source: film }] } },
    ],
  ]) {
    it(`reads the answers of ${engine}`, async () => {
      const source = (_, { signal }) => fetch(echo({ body: JSON.stringify(body) }), { signal });
      const { search, marks } = await mountSearch('', {
        source,
        itemsPath,
        titleField: `${prefix}name`,
        categoryField: `${prefix}year`,
      });
      await type('metro');
      await settle();
      await until(() => !search.loading);
      expect([marks(), parts(search, 'chip').map(textOf)]).to.eql([['Metro'], ['1927']]);
    });
  }
});
