// dist/loader.js, from a server of its own, as a CDN would serve it.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { after, before, beforeEach, describe, it } from 'node:test';
import { hasSkin, isImperative, SKINS, TAGS } from '../../scripts/tags.js';
import { html, scripts, useApp } from '../support/app-server.js';
import { waitForElement } from '../support/chromium.js';
import { fileServer } from '../support/file-server.js';
import { SETTINGS_FORM } from '../support/settings-form.js';

/** Gzipped bytes until the first interaction, in the heaviest skin. Raising one is a decision to make in review. */
const BUDGETS = { button: 35_500, settings: 129_600 };

const app = useApp();
let cdn;
before(async () => (cdn = await fileServer()));
beforeEach(() => cdn.reset());
after(() => cdn.close());

const loaderUrl = () => `${cdn.url}/dist/loader.js`;
const loader = () => `<script type="module" src="${loaderUrl()}"></script>`;
const inPage = (page, run) => page.evaluate(`import('${loaderUrl()}').then(${run})`);
const allDefined = (page) => page.waitForFunction(() => !document.querySelector(':not(:defined)'));
const fetched = (pattern) => cdn.paths.filter((path) => pattern.test(path));
const skinOf = (page, selector) => page.$eval(selector, ({ skin }) => skin);

async function open(markup, head = loader()) {
  const page = await app.open(html(head, markup));
  await allDefined(page);
  return page;
}

