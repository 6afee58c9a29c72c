// The same steps on each of the notes apps. The database says what has been saved, and the form has to agree.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually } from '../support/eventually.js';
import { seenTexts } from '../support/seen-text.js';

const MODES = { default: '', swap: 'swap', navigate: 'navigate' };
const TITLE = 'form [type=text]';
const BODY = 'form textarea';
const SEEDED = [
  ['Old', ''],
  ['Taken', ''],
];

/** A user of a notes app in one mode, and the checks of what follows. */
function notesUser(site, { list }, mode, autosaves) {
  const isPlain = mode === 'plain';
  const browserSends = !autosaves && (isPlain || mode === 'navigate');
  const attributes = isPlain
    ? undefined
    : `${autosaves ? 'autosave ' : ''}${MODES[mode]} draft="note"`;
  const posts = () => site.front.lines(/^POST/).length;
  const draft = () => site.page.evaluate(() => localStorage.getItem('attune:draft:note'));
  const drafted = async () =>
    JSON.parse(await draft())?.drafts.flatMap(({ fields }) => fields.map(({ value }) => value)) ??
    [];
  const typed = async () => [await site.valueOf(TITLE), await site.valueOf(BODY)];
  const sees = async (message) =>
    (await site.page.$eval('body', seenTexts)).some(({ text }) => text.includes(message));
  // Noted in the tab, so that it outlasts the page.
  const noteSuccess = () =>
    addEventListener(
      'action-success',
      ({ target }) => target.matches('async-form') && sessionStorage.setItem('succeeded', 'yes'),
      true,
    );
  let formPath;

  /** A save may be followed by one fetch of the form's page, and no more. */
  function assertFewRequests() {
    const lines = site.front.lines(/./);
    const since = lines.slice(lines.findLastIndex((line) => line.startsWith('POST')));
    assert.ok(since.filter((line) => line === `GET ${formPath}`).length <= 1, since.join(', '));
  }

  return {
    browserSends,
    sees,

    async open(path) {
      formPath = path;
      await site.server.seed(...SEEDED.map(([title]) => title));
      const page = await site.visit(path, attributes);
      await page.evaluateOnNewDocument(noteSuccess);
      await page.evaluate(noteSuccess);
    },

    async type(title, body) {
      await site.fill(TITLE, title);
      await site.fill(BODY, body);
      if (!isPlain) assert.deepEqual(await drafted(), [title, body]);
    },

    /** Presses a button, or lets an autosave start. */
    async send(button = 'form :is(button, [type=submit])') {
      const before = posts();
      await Promise.all([
        browserSends && site.page.waitForNavigation(),
        autosaves ? site.tick(1000) : site.page.click(button),
      ]);
      await eventually(() => posts() > before);
    },

    async assertStored(rows, flash) {
      await eventually(site.server.rows, rows);
      if (autosaves) {
        await site.page.waitForSelector('async-form:not([state=loading])');
        assert.equal(site.page.url(), site.front.url + formPath);
        assert.deepEqual(await typed(), rows[0]);
        assert.equal(await site.status(), 'Saved');
      } else {
        await eventually(() => site.page.url(), site.front.url + list);
        await site.ready();
        // The default mode fetches the list before it opens it, which uses the message up.
        if (mode !== 'default') await eventually(() => sees(flash));
      }
      await eventually(draft, null);
      assertFewRequests();
    },

    /** `message` is the server's, if its response is the form with one. */
    async assertNotStored(text, message) {
      await site.ready();
      await site.page.waitForSelector('async-form:not([state=loading])');
      assert.deepEqual(await site.server.rows(), SEEDED);
      assert.deepEqual(
        {
          typed: await typed(),
          saysSaved: (await site.status()) === 'Saved',
          hasSucceeded: await site.page.evaluate(() => 'succeeded' in sessionStorage),
          drafted: await drafted(),
        },
        {
          typed: text,
          saysSaved: false,
          hasSucceeded: false,
          drafted: isPlain ? [] : text,
        },
      );
      if (message) await eventually(() => sees(message), true, 5000);
    },
  };
}

/** The cases in which the server rejects a title. A second rendering of a form needs only these. */
export function describeRejections(site, stack) {
  for (const mode of ['plain', ...Object.keys(MODES)]) {
    it(`${mode}: a taken title is rejected, and its correction is stored`, async () => {
      const user = notesUser(site, stack, mode);
      await user.open(stack.create);
      await user.type('Taken', 'Text');
      await user.send();
      await user.assertNotStored(['Taken', 'Text'], stack.taken);
      await user.type('Free', 'More');
      await user.send();
      await user.assertStored([...SEEDED, ['Free', 'More']], 'Note created.');
    });
  }

  for (const mode of Object.keys(MODES)) {
    it(`autosave, ${mode}: a taken title is rejected, and its correction is stored`, async () => {
      const user = notesUser(site, stack, mode, true);
      await user.open(stack.edit);
      await user.type('Taken', 'Text');
      await user.send();
      await user.assertNotStored(['Taken', 'Text'], stack.taken);
      await user.type('Free', 'More');
      await user.send();
      await user.assertStored([['Free', 'More'], SEEDED[1]]);
      await eventually(() => user.sees(stack.taken), false, 5000);
    });
  }
}

/**
 * `list`, `create` and `edit` are paths, and `taken` is the message for a title that is. `stale` has
 * the `status` of the response to a stale token, and its `message` if it has one.
 */
export function describeStack(site, stack) {
  for (const mode of ['plain', ...Object.keys(MODES)]) {
    describe(mode, () => {
      const user = notesUser(site, stack, mode);
      const edited = [['New', 'Text'], SEEDED[1]];

      it('creates a note', async () => {
        await user.open(stack.create);
        await user.type('New', 'Text');
        await user.send();
        await user.assertStored([...SEEDED, ['New', 'Text']], 'Note created.');
        assert.equal(site.front.lines(/^POST/).length, 1);
      });

      it('edits a note', async () => {
        await user.open(stack.edit);
        await user.type('New', 'Text');
        await user.send();
        await user.assertStored(edited, 'Note updated.');
        assert.equal(site.front.lines(/^POST/).length, 1);
      });

      it('keeps the text when the token has expired, and then stores it', async () => {
        const { status, message } = stack.stale;
        await user.open(stack.edit);
        await user.type('New', 'Text');
        // Each of these servers checks a token against a cookie.
        await site.context.deleteCookie(...(await site.context.cookies()));
        await user.send();
        if (user.browserSends && status !== 200) {
          // The browser shows an error page. The user opens the form again, and only a draft has the text.
          if (message) assert.ok(await user.sees(message));
          await site.page.goto(site.front.url + stack.edit);
          await site.ready();
          if (mode === 'plain') await user.type('New', 'Text');
          else await site.page.click('async-form >>> [part~=restore]');
          await user.assertNotStored(['New', 'Text']);
        } else {
          await user.assertNotStored(['New', 'Text'], status === 200 && message);
        }
        const retry = 'async-form >>> [part~=retry]';
        await user.send((await (await site.page.$(retry))?.isVisible()) ? retry : undefined);
        await user.assertStored(edited, 'Note updated.');
      });
    });
  }

  for (const mode of Object.keys(MODES)) {
    it(`autosave, ${mode}: stores an edit, and then another`, async () => {
      const user = notesUser(site, stack, mode, true);
      await user.open(stack.edit);
      for (const text of [
        ['New', 'Text'],
        ['Newer', 'More'],
      ]) {
        await user.type(...text);
        await user.send();
        await user.assertStored([text, SEEDED[1]]);
      }
    });
  }

  describeRejections(site, stack);
}
