// Saves whose evidence misleads: it is another record's, an old rejection's, or part of the layout.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { html, scripts, tick } from '../support/app-server.js';
import { eventually } from '../support/eventually.js';
import { ATTUNE, JSON_TYPE, SIGN_IN, useNotes } from '../support/notes-app.js';

const site = useNotes();
const { app } = site;
const PATH = '/notes/7/edit';
const UNCONFIRMED = 'Sent, but not confirmed';
const UNKNOWN_MARKUP = { after: '<b>Taken</b>' };
const storeAndGo = (path, page) => (request) =>
  request.commit() && site.redirect(request, path, page?.());

for (const mode of ['', 'swap']) {
  for (const [name, path] of [
    ['the form as it was', PATH],
    ['a sign-in, from a public form', '/session/new'],
  ]) {
    it(`a press that leads to ${name} keeps the text, in <async-form ${mode}>`, async () => {
      site.onPost = (request) => site.redirect(request, path);
      await site.open(PATH, `${mode} draft="note"`);
      await site.append('#title', 'x\n');
      await site.says(UNCONFIRMED);
      assert.equal(await site.valueOf('#title'), 'Sevenx');
      await tick(app.page, 1000);
      assert.ok((await site.drafted()).includes('Sevenx'));
    });
  }

  it(`an autosave that leads to the next record stays with its own, in <async-form ${mode}>`, async () => {
    site.notes[8].body = 'ab';
    site.onPost = storeAndGo('/notes/8/edit');
    await site.open(PATH, `${mode} autosave`);
    for (const key of 'bc') {
      await site.append('#body', key);
      assert.equal(await site.autosave(), 'Saved');
    }
    assert.deepEqual(site.notes, {
      7: { title: 'Seven', body: 'abc' },
      8: { title: 'Eight', body: 'ab' },
    });
  });
}

it('a page that opens with a rejected value does not take the stored one for a save', async () => {
  site.attributes = 'navigate autosave';
  site.flashed[PATH] = site.form(7, { title: 'bad', body: 'a' }, UNKNOWN_MARKUP);
  site.onPost = (request) =>
    site.redirect(request, PATH, site.form(7, request.note, UNKNOWN_MARKUP));
  await site.open(PATH, site.attributes);
  await site.append('#title', 'x');
  assert.equal(await site.autosave(), UNCONFIRMED);
});

it('an edit that the server tidies away does not spoil later saves', async () => {
  site.onPost = (request) => {
    request.note.title = request.note.title.replace(/,$/, '');
    storeAndGo('/notes/')(request);
  };
  await site.open(PATH, 'swap autosave');
  await site.append('#title', ',');
  await site.autosave();
  await site.append('#body', 'b');
  assert.equal(await site.autosave(), 'Saved');
});

it('an alert about the stored record is no rejection', async () => {
  site.onPost = (request) => {
    site.extra = '<p class="alert-danger">This note is overdue</p>';
    storeAndGo(PATH)(request);
  };
  await site.open(PATH, 'swap autosave');
  for (const key of 'xy') {
    await site.append('#title', key);
    assert.equal(await site.autosave(), 'Saved');
  }
});

it('nor is a warning in a closed dialog', async () => {
  const warning = '<div class="modal"><p class="alert alert-danger">This cannot be undone</div>';
  site.onPost = storeAndGo('/notes/', () => site.list(warning));
  await site.open(PATH, 'swap');
  await site.append('#title', 'x\n');
  await eventually(site.successes, 1);
});

it('a sign-in box that every page has is no sign-in page', async (t) => {
  const { page } = site;
  t.mock.method(site, 'page', (body) => page(body + SIGN_IN));
  site.onPost = storeAndGo('/notes/');
  await site.open('/notes/new', 'swap');
  await site.append('#title', 'Nine\n');
  await eventually(site.successes, 1);
});

