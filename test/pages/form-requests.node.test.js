// <async-form> on real HTTP: quotas, redirects, origins and encodings.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { FAKE_CLOCK, html, scripts, tick, useApp } from '../support/app-server.js';
import { eventually } from '../support/eventually.js';

const app = useApp();
const ATTUNE = scripts('/dist/attune.js');
const JSON_TYPE = { 'content-type': 'application/json', 'cache-control': 'no-store' };
const around = (attributes, form = 'method="post" action="/save"', fields = '<input name="a">') =>
  `<async-form ${attributes}><form ${form}>${fields}<button>Go</button></form></async-form>`;
const open = (body, head = '') => app.open(html(ATTUNE + FAKE_CLOCK + head, body));
const textIn = (selector) =>
  app.page.$eval(`async-form >>> ${selector}`, (it) => it.textContent.trim());
const says = (status) => eventually(() => textIn('#status'), status);
const otherOrigin = () => app.url.replace('127.0.0.1', 'localhost');

describe('the quota of requests that outlive their page', () => {
  const large = (size) =>
    around('autosave', undefined, `<textarea name="a">${'x'.repeat(size)}</textarea>`);

  it('is freed by answers with no-store that nobody reads', async () => {
    const page = await open(large(20_000));
    for (let number = 1; number <= 6; number++) {
      await page.type('textarea', 'y');
      await tick(page, 1000);
      (await app.request(number)).answer(200, '{"ok":true}', JSON_TYPE);
      await says('Saved');
    }
    await page.type('textarea', 'z');
    page.on('dialog', (dialog) => dialog.accept());
    await page.close({ runBeforeUnload: true });
    assert.match((await app.request(7)).body, /z/);
  });

  it('is shared by two large forms that save together', async () => {
    const page = await open(large(40_000) + large(40_000));
    for (const field of await page.$$('textarea')) await field.type('y');
    await tick(page, 1000);
    for (const request of [await app.request(1), await app.request(2)]) request.answer(204);
    await eventually(async () => (await page.$$('async-form:state(saved)')).length, 2);
  });

  it('costs one try when another script holds it', async () => {
    const page = await open(large(20_000));
    await page.evaluate(
      () => void fetch('/save/log', { method: 'POST', keepalive: true, body: 'x'.repeat(60_000) }),
    );
    await page.type('textarea', 'y');
    await tick(page, 1000);
    await says('Not saved');
    await tick(page, 1000);
    (await app.request(2)).answer(204);
    await says('Saved');
  });
});

it("the page can still read an answer's body", async () => {
  const page = await open(around(''));
  const read = page.$eval(
    'async-form',
    (it) =>
      new Promise((resolve) =>
        it.addEventListener('action-success', ({ detail }) => resolve(detail.result.json())),
      ),
  );
  await page.click('button');
  (await app.request(1)).answer(200, '{"id":7}', JSON_TYPE);
  assert.deepEqual(await read, { id: 7 });
});

for (const attributes of ['', 'autosave']) {
  describe(`for <async-form ${attributes}>, a redirect to a trailing slash`, () => {
    /** Answers each request in turn, and gives their lines. */
    async function send(page, status, ...answers) {
      const sent = app.requests.length;
      await page.type('input', attributes ? 'x' : 'x\n');
      await tick(page, 1000);
      for (const [i, [code, body]] of answers.entries()) {
        (await app.request(sent + i + 1)).answer(code, body, { ...JSON_TYPE, location: '/save/' });
      }
      await says(status);
      assert.equal(page.url(), app.url);
      return app.lines().slice(sent);
    }

    it('by 307 shows the errors, and then saves', async () => {
      const page = await open(around(attributes));
      await send(page, 'Not saved', [307], [422, '{"a":["Odd"]}']);
      assert.ok(await page.$('.attune-error'));
      assert.deepEqual(await send(page, 'Saved', [200, '{}']), ['POST /save/ a=xx']);
    });

    it('by 307 is a save, sent once', async () => {
      const lines = await send(
        await open(around(attributes)),
        'Saved',
        [307],
        [200, '{"id":7}'],
        [200, '[]'],
      );
      assert.deepEqual(lines, ['POST /save a=x', 'POST /save/ a=x', 'GET /save/']);
    });

    it('by 301 drops the form, which only an autosave sends again unasked', async () => {
      const page = await open(around(attributes));
      const dropped = [[301], [200, '[]'], [200, '[]']];
      if (attributes) await send(page, 'Saved', ...dropped, [201, '{}']);
      else {
        await send(page, 'Sent, but not confirmed', ...dropped);
        await send(page, 'Saved', [201, '{}']);
      }
      const last = `POST /save/ a=${attributes ? 'x' : 'xx'}`;
      assert.deepEqual(app.lines(), ['POST /save a=x', 'GET /save/', 'GET /save/', last]);
    });
  });
}

