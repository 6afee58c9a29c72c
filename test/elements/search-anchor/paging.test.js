import {
  clock,
  expect,
  nextFrame,
  part,
  parts,
  record,
  settle,
  spoken,
  textOf,
  until,
} from '../../support/page.js';
import { mountSearch } from '../../support/search.js';
import { endpoint } from '../../support/server.js';
import { click, press, type } from '../../support/user.js';

const names = (from, count, word = 'Lake') =>
  Array.from({ length: count }, (_, i) => `${word} ${100 + from + i}`);

async function scrollToEnd(search) {
  const list = part(search, 'list');
  list.scrollTop = list.scrollHeight;
  const top = list.scrollTop;
  await nextFrame();
  await nextFrame();
  await clock.tick(0);
  return top;
}

describe('<search-anchor paged> with local data', () => {
  const items = names(0, 50);

  it('loads more as it is scrolled, keeps the place, and stops at the end', async () => {
    const { search, rows } = await mountSearch('paged', { items });
    await type('lake');
    await settle();
    expect([rows().length, search.total, spoken(search)]).to.eql([20, 50, '50 results']);
    expect(part(search, 'item').getAttribute('aria-setsize')).to.equal('50');
    const top = await scrollToEnd(search);
    expect([rows().length, part(search, 'list').scrollTop]).to.eql([40, top]);
    await scrollToEnd(search);
    await scrollToEnd(search);
    expect(rows()).to.eql(items);
  });

  it('loads more for the arrow keys, which wrap only at the true end', async () => {
    const { active } = await mountSearch('paged limit="10"', { items: items.slice(0, 12) });
    await type('lake');
    const seen = [];
    for (let i = 0; i < 13; i++) {
      await press('ArrowDown');
      seen.push(active());
    }
    expect(seen).to.eql([...items.slice(0, 12), items[0]]);
  });

  it('fills a list that is too short to scroll', async () => {
    const { search } = await mountSearch('paged limit="2"', { items });
    await type('lake');
    const list = part(search, 'list');
    await until(() => list.scrollHeight > list.clientHeight);
    expect(search.results.length).to.be.within(4, 20);
  });

  it('starts a new query at the top, with one page', async () => {
    const { search, rows } = await mountSearch('paged', { items });
    await type('lak');
    await scrollToEnd(search);
    await type('e');
    expect([rows().length, part(search, 'list').scrollTop]).to.eql([20, 0]);
  });
});

describe('<search-anchor paged> with a server', () => {
  async function firstPage(parameters, attributes, body) {
    const server = endpoint();
    const src = `${server.url}?q={query}&${parameters}`;
    const page = await mountSearch(`paged delay="0" ${attributes}`, { src });
    const answer = async (number, reply) => {
      await server.answer(number, reply);
      await until(() => !page.search.loading);
    };
    await type('l');
    await answer(0, { body });
    const asked = async () => (await server.requests()).map(({ search }) => search);
    return { ...page, server, answer, asked };
  }

  const plain = () => firstPage('from={offset}&size={limit}', '', names(0, 20));

  for (const [engine, parameters, attributes, wrap, second] of [
    [
      'Meilisearch',
      'offset={offset}&limit={limit}',
      'items-path="hits" total-path="estimatedTotalHits" title-field="name"',
      (hits) => ({ hits, estimatedTotalHits: 40 }),
      'offset=20&limit=20',
    ],
    [
      'Typesense',
      'page={page}&per_page={limit}',
      'items-path="hits" total-path="found" title-field="document.name"',
      (hits) => ({ found: 40, facet_counts: [], hits: hits.map((document) => ({ document })) }),
      'page=2&per_page=20',
    ],
    [
      'OpenSearch',
      'from={offset}&size={limit}',
      'items-path="hits.hits" total-path="hits.total.value" title-field="_source.name"',
      (hits) => ({ hits: { total: { value: 40 }, hits: hits.map((_source) => ({ _source })) } }),
      'from=20&size=20',
    ],
  ]) {
    it(`pages through ${engine}`, async () => {
      const body = (from) => wrap(names(from, 20).map((name) => ({ name })));
      const { search, answer, asked, rows } = await firstPage(parameters, attributes, body(0));
      const top = await scrollToEnd(search);
      await answer(1, { body: body(20) });
      expect([rows(), part(search, 'list').scrollTop]).to.eql([names(0, 40), top]);
      await scrollToEnd(search);
      expect((await asked()).slice(1)).to.eql([`?q=l&${second}`]);
    });
  }

  it('keeps the last row active until the next page has come', async () => {
    const { answer, active, asked } = await plain();
    await press('ArrowUp', 'ArrowDown', 'ArrowDown');
    expect(active()).to.equal('Lake 119');
    await answer(1, { body: names(20, 3) });
    expect(active()).to.equal('Lake 119');
    await press('ArrowDown');
    expect([active(), (await asked()).length]).to.eql(['Lake 120', 2]);
  });

  it('never shows a late page of an old query', async () => {
    const waiting = [];
    const source = (query, { offset }) =>
      offset ? new Promise((resolve) => waiting.push(resolve)) : names(0, 20, query);
    const { search, rows } = await mountSearch('paged', { source });
    await type('a');
    await settle();
    await scrollToEnd(search);
    await type('b');
    waiting[0](names(20, 20, 'a'));
    await clock.tick(0);
    expect(rows()).to.eql(names(0, 20, 'a'));
    await settle();
    expect(rows()).to.eql(names(0, 20, 'ab'));
  });

  it('keeps the rows when a page fails, and asks again only on Retry', async () => {
    const { search, answer, asked, rows } = await plain();
    const errors = record(search, 'search-error');
    await scrollToEnd(search);
    await answer(1, { status: 503 });
    await scrollToEnd(search);
    await settle();
    expect([rows().length, textOf(part(search, 'more')), spoken(search), errors.length]).to.eql([
      20,
      'Search failed Retry',
      'Search failed',
      1,
    ]);
    expect(await asked()).to.have.length(2);
    await click(part(search, 'retry'));
    await answer(2, { body: names(20, 5) });
    expect([rows(), parts(search, 'more')]).to.eql([names(0, 25), []]);
  });

  it('shows a row once, though the server’s rows have shifted', async () => {
    const page = (from) => names(from, 20).map((title) => ({ id: title, title }));
    const { search, answer, rows } = await firstPage('page={page}', '', page(0));
    await scrollToEnd(search);
    await answer(1, { body: page(18) });
    expect(rows()).to.eql(names(0, 38));
  });

  it('stops asking a source that knows nothing of pages', async () => {
    let calls = 0;
    const { search, rows } = await mountSearch('paged', { source: () => (calls++, names(0, 20)) });
    await type('l');
    await settle();
    await scrollToEnd(search);
    await scrollToEnd(search);
    expect([rows().length, calls]).to.eql([20, 2]);
  });
});
