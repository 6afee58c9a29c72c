import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { go } from '../support/chromium.js';
import { eventually } from '../support/eventually.js';

const NAMES = ['Ada', 'Adam', 'Alma', 'Anna', 'Bob', 'Carla'];

/** `live`, on a paged and sortable list. */
export function describeFilter(site, visit) {
  const open = () => visit('/authors/', 'swap', ...NAMES);
  const shows = (...names) => eventually(() => site.texts('th'), names);
  const look = () =>
    site.page.evaluate(() => {
      const { value, selectionStart } = document.activeElement;
      return [value, selectionStart, document.querySelector('#results').ariaBusy];
    });

  function holdRequests() {
    const held = [];
    site.front.intercept = (request) => held.push(request);
    return held;
  }

  describe('a live filter', () => {
    it('follows typing, paging and sorting in the address, and Back restores fields and results', async () => {
      const page = await open();
      const entries = await page.evaluate('window.isSamePage = true, history.length');
      for (const key of ['d', 'Backspace', 'a']) {
        await page.focus('[name=q]');
        await page.keyboard.press(key);
        await site.tick(300);
        await page.waitForSelector('async-form[state=success]');
      }
      await site.isAt('/authors/?q=a&sort=', 'Authors');
      await site.tick(200);
      assert.deepEqual(
        [await site.texts('attune-announcer'), await page.evaluate('history.length')],
        [['5 authors'], entries],
      );
      await page.click('#next');
      await shows('Anna', 'Carla');
      await page.click('#sort');
      await shows('Carla', 'Anna', 'Alma');
      await site.fill('[name=q]', 'ad');
      await site.tick(300);
      await shows('Adam', 'Ada');
      await go(page, -1);
      await shows('Anna', 'Carla');
      assert.deepEqual(
        [await site.valueOf('[name=q]'), await site.valueOf('[name=sort]')],
        ['a', ''],
      );
      await go(page, 1);
      await shows('Adam', 'Ada');
      assert.deepEqual(
        [await site.valueOf('[name=q]'), await page.evaluate('window.isSamePage'), site.problems],
        ['ad', true, []],
      );
      await page.reload();
      await shows('Adam', 'Ada');
    });

    it('shows no stale results when answers come out of order, and leaves the text and the caret', async () => {
      const page = await open();
      const held = holdRequests();
      await page.focus('[name=q]');
      for (const [i, key] of [...'bal'].entries()) {
        if (key === 'a') await page.keyboard.press('Backspace');
        await page.keyboard.type(key);
        await site.tick(300);
        await eventually(() => held.length, i + 1);
      }
      await page.keyboard.press('ArrowLeft');
      assert.deepEqual(await look(), ['al', 1, 'true']);
      await held[2].pass();
      await shows('Alma');
      await held[0].pass();
      await held[1].pass();
      await site.tick(1000);
      assert.deepEqual(
        [await site.texts('th'), await look(), held.map((it) => it.isAborted)],
        [['Alma'], ['al', 1, null], [true, true, false]],
      );
    });

    it("waits for an input method's word, which an answer does not disturb", async () => {
      const page = await open();
      const held = holdRequests();
      const ime = await page.createCDPSession();
      const compose = (text) =>
        ime.send('Input.imeSetComposition', {
          text,
          selectionStart: text.length,
          selectionEnd: text.length,
        });
      // The form itself is morphed too.
      await page.$eval('async-form', (it) => it.setAttribute('swap', 'body'));
      await site.fill('[name=q]', 'a');
      await site.tick(300);
      await eventually(() => held.length, 1);
      await compose('d');
      await held[0].pass();
      await site.tick(5000);
      await compose('dam');
      assert.deepEqual([held.length, await look()], [1, ['adam', 4, null]]);
      await ime.send('Input.insertText', { text: 'dam' });
      await site.tick(300);
      await eventually(() => held.length, 2);
      await held[1].pass();
      await shows('Adam');
      assert.deepEqual(await look(), ['adam', 4, null]);
    });

    it('keeps its results when the network fails, and asks again when that is back', async () => {
      const page = await open();
      await page.setOfflineMode(true);
      await site.fill('[name=q]', 'bo');
      await site.tick(300);
      await eventually(site.status, 'Search failed');
      await shows('Ada', 'Adam', 'Alma');
      await page.setOfflineMode(false);
      await shows('Bob');
    });
  });
}
