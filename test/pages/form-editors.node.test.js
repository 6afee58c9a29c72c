// What counts as an edit, with the real editors and widgets.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { FAKE_CLOCK, html, scripts, tick, useApp } from '../support/app-server.js';
import { eventually } from '../support/eventually.js';

const app = useApp();
const ATTUNE = scripts('/dist/attune.js') + FAKE_CLOCK;
const around = (fields, attributes = 'autosave') =>
  `<async-form ${attributes}><form method="post" action="/save">${fields}</form></async-form>`;
const isDirty = () => app.page.$eval('async-form', ({ dirty }) => dirty);

/** Lets the pause pass, and gives what is then sent. */
async function saved(...answer) {
  const number = app.requests.length + 1;
  await tick(app.page, 1000);
  const request = await app.request(number);
  request.answer(...(answer.length ? answer : [204]));
  await app.page.waitForSelector('async-form:not([state=loading])');
  return decodeURIComponent(request.body.replaceAll('+', ' '));
}

async function sendsNothing() {
  await tick(app.page, 20_000);
  assert.notEqual(await app.page.$eval('async-form', ({ state }) => state), 'loading');
}

const EDITORS = {
  Trix: {
    head: scripts('/node_modules/trix/dist/trix.umd.min.js'),
    field: (text) =>
      `<input type="hidden" id="text" name="text" value="${text}"><trix-editor input="text"></trix-editor>`,
    find: (page) => page.waitForSelector('trix-editor[contenteditable]'),
    bold: '[data-trix-attribute=bold]',
  },
  TinyMCE: {
    head: scripts('/node_modules/tinymce/tinymce.min.js'),
    field: (text) => `<textarea id="text" name="text">${text}</textarea>`,
    start: `tinymce.init({ selector: '#text', license_key: 'gpl', promotion: false, menubar: false, toolbar: 'bold' }).then(() => (window.isReady = true))`,
    async find(page) {
      await page.waitForFunction('window.isReady');
      return (await (await page.$('iframe')).contentFrame()).$('body');
    },
    bold: '[aria-label=Bold]',
  },
  Quill: {
    head: scripts('/node_modules/quill/dist/quill.js'),
    field: (text) => `<div id="editor">${text}</div>`,
    start: `const quill = new Quill('#editor', { theme: 'snow', modules: { toolbar: ['bold'] } });
      document.forms[0].addEventListener('formdata', ({ formData }) => formData.set('text', quill.root.innerHTML))`,
    find: (page) => page.waitForSelector('.ql-editor'),
    bold: '.ql-bold',
  },
};

for (const [name, { head, field, start = '', find, bold }] of Object.entries(EDITORS)) {
  describe(name, () => {
    const render = (attributes, text, more = '') =>
      html(ATTUNE + head, `${around(more + field(text), attributes)}<script>${start}</script>`);

    async function open(attributes) {
      const page = await app.open(render(attributes, 'Old'));
      const editor = await find(page);
      await editor.click();
      await page.keyboard.press('End');
      return { page, editor };
    }

    it('saves what is typed and formatted, and nothing for a visit', async () => {
      const { page } = await open('autosave');
      await sendsNothing();
      await page.keyboard.type('er');
      await eventually(isDirty);
      assert.match(await saved(), /^text=<(div|p)>Older</);
      await page.keyboard.press('a', { commands: ['SelectAll'], text: '' });
      await page.click(bold);
      await eventually(isDirty);
      assert.match(await saved(), /<strong>Older/);
      await sendsNothing();
    });

    it('outlasts a refusal that is morphed in, with its caret', async () => {
      const { page, editor } = await open('autosave swap');
      await page.keyboard.type('er');
      await eventually(isDirty);
      await saved(
        422,
        render('autosave swap', 'Older', '<ul class="errorlist"><li>Short</li></ul>'),
      );
      await page.waitForSelector('.errorlist');
      await page.keyboard.type('!');
      await eventually(() => editor.evaluate((it) => it.isConnected && it.textContent), 'Older!');
      assert.match(await saved(200, render('autosave swap', 'Older!')), /Older!/);
      const shown = await page.$$eval(
        `textarea, .errorlist, ${bold}`,
        (all) => all.filter((it) => it.checkVisibility()).length,
      );
      assert.equal(shown, 1);
    });

    if (name === 'Quill') return;
    it('is emptied with its form, after a pressed save', async () => {
      const { page, editor } = await open('swap');
      await page.keyboard.type('er');
      // Trix writes its field at the next frame.
      await page.evaluate(() => new Promise(requestAnimationFrame));
      await page.$eval('form', (form) => form.requestSubmit());
      assert.match((await app.request(1)).body, /Older/);
      app.requests[0].answer(200, render('swap', ''), { 'attune-result': 'saved' });
      await eventually(() => editor.evaluate((it) => it.isConnected && it.textContent), '');
      assert.equal(await isDirty(), false);
    });
  });
}

