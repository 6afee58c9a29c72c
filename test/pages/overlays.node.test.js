// Sheets, toasts and confirms under what only a whole browser has: touch, full screen, held keys and a phone's width.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { FAKE_CLOCK, html, scripts, tick, useApp } from '../support/app-server.js';
import { eventually } from '../support/eventually.js';

const app = useApp();
const HEAD = `<meta name="viewport" content="width=device-width">${scripts('/dist/attune.js')}${FAKE_CLOCK}`;
const PHONE = { width: 320, height: 640, hasTouch: true, isMobile: true };
const open = (body, skin = 'material', prepare = undefined) =>
  app.open(html(HEAD, body).replace('fluent', skin), {
    prepare,
  });
const onPhone = (page) => page.setViewport(PHONE);
const atRest = (page) =>
  page.waitForFunction(() =>
    [...document.querySelectorAll('*')].every(
      (it) =>
        !it.shadowRoot
          ?.getAnimations()
          .some(({ effect }) => effect.getComputedTiming().endTime < Infinity),
    ),
  );
const boxOf = (page, selector) => page.$eval(selector, (it) => it.getBoundingClientRect().toJSON());
const toasts = (page) =>
  page.$$eval('attune-toast >>> [part=message]', (all) => all.map((it) => it.textContent));

describe('a sheet', () => {
  const SHEET = `<async-dialog label="Edit"><async-form><form>${'<p><input name="a"></p>'.repeat(12)}<input id="last" name="b"></form></async-form></async-dialog>`;
  const isOpen = (page) => page.$eval('async-dialog', ({ open }) => open);
  async function show(skin, prepare) {
    const page = await open(SHEET, skin, (page) => Promise.all([onPhone(page), prepare?.(page)]));
    await page.$eval('async-dialog', (it) => void it.show());
    await atRest(page);
    return page;
  }
  async function keepEditing(page) {
    await page.waitForSelector('attune-confirm');
    await page.keyboard.press('Enter');
    await eventually(() => page.$('attune-confirm'), null);
    await atRest(page);
    assert.equal(await isOpen(page), true);
  }

  it('follows a drag, stays for a short one, and asks before a long one loses edits', async () => {
    const page = await show('cupertino');
    const { top } = await boxOf(page, 'async-dialog >>> dialog');
    async function drag(distance) {
      await page.touchscreen.touchStart(160, top + 12);
      await page.touchscreen.touchMove(160, top + 12 + distance);
      await eventually(
        async () => (await boxOf(page, 'async-dialog >>> dialog')).top,
        top + distance,
      );
      await page.touchscreen.touchEnd();
      await tick(page, 500);
    }
    await drag(40);
    await atRest(page);
    await page.type('#last', 'x');
    await drag(150);
    await keepEditing(page);
    await page.keyboard.press('Backspace');
    await drag(150);
    assert.equal(await isOpen(page), false);
  });

  it('asks at each Back, where that is a step in the history, and leaves no entry behind', async () => {
    const page = await show('cupertino', (page) =>
      page.evaluateOnNewDocument('delete window.CloseWatcher'),
    );
    await page.type('#last', 'x');
    for (let i = 0; i < 2; i++) {
      await page.evaluate('history.back()');
      await keepEditing(page);
    }
    await page.keyboard.press('Backspace');
    await page.evaluate('history.back()');
    await eventually(
      () => page.evaluate(() => [document.querySelector('async-dialog').open, history.state]),
      [false, null],
    );
  });

  for (const skin of ['material', 'cupertino', 'fluent']) {
    it(`${skin}: keeps the focused field above the on-screen keyboard`, async () => {
      const page = await show(skin);
      await page.focus('#last');
      // No emulated phone has a keyboard. This is all that a page sees of one.
      await page.evaluate(() => {
        Object.defineProperty(visualViewport, 'height', { value: 300 });
        visualViewport.dispatchEvent(new Event('resize'));
      });
      const { top, bottom } = await boxOf(page, '#last');
      assert.ok(top > 0 && bottom <= 300, `${top} ${bottom}`);
    });
  }
});

describe('a confirm', () => {
  const ask = (type) =>
    `<button id="go" on${type}="window.asked ??= Attune.showConfirm('Sure?').then((it) => window.answer = it)">Go</button>`;

  for (const type of ['keydown', 'click']) {
    it(`that Enter has opened by ${type} takes only a new press`, async () => {
      const page = await open(ask(type));
      await page.focus('#go');
      for (let i = 0; i < 3; i++) await page.keyboard.down('Enter');
      await page.keyboard.up('Enter');
      assert.equal(await page.evaluate('window.answer'), undefined);
      await page.keyboard.press('Enter');
      assert.equal(await page.evaluate('window.answer'), true);
    });
  }

  it('leaves the focus on its opener after a double press', async () => {
    const page = await open(ask('click'));
    await page.click('#go');
    await atRest(page);
    await tick(page, 400);
    await page.click('attune-confirm >>> [part=confirm]', { count: 2 });
    assert.deepEqual(await page.evaluate('[answer, document.activeElement.id]'), [true, 'go']);
  });
});

