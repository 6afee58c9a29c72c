// <async-form> around Django's generic views. The plain form takes the same steps, and must end the same.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { go } from '../support/chromium.js';
import { eventually } from '../support/eventually.js';
import { pickFiles, useFiles } from '../support/handing-files.js';
import { describeDialog } from './django-dialog.js';
import { describeEnhance } from './django-enhance.js';
import { describeFilter } from './django-filter.js';
import { describeFlakyNetwork } from './django-flaky.js';
import { describeStaticFiles } from './django-static.js';
import { startDjango } from './support/django.js';
import { MODES, useSite } from './support/site.js';
import { describeUploading } from './uploading.js';

const site = useSite(startDjango);
const authors = () => site.server.sql('select name, email, bio, notes from library_author');
const books = async () =>
  (await site.server.sql('select title from library_book order by id')).flat();
const flashes = () => site.texts('.flash');
const writes = () => site.front.lines(/^POST/);
const isDirty = () => site.page.$eval('async-form', ({ dirty }) => dirty);
const row = (index, name = 'title') => `#id_book_set-${index}-${name}`;
const ADA = ['Ada', 'ada@example.com', '', ''];

async function signIn(page = site.page) {
  await site.fill('#id_username', 'admin', page);
  await site.fill('#id_password', 'open sesame\n', page);
  await eventually(() => page.url().includes('login'), false);
}

let session;

/** Opens a page as one who has signed in, with these authors in the database. */
async function visit(path, attributes, ...names) {
  if (!session) {
    await site.visit('/accounts/login/');
    await signIn();
    session = await site.context.cookies();
  }
  await site.server.seed(...names);
  return site.visit(path, attributes, session);
}

const dropCookie = async (name) =>
  site.context.deleteCookie(...(await site.context.cookies()).filter((it) => it.name === name));

for (const [mode, attributes] of Object.entries(MODES)) {
  describe(`a generic view's form, ${mode},`, () => {
    it('is refused, corrected and created once, with its message, and reload works', async () => {
      const page = await visit('/authors/add/', attributes, 'Ada');
      await site.fill('#id_name', 'Grace');
      await site.fill('#id_email', 'ada@example.com');
      await page.click('#save');
      await eventually(() => site.texts('.errorlist'), ['Author with this Email already exists.']);
      await site.ready();
      if (mode === 'swap')
        assert.deepEqual([await site.focused(), await site.status()], ['id_email', 'Not saved']);
      await site.fill('#id_email', 'grace@example.com');
      await page.click('#save', { count: mode === 'plain' ? 1 : 2 });
      await site.isAt('/authors/2/', 'Grace');
      assert.deepEqual([await flashes(), await site.texts('.errorlist')], [['Author added'], []]);
      await page.reload();
      assert.deepEqual([await flashes(), writes().length], [[], 2]);
      assert.deepEqual(await authors(), [ADA, ['Grace', 'grace@example.com', '', '']]);
    });

    it('edits with a file, and Back and Forward work', async () => {
      const page = await visit('/authors/1/', attributes, 'Ada');
      await site.fill('#id_bio', 'Line one\nLine two');
      await (await page.$('#id_notes')).uploadFile('LICENSE');
      await page.click('#save');
      await site.isAt('/authors/', 'Authors');
      assert.deepEqual([await flashes(), await site.focused()], [['Author changed'], 'body']);
      assert.deepEqual(await authors(), [
        ['Ada', 'ada@example.com', 'Line one\r\nLine two', 'LICENSE'],
      ]);
      assert.deepEqual(readFileSync(`${site.server.media}/LICENSE`), readFileSync('LICENSE'));
      await go(page, -1);
      await site.isAt('/authors/1/', 'Ada');
      assert.deepEqual(
        [await site.valueOf('#id_bio'), await site.status()],
        ['Line one\nLine two', ''],
      );
      await go(page, 1);
      await site.isAt('/authors/', 'Authors');
      assert.equal(writes().length, 1);
    });

    it('deletes a row of the list', async () => {
      const page = await visit('/authors/', attributes, 'Ada', 'Bob', 'Cyd', 'Dee');
      await page.click('tr:nth-child(2) .delete');
      await eventually(() => site.texts('th'), ['Ada', 'Cyd', 'Dee']);
      assert.deepEqual(
        [await flashes(), await site.status(), (await authors()).length],
        [['Author deleted'], '', 3],
      );
    });

    it('signs in, after a wrong password', async () => {
      await site.server.seed('Ada');
      await site.visit('/authors/1/', attributes);
      await site.fill('#id_username', 'admin');
      await site.fill('#id_password', 'wrong\n');
      await eventually(async () =>
        /correct username and password/.test(await site.texts('.errorlist')),
      );
      await site.ready();
      if (mode === 'swap') {
        assert.deepEqual(
          [await site.status(), await site.valueOf('#id_password'), await site.focused()],
          ['Not saved', 'wrong', 'ul'],
        );
      }
      await signIn();
      await site.isAt('/authors/1/', 'Ada');
      assert.equal(await site.status(), '');
    });

    for (const button of ['#export', '#latest']) {
      it(`downloads by ${button} once, and then saves`, async () => {
        const page = await visit('/authors/1/', attributes, 'Ada');
        await site.fill('#id_bio', 'Text');
        await page.click(button);
        await eventually(site.downloads, [['authors.csv', 'Ada\n']]);
        assert.deepEqual([site.front.lines(/ \/export\/$/).length, await site.status()], [1, '']);
        if (mode !== 'plain') assert.equal(await isDirty(), true);
        await page.click('#save');
        await site.isAt('/authors/', 'Authors');
        assert.deepEqual(await authors(), [['Ada', 'ada@example.com', 'Text', '']]);
      });
    }

    it('adds, refuses and deletes rows of an inline formset', async () => {
      const page = await visit('/authors/1/books/', attributes, 'Ada');
      await site.fill(row(0), 'Notes');
      await site.fill(row(1), 'X\n');
      await page.waitForSelector('.errorlist');
      await site.ready();
      await site.fill(row(1), 'Letters\n');
      await page.waitForSelector(row(3));
      await site.ready();
      await page.click(row(0, 'DELETE'));
      await site.fill(row(2), 'Poems\n');
      await eventually(
        () => page.$$eval('[type=text]', (all) => all.map(({ value }) => value)),
        ['Letters', 'Poems', '', ''],
      );
      assert.deepEqual([await books(), await page.$(':checked')], [['Letters', 'Poems'], null]);
    });
  });
}

