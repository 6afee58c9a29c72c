// <async-form> among what else is on a page: other tabs, a strict policy, Turbo and htmx.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { html, scripts, useApp } from '../support/app-server.js';
import { waitForElement } from '../support/chromium.js';
import { eventually } from '../support/eventually.js';

const app = useApp();
const ATTUNE = scripts('/dist/attune.js');
const LOADER = '<script type="module" src="/dist/loader.js"></script>';
const TURBO = scripts('/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js');
const HTMX = scripts('/node_modules/htmx.org/dist/htmx.js');
const around = (attributes, fields = '', own = '') =>
  `<async-form ${attributes}><form method="post" action="/save" ${own}>${fields}<input name="a"><input name="b"><async-button><button>Go</button></async-button></form></async-form>`;
const valuesIn = (page) => page.$$eval('input', (all) => all.map(({ value }) => value));
const ERRORS = '<ul class="errorlist"><li>Odd</li></ul>';

describe('drafts', () => {
  async function newTab() {
    const page = await app.browser.newPage();
    await page.goto(app.url);
    return page;
  }
  const restore = async (page) =>
    (await waitForElement(page, 'async-form >>> [part~=restore]')).click();

  it('bring back the edits of a tab that has crashed', async () => {
    const page = await app.open(html(ATTUNE, around('draft="crash"')));
    await page.type('input', 'Text');
    const crash = new Promise((resolve) => page.once('error', resolve));
    page.goto('chrome://crash').catch(() => {});
    await crash;
    const next = await newTab();
    await restore(next);
    assert.deepEqual(await valuesIn(next), ['Text', '']);
    await next.close();
  });

  it('of two tabs do not mix, and the save of one leaves the other', async () => {
    const first = await app.open(html(ATTUNE, around('draft="tabs"')));
    const second = await newTab();
    const count = () =>
      first.evaluate(() => JSON.parse(localStorage['attune:draft:tabs']).drafts.length);
    await first.bringToFront();
    await first.type('[name=a]', 'First');
    await second.bringToFront();
    await second.type('[name=b]', 'Second');
    await eventually(count, 2);
    await first.bringToFront();
    await first.reload();
    await restore(first);
    assert.deepEqual(await valuesIn(first), ['First', '']);
    await first.click('async-button');
    (await app.request(1)).answer(204);
    await eventually(count, 1);
    await second.close();
    const third = await newTab();
    await restore(third);
    assert.deepEqual(await valuesIn(third), ['', 'Second']);
    await third.close();
  });
});

describe('under a strict CSP with Trusted Types', () => {
  const head = (names) =>
    `<meta http-equiv="Content-Security-Policy" content="default-src 'self'; require-trusted-types-for 'script'; trusted-types ${names}">${LOADER}`;

  async function refuse(names) {
    const page = await app.open(html(head(names), around('swap')));
    await page.waitForSelector('async-form:defined');
    await page.type('input', 'x\n');
    (await app.request(1)).answer(
      200,
      html(
        head(names),
        `${around('swap', ERRORS)}<script>run()</script><script type="application/json">7</script>`,
      ),
    );
    await page.waitForSelector('async-form:is(:state(not-saved), :state(unconfirmed))');
    return page;
  }

  it('a page is shown, with the policy attune', async () => {
    const page = await refuse('lit-html attune');
    assert.deepEqual(
      [!!(await page.$('.errorlist')), await valuesIn(page), app.problems],
      [true, ['x', ''], []],
    );
  });

  it('a page with the header is still a save, without it', async () => {
    const page = await app.open(html(head('lit-html'), around('')));
    await page.waitForSelector('async-form:defined');
    await page.type('input', 'x\n');
    (await app.request(1)).answer(200, html('', around('')), { 'attune-result': 'saved' });
    assert.ok(await page.waitForSelector('async-form:state(saved)'));
  });

  it('a page is unconfirmed, and the error names the policy, without it', async () => {
    const page = await refuse('lit-html');
    assert.deepEqual(await valuesIn(page), ['x', '']);
    assert.match(app.problems.join(), /allow the policy "attune"/);
  });
});

for (const [name, library, own, sender] of [
  ['Turbo', TURBO, ''],
  ['htmx', HTMX, 'hx-post="/save"', 'hx-request'],
  ['htmx, boosted', HTMX, 'hx-boost="true"', 'hx-request'],
]) {
  for (const mode of ['swap', 'navigate']) {
    it(`with ${mode} inside ${name}, one party sends the form`, async () => {
      const presses = `<script>function pressTwice() { for (let i = 0; i < 2; i++) document.querySelector('button').click() }</script>`;
      const page = await app.open(html(library + ATTUNE + presses, around(mode, '', own)));
      await page.evaluate('pressTwice()');
      const { headers, answer } = await app.request(1);
      answer(200, html(library + ATTUNE, `<h1>Done</h1>`));
      await page.waitForSelector('h1');
      const parties = ['x-turbo-request-id', 'hx-request'].filter((header) => header in headers);
      const isBrowsers = headers['sec-fetch-mode'] === 'navigate';
      assert.deepEqual(
        [app.requests.length, parties, isBrowsers],
        [1, sender ? [sender] : [], !sender && mode === 'navigate'],
      );
    });
  }
}

describe('under Turbo', () => {
  const pageWith = (body) => html(TURBO + LOADER, `${body}<a href="/other">Other</a>`);
  const showsHeading = (text) =>
    eventually(() => app.page.$eval('h1', (it) => it.textContent), text);
  app.pages['/other'] = pageWith('<h1>Other</h1>');
  app.pages['/next'] = pageWith('<h1>Next</h1>');

  it('unsaved edits hold back a visit, by our confirm', async () => {
    const page = await app.open(pageWith(around('warn-unsaved')));
    await page.waitForFunction(() => customElements.get('attune-confirm'));
    await page.type('input', 'x');
    await page.click('a');
    await waitForElement(page, 'attune-confirm ::-p-text(Leave without saving?)');
    await page.keyboard.press('Enter');
    await page.waitForFunction(() => !document.querySelector('attune-confirm'));
    assert.deepEqual([page.url(), await valuesIn(page)], [app.url, ['x', '']]);
    await page.click('a');
    await (await waitForElement(page, 'attune-confirm >>> async-button[tone=danger]')).focus();
    await page.keyboard.press('Enter');
    await showsHeading('Other');
  });

  it('Back and Forward work across a swap and a visit', async () => {
    const page = await app.open(pageWith(`<h1>Form</h1>${around('swap')}`));
    await page.waitForSelector('async-form:defined');
    await page.type('input', 'x\n');
    (await app.request(1)).answer(303, '', { location: '/next' });
    await showsHeading('Next');
    await page.click('a');
    await showsHeading('Other');
    for (const [delta, heading] of [
      [-1, 'Next'],
      [-1, 'Form'],
      [1, 'Next'],
      [1, 'Other'],
    ]) {
      await page.evaluate((delta) => history.go(delta), delta);
      await showsHeading(heading);
    }
  });
});
