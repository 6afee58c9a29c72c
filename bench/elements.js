import { launchFullChromium, serve } from '../test/support/chromium.js';
import { publish } from './publish.js';
import { median, printRatios } from './report.js';

const COUNT = 1000;
const ROUNDS = 11;

/** Each library's script, and the tags of its button and its field. */
const LIBRARIES = {
  Attune: ['attune', 'async-button', 'debounced-input'],
  'Material Web': ['material-web', 'md-filled-button', 'md-outlined-text-field'],
  'Web Awesome': ['web-awesome', 'wa-button', 'wa-input'],
  'bare Lit': ['bare-lit', 'bare-button', 'bare-field'],
};

/** Runs in the page: from creating the elements until the frame that shows them is painted. */
async function createAndPaint(tag, isButton, count) {
  const start = performance.now();
  const elements = Array.from({ length: count }, (_, i) => {
    const element = document.createElement(tag);
    if (isButton) element.textContent = `Button ${i}`;
    else element.setAttribute('label', `Field ${i}`);
    return element;
  });
  document.body.append(...elements);
  while (elements.some((element) => element.isUpdatePending)) {
    await Promise.all(elements.map((element) => element.updateComplete));
  }
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return performance.now() - start;
}

async function measure(browser, url, tag, isButton) {
  const page = await browser.newPage();
  const session = await page.createCDPSession();
  const heap = async () => {
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, embedderHeapUsedSize } = await session.send('Runtime.getHeapUsage');
    return (usedSize + embedderHeapUsedSize) / 1e6;
  };
  await page.goto(url);
  await page.evaluate((tag) => customElements.whenDefined(tag).then(() => {}), tag);
  const before = await heap();
  const ms = await page.evaluate(createAndPaint, tag, isButton, COUNT);
  const memory = (await heap()) - before;
  await page.close();
  return { ms, memory };
}

export async function benchmarkElements() {
  const server = await serve();
  const browser = await launchFullChromium();
  const libraries = [];
  for (const [name, [script, button, field]] of Object.entries(LIBRARIES)) {
    const url = await publish(server, script);
    libraries.push({ name, url, button, field, buttons: [], fields: [] });
  }
  // They take turns, so that a slow spell of the machine falls on all alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (const { url, button, field, buttons, fields } of libraries) {
      buttons.push(await measure(browser, url, button, true));
      fields.push(await measure(browser, url, field, false));
    }
  }
  printRatios(
    '1,000 elements, created and painted',
    ['buttons ms', 'buttons MB', 'fields ms', 'fields MB'],
    libraries.map(({ name, buttons, fields }) => [
      name,
      ...[buttons, fields].flatMap((runs) => [median(runs, 'ms'), median(runs, 'memory')]),
    ]),
  );
  await browser.close();
  server.close();
}
