// Makes docs/skins.png from the demo's first screen: the three skins, each with an open search.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildDemo } from '../demo/server/build.js';
import { launchChromium, serve } from '../test/support/chromium.js';

const QUERY = 'sao paulo';
const STYLE = `
  .masthead { position: static }
  skin-trio { padding-block: var(--gutter) }
  skin-trio .card { box-shadow: none }
  skin-trio .sampler { grid-template-rows: 19rem 5.75rem 2.75rem }
  skin-trio search-anchor { align-self: start }
  body { background: none }
  /* Few systems but Windows have Segoe UI. */
  [platform='fluent'] { --attune-font: 'Segoe UI', Inter, system-ui }
`;

const folder = mkdtempSync(join(tmpdir(), 'attune-demo-'));
await buildDemo(folder);
const server = await serve(folder);
const browser = await launchChromium();
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 1200, height: 1000, deviceScaleFactor: 1.25 });
  await page.emulateMediaFeatures([
    { name: 'prefers-color-scheme', value: 'light' },
    { name: 'prefers-reduced-motion', value: 'reduce' },
  ]);
  await page.goto(server.url);
  await page.addStyleTag({ content: STYLE });
  const trio = await page.$('skin-trio');
  // Opened by property, since focusing one search would close the others.
  await trio.evaluate((trio, value) => {
    // Each skin's rows are lower than the last one's, so one more fits.
    for (const [i, search] of trio.querySelectorAll('search-anchor').entries()) {
      Object.assign(search, { view: 'inline', limit: 3 + i, value, open: true });
    }
    for (const field of trio.querySelectorAll('debounced-input')) field.value = 'hello@example.com';
  }, QUERY);
  await page.waitForFunction(
    (trio) => [...trio.querySelectorAll('search-anchor')].every((it) => it.results.length),
    {},
    trio,
  );
  await trio.screenshot({ path: 'docs/skins.png' });
  console.log('Wrote docs/skins.png');
} finally {
  await browser.close();
  server.close();
  rmSync(folder, { recursive: true });
}
