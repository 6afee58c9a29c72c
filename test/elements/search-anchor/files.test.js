import {
  expect,
  part,
  parts,
  record,
  settle,
  spoken,
  takeWarnings,
  textOf,
  until,
} from '../../support/page.js';
import { mountSearch } from '../../support/search.js';
import { echo, echoBytes, endpoint } from '../../support/server.js';
import { type } from '../../support/user.js';

const file = (body, contentType = 'text/plain') => echo({ body, 'content-type': contentType });

/** Loads `src`, and lists all that it holds. */
async function load(src, attributes = '') {
  const page = await mountSearch(`min-length="0" ${attributes}`, { src });
  const errors = record(page.search, 'search-error');
  page.search.show();
  await until(() => !page.search.loading);
  return { ...page, errors, items: page.search.results.map(({ item }) => item) };
}

describe('<search-anchor> reads', () => {
  const countries = [
    { id: 'DE', title: 'Germany' },
    { id: 'CI', title: 'Côte d’Ivoire' },
  ];
  const csv = 'id,title\r\nDE,Germany\r\nCI,Côte d’Ivoire\r\n';
  const utf16 = (text) =>
    [...text].flatMap((it) => [it.charCodeAt(0) & 255, it.charCodeAt(0) >> 8]);

  for (const [name, src] of Object.entries({
    'a map of names': file('{"DE":"Germany","CI":"Côte d’Ivoire"}'),
    'a map of objects': file('{"DE":{"title":"Germany"},"CI":{"title":"Côte d’Ivoire"}}'),
    'a map in an envelope': file('{"countries":{"DE":"Germany","CI":"Côte d’Ivoire"}}'),
    CSV: file(csv, 'text/csv'),
    'CSV that is labelled as JSON': file(csv, 'application/json'),
    'CSV with semicolons, a title line, blank rows and a header in capitals': file(
      'Countries;\n;\nID;TITLE\n\n"DE";"Germany"\n;\nCI; Côte d’Ivoire \n',
      'application/octet-stream',
    ),
    'TSV in UTF-16, as Excel saves it': echoBytes(utf16(`\ufeff${csv.replaceAll(',', '\t')}`)),
    'JSON Lines': file(`${countries.map((it) => JSON.stringify(it)).join('\n')}\n\n`),
  })) {
    it(name, async () => {
      const { items, rows } = await load(src);
      expect([items, rows()]).to.eql([countries, ['Germany', 'Côte d’Ivoire']]);
    });
  }

  it('a name per line, with its commas', async () => {
    const { items } = await load(file('Korea, Republic of\r\n\r\n[Untitled]\r\nBonaire, Saba\r\n'));
    expect(items).to.eql(['Korea, Republic of', '[Untitled]', 'Bonaire, Saba']);
  });

  it('a map whose keys are the only titles', async () => {
    expect((await load(file('{"lit":{"stars":2},"vue":{"stars":3}}'))).rows()).to.eql([
      'lit',
      'vue',
    ]);
  });

  it('a map in which a name is missing', async () => {
    expect((await load(file('{"DE":null,"US":["USA"]}'))).rows()).to.eql(['DE', 'USA']);
  });

  it('a map with several names for one key, and marks the one that matches', async () => {
    const { rows, marks } = await load(file('{"DE":"Germany","US":["United States","USA"]}'));
    expect(rows()).to.eql(['Germany', 'United States, USA']);
    await type('usa');
    expect(marks()).to.eql(['USA']);
  });
});

