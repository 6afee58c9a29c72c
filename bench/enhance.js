// What `enhance` costs a stock form: its longest task, its growth with the form, and its layout shift.
import { SKINS } from '../scripts/tags.js';
import { launchFullChromium, serve } from '../test/support/chromium.js';
import { LAYOUTS } from '../test/support/stock-forms.js';
import { figure, median, percentile, printTable } from './report.js';
import { tasksOf } from './tasks.js';

const ROUNDS = 5;
/** Ten fields, as a model might have them. */
const KINDS = 'text email text select textarea number checkbox text radios url'.split(' ');
const VIEWPORTS = [
  { width: 390, height: 844, isMobile: true, hasTouch: true },
  { width: 1280, height: 800 },
];

const fieldsOf = (count) =>
  Array.from({ length: count }, (_, i) => ({
    kind: KINDS[i % KINDS.length],
    name: `field${i}`,
    label: `Field ${i}`,
    help: i % 3 ? '' : 'Some help.',
    flags: i % 2 ? 'required' : '',
  }));

const pageOf = (skin, head, attributes, fields) =>
  `<!doctype html><html lang="en" platform="${skin}"><meta name="viewport" content="width=device-width">${head}
  <async-form ${attributes}><form method="post">${fields}<input type="submit"></form></async-form>`;

/** Runs in the page, up to the paint of the last field. */
async function enhance() {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const form = document.querySelector('async-form');
  await frame();
  form.enhance = true;
  do await frame();
  while (!form.matches(':state(enhanced)'));
}

/** Runs in the page. */
async function wrapRadios(count) {
  const choice = document.createElement('async-choice');
  const radio = (_, i) =>
    `<label><input type="radio" name="q" value="${i}" required> Choice ${i}</label>`;
  choice.innerHTML = Array.from({ length: count }, radio).join('');
  const start = performance.now();
  document.forms[0].append(choice);
  await choice.updateComplete;
  choice.getBoundingClientRect();
  return performance.now() - start;
}

/** Runs in the page: the script comes once the plain form has been painted. */
async function shiftOf() {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  let shift = 0;
  const add = (list) => list.getEntries().forEach(({ value }) => (shift += value));
  new PerformanceObserver(add).observe({ type: 'layout-shift', buffered: true });
  await frame();
  await import('/dist/loader.js');
  while (!document.querySelector(':state(enhanced)')) await frame();
  await new Promise((resolve) => setTimeout(resolve, 300));
  return shift;
}

export async function benchmarkEnhance() {
  const server = await serve();
  const browser = await launchFullChromium();
  async function inPage(markup, measure, viewport = VIEWPORTS[1]) {
    const page = await browser.newPage();
    server.routes['/form.html'] = markup;
    await page.setViewport(viewport);
    await page.goto(`${server.url}/form.html`);
    return measure(page).finally(() => page.close());
  }
  const script = '<script src="/dist/attune.js"></script>';

  const costs = [];
  for (const size of [200, 2000]) {
    const runs = [];
    const markup = pageOf('material', script, '', LAYOUTS.as_div(fieldsOf(size)));
    for (let round = 0; round < ROUNDS; round++) {
      const tasks = await inPage(markup, (page) => tasksOf(page, () => page.evaluate(enhance)));
      runs.push({ longest: Math.max(...tasks), all: tasks.reduce((sum, it) => sum + it) });
    }
    costs.push([size, ...['longest', 'all'].map((key) => figure(median(runs, key)))]);
  }
  printTable('Enhancing a form', ['fields', 'longest task ms', 'all tasks ms'], costs);

  const radios = [];
  for (const count of [20, 200, 2000]) {
    const times = [];
    for (let round = 0; round < ROUNDS; round++)
      times.push(
        await inPage(pageOf('material', script, '', ''), (page) =>
          page.evaluate(wrapRadios, count),
        ),
      );
    radios.push(figure(percentile(times, 0.5)));
  }
  printTable('Radios in one <async-choice>', ['20 ms', '200 ms', '2,000 ms'], [radios]);

  const shifts = [];
  for (const [layout, render] of Object.entries(LAYOUTS)) {
    const sheets = ['/dist/placeholders.css'];
    if (layout === 'bootstrap') sheets.unshift('/node_modules/bootstrap/dist/css/bootstrap.css');
    const head = sheets.map((path) => `<link rel="stylesheet" href="${path}">`).join('');
    const row = [layout];
    for (const skin of SKINS) {
      const markup = pageOf(skin, head, 'enhance', render(fieldsOf(10)));
      const both = [];
      for (const viewport of VIEWPORTS)
        both.push(await inPage(markup, (page) => page.evaluate(shiftOf), viewport));
      row.push(Math.max(...both).toFixed(3));
    }
    shifts.push(row);
  }
  printTable('Layout shift of ten fields, on a phone or a desktop', ['', ...SKINS], shifts);
  await browser.close();
  server.close();
}
