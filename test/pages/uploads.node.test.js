// Real files, real drops and real requests.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname } from 'node:path';
import { describe, it } from 'node:test';
import { FileStore } from '@tus/file-store';
import { Server } from '@tus/server';
import { seeded } from '../../bench/random.js';
import { FAKE_CLOCK, html, scripts, tick, useApp } from '../support/app-server.js';
import { eventually } from '../support/eventually.js';
import { dropFiles, namesOf, pickFiles, rowsOf, useFiles } from '../support/handing-files.js';

const app = useApp();
const write = useFiles();
const ATTUNE = scripts('/dist/attune.js');

const formOf = (upload, attributes = '') =>
  `<async-form ${attributes}><form method="post" action="/save" enctype="multipart/form-data">
    <input type="hidden" name="csrfmiddlewaretoken" value="token"><input name="note" value="kept">
    ${upload}<async-button><button>Save</button></async-button></form></async-form><h1>Below</h1>`;
const MANY = '<async-upload><input type="file" name="f" multiple></async-upload>';
const entriesOf = ({ bytes, headers }) =>
  new Response(bytes, { headers: { 'content-type': headers['content-type'] } }).formData();
const refusals = (page) =>
  page.$$eval('async-upload >>> [part~=refusal]', (all) =>
    all.map((it) => it.textContent.replace(/[\u2068\u2069]/g, '')),
  );

describe('handing files over', () => {
  it('opens the picker by Enter, by Space and by its label, and takes a file again after its removal', async () => {
    const page = await app.open(
      html(ATTUNE, formOf('<async-upload name="f" label="Photo" accept=".jpg"></async-upload>')),
    );
    const path = write('PHOTO.JPG', 'no image');
    const key = (name) => () =>
      page.$eval('async-upload', (it) => it.focus()).then(() => page.keyboard.press(name));
    for (const open of [
      key('Enter'),
      key('Space'),
      () => page.click('async-upload >>> [part=label]'),
    ]) {
      await pickFiles(page, [path], open);
      await eventually(() => namesOf(page), ['PHOTO.JPG']);
      await page.click('async-upload >>> [part~=remove]');
      assert.deepEqual(await namesOf(page), []);
    }
  });

  it('takes a dropped folder’s files, or with one file alone refuses it by name', async () => {
    const folder = dirname(write('trip/a.txt', 'a'));
    write('trip/.DS_Store', '');
    write('trip/day/b.txt', 'b');
    let page = await app.open(html(ATTUNE, formOf(MANY)));
    await dropFiles(page, [folder]);
    await eventually(async () => (await namesOf(page)).sort(), ['a.txt', 'b.txt']);
    page = await app.open(html(ATTUNE, formOf('<async-upload name="f"></async-upload>')));
    await dropFiles(page, [folder]);
    await eventually(() => refusals(page), ['trip: This folder cannot be added']);
  });

  it('names the limit that a dropped folder is over', async () => {
    const paths = Array.from({ length: 1001 }, (_, i) => write(`all/${i}.txt`, ''));
    const page = await app.open(html(ATTUNE, formOf(MANY)));
    await dropFiles(page, [dirname(paths[0])]);
    await eventually(() => refusals(page), ['all: You can choose up to 1,000']);
    assert.deepEqual(await namesOf(page), []);
  });

  it('does not leave a near miss to the browser, which would open the file, but leaves another input its drop', async () => {
    const page = await app.open(html(ATTUNE, `${formOf(MANY)}<input id="other" type="file">`));
    await page.evaluate(() =>
      addEventListener(
        'dragover',
        (event) => (window.seen = [event.defaultPrevented, event.dataTransfer.dropEffect]),
      ),
    );
    await dropFiles(page, [write('miss.txt', 'x')], 'h1');
    assert.deepEqual([await page.evaluate('seen'), await namesOf(page)], [[true, 'none'], []]);
    await dropFiles(page, [write('miss.txt', 'x')], '#other');
    await eventually(() => page.$eval('#other', ({ files }) => files.length), 1);
  });
});

