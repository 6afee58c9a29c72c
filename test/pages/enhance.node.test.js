// `enhance` on whole pages: a late script, the loader, answers, and other libraries.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { deferred } from '../../src/timing/deferred.ts';
import { html, scripts, useApp } from '../support/app-server.js';
import { go, typeKeys } from '../support/chromium.js';
import { eventually } from '../support/eventually.js';
import { seenTexts } from '../support/seen-text.js';
import { LAYOUTS } from '../support/stock-forms.js';

const app = useApp();
const ATTUNE = scripts('/dist/attune.js');

const field = (kind, name, more) => ({ kind, name, label: name.toUpperCase(), flags: '', ...more });
const formOf = (fields, attributes = 'enhance') =>
  `<async-form ${attributes}><form method="post" action="/save">${fields}<input type="submit"></form></async-form>`;
const enhanced = (page) => page.waitForSelector('async-form:state(enhanced)');
const caret = (page) =>
  page.evaluate(() =>
    ['id', 'value', 'selectionStart', 'selectionEnd'].map((it) => document.activeElement[it]),
  );
const wrappers = (page) =>
  page.$$eval('[data-attune-enhanced]', (all) =>
    all.map((it) => `${it.localName} ${it.getAttribute('label') ?? ''}`.trim()),
  );
const texts = async (page) => (await page.$eval('body', seenTexts)).map(({ text }) => text);

async function composer(page) {
  const session = await page.createCDPSession();
  return {
    compose: (text) =>
      session.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      }),
    commit: (text) => session.send('Input.insertText', { text }),
  };
}

describe('a script that comes late', () => {
  const fields = LAYOUTS.as_p([
    field('text', 'a'),
    field('textarea', 'b'),
    field('select', 'c'),
    field('radios', 'd'),
    field('email', 'e'),
  ]);

  async function post(arrival) {
    const script = deferred();
    app.pages['/late.js'] = script.promise;
    const page = await app.open(
      html('<script async src="/late.js"></script>', formOf(fields, 'enhance navigate')),
      { waitUntil: 'domcontentloaded' },
    );
    const { keyboard } = page;
    const { compose, commit } = await composer(page);
    await page.evaluate(() =>
      addEventListener('change', ({ target }) => (document.title += target.name)),
    );
    const steps = [
      () => typeKeys(page, '\tZë').then(() => keyboard.press('ArrowLeft')),
      () => typeKeys(page, 'o\t').then(() => compose('た')),
      () => compose('たか').then(() => commit('鷹')),
      () => typeKeys(page, '\t'),
      () => typeKeys(page, '\t '),
      () =>
        keyboard
          .press('ArrowDown')
          .then(() => typeKeys(page, '\ta@c'))
          .then(() => keyboard.press('ArrowLeft')),
      () => typeKeys(page, 'b\n'),
    ];
    for (const [number, step] of steps.entries()) {
      if (number === arrival) {
        script.resolve(readFileSync('dist/attune.js'));
        await page.waitForSelector('[data-attune-enhanced]');
      }
      await step();
    }
    const { body, answer } = await app.request(1);
    answer(204);
    return [decodeURIComponent(body), await page.title()];
  }

  for (const arrival of [undefined, 0, 1, 2, 3, 4, 5, 6]) {
    it(`keeps the text, the focus, the caret and each change, before step ${arrival}`, async () => {
      assert.deepEqual(await post(arrival), ['a=Zoë&b=鷹&c=&d=green&e=a@bc', 'Appabdde']);
    });
  }
});

for (const layout of ['as_div', 'as_p', 'as_table', 'rails', 'bootstrap']) {
  it(`a swap keeps the text, the focus and the caret, and shows a refusal each time: ${layout}`, async () => {
    const pageWith = (error) =>
      html(
        ATTUNE,
        formOf(
          LAYOUTS[layout]([
            field('text', 'a', { error, help: 'Help' }),
            field('select', 'b'),
            field('boxes', 'c'),
          ]),
          'enhance swap autosave delay="50"',
        ),
      );
    const message = layout === 'rails' ? 'A is wrong' : 'is wrong';
    const page = await app.open(pageWith(''));
    await enhanced(page);
    const before = await wrappers(page);
    await page.focus('#id_a');
    for (const [i, error] of ['is wrong', 'is wrong', ''].entries()) {
      // As one edit: on a busy machine a save would start between two keys.
      await page.keyboard.sendCharacter('xy');
      await page.keyboard.press('ArrowLeft');
      const expected = await caret(page);
      await eventually(async () => (await texts(page)).includes(message), false);
      await eventually(() => app.requests.length > i);
      app.requests[i].answer(200, pageWith(error), error ? {} : { 'attune-result': 'saved' });
      await page.waitForSelector(`async-form[state=${error ? 'error' : 'success'}]`);
      const seen = (await texts(page)).filter((it) => /wrong|Help/.test(it));
      assert.deepEqual(
        [await caret(page), await wrappers(page), seen],
        [expected, before, error ? [message, 'Help'] : ['Help']],
      );
    }
    assert.deepEqual(app.problems, []);
  });
}

it('a swap leaves each element in place, also when a list of errors comes above them', async () => {
  const fields = LAYOUTS.as_div([field('text', 'a'), field('select', 'b')]);
  const page = await app.open(html(ATTUNE, formOf(`\n${fields}\n`, 'enhance swap')));
  await enhanced(page);
  await page.$$eval('[data-attune-enhanced]', (all) => all.forEach((it) => (it.isOld = true)));
  await page.click('[type=submit]');
  (await app.request(1)).answer(
    200,
    html(
      ATTUNE,
      formOf(`\n<ul class="errorlist nonfield"><li>Closed</li></ul>\n${fields}\n`, 'enhance swap'),
    ),
  );
  await eventually(async () => (await texts(page)).filter((it) => it === 'Closed'), ['Closed']);
  assert.deepEqual(
    await page.$$eval('[data-attune-enhanced]', (all) => all.map((it) => it.isOld)),
    [true, true, true],
  );
});

