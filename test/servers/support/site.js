// A user at a real server's pages.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach, before } from 'node:test';
import { launchChromiumWithTabs, openPage } from '../../support/chromium.js';
import { eventually } from '../../support/eventually.js';
import { startFront } from './front.js';

/** The attributes of `<async-form>` in each mode. The plain form has no script. */
export const MODES = { plain: undefined, swap: 'swap', navigate: 'navigate' };

const FAKE_CLOCK = `<script type="module">
  import { fakeClock } from '/attune/lib/src/testing/index.js';
  window.clock = fakeClock();
</script>`;

/** Starts a server once, for all the tests of a file. Each visit is by a new browser profile. */
export function useSite(start) {
  const site = {};
  let browser, context, downloadPath;

  async function leave() {
    await context?.close();
    if (downloadPath) rmSync(downloadPath, { recursive: true });
    context = downloadPath = undefined;
  }

  site.newTab = async () => {
    const tab = await openPage(context);
    tab.page.setDefaultTimeout(20_000);
    return tab;
  };

  site.visit = async (path, attributes, cookies = []) => {
    await leave();
    downloadPath = mkdtempSync(join(tmpdir(), 'attune-downloads-'));
    context = await browser.createBrowserContext({
      downloadBehavior: { policy: 'allow', downloadPath },
    });
    await context.setCookie(...cookies);
    Object.assign(site.front, {
      attributes,
      head: FAKE_CLOCK,
      intercept: undefined,
      requests: [],
      scripts: [],
    });
    Object.assign(site, await site.newTab(), { context });
    await site.page.goto(site.front.url + path);
    await site.ready();
    return site.page;
  };

  site.ready = (page = site.page) =>
    site.front.attributes === undefined
      ? page.waitForFunction(() => document.readyState === 'complete')
      : page.waitForFunction(() => window.clock && !document.querySelector(':not(:defined)'));

  /** Waits until the page's title and address are these, and it can be used. */
  site.isAt = async (path, title) => {
    await eventually(
      () => site.page.evaluate(() => [location.pathname + location.search, document.title]),
      [path, title],
    );
    await site.ready();
  };

  site.fill = async (selector, text, page = site.page) => {
    await page.focus(selector);
    await page.keyboard.press('a', { commands: ['SelectAll'], text: '' });
    await (text ? page.keyboard.type(text) : page.keyboard.press('Backspace'));
  };

  site.texts = (selector) =>
    site.page.$$eval(selector, (all) =>
      all.map((it) => it.textContent.replace(/\s+/g, ' ').trim()).filter(Boolean),
    );
  site.valueOf = (selector) => site.page.$eval(selector, ({ value }) => value);
  site.focused = () =>
    site.page.evaluate(() => document.activeElement.id || document.activeElement.localName);
  site.status = async () => (await site.texts('async-form >>> #status'))[0] ?? '';
  site.messages = () => site.texts('async-form >>> [part=error]');
  site.tick = (ms) => site.page.evaluate((ms) => window.clock.tickAsync(ms), ms);
  site.downloads = () =>
    readdirSync(downloadPath).map((name) => [name, readFileSync(join(downloadPath, name), 'utf8')]);

  /** Lets the pause pass, and waits for the save to end. Gives the status then. */
  site.autosave = async () => {
    await site.tick(1000);
    await site.page.waitForSelector('async-form:not([state=loading])');
    return site.status();
  };

  before(async () => {
    [site.server, browser] = await Promise.all([start(), launchChromiumWithTabs()]);
    site.front = await startFront(site.server.port);
  });
  afterEach(leave);
  after(async () => {
    await browser?.close();
    site.front?.close();
    site.server?.close();
  });
  return site;
}