describe('with the form', () => {
  const throttle = (page, upload) =>
    page.emulateNetworkConditions(upload && { upload, download: -1, latency: 0 });
  const progress = (page) =>
    page.$$eval('async-upload >>> [role=progressbar]', (all) => all.map((it) => +it.ariaValueNow));

  for (const cancel of ['async-upload >>> [part~=cancel]', 'async-form >>> [part~=cancel]']) {
    it(`shows each file’s bytes on a slow link, stops at ${cancel}, and can be sent again`, async () => {
      const contents = [randomBytes(200_000), randomBytes(3_000_000)];
      const page = await app.open(html(ATTUNE, formOf(MANY)));
      await pickFiles(
        page,
        contents.map((it, i) => write(`${i}.bin`, it)),
      );
      await throttle(page, 500_000);
      await page.click('button');
      await eventually(async () => (await progress(page))[1] > 5);
      const [first, second] = await progress(page);
      assert.ok(first === 100 && second < 90, `${first} ${second}`);
      assert.ok(
        await page.$eval('async-button >>> progress', ({ value }) => value > 0 && value < 0.9),
      );
      await page.click(cancel);
      await eventually(() => progress(page), []);
      assert.deepEqual(
        [app.requests, await namesOf(page), await page.$eval('[name=note]', (it) => it.value)],
        [[], ['0.bin', '1.bin'], 'kept'],
      );
      await throttle(page, null);
      await page.waitForSelector('async-form:not([state=loading])');
      await page.evaluate(() => document.forms[0].requestSubmit());
      const sent = (await entriesOf(await app.request(1))).getAll('f');
      assert.deepEqual(
        await Promise.all(sent.map(async (it) => Buffer.from(await it.arrayBuffer()))),
        contents,
      );
    });
  }

  it('knows of a redirect to the address that it posted to, and starts anew', async () => {
    const markup = html(ATTUNE, formOf(MANY, 'swap'));
    const page = await app.open(markup);
    await page.$eval('async-form', (it) =>
      it.addEventListener(
        'action-success',
        ({ detail }) => (window.led = detail.result.redirected),
      ),
    );
    await pickFiles(page, [write('big.bin', randomBytes(100_000))]);
    await page.click('button');
    (await app.request(1)).answer(302, '', { location: '/save' });
    (await app.request(2)).answer(200, markup);
    await eventually(() => page.evaluate('window.led'), true);
    await eventually(() => namesOf(page), []);
  });
});

