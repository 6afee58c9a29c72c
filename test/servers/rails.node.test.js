// <async-form> around a Rails scaffold. The plain form takes the same steps, and must end the same.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { go } from '../support/chromium.js';
import { eventually } from '../support/eventually.js';
import { seenTexts } from '../support/seen-text.js';
import { startRails } from './support/rails.js';
import { MODES, useSite } from './support/site.js';
import { describeUploading } from './uploading.js';

const site = useSite(startRails);
const posts = () => site.server.sql('select title, body, lock_version from posts');
const notices = () => site.texts('#notice');
const writes = () => site.front.lines(/^POST/);

async function visit(path, attributes, ...titles) {
  await site.server.seed(...titles);
  return site.visit(path, attributes);
}

for (const [mode, attributes] of Object.entries(MODES)) {
  describe(`a scaffold's form, ${mode},`, () => {
    it('is refused, corrected and created once, with its notice, and Back and reload work', async () => {
      const page = await visit('/posts/new', attributes);
      await site.fill('#post_title', 'No');
      await site.fill('#post_body', 'Text');
      await page.click('#save');
      await eventually(
        () => site.texts('#error_explanation li'),
        ['Title is too short (minimum is 3 characters)'],
      );
      await site.ready();
      if (mode === 'swap')
        assert.deepEqual([await site.focused(), await site.status()], ['post_title', 'Not saved']);
      await site.fill('#post_title', 'News');
      await page.click('#save');
      await site.isAt('/posts/1', 'posts show');
      assert.deepEqual(await notices(), ['Post was successfully created.']);
      await page.reload();
      assert.deepEqual([await notices(), await posts()], [[], [['News', 'Text', 0]]]);
      // The browser's own way back is to a POST, which it would ask to repeat.
      if (mode !== 'swap') return;
      await page.waitForFunction(() => customElements.get('async-form'));
      await go(page, -1);
      await site.isAt('/posts/new', 'posts new');
      await go(page, 1);
      await site.isAt('/posts/1', 'posts show');
      assert.equal(writes().length, 2);
    });

    it('edits, and goes Back to a form that works', async () => {
      const page = await visit('/posts/1/edit', attributes, 'Old');
      await site.fill('#post_title', 'Newer');
      await page.keyboard.press('Enter');
      await site.isAt('/posts/1', 'posts show');
      assert.deepEqual(
        [await notices(), await posts()],
        [['Post was successfully updated.'], [['Newer', '', 1]]],
      );
      await go(page, -1);
      await site.isAt('/posts/1/edit', 'posts edit');
      assert.deepEqual([await site.valueOf('#post_title'), await site.status()], ['Newer', '']);
    });

    it('deletes a row of the list, and then another', async () => {
      const page = await visit('/posts', attributes, 'One', 'Two', 'Three');
      await page.click('tr:nth-child(2) .delete');
      await eventually(() => site.texts('td:first-child'), ['One', 'Three']);
      await site.ready();
      assert.deepEqual(
        [await notices(), await site.status()],
        [['Post was successfully destroyed.'], ''],
      );
      await page.click('tr:nth-child(2) .delete');
      await eventually(() => site.texts('td:first-child'), ['One']);
      assert.deepEqual(
        [await posts(), writes()],
        [[['One', '', 0]], ['POST /posts/2', 'POST /posts/3']],
      );
    });

    it('signs in with Devise, after a wrong password', async () => {
      const page = await visit('/users/sign_in', attributes);
      await site.fill('#user_email', 'admin@example.com');
      await site.fill('#user_password', 'wrong\n');
      await eventually(() => site.texts('#alert'), ['Invalid Email or password.']);
      await site.ready();
      assert.equal(await site.status(), mode === 'swap' ? 'Not saved' : '');
      await site.fill('#user_password', 'open sesame\n');
      await site.isAt('/', 'posts index');
      assert.deepEqual(await notices(), ['Signed in successfully.']);
      await page.reload();
      assert.deepEqual(await notices(), []);
    });

    it('downloads a file behind a redirect, once', async () => {
      const page = await visit('/posts/1', attributes, 'One');
      await page.click('#download');
      await eventually(site.downloads, [['minutes.txt', 'Minutes']]);
      assert.deepEqual([site.front.lines(/disk/).length, await site.status()], [1, '']);
    });
  });
}