it('a press behind the autosave that creates the record asks before it makes another', async () => {
  site.onPost = () => {};
  const page = await site.open('/notes/new', 'autosave');
  await site.append('#title', 'Nine');
  await tick(page, 1000);
  await eventually(() => site.posts.length, 1);
  await page.click('#save');
  const [post] = site.posts;
  post.answer(201, JSON.stringify({ id: post.commit() }), JSON_TYPE);
  await eventually(async () => {
    await tick(page, 10);
    return !!(await page.$('>>> dialog[open], [popover]:popover-open'));
  }, true);
  assert.equal(site.posts.length, 1);
});

it('autosave goes on after Back has brought the page from the cache', async () => {
  site.onPost = storeAndGo('/notes/');
  const page = await site.open(PATH, 'autosave');
  await Promise.all([page.waitForNavigation(), site.append('#title', 'x\n')]);
  await page.goBack();
  await site.ready();
  await site.append('#title', 'y');
  await site.autosave();
  await eventually(() => site.notes[7].title, 'Sevenxy');
});

it('a POST that is redirected to its path with a slash is not sent twice', async () => {
  site.onPost = storeAndGo('/notes/new/');
  site.onGet = ({ url, answer }) => url.endsWith('/') && (answer(200, '[]', JSON_TYPE), true);
  await site.open('/notes/new', '');
  await site.append('#title', 'Nine\n');
  await site.says(UNCONFIRMED);
  assert.equal(site.posts.length, 1);
});

/** Gives the form an `action` that notes its calls, and names a new record in the given way. */
const useAction = (naming) =>
  app.page.$eval(
    'async-form',
    (element, naming) => {
      window.calls = [];
      element.action = async ({ record, values }) => {
        window.calls.push(`${record} ${values.title}`);
        await Promise.resolve();
        if (naming !== 'in the action') return Response.json({ id: 9 });
        element.record = 9;
        await element.updateComplete;
        return { id: 9 };
      };
      if (naming === 'at the event')
        element.addEventListener('action-success', () => (element.record = 9));
    },
    naming,
  );
const calls = () => app.page.evaluate(() => window.calls);

for (const naming of ['in the action', 'at the event']) {
  it(`autosave goes on when a new record gets its id ${naming}`, async () => {
    await site.open('/notes/new', 'autosave record="new"');
    await useAction(naming);
    for (const key of 'ab') {
      await site.append('#title', key);
      await site.autosave();
    }
    await eventually(calls, ['new a', '9 ab']);
    await eventually(site.successes, 2);
  });
}

it('neither a hidden id nor a press sends one record’s values as the next one’s', async () => {
  site.extra = '<input type="hidden" name="key" value="7">';
  const page = await site.open(PATH, 'autosave record="7"');
  await useAction();
  await page.click('h1');
  await page.$eval('async-form', (element) => (element.record = element.form.key.value = 8));
  await site.append('#title', 'x\n');
  await site.autosave();
  assert.deepEqual(await calls(), []);
});

const SIGN_IN_PAGE = `<!-- BEGIN layout -->${html('', SIGN_IN)}`;
for (const [name, onPost] of Object.entries({
  'the header': ({ answer }) => answer(200, '{}', { ...JSON_TYPE, 'attune-result': 'invalid' }),
  'a 500 that it does not throw': ({ answer }) => answer(500, '{}', JSON_TYPE),
  'a sign-in page': (request) => site.redirect(request, '/session/new', SIGN_IN_PAGE),
})) {
  it(`what axios gives is read as a response: ${name}`, async () => {
    site.head = ATTUNE + scripts('/node_modules/axios/dist/axios.min.js');
    site.onPost = onPost;
    const page = await site.open(PATH, '');
    await page.$eval('async-form', (element) => {
      element.action = () => window.axios.post('/other', {}, { validateStatus: null });
    });
    await site.append('#title', 'x\n');
    await page.waitForSelector('async-form[state=error]');
    assert.equal(await site.successes(), 0);
  });
}
