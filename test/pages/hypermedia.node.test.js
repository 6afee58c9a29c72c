// The real Turbo, htmx and idiomorph, on pages with no script of their own.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { html, scripts, useApp } from '../support/app-server.js';
import { go, typeKeys } from '../support/chromium.js';

const app = useApp();
const ATTUNE = '/dist/attune.js';
const TURBO = scripts(ATTUNE, '/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js');
const HTMX = scripts(ATTUNE, '/node_modules/htmx.org/dist/htmx.js');

const stateIs = (page, state) => page.waitForSelector(`async-button[state=${state}]`);

/** Presses that are no double click. Each returns once the page has handled it. */
async function pressThrice(page) {
  for (let i = 0; i < 3; i++) await page.click('async-button');
  await page.focus('[name=a]');
  await page.keyboard.press('Enter');
}

/** Once a later request has come, any that a press caused has too. */
async function linesSoFar(page) {
  const { length } = app.requests;
  await page.evaluate(() => void fetch('/save/marker').catch(() => {}));
  for (let number = length + 1; !app.lines().includes('GET /save/marker'); number++) {
    await app.request(number);
  }
  return app.lines().filter((line) => !line.includes('marker'));
}

for (const [way, button] of Object.entries({
  bare: (own = '') =>
    `<async-button type="submit" name="do" value="delete" ${own}>Go</async-button>`,
  wrapped: (own = '') =>
    `<async-button><button name="do" value="delete" ${own}>Go</button></async-button>`,
})) {
  const form = (attributes, own) =>
    `<form ${attributes}><input name="a" value="1">${button(own)}</form>`;
  const POST = 'method="post" action="/save"';

  describe(`a ${way} submit button under Turbo`, () => {
    for (const [place, around] of Object.entries({
      page: (markup) => markup,
      frame: (markup) => `<turbo-frame id="frame">${markup}</turbo-frame>`,
    })) {
      it(`posts once from a ${place}, and is loading until the request ends`, async () => {
        const page = await app.open(html(TURBO, around(form(POST))));
        await pressThrice(page);
        await stateIs(page, 'loading');
        await page.waitForSelector('async-button:state(showing-loading):not(:state(disabled))');
        assert.deepEqual(await linesSoFar(page), ['POST /save a=1&do=delete']);
        app.requests[0].answer(204);
        await stateIs(page, 'ready');
        assert.deepEqual(app.problems, []);
      });

      it(`runs its action in a ${place}, and puts no password in the address`, async () => {
        const fields = `<form action="/save"><input type="password" name="secret" value="s">${button()}</form>`;
        const page = await app.open(html(TURBO, around(fields)));
        await page.$eval('async-button', (it) => {
          it.action = ({ formData }) => (document.title = formData.get('secret'));
        });
        await page.click('async-button');
        await stateIs(page, 'success');
        assert.deepEqual(
          [await page.title(), page.url(), await linesSoFar(page)],
          ['s', app.url, []],
        );
      });
    }

    it('asks for data-turbo-confirm', async () => {
      const page = await app.open(html(TURBO, form(POST, 'data-turbo-confirm="Sure?"')));
      const asked = [];
      page.on('dialog', (dialog) =>
        asked.push(dialog.message()) > 1 ? dialog.accept() : dialog.dismiss(),
      );
      await page.click('async-button');
      assert.deepEqual([asked, await linesSoFar(page)], [['Sure?'], []]);
      await page.click('async-button');
      await stateIs(page, 'loading');
    });
  });

  describe(`a ${way} submit button under htmx`, () => {
    it('is sent once, with its name, and is loading until the request ends', async () => {
      const page = await app.open(html(HTMX, form('hx-post="/save" hx-swap="none"')));
      await pressThrice(page);
      await stateIs(page, 'loading');
      (await app.request(1)).answer(200);
      await stateIs(page, 'ready');
      assert.deepEqual(await linesSoFar(page), ['POST /save a=1&do=delete']);
    });

    it('is free again after a failure, and has its formaction obeyed', async () => {
      const page = await app.open(
        html(HTMX, form(`hx-boost="true" ${POST}`, 'formaction="/save/other"')),
      );
      await page.click('async-button');
      await stateIs(page, 'loading');
      (await app.request(1)).answer(500);
      await stateIs(page, 'ready');
      assert.deepEqual(app.lines(), ['POST /save/other a=1&do=delete']);
    });

    it('is loading for a request of its own', async () => {
      const page = await app.open(html(HTMX, button('hx-get="/save" hx-swap="none"')));
      await page.click('async-button');
      await stateIs(page, 'loading');
      (await app.request(1)).answer(200);
      await stateIs(page, 'ready');
    });
  });
}