it('an autosave that is redirected to an origin with no CORS is not tried for ever', async () => {
  const page = await open(around('autosave'));
  await page.type('input', 'x');
  for (const [i, status] of ['Not saved', 'Sent, but not confirmed'].entries()) {
    await tick(page, 1000);
    (await app.request(i + 1)).answer(303, '', { location: `${otherOrigin()}login` });
    await says(status);
  }
  await tick(page, 600_000);
  assert.equal(app.requests.length, 2);
});

it('a press that is redirected to a page which it may not see opens that', async () => {
  const page = await open(around(''));
  await page.click('button');
  (await app.request(1)).answer(303, '', { location: '/save/next' });
  for (const number of [2, 3]) (await app.request(number)).answer(403, '<title>Barred</title>');
  await eventually(() => page.title(), 'Barred');
});

it('autosave on a page of any name takes the edit page of the record that it makes', async () => {
  const editPage = (text) =>
    html(
      ATTUNE,
      around('swap autosave', 'method="post" action="/save/7"', `<input name="a" value="${text}">`),
    );
  app.pages['/notes/7'] = html('', '<a href="/notes/7/edit">Edit</a>');
  const page = await open(around('swap autosave'));
  for (const number of [1, 2]) {
    await page.type('input', 'x');
    await tick(page, 1000);
    const { body, answer } = await app.request(number);
    app.pages['/notes/7/edit'] = editPage(body.slice(2));
    answer(303, '', { location: '/notes/7' });
    await says('Saved');
  }
  assert.deepEqual(
    [app.lines(), page.url()],
    [['POST /save a=x', 'POST /save/7 a=xx'], `${app.url}notes/7/edit`],
  );
});

it('with navigate, a form whose answer has left the page in place works again, and guards its edits', async () => {
  const page = await open(around('navigate warn-unsaved'));
  await page.$eval('button', (it) => it.click());
  (await app.request(1)).answer(204);
  await tick(page, 5000);
  await page.type('input', 'x');
  const asks = await page.evaluate(
    () => !dispatchEvent(new Event('beforeunload', { cancelable: true })),
  );
  await page.$eval('button', (it) => it.click());
  const { body, answer } = await app.request(2);
  answer(204);
  assert.deepEqual([asks, body], [true, 'a=x']);
});

it('a 422 whose body never ends is cut off', async () => {
  const page = await open(around(''));
  await page.click('button');
  const { response } = await app.request(1);
  let bytes = 0;
  const write = () => {
    while (!response.destroyed && bytes < 2 ** 27 && response.write(Buffer.alloc(2 ** 16, ' ')))
      bytes += 2 ** 16;
    bytes += 2 ** 16;
  };
  response.writeHead(422, JSON_TYPE).on('drain', write);
  write();
  await eventually(() => textIn('[part=error]'), 'The server’s answer is too large.');
  await eventually(() => response.destroyed);
  assert.ok(bytes < 2 ** 26, `${bytes} bytes`);
});

describe('an action on another origin', () => {
  const form = (attributes) => around(attributes, `method="post" action="${otherOrigin()}save"`);
  const TOKEN =
    '<meta name="csrf-token" content="secret"><script>document.cookie = "XSRF-TOKEN=a%3D"</script>';

  it('with no CORS is told as unconfirmed, and gets no token', async () => {
    const page = await open(form(''), TOKEN);
    await page.click('button');
    const { headers, answer } = await app.request(1);
    answer(200);
    await says('Sent, but not confirmed');
    assert.deepEqual([headers['x-csrf-token'], headers['x-xsrf-token']], [undefined, undefined]);
    await (await open(around(''), TOKEN)).click('button');
    const own = (await app.request(1)).headers;
    assert.deepEqual([own['x-csrf-token'], own['x-xsrf-token']], ['secret', 'a=']);
    await app.browser.deleteCookie(...(await app.browser.cookies()));
  });

  it('is left to the browser with swap', async () => {
    const page = await open(form('swap'));
    await page.$eval('button', (it) => it.click());
    const { headers, answer } = await app.request(1);
    answer(200, '<title>Theirs</title>');
    await eventually(() => page.title(), 'Theirs');
    assert.equal(headers['sec-fetch-mode'], 'navigate');
  });

  it('is never shown, after a redirect', async () => {
    const page = await open(around('swap autosave'));
    await page.type('input', 'x');
    await tick(page, 1000);
    (await app.request(1)).answer(303, '', { location: `${otherOrigin()}save/next` });
    (await app.request(2)).answer(200, html('', `<h1>Theirs</h1>${around('')}`), {
      'access-control-allow-origin': '*',
    });
    await says('Sent, but not confirmed');
    assert.deepEqual(
      [await page.$('h1'), await page.$eval('input', (it) => it.value)],
      [null, 'x'],
    );
  });
});

it('credentials says which requests carry cookies', async () => {
  const page = await open(
    around('credentials="omit"'),
    '<script>document.cookie = "own=1"</script>',
  );
  await page.click('button');
  assert.equal((await app.request(1)).headers.cookie, undefined);
});

