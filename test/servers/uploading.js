import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { it } from 'node:test';
import { eventually } from '../support/eventually.js';
import { dropFiles, namesOf, pasteImage, pickFiles, useFiles } from '../support/handing-files.js';

/**
 * `<async-upload>` in a stock form. `open()` visits it with the other fields filled so that `refuse()`
 * is refused and `save()` is not, and `stored()` gives the bytes of each file that the server has got.
 */
export function describeUploading(site, { open, refuse, save, stored }) {
  const write = useFiles();
  const content = randomBytes(300_000);
  const WAYS = {
    picked: (page) => pickFiles(page, [write('a.bin', content)]).then(() => content),
    dropped: (page) => dropFiles(page, [write('a.bin', content)]).then(() => content),
    pasted: pasteImage,
  };

  for (const [way, hand] of Object.entries(WAYS)) {
    it(`a ${way} file outlasts a refusal for another field, and arrives byte for byte`, async () => {
      const page = await open();
      await site.context.overridePermissions(site.front.url, ['clipboard-sanitized-write']);
      const bytes = await hand(page);
      await eventually(async () => (await namesOf(page)).length, 1);
      await refuse();
      await page.waitForSelector('async-form[state=error]');
      assert.equal((await namesOf(page)).length, 1);
      await save();
      await eventually(async () => (await stored()).map((it) => it.equals(bytes)), [true]);
    });
  }

  it('a file that was removed does not arrive', async () => {
    const page = await open();
    await WAYS.picked(page);
    await (await page.waitForSelector('async-upload >>> [part~=remove]')).click();
    await save();
    assert.deepEqual(await stored(), []);
  });
}
