// A small app that stores notes. A test says how it responds to a POST, and reads from `notes` what it has stored.
import { beforeEach } from 'node:test';
import { FAKE_CLOCK, html, scripts, tick, useApp } from './app-server.js';
import { eventually } from './eventually.js';

export const ATTUNE = scripts('/dist/attune.js');
export const JSON_TYPE = { 'content-type': 'application/json' };
export const SIGN_IN =
  '<form method="post" action="/session"><input name="user"><input name="key" type="password"></form>';

/** Counts the events of success in the tab, where they outlast the page. */
const LISTENER = `<script>
  addEventListener('action-success', () => (sessionStorage.successes = +(sessionStorage.successes ?? 0) + 1), true);
  addEventListener('action-error', (event) => event.preventDefault(), true);
</script>`;

/**
 * `/notes/7/edit` and `/notes/new` have a form with no `action`, and `/notes/` a list with a dialog.
 * `onPost` gets each POST, with its `id`, its `note` and `commit()`. `onGet` may take a GET.
 */
export function useNotes() {
  const app = useApp();
  const site = { app };
  const $eval = (selector, run) => app.page.$eval(selector, run);

  site.page = (body) => html(site.head + FAKE_CLOCK + LISTENER, body);
  site.form = (id, { title, body } = site.notes[id] ?? { title: '', body: '' }, marks = {}) =>
    site.page(`<h1>Note ${id}</h1>${marks.flash ?? ''}<async-form ${site.attributes.replace('{id}', id)}><form method="post">${site.extra}
      <div><label for="title">Title</label>${marks.before ?? ''}<input id="title" name="title" value="${title}">${marks.after ?? ''}</div>
      <textarea id="body" name="body">${body}</textarea><button id="save">Save</button></form></async-form>
      ${Object.keys(site.notes).map((other) => `<a id="to${other}" href="/notes/${other}/edit">${other}</a>`)}`);
  site.list = (flash = '') =>
    site.page(
      `${flash}<ul id="list">${Object.entries(site.notes)
        .map(
          ([id, { title }]) =>
            `<li><a id="edit${id}" href="/notes/${id}/edit" data-attune-dialog="editor">${title}</a>`,
        )
        .join('')}</ul><async-dialog id="editor" swap="#list"></async-dialog>`,
    );

  /** Responds to the next GET of `path` with this page, as a server does with what it has flashed to the session. */
  site.redirect = (request, path, page) => {
    if (page) site.flashed[path] = page;
    request.answer(302, '', { location: path });
  };

  app.handle = (request) => {
    const { method, url, body, answer } = request;
    if (!/^\/(notes|session|other)/.test(url)) return false;
    const id = /^\/notes\/(\d+|new)/.exec(url)?.[1];
    site.log.push(`${method} ${url}`);
    if (method === 'POST') {
      const data = new URLSearchParams(body);
      const note = { title: data.get('title'), body: data.get('body') };
      const commit = () => {
        const key = id === 'new' ? Math.max(...Object.keys(site.notes)) + 1 : id;
        site.notes[key] = note;
        return key;
      };
      site.posts.push({ ...request, id, note, commit });
      site.onPost(site.posts.at(-1));
    } else if (!site.onGet?.({ ...request, id })) {
      answer(
        200,
        site.flashed[url] ??
          (id ? site.form(id) : url.startsWith('/session') ? site.page(SIGN_IN) : site.list()),
      );
      delete site.flashed[url];
    }
    return true;
  };

  site.open = async (path, attributes) => {
    site.attributes = attributes;
    const page = await app.open('');
    await page.evaluate(() => localStorage.clear());
    await page.goto(app.url + path.slice(1));
    await site.ready();
    return page;
  };
  site.ready = () =>
    app.page.waitForFunction(() => window.clock && !document.querySelector(':not(:defined)'));
  site.openDialog = async (attributes) => {
    const page = await site.open('/notes/', attributes);
    await page.click('#edit7');
    await page.waitForFunction(() => document.activeElement.id === 'title');
    await tick(page, 500);
    return page;
  };
  site.append = async (selector, text) => {
    await app.page.focus(selector);
    await app.page.keyboard.press('End');
    await app.page.keyboard.type(text);
  };
  site.texts = (selector) =>
    app.page.$$eval(selector, (all) => all.map((it) => it.textContent.replace(/\s+/g, ' ').trim()));
  site.status = async () => (await site.texts('async-form >>> #status'))[0];
  site.says = (status) => eventually(site.status, status);
  site.messages = () => site.texts('async-form >>> [part=error]');
  site.valueOf = (selector) => $eval(selector, ({ value }) => value);
  site.successes = () => app.page.evaluate(() => +(sessionStorage.successes ?? 0));
  site.drafted = (key = 'note') =>
    app.page.evaluate(
      (key) =>
        (JSON.parse(localStorage.getItem(`attune:draft:${key}`))?.drafts ?? []).flatMap(
          ({ fields }) => fields.map(({ value }) => value),
        ),
      key,
    );
  /** Lets the pause pass, and waits for the save to end. Gives the status then. */
  site.autosave = async () => {
    await tick(app.page, 1000);
    await app.page.waitForSelector('async-form:not([state=loading])');
    return site.status();
  };

  beforeEach(() =>
    Object.assign(site, {
      notes: { 7: { title: 'Seven', body: 'a' }, 8: { title: 'Eight', body: 'b' } },
      head: ATTUNE,
      extra: '',
      log: [],
      posts: [],
      flashed: {},
      onGet: undefined,
      onPost: (request) => request.commit() && request.answer(204),
    }),
  );
  return site;
}
