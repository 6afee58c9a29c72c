// Responses after which nothing is stored. None may pass for a save, pressed or by autosave, in any mode.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { html, scripts, tick } from '../support/app-server.js';
import { eventually } from '../support/eventually.js';
import { ATTUNE, JSON_TYPE, useNotes } from '../support/notes-app.js';

const site = useNotes();
const PATH = '/notes/7/edit';
const MESSAGE = 'That is taken';

const again =
  (marks) =>
  ({ answer, note }) =>
    answer(200, site.form(7, note, marks));
/** Laravel goes back to the `Referer`. */
const back =
  (marks, echoes = true) =>
  (request) =>
    site.redirect(
      request,
      new URL(request.headers.referer).pathname,
      site.form(7, echoes ? request.note : undefined, marks),
    );
const json =
  (body) =>
  ({ answer }) =>
    answer(200, JSON.stringify(body), JSON_TYPE);

function signOut(request) {
  site.onGet = ({ id, answer }) => id && answer(302, '', { location: '/session/new' });
  site.redirect(request, '/session/new');
}

/** Each with the status that it leads to, and whether it brings a message to show. */
const RESPONSES = {
  'WTForms’ list': [again({ after: `<ul class="errors"><li>${MESSAGE}</ul>` }), 'Not saved', true],
  'Symfony’s bare list': [again({ before: `<ul><li>${MESSAGE}</ul>` }), 'Not saved', true],
  'Razor’s field message': [
    again({ after: `<span class="field-validation-error">${MESSAGE}</span>` }),
    'Not saved',
    true,
  ],
  'Razor’s summary': [
    again({ before: `<div class="validation-summary-errors">${MESSAGE}</div>` }),
    'Not saved',
    true,
  ],
  'Laravel’s alert': [
    back({ flash: `<div class="alert alert-danger">${MESSAGE}</div>` }),
    'Not saved',
    true,
  ],
  'errors with only Tailwind’s classes': [
    back({ after: `<p class="text-red-600">${MESSAGE}</p>` }),
    'Sent, but not confirmed',
    true,
  ],
  'markup that nobody knows': [
    again({ after: `<b>${MESSAGE}</b>` }),
    'Sent, but not confirmed',
    true,
  ],
  'Django’s message': [
    again({ flash: `<ul class="messages"><li class="error">${MESSAGE}</ul>` }),
    'Not saved',
    true,
  ],
  'an error toast after a redirect': [
    back({ flash: `<async-toast tone="error">${MESSAGE}</async-toast>` }, false),
    'Not saved',
    true,
  ],
  'a 301 that adds a slash': [
    ({ answer }) => answer(301, '', { location: `${PATH}/` }),
    'Sent, but not confirmed',
  ],
  'JSON with a false success': [
    json({ success: false, errors: { title: MESSAGE } }),
    'Not saved',
    true,
  ],
  'SvelteKit’s failure': [json({ type: 'failure', status: 400, data: '[]' }), 'Not saved'],
  'a proxy’s page': [({ answer }) => answer(200, html('', 'Blocked')), 'Sent, but not confirmed'],
  'a redirect to a maintenance page': [
    (request) => site.redirect(request, '/other', html('', 'Back soon')),
    'Sent, but not confirmed',
  ],
  'a sign-in with no way back in its URL': [signOut, 'Not saved'],
};

/** These take the page away at a press, as they would from a plain form. */
const leaves = (name, way) =>
  way === 'navigate' ||
  (name.includes('maintenance') && way !== 'a dialog') ||
  (name.includes('proxy') && way === 'swap');

/** Runs in the page: lets it fetch its code, and then the form's page. */
async function afterReadBack() {
  for (let i = 0; i < 4; i++) await fetch('/dist/loader.js').then((it) => it.text());
  return (
    document.readyState === 'complete' && !(window.Attune && sessionStorage['attune:sent-draft'])
  );
}

const isShown = (text) => site.app.page.$(`::-p-text(${text})`).then(Boolean);

for (const [name, [respond, status, hasMessage]] of Object.entries(RESPONSES)) {
  describe(name, () => {
    for (const way of ['the default mode', 'swap', 'navigate', 'a dialog']) {
      for (const isPressed of [true, false]) {
        it(`is no save in ${way}, ${isPressed ? 'pressed' : 'by autosave'}`, async () => {
          const mode = { swap: 'swap', navigate: 'navigate', 'a dialog': 'swap' }[way] ?? '';
          const attributes = `${mode} draft="note" ${isPressed ? '' : 'autosave'}`;
          const page = await (way === 'a dialog'
            ? site.openDialog(attributes)
            : site.open(PATH, attributes));
          site.onPost = respond;
          await site.append('#title', isPressed ? 'x\n' : 'x');
          if (isPressed && leaves(name, way)) {
            await eventually(
              () =>
                site.posts.length === 1 &&
                page.evaluate(() => !document.querySelector('[state=loading]')),
            );
            await eventually(() => page.evaluate(afterReadBack));
            assert.notEqual(await site.status(), 'Saved');
          } else {
            await tick(page, isPressed ? 0 : 1000);
            await site.says(status);
            assert.deepEqual(
              await page.$eval('async-form', (it) => [it.dirty, it.form.title.value]),
              [true, 'Sevenx'],
            );
            if (hasMessage) assert.ok(await isShown(MESSAGE), 'the message shows');
            if (way === 'a dialog') assert.ok(await page.$('async-dialog[open]'));
          }
          assert.deepEqual(
            [await site.successes(), await site.drafted(), site.posts.length],
            [0, ['Sevenx'], 1],
          );
        });
      }
    }
  });
}