for (const mode of ['swap', 'navigate']) {
  describe(`autosave with ${mode}`, () => {
    it('makes one record, whose edit page the form becomes, and eats no space', async () => {
      const page = await visit('/authors/add/', `autosave ${mode}`);
      await site.fill('#id_name', 'Ada');
      assert.equal(await site.autosave(), 'Not saved · Check “Email”');
      await site.fill('#id_email', 'ada@example.com');
      await site.fill('#id_bio', 'One ');
      assert.equal(await site.autosave(), 'Saved');
      await site.isAt('/authors/1/', 'Ada');
      assert.deepEqual(await flashes(), mode === 'swap' ? ['Author added'] : []);
      await page.keyboard.type('two');
      assert.deepEqual([await site.autosave(), await site.focused()], ['Saved', 'id_bio']);
      await page.reload();
      assert.deepEqual(
        [await authors(), await flashes()],
        [[['Ada', 'ada@example.com', 'One two', '']], []],
      );
    });

    it('stops, and says why, when a new record leads to no edit page', async () => {
      const page = await visit('/authors/quick/add/', `autosave ${mode}`);
      await site.fill('#id_name', 'Ada');
      await site.fill('#id_email', 'ada@example.com');
      assert.equal(await site.autosave(), 'Saved');
      await page.keyboard.type('x');
      assert.deepEqual([await site.autosave(), await authors()], ['Not saved', [ADA]]);
      assert.match(site.problems.join(), /has stopped autosave/);
    });

    it('sends a file once, also with a pressed submit after it', async () => {
      const page = await visit('/authors/1/', `autosave ${mode}`, 'Ada');
      await page.focus('#id_notes');
      await (await page.$('#id_notes')).uploadFile('LICENSE');
      assert.equal(await site.autosave(), 'Saved');
      for (const text of ['One', 'Two', 'Three']) {
        await site.fill('#id_bio', text);
        assert.equal(await site.autosave(), 'Saved');
      }
      await page.click('#save');
      await site.isAt('/authors/', 'Authors');
      assert.deepEqual(
        [site.server.uploads(), await authors()],
        [['LICENSE'], [['Ada', 'ada@example.com', 'Three', 'LICENSE']]],
      );
    });

    it('clears a file, and then sends it anew', async () => {
      const page = await visit('/authors/1/', `autosave ${mode}`, 'Ada');
      await site.server.sql("update library_author set notes = 'old.txt'");
      await page.reload();
      await site.ready();
      const notes = async () => [await site.autosave(), (await authors())[0][3].slice(0, 7)];
      for (let round = 0; round < 2; round++) {
        await page.focus('#id_notes');
        await (await page.$('#id_notes')).uploadFile('LICENSE');
        assert.deepEqual(await notes(), ['Saved', 'LICENSE']);
        if (round) return;
        await page.click('[name=notes-clear]');
        assert.deepEqual([await notes(), await site.valueOf('#id_notes')], [['Saved', ''], '']);
      }
    });

    it('keeps the page and the text when the sign-in has expired, and saves after a new one', async () => {
      const page = await visit('/authors/1/', `autosave ${mode}`, 'Ada');
      await dropCookie('sessionid');
      await site.fill('#id_bio', 'Text');
      assert.deepEqual(
        [await site.autosave(), await site.messages()],
        ['Not saved', ['You have been signed out. Sign in, then try again.']],
      );
      await signInByLink(page);
      await eventually(site.status, 'Saved');
      assert.deepEqual(
        [await authors(), await site.messages()],
        [[['Ada', 'ada@example.com', 'Text', '']], []],
      );
    });
  });
}