it('a row that a script removes some time after the click is an edit, and one that it loads is none', async () => {
  const page = await app.open(
    html(ATTUNE, around('<p><input name="a" value="1"><button type="button">Remove</button></p>')),
  );
  await page.$eval('form', (form) =>
    form.insertAdjacentHTML('beforeend', '<input name="b" value="2">'),
  );
  await page.click('button');
  await sendsNothing();
  await page.$eval('p', (row) => row.remove());
  assert.deepEqual([await isDirty(), await saved()], [true, 'b=2']);
});

it('a version that the page renews after each save leads to no other', async () => {
  const renew = `<script>addEventListener('action-success', () => document.forms[0].version.value++)</script>`;
  const page = await app.open(
    html(ATTUNE + renew, around('<input name="a"><input type="hidden" name="version" value="1">')),
  );
  await page.type('input', 'x');
  assert.equal(await saved(), 'a=x&version=1');
  await sendsNothing();
});

it('fields that the page renders anew after each save lead to no other', async () => {
  const render = `<script>addEventListener('action-success', () => queueMicrotask(() => {
    document.querySelector('p').innerHTML = '<input type="hidden" name="at" value="' + Math.random() + '">';
  }))</script>`;
  const page = await app.open(html(ATTUNE + render, around('<input name="a"><p></p>')));
  await page.type('input', 'x');
  await saved();
  await sendsNothing();
});

it("a widget's hidden value outlasts the fetch for a version", async () => {
  const fields =
    '<input name="a"><input type="hidden" name="stars" value="3"><input type="hidden" name="version" value="1">';
  const page = await app.open(
    html(ATTUNE, around(`${fields}<button type="button" onclick="stars.value = 5">Rate</button>`)),
  );
  await page.click('button');
  await saved();
  await page.type('input', 'x');
  assert.equal(await saved(), 'a=x&stars=5&version=1');
});

for (const forceFallback of [true, false]) {
  it(`Sortable's order is saved only once it is dropped, by ${forceFallback ? 'its own' : "the browser's"} drag`, async () => {
    const rows = [...'abc'].map(
      (it) =>
        `<li id="${it}" style="height: 60px">${it}<input type="hidden" name="order" value="${it}"></li>`,
    );
    const start = `<script>Sortable.create(document.querySelector('ul'), { forceFallback: ${forceFallback} })</script>`;
    const page = await app.open(
      html(
        ATTUNE + scripts('/node_modules/sortablejs/Sortable.min.js'),
        around(`<ul>${rows.join('')}</ul>`) + start,
      ),
    );
    const { x, y } = await (await page.$('#a')).boundingBox();
    await page.mouse.move(x + 50, y + 30);
    await page.mouse.down();
    let step = 0;
    await eventually(async () => {
      await page.mouse.move(x + 50 + (step % 2), y + Math.min(170, 30 + 10 * ++step));
      return page.$$eval('li:not(.sortable-fallback)', (all) => all.map(({ id }) => id).join(''));
    }, 'bca');
    await sendsNothing();
    await page.mouse.up();
    await page.waitForFunction(() => !document.querySelector('.sortable-chosen'));
    assert.equal(await saved(), 'order=b&order=c&order=a');
  });
}

it("half of an input method's word is not saved", async () => {
  const page = await app.open(html(ATTUNE, around('<input name="a">')));
  const ime = await page.createCDPSession();
  await page.focus('input');
  await ime.send('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
  await sendsNothing();
  await ime.send('Input.insertText', { text: '日本' });
  assert.equal(await saved(), 'a=日本');
});

it("jQuery's change is an edit, with no global jQuery, but not as the page starts", async () => {
  const head = `${ATTUNE}${scripts('/node_modules/jquery/dist/jquery.min.js')}<script>const own = jQuery.noConflict(true)</script>`;
  const page = await app.open(
    html(
      head,
      around(
        '<select name="a"><option>1<option>2</select>',
        'autosave onchange="document.title += 1"',
      ),
    ),
  );
  await page.evaluate("void own('select').trigger('change')");
  await sendsNothing();
  await page.evaluate("void own('select').val('2').trigger('change')");
  assert.deepEqual([await saved(), await page.title()], ['a=2', 'App11']);
});