for (const mode of ['swap', 'navigate', '']) {
  describe(`autosave with ${mode || 'the default mode'}`, () => {
    it('lands each save past lock_version, and tells of a real conflict', async () => {
      const page = await visit('/posts/1/edit', `autosave ${mode}`, 'Old');
      for (const title of ['First', 'Second']) {
        await site.fill('#post_title', title);
        assert.equal(await site.autosave(), 'Saved');
      }
      assert.deepEqual(
        [await posts(), await site.focused(), page.url()],
        [[['Second', '', 2]], 'post_title', `${site.front.url}/posts/1/edit`],
      );
      await site.server.sql("update posts set title = 'Theirs', lock_version = 3");
      await site.fill('#post_title', 'Third');
      assert.deepEqual(
        [await site.autosave(), await site.messages()],
        ['Not saved', ['This was changed elsewhere in the meantime.']],
      );
      await page.keyboard.type('!');
      await site.tick(120_000);
      assert.deepEqual(
        [writes().length, await site.valueOf('#post_title'), await posts()],
        [3, 'Third!', [['Theirs', '', 3]]],
      );
      page.once('dialog', (dialog) => dialog.accept());
      await page.click('async-form >>> [part~=reload]');
      await eventually(() => site.valueOf('#post_title'), 'Theirs');
    });

    it('has no conflict with a save of its own whose answer was lost', async () => {
      await visit('/posts/1/edit', `autosave ${mode}`, 'Old');
      site.front.intercept = (request) => request.forward().then(request.drop);
      await site.fill('#post_title', 'First');
      assert.equal(await site.autosave(), 'Not saved');
      site.front.intercept = undefined;
      await site.page.keyboard.type('!');
      assert.deepEqual([await site.autosave(), await posts()], ['Saved', [['First!', '', 2]]]);
    });

    it("does not take somebody else's version while it catches up", async () => {
      await visit('/posts/1/edit', `autosave ${mode}`, 'Old');
      site.front.intercept = ({ line, answer }) => line === 'GET /posts/1/edit' && answer(503);
      await site.fill('#post_title', 'First');
      // JSON confirms a save by itself.
      assert.equal(await site.autosave(), mode ? 'Sent, but not confirmed' : 'Saved');
      site.front.intercept = undefined;
      await site.server.sql("update posts set body = 'Theirs', lock_version = 2");
      await site.page.keyboard.type('!');
      assert.deepEqual(
        [await site.autosave(), await posts()],
        ['Not saved', [['First', 'Theirs', 2]]],
      );
    });

    it('saves the last edit of a form that is removed in mid-save', async () => {
      const page = await visit('/posts/1/edit', `autosave ${mode}`, 'Old');
      const held = [];
      site.front.intercept = (request) => !held.length && held.push(request);
      await site.fill('#post_title', 'First');
      await site.tick(1000);
      await page.keyboard.type('!');
      await page.$eval('async-form', (it) => it.remove());
      await eventually(() => held.length, 1);
      await held[0].pass();
      await eventually(posts, [['First!', '', 2]]);
    });

    it("shows the server's errors, and clears them with the next save", async () => {
      await visit('/posts/1/edit', `autosave ${mode}`, 'Old');
      const errors = () => site.texts('#error_explanation li, .attune-error');
      await site.fill('#post_title', 'No');
      assert.deepEqual([await site.autosave(), (await errors()).length], ['Not saved', 1]);
      await site.page.keyboard.type('w');
      assert.deepEqual(
        [await site.autosave(), await errors(), await site.focused()],
        ['Saved', [], 'post_title'],
      );
      assert.deepEqual(
        [await posts(), await site.page.$('.field_with_errors')],
        [[['Now', '', 1]], null],
      );
    });

    if (!mode) return;
    it('makes one record, whose edit page the form becomes', async () => {
      const page = await visit('/posts/new', `autosave ${mode}`);
      await site.fill('#post_title', 'First');
      assert.equal(await site.autosave(), 'Saved');
      await site.isAt('/posts/1/edit', 'posts edit');
      await page.keyboard.type(' and second');
      assert.equal(await site.autosave(), 'Saved');
      await site.fill('#post_body', 'Text');
      await page.click('#save');
      await site.isAt('/posts/1', 'posts show');
      assert.deepEqual(
        [await posts(), await notices()],
        [[['First and second', 'Text', 2]], ['Post was successfully updated.']],
      );
    });
  });
}

