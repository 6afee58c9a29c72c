// What needs a whole browser: navigation, tabs, files and the garbage collector.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { copyFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchFullChromium, openPage, serve } from '../support/chromium.js';
import { usePages } from '../support/pages.js';

const site = usePages([], launchFullChromium);
const EXAMPLE = /```html\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'))[1];
const shows = (page, title) =>
  page.waitForSelector(`search-anchor >>> [part~=item] ::-p-text(${title})`, { visible: true });

function folderWith(t, html) {
  const folder = mkdtempSync(join(tmpdir(), 'attune-page-'));
  t.after(() => rmSync(folder, { recursive: true }));
  copyFileSync('dist/attune.js', join(folder, 'attune.js'));
  writeFileSync(join(folder, 'index.html'), html);
  return folder;
}

test('the README’s example saves itself, with dist/ copied as it says', async (t) => {
  const folder = folderWith(t, EXAMPLE);
  cpSync('dist', join(folder, 'attune'), { recursive: true });
  const server = await serve(folder, { '/settings': '' });
  t.after(server.close);
  const { page, problems } = await openPage(site.browser);
  await page.goto(server.url);
  await page.waitForFunction(() => !document.querySelector(':not(:defined)'));
  const request = page.waitForRequest(`${server.url}/settings`);
  await page.type('search-select >>> input', 'frnace\n');
  assert.equal(await (await request).fetchPostData(), 'name=Ada&country=FR&notify=on');
  await page.waitForSelector('async-form:state(saved)');
  assert.deepEqual(problems, []);
});

test('it indexes many items from file://, under a policy that forbids workers', async (t) => {
  const html = `<meta http-equiv="content-security-policy" content="worker-src 'none'"><script src="attune.js"></script><search-anchor></search-anchor>
    <script>document.querySelector('search-anchor').items = Array.from({ length: 1e5 }, (_, i) => 'Item ' + i)</script>`;
  const { page, problems } = await openPage(site.browser);
  await page.goto(pathToFileURL(join(folderWith(t, html), 'index.html')).href);
  await page.type('search-anchor >>> input', 'item 99999');
  await shows(page, 'Item 99999');
  assert.deepEqual(problems, []);
});

test('the global has every export of the package', async () => {
  const { page } = await site.open('');
  assert.deepEqual(
    (await page.evaluate('Object.keys(Attune)')).sort(),
    Object.keys(await import('attune-elements')),
  );
});

test('real presses post a plain form once, and Back finds the button ready', async (t) => {
  const posts = [];
  const target = createServer((request, response) =>
    request.method === 'POST' ? posts.push(response) : response.end(),
  );
  await once(target.listen(0, '127.0.0.1'), 'listening');
  t.after(() => (target.closeAllConnections(), target.close()));
  const { page } = await site.open(
    `<form method="post" action="http://127.0.0.1:${target.address().port}"><async-button type="submit">Pay</async-button></form>`,
  );
  await page.evaluate('window.kept = true');
  const arrived = once(target, 'request');
  await page.mouse.click(40, 25);
  await arrived;
  for (let i = 0; i < 5; i++) await page.mouse.click(40, 25);
  await page.keyboard.press('Enter');
  for (const response of posts) response.end('paid');
  await page.waitForFunction('document.body?.textContent === "paid"');
  await page.goBack();
  const restored = await page.evaluate(
    '[window.kept, document.querySelector("async-button").state]',
  );
  assert.deepEqual([posts.length, restored], [1, [true, 'ready']]);
});

test('a link opens in a new tab by Ctrl+Enter, Ctrl+click and the middle button', async () => {
  const { page } = await site.open(
    '<search-anchor view="docked"><option data-href="/LICENSE">License</option></search-anchor>',
  );
  const modifier = process.platform === 'darwin' ? 'Meta' : 'Control';
  const row = 'search-anchor >>> [part~=item]';
  const holding = async (act) => {
    await page.keyboard.down(modifier);
    await act();
    await page.keyboard.up(modifier);
  };
  await page.type('search-anchor >>> input', 'lic');
  await page.keyboard.press('ArrowDown');
  await page.$eval('search-anchor', (it) =>
    it.shadowRoot.getAnimations().forEach((motion) => motion.finish()),
  );
  for (const act of [
    () => holding(() => page.click(row)),
    () => page.click(row, { button: 'middle' }),
    () => holding(() => page.keyboard.press('Enter')),
  ]) {
    await page.bringToFront();
    await act();
    const tab = await site.browser.waitForTarget((target) => target.url().endsWith('/LICENSE'));
    await (await tab.page()).close();
    assert.ok(page.url().endsWith('/page.html'));
  }
});

test('two tabs that add to one history lose no entry', async () => {
  const open = async () =>
    (await site.open('<search-anchor view="docked" history-key="shared"></search-anchor>')).page;
  const tabs = [await open(), await open()];
  for (const [i, query] of ['a', 'b', 'c', 'd'].entries()) {
    const page = tabs[i % 2];
    await page.bringToFront();
    // Storage reaches another tab a moment later.
    await page.waitForFunction(
      (count) => document.querySelector('search-anchor').history.entries.length === count,
      {},
      i,
    );
    await page.$eval('search-anchor', (search) => search.clear());
    await page.type('search-anchor >>> input', `${query}\n`);
  }
  assert.deepEqual(await tabs[1].$eval('search-anchor', ({ history }) => history.entries), [
    'd',
    'c',
    'b',
    'a',
  ]);
});

test('1,000 elements that are made, used and removed are collected, with no timer or listener left', async () => {
  const { page, problems } = await site.open('<main></main>');
  const session = await page.createCDPSession();
  const listeners = async () => {
    const { result } = await session.send('Runtime.evaluate', { expression: 'window' });
    const { result: root } = await session.send('Runtime.evaluate', { expression: 'document' });
    const lists = await Promise.all(
      [result, root].map(({ objectId }) =>
        session.send('DOMDebugger.getEventListeners', { objectId }),
      ),
    );
    return lists.flatMap((list) => list.listeners.map(({ type }) => type));
  };
  const before = await listeners();
  const timers = await page.evaluate(async () => {
    const main = document.querySelector('main');
    main.innerHTML =
      `<form><async-button type="submit" needs-valid-form morph></async-button><debounced-button edge="trailing"></debounced-button>
      <debounced-input></debounced-input><search-anchor shortcut="mod+k" floating view="docked"></search-anchor></form>`.repeat(
        250,
      );
    window.refs = [...main.querySelectorAll('form > *')].map((element) => new WeakRef(element));
    for (const element of main.querySelectorAll('form > *')) {
      Object.assign(element, { action: () => {}, source: () => [] });
      await element.updateComplete;
      if (element.localName.endsWith('button')) element.click();
      else if (element.show) Object.assign(element, { value: 'a', open: true });
      else
        element.shadowRoot
          .querySelector('input')
          .dispatchEvent(new InputEvent('input', { composed: true }));
    }
    await new Promise(requestAnimationFrame);
    main.replaceChildren();
    await new Promise(requestAnimationFrame);
    // The page's live region has one of its own, by which it leaves.
    const regions = document.querySelectorAll('attune-announcer').length;
    return window[Symbol.for('attune.timeline')].waits.size - regions;
  });
  const collected = async () => {
    await page.evaluate(() => new Promise(requestAnimationFrame));
    await session.send('HeapProfiler.collectGarbage');
    return page.evaluate('refs.filter((ref) => ref.deref()).map((ref) => ref.deref().localName)');
  };
  await collected();
  assert.deepEqual([timers, await collected(), await listeners(), problems], [0, [], before, []]);
});