describe("the bytes are the browser's own", () => {
  const FIELDS =
    '<input name="é" value="&eacute;&euro; &#x414;&#x3042;&#x1F600;"><textarea name="b">1\n2</textarea><input type="file" name="c">';

  async function sent(head, attributes, form, charset) {
    app.charset = charset;
    const fields = charset ? `${FIELDS}<input type="hidden" name="_charset_">` : FIELDS;
    const page = await app.open(`${head}${around(attributes, `action="/save" ${form}`, fields)}`);
    app.charset = undefined;
    await page.$eval('button', (button) => button.click());
    const { line, headers, bytes, answer } = await app.request(1);
    answer(204);
    const [type, boundary = '\0'] = (headers['content-type'] ?? '').split('; boundary=');
    return [type, line.split(' ')[1], bytes.toString('latin1').replaceAll(boundary, '')];
  }

  for (const [form, charset] of [
    ['method="post"', 'windows-1252'],
    ['method="get"', 'windows-1252'],
    ['method="post" enctype="multipart/form-data" accept-charset="nonsense koi8-r"'],
    ['method="post" enctype="text/plain" accept-charset="shift_jis"'],
    ['method="post" accept-charset="utf-8"', 'windows-1252'],
  ]) {
    it(`for <form ${form}> in ${charset ?? 'UTF-8'}`, async () => {
      const native = await sent('', '', form, charset);
      const script = '<script src="/dist/attune.js" charset="utf-8"></script>';
      for (const mode of ['', 'navigate'])
        assert.deepEqual(await sent(script, mode, form, charset), native, mode);
    });
  }
});

it('a form under <base target> is left to the browser', async () => {
  const page = await open(`${around('')}<iframe name="other"></iframe>`, '<base target="other">');
  await page.click('button');
  assert.equal((await app.request(1)).headers['sec-fetch-dest'], 'iframe');
});

it('method="put" warns once, and never says Saved', async () => {
  const page = await open(around('', 'method="put" action="/save"'));
  for (const number of [1, 2]) {
    await page.type('input', '\n');
    (await app.request(number)).answer(204);
    await says('Not saved');
  }
  assert.equal(app.problems.filter((text) => text.startsWith('<async-form>')).length, 1);
});

it('a GET form that is answered with a page opens it', async () => {
  app.pages['/results'] = html('', '<h1>Results</h1>');
  const page = await open(around('', 'action="/results"'));
  await page.type('input', 'x\n');
  await page.waitForSelector('h1');
  assert.equal(page.url(), `${app.url}results?a=x`);
});

describe('with swap, a redirect', () => {
  async function redirect(attributes, head, body) {
    app.pages['/next'] = html(ATTUNE + head, body);
    const page = await open(`<div style="height: 200vh"></div><main>${around(attributes)}</main>`);
    await page.evaluate('window.isSamePage = true');
    await page.type('input', 'x\n');
    (await app.request(1)).answer(303, '', { location: '/next' });
    await eventually(
      () => page.evaluate(() => !!document.querySelector('h1') && location.pathname),
      '/next',
    );
    return page.evaluate(() => [!!window.isSamePage, scrollY, document.activeElement.localName]);
  }
  const TALL = '<h1 style="height: 300vh">Next</h1>';

  it('starts at the top, with the focus where a page load would put it', async () => {
    assert.deepEqual(await redirect('swap', '', TALL), [true, 0, 'body']);
    assert.deepEqual(await redirect('swap', '', `<textarea autofocus></textarea>${TALL}`), [
      true,
      0,
      'textarea',
    ]);
  });

  for (const [lack, attributes, head] of [
    ['a region', 'swap="main"', ''],
    ['a script', 'swap', scripts('/more.js')],
    ['a style sheet', 'swap', '<link rel="stylesheet" href="/more.css">'],
  ]) {
    it(`is opened by the browser for want of ${lack}`, async () => {
      assert.equal((await redirect(attributes, head, TALL))[0], false);
    });
  }
});

it('with navigate, a press waits for an autosave, and one that hangs can be cancelled', async () => {
  const page = await open(around('navigate autosave'));
  await page.type('input', 'x');
  await tick(page, 1000);
  await page.type('input', 'y\n\n');
  assert.deepEqual(app.lines(), ['POST /save a=x']);
  // The driver cannot reach a page that is navigating, so the page itself does the rest.
  await page.$eval('async-form', (it) =>
    window.navigation.addEventListener('navigate', async () => {
      await fetch('/save/ready');
      await window.clock.tickAsync(30_000);
      it.shadowRoot.querySelector('[part~=cancel]').click();
    }),
  );
  app.requests[0].answer(204);
  await app.request(3);
  const [press, ready] = ['POST', 'GET'].map((method) =>
    app.requests.findLast(({ line }) => line.startsWith(method)),
  );
  ready.answer(204);
  await eventually(() => press.response.destroyed);
  await says('Sent, but not confirmed');
  assert.deepEqual(
    [press.body, press.headers['sec-fetch-mode'], app.requests.length],
    ['a=xy', 'navigate', 3],
  );
});
