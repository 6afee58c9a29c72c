import { build } from 'vite';
import { launchChromium, serve } from '../test/support/chromium.js';
import { figure, percentile, printTable } from './report.js';

const COUNT = 1000;
const ROUNDS = 5;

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
  const server = await serve('.cache/bench');
  const browser = await launchChromium();
  const rows = [];
  let ours;
  for (const [name, [script, button, field]] of Object.entries(LIBRARIES)) {
    const lib = {
      entry: `bench/libraries/${script}.js`,
      formats: ['es'],
      fileName: 'index',
      cssFileName: 'index',
    };
    await build({
      configFile: false,
      logLevel: 'error',
      build: { lib, outDir: `.cache/bench/${script}` },
    });
    server.routes['/index.html'] =
      `<!doctype html><html platform="material"><link rel="stylesheet" href="${script}/index.css"><body><script type="module" src="${script}/index.js"></script>`;
    const figures = [];
    for (const tag of [button, field]) {
      const runs = [];
      for (let round = 0; round < ROUNDS; round++)
        runs.push(await measure(browser, server.url, tag, tag === button));
      for (const key of ['ms', 'memory'])
        figures.push(
          percentile(
            runs.map((run) => run[key]),
            0.5,
          ),
        );
    }
    ours ??= figures;
    rows.push([
      name,
      ...figures.map(
        (value, i) => figure(value) + (figures === ours ? '' : ` (${figure(value / ours[i])}×)`),
      ),
    ]);
  }
  printTable(
    '1,000 elements, created and painted',
    ['', 'buttons ms', 'buttons MB', 'fields ms', 'fields MB'],
    rows,
  );
  await browser.close();
  server.close();
}
