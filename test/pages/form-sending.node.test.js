// Where a form is sent, and how often, among history, deploys, other origins and impatient users.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { scripts, tick } from '../support/app-server.js';
import { waitForElement } from '../support/chromium.js';
import { eventually } from '../support/eventually.js';
import { fileServer } from '../support/file-server.js';
import { useFiles } from '../support/handing-files.js';
import { ATTUNE, JSON_TYPE, useNotes } from '../support/notes-app.js';

const site = useNotes();
const { app } = site;
const write = useFiles();
const PATH = '/notes/7/edit';
const TURBO = scripts('/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js');
const HTMX = scripts('/node_modules/htmx.org/dist/htmx.js');
const UNCONFIRMED = 'Sent, but not confirmed';
const titles = () => Object.values(site.notes).map(({ title }) => title);
const otherOrigin = () => app.url.replace('127.0.0.1', 'localhost');
const showsNote = (id) => eventually(() => site.texts('h1'), [`Note ${id}`]);
const hold = () => (site.onPost = () => {});
const posted = (count) => eventually(() => site.posts.length, count).then(() => site.posts.at(-1));

/** By key, as the confirm ignores an early press. */
async function answerConfirm(text, button) {
  await waitForElement(app.page, `attune-confirm ::-p-text(${text})`);
  await tick(app.page, 500);
  await app.page.focus(`attune-confirm >>> [part~=${button}]`);
  await app.page.keyboard.press('Enter');
  await app.page.waitForFunction(() => !document.querySelector('attune-confirm'));
}

describe('a form with no action keeps its URL', () => {
  async function visitEight(library, attributes) {
    site.head = library + ATTUNE;
    const page = await site.open(PATH, attributes);
    if (library === HTMX)
      await page.evaluate(
        "document.body.setAttribute('hx-boost', 'true'), document.forms[0].setAttribute('hx-boost', 'false'), htmx.process(document.body)",
      );
    await page.click('#to8');
    await showsNote(8);
    await site.append('#title', 'x');
    return page;
  }
  const goBack = () => app.page.evaluate(() => history.back());

  it('under autosave, after Turbo’s Back', async () => {
    await visitEight(TURBO, 'autosave');
    await goBack();
    await showsNote(7);
    await eventually(titles, ['Seven', 'Eightx']);
  });

  it('under autosave, after a Turbo link', async () => {
    const page = await visitEight(TURBO, 'autosave');
    await page.click('#to7');
    await answerConfirm('Leave without saving?', 'confirm');
    await showsNote(7);
    await eventually(titles, ['Seven', 'Eightx']);
  });

  for (const mode of ['', 'navigate']) {
    it(`when a script has changed the page’s, in <async-form ${mode}>`, async () => {
      const page = await site.open('/notes/8/edit', mode);
      await page.evaluate(() => history.pushState(null, '', '/notes/7/edit'));
      await site.append('#title', 'x\n');
      await eventually(titles, ['Seven', 'Eightx']);
    });
  }

  it('under warn-unsaved, which asks at Turbo’s Back, and stays', async () => {
    const page = await visitEight(TURBO, 'warn-unsaved');
    await goBack();
    await answerConfirm('Leave without saving?', 'cancel');
    await page.click('#save');
    await eventually(titles, ['Seven', 'Eightx']);
    assert.equal(page.url(), `${app.url}notes/8/edit`);
  });

  it('under warn-unsaved, which lets Turbo’s Back go on', async () => {
    await visitEight(TURBO, 'warn-unsaved');
    await goBack();
    await answerConfirm('Leave without saving?', 'confirm');
    await showsNote(7);
  });

  it('under warn-unsaved, which asks at an hx-boost link', async () => {
    const page = await visitEight(HTMX, 'warn-unsaved');
    await page.click('#to7');
    await answerConfirm('Leave without saving?', 'cancel');
    assert.equal(await site.valueOf('#title'), 'Eightx');
    await page.click('#to7');
    await answerConfirm('Leave without saving?', 'confirm');
    await showsNote(7);
  });
});

