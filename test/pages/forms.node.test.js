// <async-form> on whole pages, beside the browser's own way of sending a form.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { FAKE_CLOCK, html, scripts, tick, useApp } from '../support/app-server.js';
import { bundlePage } from '../support/bundle-page.js';
import { typeKeys } from '../support/chromium.js';
import { SETTINGS_FORM } from '../support/settings-form.js';

const app = useApp();
const ATTUNE = scripts('/dist/attune.js');
const around = (fields, attributes = 'autosave') =>
  `<async-form ${attributes}><form method="post" action="/save">${fields}</form></async-form>`;

describe('the settings page', () => {
  const EDITED = 'name=Ada+L&country=FR&news=on&theme=dark&volume=100';

  async function edit(page) {
    await page.focus('[name=name]');
    await page.keyboard.press('End');
    await typeKeys(page, ' L\tFr');
    if (await page.$('search-select:defined')) await page.keyboard.press('Enter');
    await typeKeys(page, '\t \t \t');
    for (const key of ['ArrowDown', 'Tab', 'End']) await page.keyboard.press(key);
  }

  it('posts as a plain form without the script', async () => {
    const page = await app.open(html('', SETTINGS_FORM));
    await edit(page);
    await page.$eval('button', (button) => button.click());
    assert.equal((await app.request(1)).line, `POST /save ${EDITED}`);
  });

  it('saves itself with the script, and stores nothing', async () => {
    const page = await app.open(html(ATTUNE + FAKE_CLOCK, SETTINGS_FORM));
    await edit(page);
    await tick(page, 1000);
    (await app.request(1)).answer(204);
    await page.waitForSelector('async-form:state(saved)');
    const stored = await page.evaluate(async () => [
      localStorage.length,
      sessionStorage.length,
      document.cookie.length,
      (await indexedDB.databases()).length,
      (await caches.keys()).length,
    ]);
    assert.deepEqual(
      [app.lines(), stored, app.problems],
      [[`POST /save ${EDITED}`], [0, 0, 0, 0, 0], []],
    );
  });

  it('saves what was typed before the script came', async () => {
    const page = await app.open(html('', SETTINGS_FORM));
    await edit(page);
    await page.addScriptTag({ url: '/dist/attune.js' });
    assert.equal((await app.request(1)).body, EDITED);
  });
});

describe("the request is the browser's own", () => {
  const FIELDS = `<input name="action" value="é &amp;+="><textarea name="a&quot;b">1\n2</textarea>
    <input type="hidden" name="_charset_"><input name="off" disabled><input type="file" name="none">
    <select name="tags[]" multiple><option selected>a<option selected>b</select><input type="file" name="file" id="file">`;

  async function sent(head, attributes, own) {
    const form = `<form action="/save?old=1#end" ${attributes}>${FIELDS}<button name="do" value="go" ${own}>Go</button></form>`;
    const page = await app.open(html(head, `<async-form>${form}</async-form>`));
    await (await page.$('#file')).uploadFile('LICENSE');
    await page.$eval('button', (button) => button.click());
    const { line, headers, answer } = await app.request(1);
    answer(204);
    const request = `${headers['content-type']} ${line}`.replace(/-+WebKitFormBoundary\w+/g, '--');
    return { request, mode: headers['sec-fetch-mode'] };
  }

  for (const [attributes, own = ''] of [
    [''],
    ['method="post"'],
    ['method="POST" enctype="multipart/form-data"'],
    ['method="post" enctype="text/plain"'],
    ['', 'formmethod="post" formaction="/save/other" formenctype="multipart/form-data"'],
  ]) {
    it(`for <form ${attributes}><button ${own}>`, async () => {
      const [native, ours] = [await sent('', attributes, own), await sent(ATTUNE, attributes, own)];
      assert.deepEqual([native.mode, ours], ['navigate', { ...native, mode: 'cors' }]);
    });
  }

  it('with headers from an attribute', async () => {
    const page = await app.open(
      html(ATTUNE, around('<button>Go</button>', `headers='{"X-CSRF-Token":"t"}'`)),
    );
    await page.click('button');
    assert.equal((await app.request(1)).headers['x-csrf-token'], 't');
  });
});

