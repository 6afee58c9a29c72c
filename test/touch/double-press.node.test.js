// The second press of a double click or tap does not act on what the first one put under the pointer.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { DEVICES, pressAt } from '../support/devices.js';
import { app, centreOf, isOpen, open, press, rest, texts } from './support.js';

/** A button behind all else. */
const BEHIND = `<button style="position:fixed;inset:0;width:100%;z-index:-1" onclick="window.hits++"></button><script>hits = 0</script>`;
const hits = () => app.page.evaluate('hits');

it('two single clicks both count, where a scroll has brought the second control to the same spot', async () => {
  const box = '<async-checkbox style="display:block;margin-block:100vh">On</async-checkbox>';
  const page = await open(box + box, 'desktop');
  for (const control of await page.$$('async-checkbox >>> [part=box]')) await control.click();
  assert.deepEqual(await page.$$eval('async-checkbox', (all) => all.map((it) => it.checked)), [
    true,
    true,
  ]);
});

for (const device of Object.keys(DEVICES)) {
  describe(`on a ${device}, a double press`, () => {
    async function upload(script = '') {
      const page = await open(
        `<async-upload id="field" multiple></async-upload><script>${script};
        field.files = ['a', 'a', 'b'].map((name) => new File(['x'], name))</script>`,
        device,
      );
      await rest();
      return page;
    }
    const statuses = () => texts('async-upload >>> [part=status]');

    it('on a dialog’s link leaves the dialog open', async () => {
      app.pages['/edit'] = '<async-form><form><input name="a"></form></async-form>';
      await open(
        '<a href="/edit" data-attune-dialog="editor">Edit</a><async-dialog id="editor"></async-dialog>',
        device,
      );
      const link = await centreOf('a');
      await pressAt(app.page, link, 2);
      assert.equal(await isOpen(), true);
      await rest();
      await pressAt(app.page, link);
      assert.equal(await isOpen(), false);
    });

    it('on a dialog’s cross does not reach the page', async () => {
      await open(`<async-dialog open label="Edit">Text</async-dialog>${BEHIND}`, device);
      await rest();
      await press('async-dialog >>> [part=close]', 2);
      assert.deepEqual([await isOpen(), await hits()], [false, 0]);
    });

    it('on what makes a dialog shorter leaves it open', async () => {
      await open(
        `<async-dialog open label="Edit"><p onclick="this.nextSibling.remove()">Less</p><div style="height:400px"></div></async-dialog>`,
        device,
      );
      await rest();
      await press('p', 2);
      assert.equal(await isOpen(), true);
    });

    it('on Remove takes one file, even beside its namesake, and a later press another', async () => {
      await upload();
      await press('async-upload >>> [part~=remove]', 2);
      assert.deepEqual(await texts('async-upload >>> [part=name]'), ['a', 'b']);
      await rest(500);
      await press('async-upload >>> [part~=remove]');
      assert.deepEqual(await texts('async-upload >>> [part=name]'), ['b']);
    });

    it('on Cancel leaves the cancelled row', async () => {
      await upload('field.action = () => new Promise(() => {})');
      await press('async-upload >>> [part~=cancel]', 2);
      assert.deepEqual(await statuses(), ['Cancelled', '1 byte', '1 byte']);
    });

    it('on a chip’s cross takes one chip', async () => {
      await open(
        '<search-select multiple><option selected value="1">Art<option selected value="2">Art</search-select>',
        device,
      );
      await press('search-select >>> [part~=remove]', 2);
      assert.deepEqual(await app.page.$eval('search-select', ({ values }) => values), ['2']);
    });

    it('on a past query’s cross takes one query', async () => {
      const page = await open('<search-anchor id="bar"></search-anchor>', device);
      await page.evaluate(`for (const it of 'abc') bar.history.add(it); bar.show()`);
      await rest();
      await press('search-anchor >>> [part~=remove]', 2);
      assert.deepEqual(await page.$eval('#bar', (it) => it.history.entries), ['b', 'a']);
    });

    it('on a row chooses it, and does not reach what the list has covered', async () => {
      const page = await open(
        `<search-select><option>S<option>M</search-select>
        <debounced-slider id="slider" value="0" style="margin-top:3.5rem"></debounced-slider>${BEHIND}`,
        device,
      );
      await press('search-select >>> input');
      await rest();
      await press('search-select >>> #row-1', 2);
      assert.deepEqual(
        await page.evaluate('[document.querySelector("search-select").value, slider.value, hits]'),
        ['M', '0', 0],
      );
    });

    it('on a toast’s action does not reach the page', async () => {
      const page = await open(BEHIND, device);
      await page.evaluate(`void Attune.showToast({ message: 'Deleted', action: 'Undo' })`);
      await rest();
      await press('attune-toast >>> [part=action]', 2);
      assert.equal(await hits(), 0);
    });

    it('still counts twice on a control that stays, as on a native one', async () => {
      const page = await open(
        `<form onchange="window.changes++"><input type="checkbox"><async-switch>On</async-switch><async-checkbox>On</async-checkbox></form><script>changes = 0</script>`,
        device,
      );
      for (const control of [
        'input',
        'async-switch >>> [part=rail]',
        'async-checkbox >>> [part=box]',
      ]) {
        await press(control, 2);
        await rest();
      }
      assert.equal(await page.evaluate('changes'), 6);
    });

    it('is left to the page, where that renders its own button anew', async () => {
      const page = await open(
        `<async-form><form onclick="window.hits++; this.innerHTML = this.innerHTML"><button type="button">+</button></form></async-form><script>hits = 0</script>`,
        device,
      );
      await press('button', 2);
      assert.equal(await page.evaluate('hits'), 2);
    });
  });
}