async function signInByLink(page) {
  await page.click('async-form >>> [part~=sign-in]');
  const tab = await (await site.context.waitForTarget((it) => it.url().includes('login'))).page();
  await tab.waitForSelector('async-form:defined');
  await signIn(tab);
  await tab.close();
  await page.bringToFront();
}

for (const [mode, path] of [
  ['swap', 'books'],
  ['swap', 'shelf'],
  ['navigate', 'books'],
  ['navigate', 'shelf'],
  ['', 'books'],
]) {
  it(`autosave with ${mode || 'the default mode'} makes each row of a formset once, at /${path}/`, async () => {
    const page = await visit(`/authors/1/${path}/`, `autosave ${mode}`, 'Ada');
    // The server moves this row up, past the empty one.
    await site.fill(row(1), 'Notes');
    assert.equal(await site.autosave(), 'Saved');
    await page.keyboard.type(' on it');
    assert.deepEqual([await site.autosave(), await books()], ['Saved', ['Notes on it']]);
    await site.fill(row(1), 'Letters');
    assert.equal(await site.autosave(), 'Saved');
    await page.click(row(0, 'DELETE'));
    await site.fill(row(1), 'More letters');
    assert.equal(await site.autosave(), 'Saved');
    await page.keyboard.type('!');
    assert.deepEqual(
      [await site.autosave(), await books(), site.problems],
      ['Saved', ['More letters!'], []],
    );
  });
}

for (const mode of ['swap', '']) {
  describe(`a press with ${mode || 'the default mode'}`, () => {
    it('shows a page of errors that has status 200, and keeps the file and what was typed since', async () => {
      const page = await visit('/authors/1/', mode, 'Ada');
      const held = [];
      site.front.intercept = (request) => held.push(request);
      await (await page.$('#id_notes')).uploadFile('LICENSE');
      await site.fill('#id_name', 'No\n');
      await eventually(() => held.length, 1);
      await site.fill('#id_bio', 'Since');
      site.front.intercept = undefined;
      await held[0].pass();
      await eventually(site.status, 'Not saved');
      assert.deepEqual(
        [
          (await site.texts('#id_name_error')).length,
          await site.focused(),
          await site.valueOf('#id_bio'),
        ],
        [1, 'id_name', 'Since'],
      );
      await site.fill('#id_name', 'Now\n');
      await site.isAt('/authors/', 'Authors');
      assert.deepEqual(
        [await authors(), site.problems],
        [[['Now', 'ada@example.com', 'Since', 'LICENSE']], []],
      );
    });

    it('tells of a stale token as a refusal, and Retry works', async () => {
      const page = await visit('/authors/1/', mode, 'Ada');
      await dropCookie('csrftoken');
      await site.fill('#id_name', 'Ada L\n');
      await eventually(site.messages, ['The server refused this. The page may have expired.']);
      await page.click('async-form >>> [part~=retry]');
      await site.isAt('/authors/', 'Authors');
      assert.equal((await authors())[0][0], 'Ada L');
    });

    it('keeps the page and the text when the sign-in has expired, and Retry works after a new one', async () => {
      const page = await visit('/authors/1/', mode, 'Ada');
      await dropCookie('sessionid');
      await site.fill('#id_name', 'Ada L\n');
      await eventually(site.status, 'Not saved');
      await signInByLink(page);
      assert.deepEqual([await site.valueOf('#id_name'), await authors()], ['Ada L', [ADA]]);
      await page.click('async-form >>> [part~=retry]');
      await site.isAt('/authors/', 'Authors');
      assert.equal((await authors())[0][0], 'Ada L');
    });
  });
}