describe('on a fast server, one POST comes of', () => {
  for (const [mode, respond] of Object.entries({
    '': ({ answer }) => answer(204),
    swap: (request) => site.redirect(request, PATH),
  })) {
    async function open() {
      site.onPost = (request) => request.commit() && respond(request);
      const page = await site.open(PATH, mode);
      await site.append('#title', 'x');
      return page;
    }

    it(`Enter that is held, in <async-form ${mode}>, and another of the next`, async () => {
      const { keyboard } = await open();
      await keyboard.down('Enter');
      await site.says('Saved');
      for (let i = 0; i < 10; i++) await keyboard.down('Enter');
      await keyboard.up('Enter');
      assert.deepEqual([await site.status(), site.posts.length], ['Saved', 1]);
      await keyboard.press('Enter');
      await posted(2);
    });

    it(`a double click on a native button, in <async-form ${mode}>`, async () => {
      const page = await open();
      await page.click('#save');
      await site.says('Saved');
      const session = await page.createCDPSession();
      const point = await (await page.$('#save')).clickablePoint();
      for (const type of ['mousePressed', 'mouseReleased'])
        await session.send('Input.dispatchMouseEvent', {
          type,
          ...point,
          button: 'left',
          clickCount: 2,
        });
      assert.deepEqual([await site.status(), site.posts.length], ['Saved', 1]);
    });

    it(`a double tap, in <async-form ${mode}>`, async () => {
      const page = await open();
      await page.tap('#save');
      await site.says('Saved');
      await page.tap('#save');
      assert.deepEqual([await site.status(), site.posts.length], ['Saved', 1]);
    });
  }
});

it('data-turbo-confirm asks before anything is sent', async () => {
  site.head = TURBO + ATTUNE;
  site.extra = '<button id="destroy" data-turbo-confirm="Are you sure?">Destroy</button>';
  const page = await site.open(PATH, 'swap');
  await page.click('#destroy');
  await answerConfirm('Are you sure?', 'cancel');
  assert.equal(site.posts.length, 0);
  await page.click('#destroy');
  await answerConfirm('Are you sure?', 'confirm');
  await posted(1);
});