it('the same flash message at a second try is an error again', async () => {
  await site.open(PATH, 'swap');
  site.onPost = back({ flash: `<div class="alert-danger">${MESSAGE}</div>` }, false);
  for (const count of [1, 2]) {
    await site.append('#title', 'x\n');
    await eventually(() => site.posts.length, count);
    await site.says('Not saved');
  }
});

it('an error that the page always has is no sign of a failure', async () => {
  site.extra = '<p class="alert-danger">Your trial ends soon</p>';
  site.onPost = (request) => request.commit() && site.redirect(request, PATH);
  await site.open(PATH, 'swap');
  await site.append('#title', 'x\n');
  await site.says('Saved');
});

it('a value that the server has tidied is saved, and is not taken for the next edit’s', async () => {
  await site.open(PATH, 'autosave');
  site.onPost = (request) => {
    request.note.title = request.note.title.toUpperCase();
    if (!request.note.title.endsWith('Y')) request.commit();
    site.redirect(request, '/notes/');
  };
  await site.append('#title', 'x');
  assert.equal(await site.autosave(), 'Saved');
  await site.append('#title', 'y');
  assert.deepEqual(
    [await site.autosave(), site.notes[7].title],
    ['Sent, but not confirmed', 'SEVENX'],
  );
});

it('an expired sign-in is seen on a page whose path looks like signing out', async () => {
  await site.open('/notes/7/blog-outlines/edit', '');
  site.onPost = signOut;
  await site.append('#title', 'x\n');
  await eventually(site.messages, ['You have been signed out. Sign in, then try again.']);
});

it('a redirect whose URL names this page is a save', async () => {
  await site.open(PATH, 'autosave');
  site.onPost = (request) =>
    request.commit() && site.redirect(request, `/notes/?return_url=${PATH}`);
  await site.append('#title', 'x');
  assert.equal(await site.autosave(), 'Saved');
});

it('a meta element gives error-selector its default', async () => {
  site.head = `<meta name="attune-error-selector" content=".oops">${ATTUNE}`;
  site.onPost = again({ after: `<b class="oops">${MESSAGE}</b>` });
  await site.open(PATH, 'swap');
  await site.append('#title', 'x\n');
  await site.says('Not saved');
});

describe('a request of the page’s own that lands on the sign-in', () => {
  for (const [client, send] of Object.entries({
    axios: 'axios.post(url)',
    fetch: "fetch(url, { method: 'POST' })",
  })) {
    async function open(selector, attributes) {
      site.head = ATTUNE + scripts('/node_modules/axios/dist/axios.min.js');
      site.extra = '<async-switch label="Pinned"></async-switch>';
      site.onPost = (request) => site.redirect(request, '/session/new');
      const page = await site.open(PATH, attributes);
      await page.evaluate(
        `const url = '/other'; document.querySelector('${selector}').action = () => ${send}`,
      );
      return page;
    }

    for (const attributes of ['', 'autosave']) {
      it(`is no save for <async-form ${attributes}>, by ${client}`, async () => {
        const page = await open('async-form', attributes);
        await site.append('#title', attributes ? 'x' : 'x\n');
        await tick(page, 1000);
        await eventually(site.messages, ['You have been signed out. Sign in, then try again.']);
        assert.equal(await site.successes(), 0);
      });
    }

    it(`is no save for a switch, by ${client}`, async () => {
      const page = await open('async-switch', '');
      await page.click('async-switch >>> input');
      await eventually(() => site.texts('async-switch >>> [part~=error]'), ['Not saved']);
      assert.deepEqual(
        [await page.$eval('async-switch', (it) => it.checked), await site.successes()],
        [false, 0],
      );
    });
  }
});

describe('the requests of one save', () => {
  for (const [kind, respond, pressed, autosaved] of [
    ['JSON', json({ id: 7 }), 0, 0],
    [
      'a page with the header',
      ({ answer }) => answer(200, site.form(7), { 'attune-result': 'saved' }),
      0,
      0,
    ],
    ['the form again', ({ answer }) => answer(200, site.form(7)), 1, 1],
    ['a redirect back', (request) => site.redirect(request, PATH), 2, 2],
    ['a redirect to the list', (request) => site.redirect(request, '/notes/'), 1, 2],
  ]) {
    it(`for ${kind} are ${pressed} GETs when pressed, and ${autosaved} by autosave`, async () => {
      site.onPost = (request) => request.commit() && respond(request);
      for (const [attributes, gets] of [
        ['swap', pressed],
        ['swap autosave', autosaved],
      ]) {
        const page = await site.open(PATH, attributes);
        site.log = [];
        await site.append('#title', attributes === 'swap' ? 'x\n' : 'x');
        await tick(page, 1000);
        await eventually(site.successes, 1);
        assert.equal(site.log.length, gets + 1, site.log.join());
      }
    });
  }
});