it("a formaction button gets past the form's own token, by the page's", async () => {
  const page = await visit('/posts/1/edit', 'swap', 'Old');
  await page.click('#discard');
  await site.isAt('/posts', 'posts index');
  assert.deepEqual(await posts(), []);
});

for (const mode of ['swap', ''])
  it(`Retry gets past a token that has expired, with ${mode || 'the default mode'}`, async () => {
    const page = await visit('/posts/1/edit', mode, 'Old');
    await site.context.deleteCookie(...(await site.context.cookies()));
    await page.$eval('async-form', (it) =>
      it.addEventListener(
        'state-change',
        () => (it.querySelector('#post_title').disabled = it.state === 'loading'),
      ),
    );
    await site.fill('#post_title', 'Newer\n');
    await eventually(site.status, 'Not saved');
    await page.click('async-form >>> [part~=retry]');
    await eventually(posts, [['Newer', '', 1]]);
  });

it("in the default mode, the scaffold's JSON errors show, and no code for pages is fetched", async () => {
  await visit('/posts/new', '');
  await site.fill('#post_title', 'No\n');
  await eventually(() => site.texts('.attune-error'), ['is too short (minimum is 3 characters)']);
  assert.deepEqual(
    site.front.scripts.filter((file) => file.includes('pages')),
    [],
  );
});

it('enhance puts each of a scaffold’s full messages at its field, and the rest above the form', async () => {
  const page = await visit('/talks/new', 'swap');
  const seen = async () =>
    (await page.$eval('async-form', seenTexts)).map(({ owner = '', text }) =>
      `${owner} ${text}`.trim(),
    );
  await page.waitForSelector(':state(enhanced)');
  await site.fill('#talk_body', 'Text');
  await page.click('[type=submit]');
  await eventually(seen, [
    'The hall is taken',
    'talk[title] Title',
    "talk[title] Title can't be blank. Title is too short (minimum is 3 characters)",
    'talk[title_note] Title note',
    "talk[title_note] Title note can't be blank",
    'talk[body] Body',
    'talk[seats] Seats',
    'Held on',
    'talk[public] Public',
    "talk[public] Public can't be blank",
    'Not saved',
  ]);
  assert.equal(await site.focused(), 'talk_title');
  await page.keyboard.type('Moths');
  await site.fill('#talk_title_note', 'At night');
  await page.click('#talk_public');
  await page.click('[type=submit]');
  await site.isAt('/talks/1', 'talks show');
  assert.deepEqual(await site.server.sql('select title, body, public from talks'), [
    ['Moths', 'Text', 1],
  ]);
});

describe('<async-upload>, by enhance,', () => {
  const OF_SECOND = "from active_storage_attachments where record_type = 'Post' and record_id = 2";
  const submit = (title) => site.fill('#post_title', `${title}\n`);
  describeUploading(site, {
    async open() {
      await site.server.sql(`delete ${OF_SECOND}`);
      const page = await visit('/posts/new', 'enhance swap', 'First');
      await page.waitForSelector(':state(enhanced)');
      return page;
    },
    refuse: () => submit('No'),
    save: () => submit('News').then(() => site.isAt('/posts/2', 'posts show')),
    async stored() {
      const keys = await site.server.sql(
        `select key from active_storage_blobs where id in (select blob_id ${OF_SECOND})`,
      );
      return keys.flat().map(site.server.readBlob);
    },
  });
});