const dataOf = (page) => page.$eval('form', (form) => `${new URLSearchParams(new FormData(form))}`);

it('Turbo’s Back keeps text and a choice as it does in a native field, and no password', async () => {
  app.pages['/next'] = html(TURBO, '<h1>Next</h1>');
  const page = await app.open(
    html(
      TURBO,
      `<a href="/next">Next</a><form><input name="native"><debounced-input name="bare"></debounced-input>
      <debounced-input label="Wrapped"><input name="wrapped"></debounced-input><debounced-input name="secret" type="password"></debounced-input>
      <search-anchor name="city" value-field="id"><option value="7">Lima</option></search-anchor></form>`,
    ),
  );
  await page.focus('input');
  await typeKeys(page, 'a\tb\tc\td\t\tl');
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  assert.equal(await dataOf(page), 'native=a&bare=b&wrapped=c&secret=d&city=7');
  await page.click('a');
  await page.waitForSelector('h1');
  await go(page, -1);
  await page.waitForSelector('search-anchor:state(populated)');
  assert.equal(await dataOf(page), 'native=a&bare=b&wrapped=c&secret=&city=7');
  assert.equal(await page.$eval('search-anchor', ({ value }) => value), 'Lima');
});

describe('a morph', () => {
  const form = (attributes, value = '') =>
    `<form id="form" method="post" action="/save"><debounced-input label="Name" ${attributes}><input name="a" value="${value}"></debounced-input><async-button><button>Go</button></async-button></form>`;
  const look = (page) =>
    page.$eval('debounced-input', (it) => [
      it.value,
      it.matches(':state(populated)'),
      it.firstChild.ariaLabel,
      it.shadowRoot.querySelector('[part=error]')?.textContent,
      it.nextSibling.getAttribute('state'),
    ]);

  it('by idiomorph clears a wrapped field, and brings a server’s error', async () => {
    const page = await app.open(
      html(scripts(ATTUNE, '/node_modules/idiomorph/dist/idiomorph.js'), form('')),
    );
    const morph = (markup) =>
      page.evaluate((it) => void window.Idiomorph.morph(document.forms[0], it), markup);
    await page.type('input', 'ada');
    await morph(form('error="Taken"', 'ada'));
    assert.deepEqual(await look(page), ['ada', true, 'Name', 'Taken', 'ready']);
    await morph(form(''));
    assert.deepEqual(await look(page), ['', false, 'Name', null, 'ready']);
  });

  it('by Turbo clears a wrapped field after a save', async () => {
    const head = `${TURBO}<meta name="turbo-refresh-method" content="morph">`;
    const page = await app.open(html(head, form('')));
    await page.type('input', 'ada');
    await page.$eval('debounced-input', (it) => (it.isOriginal = true));
    await page.click('async-button');
    (await app.request(1)).answer(303, '', { location: '/' });
    await page.waitForSelector('debounced-input:not(:state(populated)) + [state=ready]');
    assert.deepEqual(await look(page), ['', false, 'Name', null, 'ready']);
    assert.ok(await page.$eval('debounced-input', (it) => it.isOriginal));
  });
});