describe('<search-anchor> names the cause, once in the console and in search-error, for', () => {
  for (const [name, src, attributes, cause] of [
    [
      'a title that is an object',
      file('[{"name":{"common":"Peru"}}]'),
      'title-field="name"',
      /"name.common"/,
    ],
    ['broken JSON', file('[{"title":"Peru"},'), '', /invalid JSON/],
    ['a broken line of JSON Lines', file('{"title":"a"}\n{"title":\n'), '', /on line 2/],
    ['a quote that is not closed', file('id,title\n1,"Peru\n2,Chad\n'), '', /quote on line 2/],
    ['a table with no title column', file('code,name\nPE,Peru\n', 'text/csv'), '', /code, name/],
    ['a workbook', echoBytes([80, 75, 3, 4, 20, 0, 6, 0]), '', /save a spreadsheet as CSV/],
    ['an error in place of items', file('{"error":"No such index"}'), '', /No such index/],
  ]) {
    it(name, async () => {
      const { errors, status } = await load(src, attributes);
      const [warning, ...others] = takeWarnings();
      expect([status(), errors.length, others]).to.eql(['Search failed Retry', 1, []]);
      expect(errors[0].error.message).to.match(cause);
      expect(warning).to.match(cause);
    });
  }

  it('a table of over 2 million rows', async () => {
    const src = URL.createObjectURL(new Blob(['title\n', 'a\n'.repeat(2_000_001)]));
    const { errors } = await load(src);
    expect(errors[0].error.message).to.match(/over the limit of 2 million/);
    expect(takeWarnings()).to.have.length(1);
  });
});

describe('<search-anchor> with a path that no item has', () => {
  for (const attribute of [
    'subtitle-field',
    'snippet-field',
    'popularity-field',
    'search-fields',
  ]) {
    it(`warns once of ${attribute}, and goes on`, async () => {
      const value = attribute === 'search-fields' ? 'title nope' : 'nope';
      const { search, rows } = await load(file('[{"title":"Peru"}]'), `${attribute}="${value}"`);
      search.refresh();
      await until(() => !search.loading);
      await type('pe');
      expect(rows()).to.eql(['Peru']);
      const warnings = takeWarnings();
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(`"nope" field, so set ${attribute}`);
    });
  }
});

describe('<search-anchor> with a server', () => {
  async function ask(attributes, reply) {
    const server = endpoint();
    const page = await mountSearch(`src="${server.url}?q={query}" delay="0" ${attributes}`, {});
    await type('l');
    await server.answer(0, reply);
    await until(() => !page.search.loading);
    await settle();
    return { ...page, server };
  }

  it('reads OpenSearch suggestions', async () => {
    const { rows } = await ask('', { body: ['l', ['London', 'Long Beach']] });
    expect(rows()).to.eql(['London', 'Long Beach']);
  });

  it('reads their descriptions and links', async () => {
    const { search } = await ask('', { body: ['l', ['London'], ['England'], ['#london']] });
    expect([textOf(part(search, 'subtitle')), part(search, 'item').hash]).to.eql([
      'England',
      '#london',
    ]);
  });

  for (const reply of [
    { status: 204 },
    { body: { results: null } },
    { body: {} },
    { body: 'null' },
  ]) {
    for (const attributes of ['', 'items-path="results"']) {
      it(`takes ${JSON.stringify(reply)} for no results ${attributes}`, async () => {
        expect((await ask(attributes, reply)).status()).to.match(/^No results/);
      });
    }
  }

  it('announces the number at total-path', async () => {
    const body = { hits: ['Lima', 'Lyon'], meta: { total: 431 } };
    const { search } = await ask('total-path="meta.total"', { body });
    expect([spoken(search), search.total, parts(search, 'item').length]).to.eql([
      '431 results',
      431,
      2,
    ]);
  });

  it('asks for JSON first, and not for HTML', async () => {
    const { server } = await ask('', { body: [] });
    const [{ accept }] = await server.requests();
    expect(accept).to.match(/^application\/json,/);
    expect(accept).not.to.match(/html|\*\/\*/);
  });

  it('checks a cached file with the server on refresh()', async () => {
    const server = endpoint();
    const headers = { 'cache-control': 'public', 'last-modified': new Date(0).toUTCString() };
    const { search, rows } = await mountSearch('', { src: server.url });
    await type('l');
    for (const [number, city] of ['Lima', 'Lyon'].entries()) {
      if (number) search.refresh();
      await server.answer(number, { body: [city], headers });
      await until(() => !search.loading);
      expect(rows()).to.eql([city]);
    }
  });
});

it('<search-anchor> waits for an <option> that the network has cut in two', async () => {
  const { search, rows } = await mountSearch('', {});
  const errors = record(search, 'search-error');
  const option = search.appendChild(document.createElement('option'));
  await type('l');
  await settle();
  option.append('Lima');
  await settle();
  expect([errors, rows()]).to.eql([[], ['Lima']]);
});