describe('a toast', () => {
  it('takes a press above an element in full screen', async () => {
    const page = await open(
      '<div><button onclick="this.parentNode.requestFullscreen()">Fill</button></div>',
    );
    await page.click('button');
    await page.waitForSelector(':fullscreen');
    await page.evaluate(
      `void Attune.showToast({ message: 'Gone', action: 'Undo' }).then((it) => window.answer = it)`,
    );
    await atRest(page);
    await page.click('attune-toast >>> [part=action]');
    assert.equal(await page.evaluate('window.answer'), true);
  });

  it('stands for all that are like it, and the answer to its action comes before those that wait', async () => {
    const page = await open('');
    await page.evaluate(() => {
      const offer = (message) => window.Attune.showToast({ message, action: 'Undo' });
      window.answers = Promise.all(['Deleted', 'Deleted', 'Deleted'].map(offer));
      ['Moved', 'Renamed'].forEach(offer);
    });
    await atRest(page);
    assert.deepEqual(await toasts(page), ['Deleted (3)']);
    await page.click('attune-toast >>> [part=action]');
    await page.mouse.move(0, 0);
    assert.deepEqual(await page.evaluate('answers'), [true, true, true]);
    await eventually(() => toasts(page), ['Moved']);
    await page.evaluate(`void Attune.showToast('Restored')`);
    assert.deepEqual(await toasts(page), ['Restored']);
    await tick(page, 4000);
    await eventually(() => toasts(page), ['Moved']);
  });

  it('follows the page’s scheme and direction, and keeps an English text in order', async () => {
    const page = await open('<debounced-input hint="2 of 5 left."></debounced-input>');
    await page.evaluate(`void Attune.showToast('2 of 5 sent!')`);
    await page.evaluate(() =>
      Object.assign(document.documentElement, { dir: 'rtl', style: 'color-scheme: dark' }),
    );
    const style = await page.$eval('attune-toast >>> [part=toast]', (it) => {
      const { direction, colorScheme } = getComputedStyle(it);
      return [direction, colorScheme];
    });
    assert.deepEqual(style, ['rtl', 'dark']);
    for (const selector of ['attune-toast >>> [part=message]', 'debounced-input >>> [part=hint]']) {
      const lefts = await page.$eval(selector, ({ childNodes }) => {
        const text = [...childNodes].find((it) => it instanceof Text && it.length > 5);
        return [...text.data].map((_, i) => {
          const range = new Range();
          range.setStart(text, i);
          range.setEnd(text, i + 1);
          return range.getBoundingClientRect().left;
        });
      });
      assert.deepEqual(
        lefts,
        lefts.toSorted((a, b) => a - b),
      );
    }
  });
});

for (const skin of ['material', 'cupertino', 'fluent']) {
  describe(`${skin}, at 320 px,`, () => {
    it('a toggle’s row keeps its size as its spinner comes and goes', async () => {
      const page = await open('<async-checkbox>Share</async-checkbox>', skin, onPhone);
      await page.$eval(
        'async-checkbox',
        (it) => void (it.action = () => new Promise((done) => (window.done = done))),
      );
      const row = () => boxOf(page, 'async-checkbox >>> [part=row]');
      const before = await row();
      await page.tap('async-checkbox >>> [part=row]');
      await tick(page, 300);
      await page.waitForSelector('async-checkbox >>> [part~=spinner]');
      assert.deepEqual(await row(), before);
    });

    it('segments keep their words whole, and inside them', async () => {
      const options = ['Automatically', 'Daily', 'Fortnightly', 'No'].map(
        (it) => `<option>${it}</option>`,
      );
      const page = await open(
        `<async-choice variant="segmented" value="Daily">${options.join('')}</async-choice>`,
        skin,
        onPhone,
      );
      const fits = await page.$$eval('async-choice >>> [part=text]', (all) =>
        all.map(
          (it) => it.offsetHeight < 30 && it.offsetWidth <= it.closest('[part~=row]').offsetWidth,
        ),
      );
      assert.deepEqual([fits, await page.evaluate('innerWidth')], [[true, true, true, true], 320]);
    });

    it('a date stands in the middle of its box, and is the device’s own input', async () => {
      const page = await open(
        '<debounced-input type="date" aria-label="Day"></debounced-input>',
        skin,
        onPhone,
      );
      const [field, input] = await Promise.all(
        ['[part=field]', '[type=date]'].map((it) => boxOf(page, `debounced-input >>> ${it}`)),
      );
      assert.ok(Math.abs(field.top + field.bottom - input.top - input.bottom) <= 2);
    });
  });
}

describe('a select that a touch has opened', () => {
  const SELECT =
    '<search-select label="Size" view="fullscreen"><option>S</option><option>M</option></search-select>';
  const styleOf = (page, part, name) =>
    page.$eval(`search-select >>> [part~=${part}]`, (it, name) => getComputedStyle(it)[name], name);
  async function tap(skin) {
    const page = await open(SELECT, skin, onPhone);
    await page.tap('search-select >>> [part=field]');
    await page.waitForSelector('search-select >>> [part~=active]');
    await atRest(page);
    return page;
  }

  it('has plain text in Material’s full-screen header', async () => {
    assert.equal(await styleOf(await tap('material'), 'outline', 'opacity'), '0');
  });

  it('outlines Cupertino’s active row only once an arrow is pressed', async () => {
    const page = await tap('cupertino');
    assert.equal(await styleOf(page, 'active', 'outlineColor'), 'rgba(0, 0, 0, 0)');
    await page.keyboard.press('ArrowDown');
    assert.notEqual(await styleOf(page, 'active', 'outlineColor'), 'rgba(0, 0, 0, 0)');
  });
});
