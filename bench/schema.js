// A keystroke in a long Vue form with a Zod schema, beside VeeValidate, on a slow CPU.
import { setTimeout as pause } from 'node:timers/promises';
import { launchFullChromium, serve } from '../test/support/chromium.js';
import { publish } from './publish.js';
import { percentile, printRatios } from './report.js';

const LIBRARIES = [
  ['Attune', 'schema-attune', ''],
  ['Attune, with autosave', 'schema-attune', '?autosave'],
  ['VeeValidate', 'schema-vee-validate', ''],
];
const SIZES = [200, 2000];
const ROUNDS = 3;
const TEXT = 'thequickbrownfoxjumps';
/** A brisk typist's. */
const PAUSE_MS = 150;

/** Runs in the page. A key's time includes any wait for the page to be free. */
function timeKeys() {
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  let pressedAt;
  window.keys = [];
  addEventListener('keydown', ({ timeStamp }) => (pressedAt = timeStamp), true);
  const onInput = (start) => window.keys.push(painted().then(() => performance.now() - start));
  addEventListener('input', () => onInput(pressedAt), true);
}

async function measure(browser, url) {
  const page = await browser.newPage();
  await page.goto(url, { timeout: 0 });
  await page.click('[name=f0]');
  await page.keyboard.press('End');
  await pause(1000);
  await page.emulateCPUThrottling(4);
  await page.evaluate(timeKeys);
  for (const key of TEXT) {
    await page.keyboard.press(key);
    await page.evaluate(() => window.keys.at(-1));
    await pause(PAUSE_MS);
  }
  const keys = await page.evaluate(() => Promise.all(window.keys));
  // A library that did not judge would look fast.
  await page.keyboard.type('!');
  await page.waitForFunction(() => document.body.textContent.includes('Refused'));
  await page.close();
  return keys;
}

export async function benchmarkSchema() {
  const server = await serve();
  const browser = await launchFullChromium();
  const libraries = [];
  for (const [name, script, query] of LIBRARIES) {
    libraries.push({
      name,
      url: (await publish(server, script)) + query,
      keys: SIZES.map(() => []),
    });
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, size] of SIZES.entries()) {
      for (const { url, keys } of libraries)
        keys[i].push(...(await measure(browser, `${url}#${size}`)));
    }
  }
  printRatios(
    'From a key to its paint, with a Zod schema, on a CPU four times slower',
    ['200 fields, median ms', 'p90 ms', '2,000 fields, median ms', 'p90 ms'],
    libraries.map(({ name, keys }) => [
      name,
      ...keys.flatMap((times) => [0.5, 0.9].map((share) => percentile(times, share))),
    ]),
  );
  await browser.close();
  server.close();
}
