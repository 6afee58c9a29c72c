// A form in a dialog, as a hurried person uses it.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { SKINS } from '../../scripts/tags.js';
import { DEVICES, swipe } from '../support/devices.js';
import { eventually } from '../support/eventually.js';
import { app, boxOf, centreOf, isOpen, open, press, rest, texts } from './support.js';

const SAVE = '<async-button id="save" type="submit">Save</async-button>';
const CANCEL = '<a id="cancel" href="/">Cancel</a>';

const fields = (length) =>
  Array.from(
    { length },
    (_, i) => `<debounced-input id="f${i}" name="f${i}" label="Line ${i}"></debounced-input>`,
  ).join('');

async function show(content, device, skin, before = '') {
  app.pages['/edit'] =
    `<h1>Edit</h1><async-form><form method="post" action="/save">${content}</form></async-form>`;
  const page = await open(
    '<a id="edit" href="/edit" data-attune-dialog="editor">Edit</a><async-dialog id="editor"></async-dialog>',
    device,
    skin,
  );
  await page.evaluate(`window.isSamePage = true; ${before}`);
  await press('#edit');
  await page.waitForSelector('async-dialog form');
  await rest();
  return page;
}

const scrollTop = () => app.page.$eval('async-dialog >>> [part=body]', (it) => it.scrollTop);

async function assertSaves(button = '#save') {
  await press(button);
  assert.match((await app.request(1)).line, /^POST \/save/);
}

for (const skin of SKINS) {
  describe(`a dialog in ${skin}`, () => {
    it('closes at a tap on its cross', async () => {
      await show(fields(1), 'phone', skin);
      await press('async-dialog >>> [part=close]');
      assert.equal(await isOpen(), false);
    });

    for (const device of Object.keys(DEVICES)) {
      it(`keeps a long form’s Save in view, and each focused field clear of it, on a ${device}`, async () => {
        const page = await show(`${fields(20)}<p>${SAVE} ${CANCEL}</p>`, device, skin);
        await page.focus('#f0');
        for (let i = 1; i < 20; i++) {
          await page.keyboard.press('Tab');
          const [field, save] = [await boxOf(`#f${i} >>> input`), await boxOf('#save')];
          assert.ok(field.bottom <= save.top && save.bottom < DEVICES[device].height, `field ${i}`);
        }
        await page.focus('#f0');
        await assertSaves();
      });
    }

    for (const length of [1, 20]) {
      it(`keeps Save clear of a toast, in a form of ${length} fields`, async () => {
        const toast = `void Attune.showToast({ message: 'Deleted', action: 'Undo' })`;
        await show(fields(length) + SAVE, 'phone', skin, toast);
        const [save, box] = [await boxOf('#save'), await boxOf('>>> [part=toast]')];
        assert.ok(save.bottom <= box.top, `${save.bottom} is below ${box.top}`);
        await assertSaves();
      });
    }
  });
}

describe('a long form in a dialog', () => {
  it('keeps a stock form’s own buttons in view, and its markup as it is', async () => {
    const button = '<input id="save" type="submit" value="Save">';
    const page = await show(`${'<p><input name="a"></p>'.repeat(40)}${button} ${CANCEL}`);
    assert.ok((await boxOf('#cancel')).bottom < DEVICES.phone.height);
    assert.equal(await page.$eval('#save', (it) => it.outerHTML), button);
    await assertSaves();
  });

  for (const [layout, actions] of Object.entries({
    'above Delete': `<p>${SAVE}</p><p><button formaction="/delete">Delete</button></p>`,
    'beside a checkbox': `<div>${SAVE} <label><input type="checkbox"> Add another</label></div>`,
  })) {
    it(`keeps a Save in view that is ${layout}`, async () => {
      await show(fields(20) + actions);
      await assertSaves();
    });
  }

  it('does not hide Save where the page’s styles keep it from being on top', async () => {
    await show(`<div style="isolation:isolate">${fields(20)}${SAVE}</div>`);
    await assertSaves();
  });

  it('shows why a save from its top has failed', async () => {
    await show(fields(20) + SAVE);
    await assertSaves();
    app.requests[0].answer(500);
    await eventually(() => texts('async-form >>> #status'), ['Not saved']);
    await rest();
    const { top, bottom } = await boxOf('async-form >>> [part=errors]');
    assert.ok(top > 0 && bottom < (await boxOf('#save')).top, `${top} to ${bottom}`);
  });
});

describe('a drag in a sheet’s content', () => {
  const drag = async (selector, distance) => {
    await swipe(app.page, await centreOf(selector), distance);
    await rest();
  };

  it('closes it, unless that is short or sideways', async () => {
    await show(fields(3));
    await drag('#f0', [0, 60]);
    await drag('#f0', [150, 110]);
    assert.equal(await isOpen(), true);
    await drag('#f0', [0, 160]);
    assert.equal(await isOpen(), false);
  });

  it('scrolls content that can scroll that way', async () => {
    await show(fields(30));
    // From a fixed point, as a fling takes the fields any distance.
    await swipe(app.page, [195, 500], [0, -300]);
    await eventually(async () => (await scrollTop()) > 200);
    await swipe(app.page, [195, 400], [0, 160]);
    await rest();
    assert.equal(await isOpen(), true);
  });

  it('is left to what takes drags itself', async () => {
    await show(`<canvas style="touch-action:none"></canvas>${fields(3)}`);
    await drag('canvas', [0, 160]);
    await app.page.evaluate(() =>
      document.addEventListener('touchmove', (move) => move.preventDefault(), { passive: false }),
    );
    await drag('#f0', [0, 160]);
    assert.equal(await isOpen(), true);
  });

  it('does nothing where the skin shows no grabber', async () => {
    await show(fields(3), 'phone', 'material');
    await drag('#f0', [0, 160]);
    assert.equal(await isOpen(), true);
  });
});

describe('a link in a fetched form', () => {
  const isSamePage = () => app.page.evaluate('window.isSamePage');

  for (const [library, script] of [
    ['', ''],
    [', under Turbo', `import('/node_modules/@hotwired/turbo/dist/turbo.es2017-esm.js')`],
  ]) {
    it(`to the page behind closes the dialog, and keeps that page’s filter${library}`, async () => {
      const filter = `history.replaceState(null, '', '?q=a'); ${script}`;
      const page = await show(fields(1) + CANCEL, 'phone', 'material', filter);
      await press('#cancel');
      await rest();
      assert.deepEqual(
        [await isOpen(), await isSamePage(), page.url()],
        [false, true, `${app.url}?q=a`],
      );
    });
  }

  it('to the page behind asks before edits are lost', async () => {
    const page = await show(fields(1) + CANCEL);
    await page.type('#f0 >>> input', 'x');
    await press('#cancel');
    await eventually(() => texts('attune-confirm >>> [part=title]'), ['Discard your changes?']);
  });

  it('to another page, or another filter, is followed', async () => {
    const page = await show('<a id="next" href="/?page=2">Next</a>');
    await press('#next');
    await eventually(() => page.url(), `${app.url}?page=2`);
  });
});
