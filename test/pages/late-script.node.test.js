import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { deferred } from '../../src/timing/deferred.ts';
import { html, useApp } from '../support/app-server.js';
import { typeKeys } from '../support/chromium.js';

const app = useApp();

const page = (enctype) =>
  html(
    '<link rel="stylesheet" href="/dist/placeholders.css"><script async src="/late.js"></script>',
    `<form method="post" action="/save" enctype="${enctype}">
      <debounced-input clearable><label for="name">Name</label><input id="name" name="name" required></debounced-input>
      <debounced-input label="Notes"><textarea name="notes">Saved\n</textarea></debounced-input>
      <debounced-input label="Price"><input type="number" name="price" value="19.99"></debounced-input>
      <search-anchor label="City"><input name="city" value="Lim"><option>Lima</option></search-anchor>
      <debounced-button><button name="do" value="draft">Draft</button></debounced-button>
      <async-button><button name="do" value="save">Save</button></async-button>
    </form>`,
  );

/** Fills the form in and posts it. The script comes before the step with this number, if at all. */
async function post(enctype, arrival) {
  const script = deferred();
  app.pages['/late.js'] = script.promise;
  const tab = await app.open(page(enctype), { waitUntil: 'domcontentloaded' });
  const { keyboard } = tab;
  const session = await tab.createCDPSession();
  const compose = (text) =>
    session.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  const steps = [
    () => tab.click('label'),
    () => keyboard.type('Zë').then(() => keyboard.press('ArrowLeft')),
    () => typeKeys(tab, 'o\t'),
    () => compose('た'),
    () => compose('たか').then(() => session.send('Input.insertText', { text: '鷹' })),
    () => typeKeys(tab, '\t\t').then(() => keyboard.press('End')),
    () => typeKeys(tab, 'a\t\t'),
    () => keyboard.press('Enter'),
  ];
  for (const [number, step] of steps.entries()) {
    if (number === arrival) {
      script.resolve(readFileSync('dist/attune.js'));
      await tab.waitForSelector('async-button:state(wrapped)');
    }
    await step();
  }
  const { line, answer } = await app.request(1);
  answer(204);
  return line.replace(/-+WebKitFormBoundary\w+/g, 'boundary');
}

for (const enctype of ['application/x-www-form-urlencoded', 'multipart/form-data']) {
  it(`a wrapped form posts the same ${enctype} with no script, with it, and as it comes`, async () => {
    const withoutScript = await post(enctype);
    const encode = enctype.startsWith('multipart') ? String : encodeURIComponent;
    for (const text of ['Zoë', '鷹', '19.99', 'Lima']) {
      assert.equal(withoutScript.split(encode(text)).length, 2, `${text} in ${withoutScript}`);
    }
    for (const arrival of [0, 2, 4, 6, 7]) {
      assert.equal(await post(enctype, arrival), withoutScript, `before step ${arrival}`);
    }
  });
}