describe('a redirect to another origin that allows anything', () => {
  const CORS = { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' };

  for (const status of [303, 307]) {
    for (const [secret, head, attributes, extra = ''] of [
      ['a token in a meta element', '<meta name="csrf-token" content="secret">', ''],
      ['a token in a field', '', '', '<input type="hidden" name="_token" value="secret">'],
      ['headers', '', `headers='{ "x-key": "secret" }'`],
    ]) {
      it(`by ${status} does not get ${secret}, and is unconfirmed`, async () => {
        Object.assign(site, { extra, head: head + ATTUNE });
        site.onGet = ({ url, answer }) => url === '/other' && answer(200, '', CORS);
        site.onPost = ({ url, answer }) =>
          url === '/other'
            ? answer(200, '', CORS)
            : answer(status, '', { location: `${otherOrigin()}other` });
        await site.open(PATH, attributes);
        await site.append('#title', 'x\n');
        await site.says(UNCONFIRMED);
        assert.deepEqual(
          site.log.filter((line) => line.includes('other')),
          [],
        );
      });
    }
  }
});

it('a press whose redirect leads nowhere is unconfirmed, and says that it may have been saved', async () => {
  site.onGet = ({ url, drop }) => url === '/other' && drop();
  site.onPost = (request) => request.commit() && site.redirect(request, '/other');
  await site.open(PATH, '');
  await site.append('#title', 'x\n');
  await site.says(UNCONFIRMED);
  assert.deepEqual(await site.messages(), [
    'It may have been saved. Check before you send it again.',
  ]);
});

describe('autosave on a new record’s page makes one record', () => {
  for (const [kind, respond] of Object.entries({
    'a 201': ({ answer }) => answer(201, '{}', JSON_TYPE),
    'a 504': ({ answer }) => answer(504),
    'a lost connection': ({ drop }) => drop(),
    'a redirect to a 500': (request) => site.redirect(request, '/other'),
    'a redirect to the list': (request) => site.redirect(request, '/notes/'),
    'an action that throws a TypeError': ({ answer }) => answer(204),
  })) {
    it(`after ${kind}`, async () => {
      site.onGet = ({ url, answer }) => url === '/other' && answer(500, 'Broken');
      site.onPost = (request) => request.commit() && respond(request);
      const page = await site.open('/notes/new', 'swap autosave');
      if (kind.includes('action'))
        await page.$eval(
          'async-form',
          (it) =>
            (it.action = ({ formData }) =>
              fetch('', { method: 'POST', body: new URLSearchParams(formData) }).then(
                ({ data }) => data.id,
              )),
        );
      for (const keys of ['One', 'x', 'y']) {
        await site.append('#title', keys);
        await site.autosave();
        await tick(page, 120_000);
      }
      await page.$eval('async-form', (it) => it.remove());
      await tick(page, 1000);
      assert.deepEqual(titles(), ['Seven', 'Eight', 'One']);
    });
  }

  it('and a press then links to that, and asks', async () => {
    site.onPost = (request) =>
      request.answer(201, '{}', { ...JSON_TYPE, location: `/notes/${request.commit()}` });
    const page = await site.open('/notes/new', 'autosave');
    await site.append('#title', 'One');
    await site.autosave();
    await site.append('#title', 'x\n');
    await answerConfirm('already been saved', 'cancel');
    assert.deepEqual(
      [
        await site.messages(),
        await page.$eval('async-form >>> [part~=link]', ({ pathname }) => pathname),
        site.posts.length,
      ],
      [['This has already been saved as a new record.'], '/notes/9', 1],
    );
    await page.click('#save');
    await answerConfirm('already been saved', 'confirm');
    await eventually(titles, ['Seven', 'Eight', 'One', 'Onex']);
  });
});

for (const isLeft of [false, true]) {
  it(`the newest text is sent again when an autosave that had timed out lands late${isLeft ? ', also from a form that has gone' : ''}`, async () => {
    const page = await site.open(PATH, 'autosave');
    const { onPost } = site;
    hold();
    await site.append('#title', '1');
    await tick(page, 1000);
    const late = await posted(1);
    site.onPost = onPost;
    await site.append('#title', '2');
    await tick(page, 32_000);
    await site.says('Saved');
    if (isLeft) await page.$eval('async-form', (it) => it.remove());
    onPost(late);
    await eventually(() => tick(page, 1000).then(() => site.posts.length), 3);
    assert.equal(site.notes[7].title, 'Seven12');
  });
}

it('the failure of a long form’s autosave is in view on a phone, with Retry', async () => {
  site.head = `<meta name="viewport" content="width=device-width">${ATTUNE}`;
  site.extra = '<input id="first" name="first"><div style="height: 200vh"></div>';
  const page = await site.open(PATH, 'autosave');
  const { onPost } = site;
  await page.setViewport({ width: 390, height: 700 });
  site.onPost = ({ answer }) => answer(400);
  await site.append('#first', 'x');
  assert.equal(await site.autosave(), 'Not saved');
  await eventually(async () =>
    (await page.$('async-form >>> #status')).isIntersectingViewport({ threshold: 1 }),
  );
  site.onPost = onPost;
  await page.click('async-form >>> [part~=retry]');
  await site.says('Saved');
  assert.deepEqual(
    [await page.evaluate('scrollY'), await page.$('async-form >>> [part~=floating-status]')],
    [0, null],
  );
});

describe('a dialog whose save is under way', () => {
  async function escape() {
    const page = await site.openDialog('swap');
    hold();
    await site.append('#title', 'x\n');
    const request = await posted(1);
    await page.keyboard.press('Escape');
    await waitForElement(page, 'attune-confirm ::-p-text(Discard your changes?)');
    return () => request.commit() && site.redirect(request, '/notes/');
  }

  it('refreshes the row after Discard, and says so', async () => {
    const land = await escape();
    await answerConfirm('Discard your changes?', 'confirm');
    await app.page.waitForFunction(() => !document.querySelector('form'));
    land();
    await eventually(() => site.texts('li'), ['Sevenx', 'Eight']);
    await eventually(() => site.texts('attune-toast >>> [part=message]'), ['Saved']);
  });

  it('takes its question away as it closes', async () => {
    (await escape())();
    await eventually(() => site.texts('li'), ['Sevenx', 'Eight']);
    await app.page.waitForFunction(
      () => !document.querySelector('attune-confirm, async-dialog[open]'),
    );
  });
});

describe('once a deploy has removed the loader’s files', () => {
  const ERRORS = { after: '<ul class="errorlist"><li>Taken</ul>' };

  async function open(t, path, attributes) {
    const cdn = await fileServer();
    t.after(cdn.close);
    site.head = `<script type="module" src="${cdn.url}/dist/loader.js"></script>`;
    const page = await site.open(path, attributes);
    await tick(page, 0);
    cdn.close();
    return page;
  }

  it('swap still shows errors, and saves', async (t) => {
    await open(t, PATH, 'swap');
    site.onPost = ({ answer, note }) => answer(200, site.form(7, note, ERRORS));
    await site.append('#title', 'x\n');
    await eventually(() => site.texts('.errorlist'), ['Taken']);
    site.onPost = (request) => request.commit() && site.redirect(request, PATH);
    await site.append('#title', 'y\n');
    await site.says('Saved');
  });

  it('the default mode leaves Retry to the browser, which shows the errors', async (t) => {
    const page = await open(t, PATH, '');
    site.onPost = ({ answer, note }) => answer(200, site.form(7, note, ERRORS));
    await site.append('#title', 'x\n');
    await site.says(UNCONFIRMED);
    await page.click('async-form >>> [part~=retry]');
    await eventually(() => site.texts('.errorlist'), ['Taken']);
    assert.equal(site.posts[1].headers['sec-fetch-mode'], 'navigate');
  });

  it('a dialog’s link still leads to a form that saves', async (t) => {
    const page = await open(t, '/notes/', 'swap');
    site.onPost = (request) => request.commit() && site.redirect(request, '/notes/');
    await page.click('#edit7');
    await page.waitForSelector('#title');
    await site.append('#title', 'x\n');
    await eventually(() => site.texts('li'), ['Sevenx', 'Eight']);
  });
});

describe('files', () => {
  const entriesOf = ({ bytes, headers }) => new Response(bytes, { headers }).formData();

  async function open(attributes, extra) {
    site.extra = `${extra}<script>document.currentScript.parentNode.enctype = 'multipart/form-data'</script>`;
    site.onPost = ({ answer }) => answer(204);
    const page = await site.open(PATH, attributes);
    await page.focus('[type=file]');
    return page.$('[type=file]');
  }

  it('that Rails would replace by all that is posted stay as they are, unless they change', async () => {
    const input = await open(
      'autosave',
      '<input type="hidden" name="images[]" value=""><input type="file" name="images[]" multiple>',
    );
    const [a, b] = [write('a.txt', 'A'), write('b.txt', 'B')];
    const images = async () => {
      await site.autosave();
      return (await entriesOf(site.posts.at(-1))).getAll('images[]').map((it) => it.name ?? it);
    };
    await site.append('#title', 'x');
    assert.deepEqual(await images(), []);
    await input.uploadFile(a);
    assert.deepEqual(await images(), ['', 'a.txt']);
    await site.append('#title', 'y');
    assert.deepEqual(await images(), []);
    await input.uploadFile(a, b);
    assert.deepEqual(await images(), ['', 'a.txt', 'b.txt']);
  });

  it('one that has changed on disk is named, and can be chosen again', async () => {
    const input = await open('', '<input type="file" name="scan">');
    const path = write('scan.txt', 'Old');
    await input.uploadFile(path);
    await input.evaluate(({ files }) => files[0].text());
    writeFileSync(path, 'Newer');
    await app.page.click('#save');
    await eventually(
      () => site.texts('.attune-error'),
      ['“scan.txt” has changed. Choose it again.'],
    );
    await input.uploadFile(path);
    await app.page.click('#save');
    assert.equal(await (await entriesOf(await posted(1))).get('scan').text(), 'Newer');
  });

  it('one that comes with no attachment is saved', async () => {
    site.onPost = ({ answer }) =>
      answer(200, '%PDF', {
        'content-type': 'application/pdf',
        'content-disposition': 'inline; filename="note.pdf"',
      });
    const page = await site.open(PATH, 'swap');
    const session = await app.browser.target().createCDPSession();
    await session.send('Browser.setDownloadBehavior', { behavior: 'deny', eventsEnabled: true });
    const download = new Promise((resolve) => session.once('Browser.downloadWillBegin', resolve));
    await site.append('#title', 'x\n');
    assert.equal((await download).suggestedFilename, 'note.pdf');
    assert.deepEqual(
      [await site.successes(), await page.$eval('async-form', (it) => it.dirty)],
      [0, true],
    );
  });
});

it('a Turbo Stream is rendered by Turbo, and is a save', async () => {
  site.head = TURBO + ATTUNE;
  site.onPost = ({ answer }) =>
    answer(
      200,
      '<turbo-stream action="update" targets="h1"><template>Streamed</template></turbo-stream>',
      { 'content-type': 'text/vnd.turbo-stream.html' },
    );
  await site.open(PATH, 'swap');
  await site.append('#title', 'x\n');
  await site.says('Saved');
  await eventually(() => site.texts('h1'), ['Streamed']);
});

for (const attributes of ['', 'swap', 'enhance swap draft="note" autosave', 'navigate']) {
  it(`fields may have the names of a form’s methods, in <async-form ${attributes}>`, async () => {
    const names =
      'contains closest matches action method submit elements id remove prepend append before after children name reset title style hidden';
    site.extra = names
      .replace(' title', '')
      .split(' ')
      .map((name) => `<input name="${name}">`)
      .join('');
    const page = await site.open(PATH, attributes);
    site.onPost = ({ answer, note }) =>
      answer(200, site.form(7, note, { before: '<ul class="errorlist"><li>Taken</ul>' }));
    if (attributes.includes('enhance')) await page.waitForSelector(':state(enhanced)');
    await site.append('#title', 'x');
    await page.click('async-button, #save');
    await eventually(() => site.texts('.errorlist'), ['Taken']);
    await site.ready();
    site.onPost = (request) => request.commit() && site.redirect(request, '/notes/');
    await site.append('#title', 'y');
    await page.click('async-button, #save');
    await eventually(() => site.texts('li'), ['Sevenxy', 'Eight']);
    assert.deepEqual(app.problems, []);
  });
}

describe('drafts', () => {
  const reload = () => app.page.reload().then(site.ready);
  const offer = () => site.texts('async-form >>> #draft');
  const restore = () => app.page.click('async-form >>> [part~=restore]');

  it('of a tab’s earlier pages go with its save', async () => {
    const page = await site.open(PATH, 'draft="note"');
    for (const key of 'AB') {
      await site.append('#title', key);
      await reload();
    }
    await restore();
    await page.click('#save');
    await site.says('Saved');
    await reload();
    assert.deepEqual(
      [site.notes[7].title, await offer(), await site.drafted()],
      ['SevenB', [], []],
    );
  });

  it('that full storage has left behind say so', async () => {
    const page = await site.open(PATH, 'draft="note"');
    await site.append('#title', 'A');
    await page.evaluate(() => {
      for (let size = 2 ** 22, i = 0; size >= 1; i++) {
        try {
          localStorage.setItem(i, 'x'.repeat(size));
        } catch {
          size /= 2;
        }
      }
    });
    await site.append('#title', ' and a good deal more');
    await reload();
    assert.deepEqual(await offer(), [
      'You have unsaved edits from earlier. Storage was full, so your latest edits are missing.',
    ]);
  });

  it('with navigate go once the form’s page shows them, and not for an echo', async () => {
    await site.open(PATH, 'navigate draft="note"');
    site.onPost = ({ answer, note }) => answer(200, site.form(7, note));
    await site.append('#title', 'x\n');
    await eventually(() => site.log.slice(-2), [`POST ${PATH}`, `GET ${PATH}`]);
    await site.ready();
    assert.deepEqual([await offer(), await site.drafted()], [[], ['Sevenx']]);
    site.onPost = (request) => request.commit() && request.answer(200, site.form(7));
    await site.append('#body', 'y');
    await app.page.click('#save');
    await eventually(site.drafted, []);
  });
});

for (const [charset, text] of [
  ['shift_jis', '日本語～−①\\髙😀'],
  ['gbk', '中文€😀'],
  ['big5', '中文兀😀'],
  ['windows-1251', 'Да 100% #&é'],
]) {
  it(`an autosave in ${charset} has the bytes of the plain form`, async () => {
    const bodies = [];
    for (const head of ['', `<script src="/dist/attune.js" charset="utf-8"></script>`]) {
      app.charset = charset;
      const page = await app.open(
        `${head}<async-form autosave delay="0"><form method="post" action="/save"><input name="a"></form></async-form>`,
      );
      app.charset = undefined;
      await page.focus('input');
      await page.keyboard.sendCharacter(text);
      if (!head) await page.keyboard.press('Enter');
      const { body, answer } = await app.request(1);
      answer(204);
      bodies.push(body);
    }
    assert.equal(bodies[1], bodies[0]);
  });
}
