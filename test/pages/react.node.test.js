// The real React, Radix and react-hook-form.
import assert from 'node:assert/strict';
import { afterEach, before, it } from 'node:test';
import { html, scripts, useApp } from '../support/app-server.js';
import { bundlePage } from '../support/bundle-page.js';
import { typeKeys } from '../support/chromium.js';

const app = useApp();

before(async () => {
  app.pages['/client.js'] = await bundlePage('test/pages/react/client.js');
});
afterEach(() => assert.deepEqual(app.problems, []));

async function open(name, way = '') {
  const body = `<main id="${name}" class="${way}"></main><script type="module" src="/client.js"></script>`;
  const page = await app.open(html(scripts('/dist/attune.js'), body));
  await page.waitForSelector('debounced-input');
  return page;
}

async function pressAll(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

const dataOf = (page) => page.$eval('form', (form) => `${new URLSearchParams(new FormData(form))}`);

for (const way of ['bare', 'wrapped']) {
  it(`Tab goes round the ${way} elements in a Radix dialog, one stop each, both ways`, async () => {
    const page = await open('RadixDialog', way);
    await page.waitForSelector('#native:focus');
    const stops = [];
    for (let i = 0; i < 8; i++) {
      if (i === 4) await page.keyboard.down('Shift');
      await page.keyboard.press('Tab');
      stops.push(await page.evaluate(() => document.activeElement.closest('[id]').id));
    }
    assert.equal(stops.join(' '), 'field search button native button search field native');
  });

  it(`Escape closes the list of a ${way} search, and only then a Radix dialog`, async () => {
    const page = await open('RadixDialog', way);
    await page.click('#search');
    await pressAll(page, 'l', 'Escape');
    assert.deepEqual(await page.$eval('#search', ({ open, value }) => [open, value]), [false, 'l']);
    await pressAll(page, 'Escape');
    await page.waitForSelector('[role=dialog]', { hidden: true });
  });
}

it('react-hook-form registers, checks, sends and resets wrapped fields', async () => {
  const page = await open('HookForm');
  await page.waitForSelector('debounced-input:state(populated)');
  await page.click('[name=name]', { count: 3 });
  await page.keyboard.type('admin\n');
  await page.waitForSelector('debounced-input:state(user-invalid)[error=Taken]');
  await pressAll(page, 'End', '2', 'Tab', 'l', 'ArrowDown', 'Enter');
  await page.click('async-button');
  await page.waitForSelector('async-button[state=loading]');
  (await app.request(1)).answer(200);
  await page.waitForSelector('async-button[state=ready]');
  assert.deepEqual(app.lines(), ['POST /save name=admin2&city=Lima']);
  await page.click('#empty');
  await page.waitForSelector('debounced-input:not(:state(populated)) + :not(:state(populated))');
});

it('a form action keeps the text of bound fields, as it does of a controlled <input>', async () => {
  const page = await open('FormAction');
  await page.focus('input');
  await typeKeys(page, 'a\tb\tc\td\te\n');
  (await app.request(1)).answer(200);
  await page.waitForFunction(() => !document.forms[0].free.value);
  assert.equal(await dataOf(page), 'native=a&bare=b&wrapped=c&search=d&free=');
});

it('a controlled password stays revealed, with its caret, and hears the clear button', async () => {
  const page = await open('Password');
  await page.type('input', 'ad');
  await page.click('debounced-input >>> [part~=reveal]');
  await pressAll(page, 'ArrowLeft', 'b', 'c');
  await page.waitForSelector('[data-model=abcd] > [type=text]');
  await page.click('debounced-input >>> [part~=clear]');
  await page.waitForSelector('[data-model=""]');
});