describe('a redirect', () => {
  app.pages['/next'] = html('', '<h1>Next</h1>');

  it('is followed after a submit', async () => {
    const page = await app.open(html(ATTUNE, around('<input name="a"><button>Go</button>')));
    await page.type('input', 'x\n');
    (await app.request(1)).answer(303, '', { location: '/next' });
    await page.waitForSelector('h1');
    assert.deepEqual([page.url(), app.lines()], [`${app.url}next`, ['POST /save a=x']]);
  });

  it('is unconfirmed for an autosave, unless the form’s page then shows the edit', async () => {
    const page = await app.open(html(ATTUNE + FAKE_CLOCK, around('<input name="a">')));
    await page.type('input', 'x');
    await tick(page, 1000);
    (await app.request(1)).answer(302, '', { location: '/next' });
    await page.waitForSelector('async-form:state(unconfirmed):state(dirty)');
    assert.equal(page.url(), app.url);
  });
});

describe('in mid-wait', () => {
  const open = () => app.open(html(ATTUNE + FAKE_CLOCK, around('<textarea name="a"></textarea>')));

  it('hiding the page sends the edit', async () => {
    const page = await open();
    await page.type('textarea', 'x');
    const other = await app.browser.newPage();
    assert.equal((await app.request(1)).body, 'a=x');
    await other.close();
  });

  it('closing the page sends the newest edit, even behind a save under way', async () => {
    const page = await open();
    await page.type('textarea', 'x');
    await tick(page, 1000);
    await app.request(1);
    await page.type('textarea', 'y');
    page.on('dialog', (dialog) => dialog.accept());
    await page.close({ runBeforeUnload: true });
    assert.equal((await app.request(2)).body, 'a=xy');
  });

  it('a body over 64 kB is sent whole, and leaving asks until it has landed', async () => {
    const page = await open();
    await page.click('textarea');
    await page.keyboard.sendCharacter('x'.repeat(100_000));
    await tick(page, 1000);
    const { body, answer } = await app.request(1);
    const questions = [];
    page.on('dialog', (dialog) => questions.push(dialog.type()) && dialog.dismiss());
    await page.evaluate(() => location.reload());
    answer(204);
    await page.waitForSelector('async-form:state(saved)');
    await page.reload();
    assert.deepEqual([body.length, questions], [100_002, ['beforeunload']]);
  });
});

it("a toast's time stops while its tab is hidden", async () => {
  const page = await app.open(html(ATTUNE + FAKE_CLOCK, ''));
  await page.evaluate(
    () => void window.Attune.showToast('Sent').then(() => (document.title = 'Gone')),
  );
  const other = await app.browser.newPage();
  await page.waitForFunction(() => document.hidden, { polling: 20 });
  await tick(page, 60_000);
  const titles = [await page.title()];
  await other.close();
  await page.bringToFront();
  await page.waitForFunction(() => !document.hidden);
  await tick(page, 4000);
  assert.deepEqual([...titles, await page.title()], ['App', 'Gone']);
});

it("a button's confirm asks in the browser's dialog while ours is not loaded", async () => {
  app.pages['/button.js'] = await bundlePage('dist/lib/src/async-button.js');
  const markup =
    '<form method="post" action="/save"><async-button confirm="Delete this?"><button>Delete</button></async-button></form>';
  const page = await app.open(html(scripts('/button.js'), markup));
  for (const answer of ['dismiss', 'accept']) {
    const asked = new Promise((resolve) => page.once('dialog', resolve));
    const clicked = page.click('async-button');
    assert.deepEqual([(await asked).message(), app.lines()], ['Delete this?', []]);
    await (await asked)[answer]();
    await clicked;
  }
  await app.request(1);
});

for (const [name, library, attributes, header] of [
  ['Turbo', '/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js', '', 'x-turbo-request-id'],
  ['htmx', '/node_modules/htmx.org/dist/htmx.js', 'hx-post="/save"', 'hx-request'],
  ['htmx, boosted,', '/node_modules/htmx.org/dist/htmx.js', 'hx-boost="true"', 'hx-request'],
]) {
  for (const order of [scripts(library) + ATTUNE, ATTUNE + scripts(library)]) {
    it(`beside ${name} loaded ${order.startsWith(ATTUNE) ? 'last' : 'first'}, one party sends the form`, async () => {
      const form = `<form method="post" action="/save" ${attributes}><async-button><button>Go</button></async-button></form>`;
      const page = await app.open(html(order, `<async-form>${form}</async-form>`));
      for (let i = 0; i < 2; i++) await page.click('async-button');
      await page.waitForSelector('async-button[state=loading]');
      const { headers, answer } = await app.request(1);
      answer(204);
      await page.waitForSelector('async-button:not([state=loading])');
      // A form that names htmx is htmx's. Turbo takes only what nobody else has.
      assert.deepEqual([app.requests.length, header in headers], [1, !!attributes]);
    });
  }
}
