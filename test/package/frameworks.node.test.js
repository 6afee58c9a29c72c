import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { installWithTarball } from '../../scripts/build/tarball.js';
import { launchChromium, openPage } from '../support/chromium.js';
import { attempt, run } from './project.js';
import { startApi } from './projects-app.js';
import { projectsSuite } from './projects-suite.js';
import { SAMPLES } from './template-samples.js';

for (const framework of ['vue', 'angular', 'svelte', 'react']) {
  describe(`the ${framework} app`, () => {
    const folder = `demo/frameworks/${framework}`;
    const site = {};
    before(async () => {
      installWithTarball(folder);
      run(folder, 'npm run build');
      site.browser = await launchChromium();
      site.api = await startApi(`${folder}/dist`);
    });
    after(async () => {
      site.api?.close();
      await site.browser?.close();
    });

    // Angular's build checks its templates, but no property of an element that is not one of its components.
    if (framework in SAMPLES) {
      it('fails the check of its templates on each wrong type, and on nothing else', (context) => {
        const { file, wrap, right, wrong } = SAMPLES[framework];
        const source = wrap([...right, ...wrong].join('\n'));
        writeFileSync(`${folder}/src/${file}`, source);
        context.after(() => rmSync(`${folder}/src/${file}`));
        const { status, output } = attempt(folder, 'npm run check');
        const refused = [...output.matchAll(/Samples\.\w+(?:\(|" )(\d+)/g)].map(
          ([, line]) => source.split('\n')[line - 1],
        );
        assert.deepEqual([...new Set(refused)].sort(), wrong.toSorted(), output);
        assert.notEqual(status, 0);
        assert.doesNotMatch(output.replace(/.*Samples\..*/g, ''), /error TS|\d ERROR /);
      });
    }

    describe('its projects', () => projectsSuite(site));

    describe('its controls', () => {
      let page, problems;

      beforeEach(async () => {
        ({ page, problems } = await openPage(site.browser));
        page.setDefaultTimeout(15_000);
        await page.goto(`${site.api.url}/controls`);
        await page.waitForSelector('debounced-input');
      });
      afterEach(async () => {
        await page.close();
        assert.deepEqual(problems, []);
      });

      /** Polls, since Puppeteer's own waits miss changes inside a shadow root. */
      function shows(selector, text) {
        const holds = ([outer, inner], text) => {
          const host = document.querySelector(outer);
          return (inner ? host.shadowRoot.querySelector(inner) : host)?.textContent.includes(text);
        };
        return page
          .waitForFunction(holds, { polling: 20 }, selector.split(' >>> '), text)
          .catch((cause) =>
            assert.fail(new Error(`${selector} never showed "${text}"`, { cause })),
          );
      }

      async function type(tag, text) {
        await page.click(`${tag} >>> input`);
        await page.keyboard.type(text);
      }

      async function chooseLisbon() {
        await type('search-anchor', 'lisb');
        await shows('search-anchor >>> [part~=item]', 'Lisbon');
        await page.keyboard.press('ArrowDown');
        await page.keyboard.press('Enter');
      }

      it('takes typing and a choice into the model', async () => {
        await chooseLisbon();
        await type('debounced-input', 'kestrel');
        await shows('#model', 'City: Lisbon. Username: kestrel.');
        await shows('#events', 'Country: Portugal. Address: /people/kestrel.');
      });

      it('keeps the caret in place when the model writes the text back', async () => {
        await type('debounced-input', 'kel');
        await page.keyboard.press('ArrowLeft');
        await page.keyboard.press('ArrowLeft');
        await page.keyboard.type('estr');
        await shows('#model', 'Username: kestrel.');
      });

      it('takes the text of an input method into the model', async () => {
        const session = await page.createCDPSession();
        await page.click('debounced-input >>> input');
        await session.send('Input.imeSetComposition', {
          text: 'たか',
          selectionStart: 2,
          selectionEnd: 2,
        });
        await session.send('Input.insertText', { text: '鷹' });
        await shows('#model', 'Username: 鷹.');
      });

      it('shows a change of the model in the fields', async () => {
        await type('debounced-input', 'kestrel');
        await page.click('debounced-button');
        await shows('#model', 'City: Osaka. Username: guest.');
        for (const [tag, text] of [
          ['search-anchor', 'Osaka'],
          ['debounced-input', 'guest'],
        ]) {
          const input = await page.$(`${tag} >>> input`);
          await page.waitForFunction((it, text) => it.value === text, {}, input, text);
        }
      });

      it('binds a wrapped field both ways, as it does any <input>', async () => {
        const wrapperIs = (state) =>
          page.waitForSelector(`debounced-input:state(${state}) > #motto`);
        await page.type('#motto', 'Up');
        await shows('#model', 'Motto: Up.');
        await page.click(':has(> #motto) >>> [part~=clear]');
        await shows('#model', 'Motto: .');
        await page.click('debounced-button');
        await wrapperIs('populated');
        assert.equal(await page.$eval(':has(> #motto)', ({ value }) => value), 'Onward');
        await page.click('[type=checkbox]');
        await wrapperIs('disabled');
      });

      it('binds selects and small controls both ways', async () => {
        const showing = (expected) =>
          page.waitForFunction(
            (expected) => {
              const all = document.querySelectorAll(
                'search-select, async-switch, async-checkbox, async-choice, debounced-slider, async-progress',
              );
              return (
                [...all].map((it) => it.values ?? it.checked ?? it.value).join('; ') === expected
              );
            },
            { polling: 20 },
            expected,
          );
        await showing('English; Art; false; false; Light; 40; 0.4');
        await page.focus('search-select >>> input');
        for (const key of 'Space ArrowDown Enter Tab Space End Enter Escape Tab Space Tab Space Tab ArrowRight Tab End'.split(
          ' ',
        )) {
          await page.keyboard.press(key);
        }
        await shows('#picked', 'French; Art,Music; true; true; Dark; 100');
        await page.click('debounced-button');
        await showing('Japanese; Food,Music; true; true; Dark; 70; 0.7');
      });

      it('opens a dialog by its binding, twice, and gets the id of a file from it', async () => {
        for (const isFirst of [true, false]) {
          await page.click('#attach');
          await page.waitForSelector('async-dialog[open] async-upload:state(grouped)');
          if (isFirst) await (await page.$('async-upload >>> input')).uploadFile('LICENSE');
          await page.waitForFunction(() => /Files: LICENSE/.test(document.body.textContent));
          await page.keyboard.press('Escape');
          await page.waitForSelector('async-dialog:not([open], :state(closing))');
        }
      });

      it('disables the fields, and enables them again', async () => {
        for (const state of [':disabled', ':enabled']) {
          await page.click('[type=checkbox]');
          await page.waitForSelector(`search-anchor${state} + debounced-input${state}`);
        }
        await type('debounced-input', 'kestrel');
        await shows('#model', 'Username: kestrel.');
      });

      it('saves only once the validator agrees', async () => {
        await chooseLisbon();
        await type('debounced-input', 'admin');
        await page.keyboard.press('Enter');
        await shows('debounced-input >>> [part=error]', 'That name is taken.');
        assert.equal(await page.$eval('async-button', (button) => button.state), 'ready');
        assert.equal(await page.$eval('[role=status]', (status) => status.textContent), '');
        await page.keyboard.press('End');
        await page.keyboard.type('2');
        await page.click('async-button');
        await shows('[role=status]', 'Saved admin2 from Lisbon.');
        assert.equal(page.url(), `${site.api.url}/controls`);
      });

      if (framework === 'angular') {
        it('marks each control as touched when it is left', async () => {
          for (const tag of ['search-anchor', 'debounced-input']) {
            await type(tag, 'lima');
            await page.waitForSelector(`${tag}.ng-dirty.ng-untouched`);
            await page.click('h1');
            await page.waitForSelector(`${tag}.ng-touched`);
          }
        });

        it('runs without Zone.js', async () => {
          assert.equal(await page.evaluate(() => 'Zone' in window), false);
        });
      }
    });
  });
}