describe('with url', () => {
  const DIRECT = {
    bare: '<async-upload name="f" multiple url="/save/file"></async-upload>',
    wrapped: MANY.replace('<async-upload', '<async-upload url="/save/file"'),
  };

  it('sends a token whose name is nested, as Symfony’s is', async () => {
    const hidden = ['post[_token]', 'post[id]'].map(
      (name) => `<input type="hidden" name="${name}" value="1">`,
    );
    const page = await app.open(html(ATTUNE, `<form>${hidden.join('')}${DIRECT.bare}</form>`));
    await pickFiles(page, [write('a.txt', 'a')]);
    assert.deepEqual([...(await entriesOf(await app.request(1))).keys()], ['post[_token]', 'f']);
  });

  it('fails for a 200 whose text is no id', async () => {
    const page = await app.open(html(ATTUNE, formOf(DIRECT.bare)));
    const texts = [
      'Down for maintenance',
      'Warning: Undefined array key "f" in upload.php on line 3\n{"id":7}',
      'false',
    ];
    for (const [i, text] of texts.entries()) {
      await pickFiles(page, [write(`${i}.txt`, 'a')]);
      (await app.request(i + 1)).answer(200, text, { 'content-type': 'text/plain' });
    }
    await eventually(
      async () => (await rowsOf(page)).map(({ status }) => status),
      texts.map(() => 'Upload failed'),
    );
  });

  for (const [way, upload] of Object.entries(DIRECT)) {
    it(`${way}, sends the token, reads an id in each form, and keeps the ids over a refusal but not a save`, async () => {
      const pageWith = (error) => html(ATTUNE, formOf(upload + error, 'swap'));
      const page = await app.open(pageWith(''));
      const answers = ['a1\n', '{ "id": 12345678901234567890 }', '<!doctype html><p>Sign in'];
      for (const [i, text] of answers.entries()) {
        await pickFiles(page, [write(`${i}.txt`, `text ${i}`)]);
        const request = await app.request(i + 1);
        const data = await entriesOf(request);
        assert.deepEqual(
          [data.get('csrfmiddlewaretoken'), await data.get('f').text()],
          ['token', `text ${i}`],
        );
        request.answer(200, text);
      }
      await eventually(
        async () => (await rowsOf(page)).map(({ state }) => state),
        ['done', 'done', 'failed'],
      );
      await page.click('async-upload >>> [part~=failed] [part~=remove]');
      for (const [i, error] of ['<ul class="errorlist"><li>No</li></ul>', ''].entries()) {
        await page.evaluate(() => document.forms[0].requestSubmit());
        const request = await app.request(4 + i);
        assert.deepEqual((await entriesOf(request)).getAll('f'), ['a1', '12345678901234567890']);
        request.answer(200, pageWith(error), error ? {} : { 'attune-result': 'saved' });
        await page.waitForSelector('async-form:not([state=loading])');
      }
      await eventually(() => namesOf(page), []);
      assert.deepEqual(await page.evaluate(() => new FormData(document.forms[0]).getAll('f')), []);
    });
  }

  for (const seed of [1]) {
    it(`posts exactly the ids of the rows that are done, on a poor server, with seed ${seed}`, async () => {
      const random = seeded(seed);
      const page = await app.open(
        html(ATTUNE + FAKE_CLOCK, formOf(Object.values(DIRECT)[seed % 2])),
      );
      await page.setViewport({ width: 800, height: 2000 });
      const met = new Set();
      const open = () => app.requests.filter((it) => !met.has(it) && !it.response.destroyed);
      const count = async (state) => (await rowsOf(page)).filter((it) => it.state === state).length;
      const press = async (name) => {
        const buttons = await page.$$(`async-upload >>> [part~=${name}]`);
        await random.pick(buttons)?.click();
      };
      let made = 0;
      const meet = (fate) => async () => {
        const request = random.pick(open());
        if (!request) return;
        const { name } = (await entriesOf(request)).get('f');
        met.add(request);
        fate(request, name);
        await eventually(
          async () => (
            await tick(page, 0),
            (await rowsOf(page)).find((it) => it.name === name).state !== 'uploading'
          ),
        );
      };
      const lands = meet((it, name) => it.answer(200, `id-${name}`));
      const add = () =>
        pickFiles(
          page,
          Array.from({ length: 1 + random.below(3) }, () => write(`f${made++}`, 'x')),
        );
      const steps = [
        ...[add, add, lands, lands, lands, lands],
        ...['cancel', 'retry', 'retry', 'remove'].map((name) => () => press(name)),
        ...[413, 503].map((status) => meet((it) => it.answer(status, 'No'))),
        meet((it) => it.drop()),
        () => tick(page, 31_000),
      ];
      const seen = new Set();
      for (let step = 0; step < 40; step++) {
        await (step ? random.pick(steps) : add)();
        await eventually(async () => open().length === Math.min(3, await count('uploading')));
        const [ids, rows] = await Promise.all([
          page.evaluate(() => new FormData(document.forms[0]).getAll('f')),
          rowsOf(page),
        ]);
        assert.deepEqual(
          ids,
          rows.filter(({ state }) => state === 'done').map(({ name }) => `id-${name}`),
        );
        assert.equal(
          await page.evaluate(() => document.forms[0].matches(':valid')),
          !(await count('failed')),
        );
        for (const { state } of rows) seen.add(state);
      }
      assert.ok(seen.has('done') && seen.has('failed'), `${[...seen]}`);
    });
  }
});

it('the tus recipe resumes a transfer that is cut at half, without sending that half again', async (test) => {
  const content = randomBytes(4_000_000);
  const directory = dirname(write('tus/.keep', ''));
  const tus = new Server({ path: '/files', datastore: new FileStore({ directory }) });
  const [, recipe] = /## Resumable[^]*?```html\n([^]*?)```/.exec(
    readFileSync('docs/upload.md', 'utf8'),
  );
  const pages = {
    '/': html(ATTUNE, recipe),
    '/dist/attune.js': readFileSync('dist/attune.js'),
    '/tus.min.js': readFileSync('node_modules/tus-js-client/dist/tus.min.js'),
  };
  const offsets = [];
  const server = createServer((request, response) => {
    const { url, method, headers, socket } = request;
    if (!url.startsWith('/files')) return response.end(pages[url]);
    // On a connection that it has used before, a browser would send a request that was cut once more.
    response.setHeader('connection', 'close');
    if (method === 'PATCH' && offsets.push(+headers['upload-offset']) === 1)
      socket.on('data', () => socket.bytesRead > content.length / 2 && socket.destroy());
    void tus.handle(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  test.after(() => server.close().closeAllConnections());
  const page = await app.open('');
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await page.emulateNetworkConditions({ upload: 4e6, download: -1, latency: 0 });
  await pickFiles(page, [write('film.bin', content)]);
  await eventually(async () => (await rowsOf(page))[0]?.state, 'done');
  const [url] = await page.$eval('async-upload', ({ ids }) => ids);
  assert.ok(offsets.at(-1) > content.length * 0.45, `${offsets}`);
  assert.ok(readFileSync(`${directory}/${url.split('/').pop()}`).equals(content));
});
