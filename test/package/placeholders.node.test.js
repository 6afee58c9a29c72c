import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { launchChromium, openPage, serve } from '../support/chromium.js';

const ICON = '<svg slot="icon" viewBox="0 0 24 24"></svg>';
const SAMPLES = [
  '<async-button>Save changes</async-button>',
  '<async-button size="small">Save changes</async-button>',
  '<async-button size="large" variant="outlined">Save changes</async-button>',
  '<async-button variant="text">Save changes</async-button>',
  '<async-button style="width: 15rem">Save changes</async-button>',
  '<async-button>Save changes<span slot="success">Done</span></async-button>',
  '<async-button>OK</async-button>',
  '<async-button size="small">OK</async-button>',
  '<async-button loading-label="Saving changes…">Save</async-button>',
  '<async-button loading-label="Saving changes…"><button>Save</button></async-button>',
  '<async-button hidden>Save changes</async-button>',
  `<debounced-button>${ICON}Add</debounced-button>`,
  `<debounced-button aria-label="Add">${ICON}</debounced-button>`,
  '<debounced-input></debounced-input>',
  '<debounced-input label="Name"></debounced-input>',
  '<debounced-input label="Name" hint="As on your passport"></debounced-input>',
  '<debounced-input label="Price" maxlength="9"><span slot="prefix">€</span></debounced-input>',
  '<debounced-input label="Password" type="password"></debounced-input>',
  '<debounced-input label="Notes" multiline></debounced-input>',
  '<debounced-input label="Notes" multiline rows="6"></debounced-input>',
  '<search-anchor label="City"></search-anchor>',
  '<search-anchor label="City"><option>Lima</option><option>Osaka</option></search-anchor>',
  '<search-anchor label="City" floating></search-anchor>',
  '<search-anchor label="City"><button slot="trigger">Search</button></search-anchor>',
  '<debounced-input label="Name" error="Taken"></debounced-input>',
  '<search-anchor label="City" error="Unknown"></search-anchor>',
  '<async-button><button>Save changes</button></async-button>',
  '<async-button variant="text" size="small"><button>Save changes</button></async-button>',
  '<debounced-input><input></debounced-input>',
  '<debounced-input label="Name" hint="As on your passport"><input></debounced-input>',
  '<debounced-input><label for="a">Name</label><input id="a" required></debounced-input>',
  '<debounced-input error="Taken"><label for="b">Name</label><input id="b"></debounced-input>',
  '<debounced-input label="Notes"><textarea rows="5"></textarea></debounced-input>',
  '<search-anchor><input></search-anchor>',
  '<search-anchor error="Unknown"><label for="c">City</label><input id="c"><option>Lima</option></search-anchor>',
];

/** For each sample: its own size, and the height of the line or block that it takes up. */
const measure = (page) =>
  page.$$eval('section', (sections) =>
    sections.map((section) => {
      const { width, height } = section.firstElementChild.getBoundingClientRect();
      return { width, height, room: section.getBoundingClientRect().height };
    }),
  );

describe('placeholders.css', () => {
  let browser, server;
  before(async () => {
    browser = await launchChromium();
    server = await serve();
  });
  after(async () => {
    server.close();
    await browser.close();
  });

  /** Describes each size that changes by more than a pixel when the script loads. */
  async function shifts({ platform, outer = 'none', sheet = true, hasTouch = false }) {
    server.routes['/index.html'] = `<!doctype html>
      ${sheet ? '<link rel="stylesheet" href="/dist/placeholders.css">' : ''}
      <body platform="${outer}">
        <main platform="${platform}">${SAMPLES.map((it) => `<section>${it}</section>`).join('')}</main>`;
    const { page, problems } = await openPage(browser);
    await page.setViewport({ width: 800, height: 600, hasTouch });
    await page.goto(server.url);
    const held = await measure(page);
    await page.addScriptTag({ url: '/dist/attune.js' });
    const real = await measure(page);
    await page.close();
    assert.deepEqual(problems, []);
    return SAMPLES.flatMap((sample, index) =>
      Object.keys(real[index])
        .filter((size) => Math.abs(real[index][size] - held[index][size]) > 1)
        .map((size) => `${sample}: ${size} from ${held[index][size]} to ${real[index][size]}`),
    );
  }

  for (const [platform, outer] of [
    ['material', 'cupertino'],
    ['cupertino', 'fluent'],
    ['fluent', 'material'],
  ]) {
    it(`keeps the page still in ${platform}, inside another skin`, async () => {
      assert.deepEqual(await shifts({ platform, outer }), []);
    });

    it(`keeps the page still in ${platform}, on a touch screen`, async () => {
      assert.deepEqual(await shifts({ platform, hasTouch: true }), []);
    });
  }

  it('knows the aliases of the skins', async () => {
    for (const platform of ['Android', 'iOS', 'macOS', 'Windows']) {
      assert.deepEqual(
        await shifts({ platform, outer: platform === 'Windows' ? 'ios' : 'fluent' }),
        [],
      );
    }
  });

  it('shows each wrapped control and its label, and no option', async () => {
    const markup = SAMPLES.filter((sample) => /<(input|textarea|button>)/.test(sample)).join('');
    server.routes['/index.html'] =
      `<!doctype html><link rel="stylesheet" href="/dist/placeholders.css">${markup}`;
    const { page } = await openPage(browser);
    await page.goto(server.url);
    const shown = (selector) =>
      page.$$eval(selector, (all) => [
        ...new Set(all.map((it) => it.checkVisibility({ visibilityProperty: true }))),
      ]);
    assert.deepEqual(
      [await shown('input, textarea, button, label'), await shown('option')],
      [[true], [false]],
    );
    await page.close();
  });

  it('is needed: without it the page moves', async () => {
    assert.ok((await shifts({ platform: 'material', sheet: false })).length > SAMPLES.length);
  });
});
