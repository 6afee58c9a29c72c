// Makes docs/skins.png from the demo's first screen: the settings form in three skins.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildDemo } from '../../demo/server/build.js';
import { launchFullChromium, serve } from '../../test/support/chromium.js';

const STYLE = `
  .masthead { position: static }
  skin-trio { margin-inline: -1.5rem; padding: 1.5rem }
  skin-trio .card { box-shadow: none }
  body { background: none }
  /* Few systems but Windows have Segoe UI. */
  [platform='fluent'] { --attune-font: 'Segoe UI', Inter, system-ui }
`;

const folder = mkdtempSync(join(tmpdir(), 'attune-demo-'));
await buildDemo(folder);
const server = await serve(folder);
const browser = await launchFullChromium();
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
  for (const toggle of await trio.$$('async-switch input')) await toggle.click();
  await page.mouse.move(0, 0);
  await page.waitForFunction(
    () => document.querySelectorAll('skin-trio :state(saved)').length === 3,
  );
  await trio.screenshot({ path: 'docs/skins.png' });
  console.log('Wrote docs/skins.png');
} finally {
  await browser.close();
  server.close();
  rmSync(folder, { recursive: true });
}
