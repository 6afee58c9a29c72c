// dist/loader.js in each engine, in a frame of its own. loader.node.test.js has what needs a whole browser.
import { clock, expect, mount, part, parts, textOf, until } from '../support/page.js';
import { SETTINGS_FORM } from '../support/settings-form.js';
import { click, type } from '../support/user.js';

const { folder: FOLDER } = await (await fetch('/dist/loader/manifest.json')).json();
const FAKE_CLOCK = `window[Symbol.for('attune.timeline')] = parent[Symbol.for('attune.timeline')]`;

/** A file whose name has `word` fails `count` times. */
async function open(markup, count = 0, word = 'none', head = () => '') {
  const base = `/flaky/${crypto.randomUUID().slice(0, 8)}/${count}/${word}`;
  const { element: frame } = await mount('<iframe style="width:700px;height:560px"></iframe>');
  frame.srcdoc = `<html lang="en" platform="fluent">${head(base)}<script>${FAKE_CLOCK}; window.problems = []; console.error = (text) => problems.push(text)</script>
    <script type="module" src="${base}/loader.js"></script>${markup}`;
  await new Promise((resolve) => (frame.onload = resolve));
  const { contentDocument: page, contentWindow: view } = frame;
  return { page, view, base, isReady: () => !page.querySelector(':not(:defined)') };
}

/** The frame has our fake clock, so this runs its pauses out. */
const untilWithTime = (condition) => until(async () => (await clock.tick(1000), condition()));

async function titlesFor(select, text) {
  await click(part(select, 'input'));
  await type(text);
  await until(() => parts(select, 'item').length === 1);
  return parts(select, 'item').map(textOf);
}

describe('the loader', () => {
  it('defines a form’s elements, and fetches the index for the first key', async () => {
    const { page, view, isReady } = await open(SETTINGS_FORM);
    await until(isReady);
    expect([await titlesFor(page.querySelector('search-select'), 'frnace'), view.problems]).to.eql([
      ['France'],
      [],
    ]);
  });

  it('enhances a stock form, and changes its skin and its language', async () => {
    const { page } = await open(
      '<async-form enhance><form><input type="file" name="a"></form></async-form>',
    );
    await until(() => page.querySelector('async-upload')?.skin === 'fluent');
    page.documentElement.setAttribute('platform', 'material');
    page.documentElement.lang = 'de';
    const upload = page.querySelector('async-upload');
    await until(
      () => upload.skin === 'material' && textOf(part(upload, 'choose')).includes('Datei'),
    );
  });

  it('names a file that fails, and defines the element if the browser will fetch that again', async () => {
    const { view, base, isReady } = await open('<async-button>Save</async-button>', 1, 'core-code');
    await until(() => view.problems.length);
    expect(view.problems[0]).to.include('Attune could not load async-button');
    const probe = () =>
      import(`${base.replace('core-code', 'position')}/${FOLDER}/position.js`).then(
        () => true,
        () => false,
      );
    const fetchesAgain = !(await probe()) && (await probe());
    await untilWithTime(() => (fetchesAgain ? isReady() : view.problems.length === 4));
    expect(isReady()).to.equal(fetchesAgain);
  });

  it('filters by substring while the index is gone, and its tries come to an end', async () => {
    const { page, view, isReady } = await open(SETTINGS_FORM, 999, 'search-index');
    await until(isReady);
    expect(await titlesFor(page.querySelector('search-select'), 'MARK')).to.eql(['Denmark']);
    await untilWithTime(() => view.problems.length >= 4);
    for (let i = 0; i < 20; i++) await clock.tickAsync(60_000);
    expect(view.problems).to.have.length(4);
  });

  it('runs no file that an import map’s integrity refuses, at any try', async () => {
    const head = (base) => {
      const integrity = { [`${base}/${FOLDER}/button-code.js`]: `sha256-${'A'.repeat(43)}=` };
      return `<script type="importmap">${JSON.stringify({ integrity })}</script>`;
    };
    const { view, isReady } = await open(
      '<async-button>Save</async-button>',
      1,
      'button-code',
      head,
    );
    await untilWithTime(() => view.problems.length === 4 || isReady());
    expect(isReady()).to.equal(false);
  });
});