describe('what is fetched', () => {
  for (const [name, markup] of Object.entries({
    button: '<async-button>Save</async-button>',
    settings: SETTINGS_FORM,
  })) {
    it(`for the ${name} page fits ${BUDGETS[name]} bytes, in one skin, with no index`, async () => {
      for (const skin of SKINS) {
        cdn.reset();
        await open(`<main platform="${skin}">${markup}</main>`);
        const others = SKINS.filter((it) => it !== skin).join('|');
        assert.deepEqual(
          [fetched(new RegExp(`${others}|index|position|enhancer|toast|anchor`)), app.problems],
          [[], []],
        );
        assert.ok(
          cdn.bytes <= BUDGETS[name] && cdn.bytes > BUDGETS[name] / 2,
          `${skin}: ${cdn.bytes}`,
        );
      }
    });
  }

  it('comes in one round trip after the loader', async () => {
    await open(SETTINGS_FORM);
    const all = [...cdn.paths].sort();
    cdn.reset();
    cdn.hold(/\/loader\//);
    const asked = [];
    const prepare = (page) =>
      page.on(
        'request',
        (it) => it.url().startsWith(cdn.url) && asked.push(new URL(it.url()).pathname),
      );
    const page = await app.open(html(loader(), SETTINGS_FORM), {
      prepare,
      waitUntil: 'domcontentloaded',
    });
    while (asked.length < all.length) await page.waitForRequest(() => true);
    assert.deepEqual(asked.sort(), all);
  });

  it('is all named by the preload command, whose import map lets it all run', async () => {
    const tags = [...new Set(SETTINGS_FORM.match(/(?<=<)\w+-\w+/g))];
    const args = [
      'dist/preload.mjs',
      `--base=${cdn.url}/dist`,
      '--skin=fluent',
      '--integrity',
      ...tags,
      'autosave',
    ];
    const lines = `${execFileSync(process.execPath, args)}`;
    await app.open('');
    cdn.reset();
    await open(SETTINGS_FORM);
    const needed = cdn.paths.filter((it) => it !== '/dist/loader.js').sort();
    assert.deepEqual(lines.match(/\/dist\/[^"]+(?=">$)/gm).sort(), needed);
    await open(SETTINGS_FORM, lines + loader());
    assert.deepEqual(app.problems, []);
    assert.match(
      `${spawnSync(process.execPath, ['dist/preload.mjs', 'my-tag']).stderr}`,
      /"my-tag" is not one of/,
    );
  });

  it('is nothing more for a page with none of our elements', async () => {
    await app.open('');
    cdn.reset();
    await inPage(await open('<p>Text</p>'), '(it) => it.loadElements()');
    assert.deepEqual(cdn.paths, ['/dist/loader.js']);
  });

  it('is enough for each element alone, in each skin', async () => {
    for (const [i, tag] of TAGS.filter((it) => !isImperative(it) && hasSkin(it)).entries()) {
      const page = await open(`<${tag} platform="${SKINS[i % 3]}"></${tag}>`);
      assert.deepEqual([await skinOf(page, tag), app.problems], [SKINS[i % 3], []], tag);
    }
  });
});

it('loads elements that come later, or in a shadow root that it is told of, with their properties', async () => {
  const page = await open('<div></div>');
  const states = await inPage(
    page,
    `async ({ loadElements }) => {
      const root = document.querySelector('div').attachShadow({ mode: 'open' });
      await loadElements(root);
      const button = Object.assign(document.createElement('async-button'), { action: () => 7 });
      const select = Object.assign(document.createElement('search-select'), { items: ['a', 'b'], values: ['b'] });
      const toggle = Object.assign(document.createElement('async-switch'), { checked: true });
      root.append(button, select);
      document.body.append(toggle);
      await Promise.all([button, select, toggle].map((it) => customElements.whenDefined(it.localName)));
      await toggle.updateComplete;
      return [await button.run(), select.value, toggle.matches(':state(checked)')];
    }`,
  );
  assert.deepEqual(states, [7, 'b', true]);
});

it('keeps a skin on while another is on its way, also for a skin of the page that extends one', async () => {
  const page = await open('<async-button id="first">Save</async-button>');
  const release = cdn.hold(/material|cupertino/);
  await inPage(
    page,
    `async ({ registerSkin }) => {
      await registerSkin('own', { extends: 'cupertino' });
      first.platform = 'material';
      first.insertAdjacentHTML('afterend', '<async-button id="second" platform="own">Save</async-button>');
    }`,
  );
  const looks = () =>
    page.$$eval('async-button', (all) => all.map((it) => [it.skin, it.offsetHeight]));
  assert.deepEqual(await looks(), [
    ['fluent', 32],
    ['fluent', 32],
  ]);
  release();
  await page.waitForFunction('first.offsetHeight > 32 && second.offsetHeight > 32');
  assert.deepEqual(
    [await looks(), app.problems],
    [
      [
        ['material', 40],
        ['own', 44],
      ],
      [],
    ],
  );
});

it('loses no key that is typed before the index has come', async () => {
  const page = await open(SETTINGS_FORM);
  const release = cdn.hold(/search-index/);
  await page.click('search-select >>> input');
  await page.waitForSelector('search-select >>> [part~=item]', { visible: true });
  await page.keyboard.type('frnace\n');
  assert.equal(await page.$eval('select', ({ value }) => value), 'DE');
  release();
  await page.waitForFunction(() => document.querySelector('select').value === 'FR');
});

it('names a file that fails and tries it again, while the wrapped form works', async () => {
  cdn.failOnce(/core-code/);
  const release = cdn.hold(/core-code/);
  const page = await app.open(html(loader(), SETTINGS_FORM));
  // The driver may not finish a click until the navigation that it starts is answered.
  await Promise.all([page.click('button'), app.request(1).then(({ answer }) => answer(204))]);
  release();
  await allDefined(page);
  assert.match(app.problems.join(), /Attune could not load async-button/);
});

it('asks again for the code that reads a response, and never sends the form again for want of it', async () => {
  const form = (note) =>
    `<async-form swap><form method="post" action="/save">${note}<input name="a"></form></async-form>`;
  cdn.failOnce(/\/pages\.js/);
  const page = await open(form(''));
  await page.type('input', 'x\n');
  (await app.request(1)).answer(422, html('', form('<ul class="errorlist"><li>Taken</li></ul>')));
  await page.waitForSelector('.errorlist');
  assert.deepEqual([fetched(/\/pages\.js/).length, app.lines()], [2, ['POST /save a=x']]);
});

it("has toasts, the confirm dialog and the page's language within reach", async () => {
  const page = await open('<async-button lang="de-AT" confirm="Sicher?"></async-button>');
  const shows = (selector, text) => waitForElement(page, `${selector} ::-p-text(${text})`);
  await shows('async-button', 'Los');
  await page.waitForFunction(() => customElements.get('attune-confirm'));
  await page.click('async-button');
  await shows('attune-confirm', 'Abbrechen');
  await page.keyboard.press('Escape');
  await inPage(page, `(it) => it.registerMessages('fr', { go: 'Allez' })`);
  await page.$eval('async-button', (it) => (it.lang = 'fr'));
  await shows('async-button', 'Allez');
  const outcomes = await inPage(
    page,
    `({ showToast, showConfirm }) => Promise.all([
      showToast({ message: 'Sent', duration: 1 }),
      showConfirm({ title: 'Sure?', signal: AbortSignal.abort() }),
      showToast().catch(({ message }) => message.includes('the toast')),
    ])`,
  );
  assert.deepEqual([outcomes, app.problems], [[false, false, true], []]);
});

it('works under a strict CSP with Trusted Types', async () => {
  const policy = `default-src 'none'; img-src 'self'; script-src ${cdn.url}; require-trusted-types-for 'script'; trusted-types lit-html`;
  const page = await open(
    SETTINGS_FORM,
    `<meta http-equiv="Content-Security-Policy" content="${policy}">${loader()}`,
  );
  await page.focus('search-select >>> input');
  await page.keyboard.type('denm');
  await page.waitForSelector('search-select >>> [part~=match]', { visible: true });
  assert.deepEqual(app.problems, []);
});

describe('beside attune.js', () => {
  it('it fetches nothing if that came first', async () => {
    const page = await open(SETTINGS_FORM, scripts('/dist/attune.js') + loader());
    await inPage(page, `({ showToast }) => showToast({ message: 'Sent', duration: 1 })`);
    assert.deepEqual([cdn.paths, app.problems], [['/dist/loader.js'], []]);
  });

  it("its elements work with that one's if that comes later", async () => {
    const page = await open('<async-button><button>Save</button></async-button>');
    await page.addScriptTag({ url: '/dist/attune.js' });
    await page.$eval('body', (body, markup) => (body.innerHTML = markup), SETTINGS_FORM);
    await page.click('async-button');
    (await app.request(1)).answer(204);
    await page.waitForSelector('async-button[state=success]');
    assert.deepEqual([app.requests.length, app.problems], [1, []]);
  });
});
