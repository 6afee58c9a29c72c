// A server's answer to a long form, beside the libraries that also show one, and a script that fills one.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { launchFullChromium } from '../test/support/chromium.js';
import { figure, percentile, printRatios, printTable } from './report.js';

const SIZES = [200, 2000];
const PAGES = 5;
const SUBMITS = 7;
const TURBO = '<script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>';
const ATTUNE = '<script type="module" src="/dist/loader.js"></script>';

const LIBRARIES = {
  Attune: { head: ATTUNE, around: (form) => `<async-form swap>${form}</async-form>` },
  Turbo: { head: TURBO },
  'Turbo, morphing': { head: `${TURBO}<meta name="turbo-refresh-method" content="morph">` },
  Unpoly: {
    head: '<script src="/node_modules/unpoly/unpoly.min.js"></script>',
    attributes: 'up-submit up-fail-target="form" up-feedback="false" up-fail-scroll="false"',
  },
};

/** As Django renders it. Each answer refuses another tenth of the fields. */
function formOf(size, round, attributes = '') {
  const rows = Array.from({ length: size }, (_, i) => {
    const isRefused = round > 0 && (i + round) % 10 === 0;
    const error = isRefused
      ? `<ul class="errorlist" id="id_f${i}_error"><li>Not valid.</li></ul>`
      : '';
    const marks = isRefused ? ` aria-invalid="true" aria-describedby="id_f${i}_error"` : '';
    return `<div>\n<label for="id_f${i}">Field ${i}:</label>\n${error}\n<input name="f${i}" value="Text ${i}" id="id_f${i}"${marks}>\n</div>`;
  });
  const token = `<input type="hidden" name="csrfmiddlewaretoken" value="${round}">`;
  return `<form method="post" ${attributes}>${token}<h1>${round}</h1>${rows.join('\n')}<button>Save</button></form>`;
}

const pageOf = (head, body) =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Form</title><link rel="icon" href="data:,">${head}</head><body>${body}</body></html>`;

async function startServer() {
  const site = { render: undefined, round: 0 };
  const server = createServer(async (request, response) => {
    await once(request.resume(), 'end');
    if (request.url !== '/') {
      return response
        .writeHead(200, { 'content-type': 'text/javascript' })
        .end(await readFile(`.${request.url}`));
    }
    site.round = request.method === 'POST' ? site.round + 1 : 0;
    response
      .writeHead(site.round ? 422 : 200, { 'content-type': 'text/html' })
      .end(site.render(site.round));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(site, {
    url: `http://127.0.0.1:${server.address().port}/`,
    close: () => server.close().closeAllConnections(),
  });
}

/** Runs in the page: from the answer's first byte until the frame that shows it has been painted. */
async function submit(round) {
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const shown = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (document.querySelector('h1')?.textContent !== `${round}`) return;
      observer.disconnect();
      resolve(painted().then(() => performance.now()));
    });
    observer.observe(document.documentElement, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  });
  document.forms[0].requestSubmit();
  const end = await shown;
  await new Promise((resolve) => setTimeout(resolve, 300));
  if (document.querySelectorAll('.errorlist').length * 10 + 2 !== document.forms[0].length)
    throw new Error('Not shown');
  return end - performance.getEntriesByName(location.href, 'resource').at(-1).responseStart;
}

/** Runs in the page: a script fills each field, and says so. */
async function fill() {
  const start = performance.now();
  for (const input of document.querySelectorAll('[id^=id_]')) {
    input.value = 'Filled';
    for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
  }
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  if (!document.querySelector('async-form').dirty) throw new Error('Not noticed');
  return performance.now() - start;
}

export async function benchmarkForms() {
  const site = await startServer();
  const browser = await launchFullChromium();
  const median = (values) => percentile(values, 0.5);
  async function inPage(render, measure) {
    site.render = render;
    const page = await browser.newPage();
    await page.goto(site.url, { waitUntil: 'networkidle0' });
    return measure(page).finally(() => page.close());
  }

  const libraries = Object.entries(LIBRARIES).map(([name, library]) => ({
    name,
    ...library,
    first: [],
    later: SIZES.map(() => []),
  }));
  for (let turn = 0; turn < PAGES; turn++) {
    for (const [i, size] of SIZES.entries()) {
      for (const { head, around = String, attributes, first, later } of libraries) {
        await inPage(
          (round) => pageOf(head, around(formOf(size, round, attributes))),
          async (page) => {
            const cold = await page.evaluate(submit, 1);
            if (!i) first.push(cold);
            for (let round = 2; round <= SUBMITS; round++)
              later[i].push(await page.evaluate(submit, round));
          },
        );
      }
    }
  }
  printRatios(
    'From the answer to a form to its paint',
    ['200 fields, first ms', '200 fields ms', '2,000 fields ms'],
    libraries.map(({ name, first, later }) => [name, median(first), ...later.map(median)]),
  );

  const fills = [];
  for (const size of SIZES) {
    const times = [];
    const render = () =>
      pageOf(
        ATTUNE,
        `<async-form autosave delay="60000" max-wait="60000">${formOf(size, 0)}</async-form>`,
      );
    for (let turn = 0; turn < 5; turn++)
      times.push(await inPage(render, (page) => page.evaluate(fill)));
    fills.push(figure(median(times)));
  }
  printTable(
    'A script fills a form that saves itself',
    ['200 fields ms', '2,000 fields ms'],
    [fills],
  );
  await browser.close();
  site.close();
}
