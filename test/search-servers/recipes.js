// npm run test:servers: the recipes of docs/search-servers.md, as they are written there.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { after, before, describe, it } from 'node:test';
import { DEMO_FOLDER, ensureDemo } from '../../scripts/build/demo.js';
import { html, scripts } from '../support/app-server.js';
import { launchChromium, serve } from '../support/chromium.js';
import { eventually } from '../support/eventually.js';
import { startMeilisearch, startOpenSearch } from './programs.js';
import { searchCities } from './route.js';

const [MEILISEARCH, OPENSEARCH, PAGEFIND] = readFileSync('docs/search-servers.md', 'utf8').match(
  /(?<=```html\n)[^]*?(?=```)/g,
);
const BUNDLE = readFileSync('dist/attune.js');
const TAGS = ['search-anchor', 'search-select'];
const pageOf = (recipe) => html(scripts('/attune.js'), `<form>${recipe}</form>`);

let browser, page;
before(async () => (page = await (browser = await launchChromium()).newPage()));
after(() => browser.close());

const texts = (tag, part) =>
  page.$$eval(`${tag} >>> [part~=${part}]`, (all) => all.map((it) => it.textContent.trim()));

async function ask(url, tag, text) {
  await page.goto(url);
  await page.evaluate(() =>
    addEventListener('search-error', ({ detail }) => (window.cause = detail.error.message)),
  );
  await page.click(`${tag} >>> input`);
  await page.keyboard.type(text);
}

async function failsWith(tag, cause) {
  await eventually(
    async () => (await texts(tag, 'status'))[0]?.replace(/\s+/g, ' '),
    'Search failed Retry',
  );
  assert.match(await page.evaluate('cause'), cause);
}

/** `site` gives the address of its page, that of one whose key is wrong, and a way to stop the server. */
function describeRecipe(name, start) {
  describe(name, () => {
    let site;
    before(async () => (site = await start()));
    after(() => site?.close());

    for (const tag of TAGS) {
      it(`<${tag}> finds by a prefix, with the server’s marks, pages, and tells the total`, async () => {
        await ask(site.url, tag, 'lon');
        await eventually(async () => /^lon/i.test((await texts(tag, 'match'))[0] ?? ''));
        await eventually(
          async () => parseInt(await page.$eval('attune-announcer', (it) => it.textContent)) > 100,
        );
        for (let i = 0; i < 3; i++) await page.keyboard.press('PageDown');
        await eventually(() => page.$(`${tag} >>> #row-21`).then(Boolean));
        // Ours would mark just the letters that were typed.
        await ask(site.url, tag, site.marked.query);
        await eventually(async () => (await texts(tag, 'match')).includes(site.marked.word));
      });

      it(`<${tag}> takes punctuation, shows markup as text, and tells of no hits`, async () => {
        await ask(site.url, tag, 'AC/DC');
        await eventually(async () => (await texts(tag, 'title'))[0], 'AC/DC <b>Lane</b>');
        await ask(site.url, tag, 'london (');
        await eventually(async () => (await texts(tag, 'title')).includes('London'));
        await ask(site.url, tag, 'qzxqzxqzx');
        await eventually(() => texts(tag, 'status'), ['No results for “qzxqzxqzx”']);
      });

      it(`<${tag}> tells of a wrong key`, async () => {
        await ask(site.wrongUrl, tag, 'lon');
        await failsWith(tag, /HTTP 40[13]/);
      });
    }

    it('a select lists cities as it opens, and posts the id of one', async () => {
      await ask(site.url, 'search-select', '');
      await eventually(async () => (await texts('search-select', 'item')).length > 5);
      await page.keyboard.type('AC/DC');
      await eventually(async () => (await texts('search-select', 'title'))[0], 'AC/DC <b>Lane</b>');
      await page.keyboard.press('Enter');
      assert.equal(await page.evaluate(() => new FormData(document.forms[0]).get('city')), '1');
    });

    it('both tell of a server that has stopped', async () => {
      site.stop();
      for (const tag of TAGS) {
        await ask(site.url, tag, 'lon');
        await failsWith(tag, /Failed to fetch|HTTP 502/);
      }
    });
  });
}

describeRecipe('Meilisearch', async () => {
  const { url, key, close } = await startMeilisearch();
  const recipe = MEILISEARCH.replace('https://search.example.com', url);
  const site = await serve('.', {
    '/attune.js': BUNDLE,
    '/index.html': pageOf(recipe.replace('SEARCH_KEY', key)),
    '/wrong.html': pageOf(recipe),
  });
  return {
    url: site.url,
    wrongUrl: `${site.url}/wrong.html`,
    marked: { query: 'kopenhagen', word: 'Copenhagen' },
    stop: close,
    close: () => [site.close(), close()],
  };
});

describeRecipe('OpenSearch', async () => {
  const { url, close } = await startOpenSearch();
  const site = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, url);
    if (pathname !== '/cities')
      return response.end(pathname === '/attune.js' ? BUNDLE : pageOf(OPENSEARCH));
    // This build has no security plug-in, so the route stands in for that.
    if (request.headers.referer.endsWith('/wrong')) return response.writeHead(401).end();
    const answer = await searchCities(url, searchParams).catch(
      () => new Response('', { status: 502 }),
    );
    response
      .writeHead(answer.status, { 'content-type': 'application/json' })
      .end(await answer.text());
  });
  await once(site.listen(0, '127.0.0.1'), 'listening');
  const own = `http://127.0.0.1:${site.address().port}`;
  return {
    url: own,
    wrongUrl: `${own}/wrong`,
    marked: { query: 'copenh', word: 'Copenhagen' },
    stop: close,
    close: () => [site.close().closeAllConnections(), close()],
  };
});

it('Pagefind searches the manual, with its own marks in a passage of plain text', async (test) => {
  await ensureDemo();
  const folder = mkdtempSync(`${tmpdir()}/attune-pagefind-`);
  cpSync(DEMO_FOLDER, folder, { recursive: true });
  execFileSync('npx', ['--no', '--', 'pagefind', '--site', folder, '--silent']);
  const site = await serve(folder, { '/attune.js': BUNDLE, '/search.html': pageOf(PAGEFIND) });
  test.after(() => [site.close(), rmSync(folder, { recursive: true })]);
  await ask(`${site.url}/search.html`, 'search-anchor', 'resumab');
  await eventually(async () => (await texts('search-anchor', 'title')).includes('Files'));
  assert.ok((await texts('search-anchor', 'match')).some((it) => /^resumable/i.test(it)));
  assert.doesNotMatch((await texts('search-anchor', 'snippet')).join(), /<mark/);
  assert.match(await page.$eval('search-anchor >>> [part~=item]', ({ href }) => href), /docs\//);
});