it('with navigate, a draft outlasts an expired sign-in, and not a save', async () => {
  const page = await visit('/authors/add/', 'navigate draft="author"');
  await dropCookie('sessionid');
  // The sign-in's own form has no draft.
  site.front.attributes = 'navigate';
  await site.fill('#id_name', 'Ada');
  await site.fill('#id_email', 'ada@example.com\n');
  await site.isAt('/accounts/login/?next=/authors/add/', 'Sign in');
  site.front.attributes = 'navigate draft="author"';
  await signIn();
  await site.isAt('/authors/add/', 'New author');
  await page.click('async-form >>> [part~=restore]');
  await page.click('#save');
  await site.isAt('/authors/1/', 'Ada');
  await page.goto(`${site.front.url}/authors/add/`);
  await site.ready();
  assert.deepEqual(
    [
      await page.$('async-form >>> [part=draft]'),
      await page.evaluate('localStorage.length'),
      await authors(),
    ],
    [null, 0, [ADA]],
  );
});

it('autosave in the admin keeps, and saves, what is chosen in filter_horizontal', async () => {
  const page = await visit('/authors/', 'autosave navigate', 'Ada', 'Bob');
  const shelved = () =>
    site.server.sql('select name, author_id from library_shelf, library_shelf_authors order by 2');
  await site.server.sql(
    "insert into library_shelf values (1, 'Top')",
    'insert into library_shelf_authors values (1, 1, 1)',
  );
  await page.goto(`${site.front.url}/admin/library/shelf/1/change/`);
  await site.ready();
  await site.fill('#id_name', 'Low');
  assert.deepEqual([await site.autosave(), await shelved()], ['Saved', [['Low', 1]]]);
  await page.click('#id_authors_add_all');
  assert.deepEqual(
    [await site.autosave(), await shelved()],
    [
      'Saved',
      [
        ['Low', 1],
        ['Low', 2],
      ],
    ],
  );
});

it('with navigate, a draft outlasts a server that breaks', async () => {
  const page = await visit('/authors/add/', 'navigate draft="author"');
  site.front.intercept = ({ method, answer }) =>
    method === 'POST' && answer(500, { 'content-type': 'text/html' }, '<title>Error</title>');
  await site.fill('#id_name', 'Ada');
  await site.fill('#id_email', 'ada@example.com\n');
  await eventually(() => page.title(), 'Error');
  await page.goto(`${site.front.url}/authors/add/`);
  await site.ready();
  await page.click('async-form >>> [part~=restore]');
  assert.equal(await site.valueOf('#id_name'), 'Ada');
});

it('the errors of get_json_data() show on their fields, and above the form', async () => {
  await visit('/authors/json/', '', 'Ada');
  await site.fill('#id_name', 'Grace');
  await site.fill('#id_email', 'ada@example.com\n');
  await eventually(
    () => site.texts('#id_email + .attune-error'),
    ['Author with this Email already exists.'],
  );
  assert.deepEqual(await site.messages(), ['Nothing was saved.']);
});

it('a form in each row of a table takes no more room than without the script', async () => {
  const heights = [];
  for (const attributes of [undefined, 'swap']) {
    const page = await visit('/authors/', attributes, 'Ada', 'Bob');
    heights.push(await page.$eval('table', ({ offsetHeight }) => offsetHeight));
  }
  assert.equal(heights[1], heights[0]);
});

describe('<async-upload>, by enhance,', () => {
  const write = useFiles();
  async function open(path = '/authors/add/') {
    const page = await visit(path, 'enhance swap', 'Ada');
    await page.waitForSelector(':state(enhanced)');
    return page;
  }
  async function submit(email) {
    await site.fill('#id_name', 'Grace');
    await site.fill('#id_email', `${email}\n`);
  }
  const stored = () => {
    const { media, uploads } = site.server;
    return existsSync(media) ? uploads().map((name) => readFileSync(`${media}/${name}`)) : [];
  };
  async function save() {
    await submit('grace@example.com');
    await site.isAt('/authors/2/', 'Grace');
  }
  describeUploading(site, { open, save, stored, refuse: () => submit('ada@example.com') });

  it('leaves “Currently … Clear” at work', async () => {
    const page = await open();
    await pickFiles(page, [write('notes.txt', 'Notes')]);
    await save();
    await eventually(() => site.texts('form a'), ['notes.txt']);
    assert.deepEqual(await site.texts('async-upload >>> [part~=file]'), []);
    await page.click('[for=notes-clear_id]');
    await page.evaluate(() => document.forms[0].requestSubmit());
    await eventually(async () => (await authors())[1].at(-1), '');
  });
});

describeDialog(site, visit, { signIn, dropCookie });
describeEnhance(site, visit);
describeFilter(site, visit);
describeStaticFiles(site);
describeFlakyNetwork(site, visit);
