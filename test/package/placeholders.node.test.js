import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { launchChromium, openPage, serve } from '../support/chromium.js';
import { SETTINGS_FORM } from '../support/settings-form.js';

const ICON = '<svg slot="icon" viewBox="0 0 24 24"></svg>';
const OPTIONS = '<option>Day</option><option>Week</option><option>Year</option>';
const RADIOS =
  '<label><input type="radio" name="r"> Day</label><label><input type="radio" name="r"> Week</label>';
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
  `<search-select>${OPTIONS}</search-select>`,
  `<search-select label="Span" hint="Of the chart" multiple>${OPTIONS}</search-select>`,
  `<search-select label="Span"><select required>${OPTIONS}</select></search-select>`,
  `<search-select><label for="d">Span</label><select id="d" multiple>${OPTIONS}</select></search-select>`,
  '<async-switch>Email me</async-switch>',
  '<async-switch label="Email me" hint="Weekly"><input type="checkbox"></async-switch>',
  '<async-checkbox label="Agree" error="Needed"></async-checkbox>',
  '<async-checkbox><label><input type="checkbox"> Agree</label></async-checkbox>',
  `<async-choice>${OPTIONS}</async-choice>`,
  `<async-choice label="Span" hint="Of the chart">${RADIOS}</async-choice>`,
  '<async-choice label="Span"><input type="radio" name="s" id="e"><label for="e">Day</label><input type="radio" name="s" id="f"><label for="f">Week</label></async-choice>',
  `<async-choice variant="segmented" hint="Of the chart">${OPTIONS}</async-choice>`,
  `<async-choice variant="segmented" label="Span">${RADIOS}</async-choice>`,
  '<debounced-slider></debounced-slider>',
  '<debounced-slider label="Volume" hint="Of alerts"></debounced-slider>',
  '<debounced-slider label="Volume"><input type="range"></debounced-slider>',
  '<debounced-slider><label for="g">Volume</label><input id="g" type="range"></debounced-slider>',
  '<async-upload></async-upload>',
  '<async-dialog><p>Unseen</p></async-dialog>',
  '<async-fieldset></async-fieldset>',
  '<async-upload label="Photo" hint="Of you"></async-upload>',
  '<async-upload><label for="h">Photo</label><input id="h" type="file"></async-upload>',
  '<async-progress></async-progress>',
  '<async-progress label="Upload"></async-progress>',
  '<async-progress variant="ring"></async-progress>',
  '<async-form><form><input></form></async-form>',
  SETTINGS_FORM,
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
    const markup = SAMPLES.filter((sample) => /<(input|textarea|select|button>)/.test(sample)).join(
      '',
    );
    server.routes['/index.html'] =
      `<!doctype html><link rel="stylesheet" href="/dist/placeholders.css">${markup}`;
    const { page } = await openPage(browser);
    await page.goto(server.url);
    const shown = (selector) =>
      page.$$eval(selector, (all) => [
        ...new Set(all.map((it) => it.checkVisibility({ visibilityProperty: true }))),
      ]);
    assert.deepEqual(
      [await shown('input, textarea, select, button, label'), await shown(':not(select) > option')],
      [[true], [false]],
    );
    await page.close();
  });

  it('is needed: without it the page moves', async () => {
    assert.ok((await shifts({ platform: 'material', sheet: false })).length > SAMPLES.length);
  });
});
