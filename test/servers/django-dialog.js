import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually } from '../support/eventually.js';

/** `<async-dialog>`, in a list whose Edit links lead to the stock edit page. */
export function describeDialog(site, visit, { signIn, dropCookie }) {
  const LIST = '/authors/table/?q=a';
  const names = () => site.texts('td:first-child');
  const isOpen = () => site.page.$eval('#editor', ({ open }) => open);
  const status = () => site.texts('#editor >>> :is([part=status]:not(:has(p)), [part=error])');
  const focusedLink = () => site.page.evaluate(() => document.activeElement.pathname);
  const follow = async (id) => {
    await site.page.focus(`[href="/authors/${id}/"]`);
    await site.page.keyboard.press('Enter');
  };
  const formShows = () =>
    eventually(() => site.page.evaluate(() => document.activeElement.matches('#editor #id_name')));

  async function edit(id, attributes = 'enhance swap') {
    const page = await visit(LIST, attributes, 'Ada', 'Grace');
    await follow(id);
    await formShows();
    return page;
  }

  describe('a dialog', () => {
    for (const attributes of ['enhance swap', 'navigate', '']) {
      it(`keeps a refusal of <async-form ${attributes}>, and after a save shows the row and the message`, async () => {
        const page = await edit(2, attributes);
        const entries = await page.evaluate('history.length');
        assert.deepEqual(await site.texts('#editor >>> [part=title]'), ['Grace']);
        await site.fill('#id_name', 'Grace H');
        await site.fill('#id_email', 'ada@example.com\n');
        await eventually(
          () => site.texts('#editor .errorlist'),
          ['Author with this Email already exists.'],
        );
        await eventually(site.focused, 'id_email');
        await site.tick(3000);
        await site.fill('#id_email', 'grace@example.com\n');
        await eventually(names, ['Ada', 'Grace H']);
        await site.isAt(LIST, 'Authors');
        assert.deepEqual(
          [
            await isOpen(),
            await site.texts('.flash'),
            await focusedLink(),
            await page.evaluate('history.length'),
          ],
          [false, ['Author changed'], '/authors/2/', entries],
        );
        await eventually(
          () => page.$$eval('#id_name', (all) => all.map((it) => it.ariaLabel)),
          ['Find'],
        );
      });
    }

    it('gives the focus to a link nearby, if the save has taken its row out of the list', async () => {
      await edit(2);
      await site.fill('#id_name', 'Bob\n');
      await eventually(names, ['Ada']);
      await eventually(focusedLink, '/authors/1/');
    });

    it('saves as one types, and refreshes the list as it closes', async () => {
      const page = await edit(1, 'swap autosave');
      await site.fill('#id_name', 'Ada L');
      assert.deepEqual([await site.autosave(), await isOpen()], ['Saved', true]);
      await page.keyboard.type('ovelace');
      await page.keyboard.press('Escape');
      await eventually(names, ['Ada Lovelace', 'Grace']);
      await site.isAt(LIST, 'Authors');
    });

    it('tells of a slow fetch, of one that never ends, and of a failed one, and Retry works', async () => {
      const page = await visit(LIST, 'swap', 'Ada');
      const retry = () => page.$eval('#editor >>> [part~=retry]', (it) => it.click());
      site.front.intercept = ({ url }) => url === '/authors/1/';
      await follow(1);
      await site.tick(200);
      assert.deepEqual(await status(), ['Loading']);
      await site.tick(30_000);
      assert.deepEqual(await status(), ['This could not be loaded.']);
      site.front.intercept = ({ url, answer }) => url === '/authors/1/' && answer(500, {}, 'No');
      await retry();
      await eventually(status, ['This could not be loaded.']);
      site.front.intercept = undefined;
      await retry();
      await formShows();
    });

    it('tells of an expired sign-in, and goes on after one in another tab', async () => {
      const page = await visit(LIST, 'swap', 'Ada');
      await dropCookie('sessionid');
      await follow(1);
      await eventually(status, ['You have been signed out. Sign in, then try again.']);
      const tab = await site.newTab();
      await tab.page.goto(await page.$eval('#editor >>> [part~=sign-in]', ({ href }) => href));
      await signIn(tab.page);
      await page.bringToFront();
      await page.click('#editor >>> [part~=retry]');
      await formShows();
    });

    it('says so if the list cannot be refreshed', async () => {
      await edit(1);
      site.front.intercept = ({ url, answer }) => url === LIST && answer(500, {}, 'No');
      await site.fill('#id_name', 'Ada L\n');
      await eventually(
        () => site.texts('attune-toast >>> [part=message]'),
        ['Saved, but this page is out of date.'],
      );
    });

    it('is a plain link with no script', async () => {
      await visit(LIST, undefined, 'Ada');
      await follow(1);
      await site.isAt('/authors/1/', 'Ada');
    });
  });
}