describe('beside other libraries', () => {
  const NAME = LAYOUTS.as_div([field('text', 'a', { help: 'Help' })]);

  it('enhances what htmx brings once, be it a row or a control of another kind', async () => {
    app.pages['/row'] = LAYOUTS.as_div([field('select', 'b')]);
    app.pages['/control'] = '<input type="checkbox" id="id_a" name="a">';
    const page = await app.open(
      html(
        ATTUNE + scripts('/node_modules/htmx.org/dist/htmx.js'),
        formOf(
          `${NAME}<a id="row" hx-get="/row" hx-swap="beforebegin">+</a><a id="control" hx-get="/control" hx-target="#id_a" hx-swap="outerHTML">~</a>`,
        ),
      ),
    );
    await page.click('#row');
    await eventually(
      () => wrappers(page),
      ['debounced-input A', 'search-select B', 'async-button'],
    );
    await page.click('#control');
    await eventually(() => wrappers(page), ['async-checkbox A', 'search-select B', 'async-button']);
    assert.deepEqual([await texts(page), app.problems], [['A', 'Help', 'B', '+', '~'], []]);
  });

  it('is enhanced once, with its text and no second toast, after Turbo’s Back', async () => {
    const head = ATTUNE + scripts('/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js');
    app.pages['/other'] = html(head, '<h1>Other</h1>');
    const page = await app.open(
      html(head, `<async-toast>Welcome</async-toast>${formOf(NAME)}<a href="/other">Go</a>`),
    );
    await page.waitForSelector('attune-toast');
    await enhanced(page);
    await page.type('#id_a', 'kept');
    await page.$eval('attune-toast', (it) => it.dismiss());
    await page.waitForSelector('attune-toast', { hidden: true });
    await page.click('a');
    await page.waitForSelector('h1');
    await go(page, -1);
    await enhanced(page);
    assert.deepEqual(
      [await wrappers(page), await page.$eval('#id_a', (it) => it.value), await texts(page)],
      [['debounced-input A', 'async-button'], 'kept', ['A', 'Help', 'Go']],
    );
    await page.$eval('async-form', (it) => it.removeAttribute('enhance'));
    assert.equal(await page.$eval('form', (it) => /attune|aria-label/.test(it.innerHTML)), false);
  });

  it('lets Tab wrap around to the first field of a Bootstrap modal', async () => {
    const bootstrap = '/node_modules/bootstrap/dist';
    const page = await app.open(
      html(
        `${ATTUNE}${scripts(`${bootstrap}/js/bootstrap.bundle.js`)}<link rel="stylesheet" href="${bootstrap}/css/bootstrap.css">`,
        `<div class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content">${formOf(NAME)}</div></div></div><a href="#">After</a>`,
      ),
    );
    await page.evaluate('new bootstrap.Modal(".modal").show()');
    await enhanced(page);
    await page.focus('[type=submit]');
    await page.keyboard.press('Tab');
    assert.equal((await caret(page))[0], 'id_a');
  });

  it('gives a select up to Tom Select, also when that comes later', async () => {
    const page = await app.open(
      html(
        `${ATTUNE}${scripts('/node_modules/tom-select/dist/js/tom-select.complete.js')}<link rel="stylesheet" href="/node_modules/tom-select/dist/css/tom-select.css">`,
        formOf(LAYOUTS.as_div([field('select', 'b')])),
      ),
    );
    await enhanced(page);
    await page.evaluate('void new TomSelect("#id_b")');
    await eventually(() => wrappers(page), ['async-button']);
    await page.click('.ts-control');
    await typeKeys(page, 'blu');
    // It filters its rows anew after a pause.
    await eventually(
      () => page.$$eval('.option', (all) => all.map((it) => it.dataset.value)),
      ['blue'],
    );
    await page.click('.option[data-value=blue]');
    assert.deepEqual(
      [await page.$eval('#id_b', (it) => it.value), (await texts(page))[0]],
      ['blue', 'B:'],
    );
  });
});

it('with the loader, fetches only the elements that the form needs', async () => {
  const fields = `${LAYOUTS.as_div([field('text', 'a')])}<select hidden></select><p data-native><input type="range"></p>`;
  const fetched = [];
  const page = await app.open(
    html('<script type="module" src="/dist/loader.js"></script>', formOf(fields)),
    {
      prepare: (page) => page.on('request', (it) => fetched.push(it.url())),
    },
  );
  await enhanced(page);
  assert.deepEqual(await wrappers(page), ['debounced-input A', 'async-button']);
  assert.deepEqual(
    fetched.filter((url) => /select|list|small-controls|material|cupertino/.test(url)),
    [],
  );
});

it('shows a flash message again when the next answer has the same one', async () => {
  const pageWith = (flash) => html(ATTUNE, `${flash}${formOf('', 'swap')}`);
  const page = await app.open(pageWith(''));
  for (const number of [1, 2]) {
    await page.waitForSelector('async-form:not([state=loading])');
    await page.evaluate(() => document.forms[0].requestSubmit());
    (await app.request(number)).answer(
      200,
      pageWith('<async-toast tone="success">Done</async-toast>'),
    );
    await eventually(async () => (await texts(page)).filter((it) => it === 'Done'), ['Done']);
    await page.$eval('attune-toast', (it) => it.dismiss());
    await page.waitForSelector('attune-toast', { hidden: true });
  }
});
