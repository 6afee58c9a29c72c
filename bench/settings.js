// A settings page on a slow phone: what it fetches, when it can be used, and how far it shifts.
import { execFileSync } from 'node:child_process';
import { PredefinedNetworkConditions } from 'puppeteer-core';
import { launchFullChromium } from '../test/support/chromium.js';
import { SETTINGS_FORM } from '../test/support/settings-form.js';
import { serveLikeCdn } from './cdn.js';
import { pageWith, publish } from './publish.js';
import { median, printRatios } from './report.js';
import { IONIC, MATERIAL_WEB, MATERIAL_WEB_AND_TOM_SELECT, WEB_AWESOME } from './settings-pages.js';

const ROUNDS = 5;
const BUNDLES = {
  'Attune, bundled in one skin': ['settings-attune', SETTINGS_FORM],
  'Material Web': ['settings-material-web', MATERIAL_WEB],
  'Material Web, Tom Select': ['settings-material-web-tom', MATERIAL_WEB_AND_TOM_SELECT],
  'Web Awesome': ['settings-web-awesome', WEB_AWESOME],
  Ionic: ['settings-ionic', IONIC],
};
const PLACEHOLDERS = '<link rel="stylesheet" href="/dist/placeholders.css">';

/** Runs in the page, from its start. */
function watch() {
  const marks = (window.marks = { shift: 0 });
  new PerformanceObserver((list) => {
    for (const { value } of list.getEntries()) marks.shift += value;
  }).observe({ type: 'layout-shift', buffered: true });
  const mark = (name) => setTimeout(() => (marks[name] ??= performance.now()));
  requestAnimationFrame(function look() {
    const field = document.querySelector('[name=name]');
    const input =
      field?.localName === 'input' ? field : (field?.shadowRoot ?? field)?.querySelector('input');
    if (input?.offsetHeight) mark('usable');
    if (input?.offsetHeight && !document.querySelector(':not(:defined)')) mark('enhanced');
    else requestAnimationFrame(look);
  });
}

async function measure(browser, url) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.setViewport({ width: 390, height: 800, hasTouch: true, isMobile: true });
  await page.emulateNetworkConditions(PredefinedNetworkConditions['Slow 4G']);
  await page.emulateCPUThrottling(4);
  await page.evaluateOnNewDocument(watch);
  await page.goto(url);
  await page.waitForFunction(() => window.marks.enhanced);
  await page.waitForNetworkIdle();
  const result = await page.evaluate(() => ({
    ...window.marks,
    kB: performance
      .getEntriesByType('resource')
      .reduce((sum, it) => sum + it.encodedBodySize / 1000, 0),
  }));
  await context.close();
  return result;
}

export async function benchmarkSettingsPage() {
  const server = await serveLikeCdn();
  const browser = await launchFullChromium(['--ignore-certificate-errors']);
  server.routes['/loader.html'] = pageWith(
    `${PLACEHOLDERS}<script type="module" src="/dist/loader.js"></script>`,
    SETTINGS_FORM,
  );
  const tags = new Set(SETTINGS_FORM.match(/(?<=<)\w+-\w+/g));
  const preloads = execFileSync(process.execPath, [
    'dist/preload.mjs',
    '--base=/dist',
    '--skin=material',
    ...tags,
  ]);
  server.routes['/preload.html'] = server.routes['/loader.html'].replace(
    '<script type="module"',
    `${preloads}$&`,
  );
  const pages = [
    { name: 'Attune, by the loader', url: `${server.url}/loader.html`, runs: [] },
    { name: 'Attune, with modulepreload', url: `${server.url}/preload.html`, runs: [] },
  ];
  for (const [name, [script, markup]] of Object.entries(BUNDLES)) {
    const head = name.startsWith('Attune') ? PLACEHOLDERS : '';
    pages.push({ name, url: await publish(server, script, markup, head), runs: [] });
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const { url, runs } of pages) runs.push(await measure(browser, url));
  }
  printRatios(
    'A settings page on a slow phone',
    ['kB', 'usable after ms', 'enhanced after ms', 'layout shift'],
    pages.map(({ name, runs }) => [
      name,
      ...['kB', 'usable', 'enhanced', 'shift'].map((key) => median(runs, key)),
    ]),
  );
  await browser.close();
  server.close();
}
