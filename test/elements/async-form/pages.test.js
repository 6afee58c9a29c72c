// What <async-form> makes of a server's pages, in each engine. Real servers are in test/servers.
import '../../../src/index.ts';
import { aboveForm, append, formWith, mountForm, statusOf } from '../../support/async-form.js';
import { handleErrors } from '../../support/actions.js';
import {
  clock,
  expect,
  hasFocus,
  is,
  mount,
  part,
  record,
  takeWarnings,
  textOf,
  until,
} from '../../support/page.js';
import { endpoint } from '../../support/server.js';
import { click, press, type } from '../../support/user.js';

const HTML = { 'content-type': 'text/html; charset=utf-8' };
const SAVE = '<async-button id="save"><button>Save</button></async-button>';

/** `render(state)` is the server's template. `answer(state)` answers the next request with it. */
async function open(render, attributes = '') {
  const server = endpoint();
  const template = (state = {}) =>
    `<main id="main">${state.before ?? ''}${formWith(render(state) + SAVE, attributes, server.url)}${state.after ?? ''}</main>`;
  const page = await mount(template());
  const element = page.root.querySelector('async-form');
  let answered = 0;
  handleErrors(element);
  async function reply(answer) {
    await server.answer(answered++, { headers: HTML, ...answer });
    await until(() => element.state !== 'loading');
  }
  return {
    ...page,
    element,
    server,
    reply,
    template,
    answer: (state, status = 200) => reply({ status, body: template(state) }),
    /** The same, from a server that says that it has saved. */
    confirm: (state) =>
      reply({ headers: { ...HTML, 'attune-result': 'saved' }, body: template(state) }),
    data: () => `${new URLSearchParams(new FormData(element.form))}`,
  };
}

const named = ({ name = '' }) => `<input id="field" name="name" value="${name}">`;

describe('a page that holds the form again', () => {
  for (const [mark, refused, attributes = '', status] of [
    ['aria-invalid', '<input name="name" aria-invalid="true">'],
    ['our error attribute', '<debounced-input error="Odd"><input name="name"></debounced-input>'],
    ['.errorlist', '<ul class="errorlist"><li>Odd</li></ul><input name="name">'],
    ['.field_with_errors', '<div class="field_with_errors"><input name="name"></div>'],
    ['.is-invalid', '<input name="name" class="is-invalid">'],
    ['error-selector', '<input name="name"><b class="oops">Odd</b>', 'error-selector=".oops"'],
    ['status 422 and aria-invalid', '<input name="name" aria-invalid="true">', '', 422],
  ]) {
    it(`is a refusal with ${mark}, which opens its <details> and takes the focus`, async () => {
      const render = ({ fields = '<input name="name">' }) =>
        `<input name="first"><details><summary>More</summary>${fields}</details>`;
      const { element, save, answer } = await open(render, attributes);
      const failures = record(element, 'action-error');
      await click(save);
      await answer({ fields: refused }, status);
      expect([
        statusOf(element),
        failures.length,
        document.activeElement.name,
        aboveForm(element),
      ]).to.eql(['Not saved', 1, 'name', []]);
    });
  }

  it('is a refusal with status 422 and no mark, and says so itself', async () => {
    const { element, save, answer } = await open(named);
    await click(save);
    await answer({}, 422);
    expect([statusOf(element), aboveForm(element)]).to.eql([
      'Not saved',
      ['The server did not accept this.'],
    ]);
  });

  it('that is saved, with an empty mark, gives only its hidden fields', async () => {
    const render = ({ token = 'a', more = '' }) =>
      `<ul class="errorlist"></ul><input type="hidden" name="token" value="${token}">${more}<input type="hidden" name="zone">${named({})}`;
    const { element, form, field, confirm, data } = await open(render);
    form.elements.zone.value = 'UTC';
    await append(field, 'Ada');
    await press('Enter');
    await confirm({
      token: 'b',
      more: '<input type="hidden" name="version" value="1"><p>News</p>',
    });
    expect([statusOf(element), data(), form.querySelector('p'), element.dirty]).to.eql([
      'Saved',
      'version=1&token=b&zone=UTC&name=Ada',
      null,
      false,
    ]);
  });

  it('keeps a password, what was typed since and its caret, and what the server does not show again', async () => {
    const render = ({ name = '', error = '' }) =>
      `${error}<input name="name" value="${name}"><input type="password" name="secret"><input name="lost"><debounced-input name="bare"></debounced-input><textarea name="since"></textarea>`;
    const { form, answer, data } = await open(render, 'autosave');
    const { name, secret, lost, bare, since } = form.elements;
    for (const field of [name, secret, lost, bare]) await append(field, 'a ');
    await clock.tickAsync(1000);
    await append(since, 'xz');
    await press('ArrowLeft');
    await answer({ name: 'a', error: '<ul class="errorlist nonfield"><li>No</li></ul>' });
    await type('y');
    expect([data(), textOf(form.firstChild)]).to.eql([
      'name=a+&secret=a+&lost=a+&bare=a+&since=xyz',
      'No',
    ]);
  });

  it('keeps a row that was added since, and then shows the errors above the form', async () => {
    const render = ({ error = '' }) => `${error}<input id="field" name="rows-0-title">`;
    const { element, form, field, answer, data } = await open(render);
    await append(field, 'a');
    await press('Enter');
    field.insertAdjacentHTML('afterend', '<input name="rows-1-title">');
    await append(form.elements['rows-1-title'], 'b');
    await answer({ error: '<ul class="errorlist"><li>Odd</li></ul>' });
    expect([data(), aboveForm(element)]).to.eql(['rows-0-title=a&rows-1-title=b', ['Odd']]);
  });

  it('names above the form an error in a tab that is hidden', async () => {
    const render = ({ error = '' }) =>
      `<div hidden><label for="zip">Post code:</label>${error}<input id="zip" name="zip"></div>`;
    const { element, save, answer } = await open(render);
    await click(save);
    await answer({ error: '<ul class="errorlist"><li>Odd</li></ul>' });
    expect(aboveForm(element)).to.eql(['Post code: Odd']);
  });

  it('takes the green tick from a field that it refuses', async () => {
    const render = ({ mark = '' }) =>
      `<debounced-input id="field"><input name="name" ${mark}></debounced-input>`;
    const { field, answer } = await open(render);
    field.validator = () => '';
    await append(field, 'a');
    await clock.tickAsync(300);
    const ticks = [is(field, 'user-valid')];
    await press('Enter');
    await answer({ mark: 'aria-invalid="true"' });
    expect([...ticks, is(field, 'user-valid'), field.isConnected]).to.eql([true, false, true]);
  });

  it("keeps a wrapped field working inside Rails' mark", async () => {
    const render = ({ mark = (it) => it }) =>
      `<debounced-input id="field">${mark('<label for="a">Name</label>')}${mark('<input id="a" name="a">')}</debounced-input>`;
    const { field, save, answer, data } = await open(render);
    await click(save);
    await answer({ mark: (it) => `<div class="field_with_errors">${it}</div>` });
    await type('x');
    expect([data(), field.value, is(field, 'wrapped')]).to.eql(['a=x', 'x', true]);
  });

  it('with no mark and no redirect is unconfirmed, and keeps the edits', async () => {
    const { element, field, answer } = await open(named);
    const [failures, successes] = ['action-error', 'action-success'].map((it) =>
      record(element, it),
    );
    await append(field, 'Ada');
    await press('Enter');
    await answer();
    expect([statusOf(element), is(element, 'unconfirmed'), element.dirty, field.value]).to.eql([
      'Sent, but not confirmed Retry',
      true,
      true,
      'Ada',
    ]);
    expect([failures.map(({ reason }) => reason), successes]).to.eql([['unconfirmed'], []]);
  });

  it("gives Rails' new row its id, and drops a row that it has destroyed", async () => {
    const row = (index, id, title) => {
      const name = `a[books_attributes][${index}]`;
      const saved = `<input type="checkbox" name="${name}[_destroy]"></p><input type="hidden" name="${name}[id]" value="${id}">`;
      return `<p><input name="${name}[title]" value="${title}">${id ? saved : '</p>'}`;
    };
    const render = ({ rows = row(0, 5, 'Old') + row(1712, '', '') }) => rows;
    const { form, confirm, data } = await open(render, 'autosave');
    await click(form.querySelector('[type=checkbox]'));
    await append(form.elements['a[books_attributes][1712][title]'], 'New');
    await clock.tickAsync(1000);
    await confirm({ rows: row(0, 6, 'New') });
    expect(decodeURIComponent(data())).to.equal(
      'a[books_attributes][1712][title]=New&a[books_attributes][1712][id]=6',
    );
  });
});

describe('with swap', () => {
  const SWAP = 'swap="#main"';

  it('a saved form starts anew, bare fields too, and the page hears before and after', async () => {
    const render = () =>
      `${named({})}<debounced-input id="bare" name="bare"></debounced-input><async-switch id="on" name="on"></async-switch>`;
    const { element, main, field, bare, on, confirm, data } = await open(render, SWAP);
    const events = [];
    for (const name of ['before-swap', 'after-swap', 'action-success'])
      element.addEventListener(name, () =>
        events.push(`${name} ${textOf(main.querySelector('h1'))}`),
      );
    await click(on);
    for (const it of [bare, field]) await append(it, 'a');
    await press('Enter');
    await confirm({ before: '<h1>Thanks</h1>' });
    expect([data(), statusOf(element), element.dirty, hasFocus(field)]).to.eql([
      'name=&bare=',
      'Saved',
      false,
      true,
    ]);
    expect([events, main.querySelector('[id^=attune-morph]')]).to.eql([
      ['before-swap ', 'after-swap Thanks', 'action-success Thanks'],
      null,
    ]);
  });

  it('a 204, and a before-swap that is prevented, change nothing', async () => {
    const { element, main, field, confirm, reply } = await open(named, SWAP);
    element.addEventListener('before-swap', (event) => event.preventDefault());
    for (const answerIt of [
      () => reply({ status: 204 }),
      () => confirm({ before: '<h1>Thanks</h1>' }),
    ]) {
      await append(field, 'a');
      await press('Enter');
      await answerIt();
      expect([statusOf(element), main.querySelector('h1')]).to.eql(['Saved', null]);
      await clock.tickAsync(1000);
    }
    expect(field.value).to.equal('aa');
  });

  it('the edits in other forms and fields stay', async () => {
    const { main, field, answer } = await open(named, SWAP);
    const after = (version) =>
      `<form action="/other"><input type="hidden" name="version" value="${version}"><input name="note"></form><input id="loose">`;
    main.insertAdjacentHTML('beforeend', after(1));
    const inputs = () => [...main.querySelectorAll('async-form ~ * input, #loose')];
    for (const input of inputs().slice(1)) await append(input, 'mine');
    await append(field, 'a');
    await press('Enter');
    await answer({ before: '<h1>Thanks</h1>', after: after(2) });
    expect([inputs().map(({ value }) => value), textOf(main.firstChild)]).to.eql([
      ['1', 'mine', 'mine'],
      'Thanks',
    ]);
  });

  it('the edits in another row stay when the rows change places', async () => {
    const { main, field, answer } = await open(named, SWAP);
    const table = (...ids) =>
      `<table>${ids.map((id) => `<tr><td>${id}<td><form action="/rows/${id}"><input name="note" value="${id}"></form>`).join('')}</table>`;
    main.insertAdjacentHTML('beforeend', table(1, 2, 3));
    await append(main.querySelectorAll('[name=note]')[1], 'mine');
    await append(field, 'a');
    await press('Enter');
    await answer({ after: table(2, 3, 1) });
    expect(
      [...main.querySelectorAll('tr')].map((row) => textOf(row) + row.querySelector('input').value),
    ).to.eql(['22mine', '33', '11']);
  });

  it('a press right after a save sends the new edit', async () => {
    const { field, server, confirm } = await open(named, SWAP);
    for (const key of 'ab') {
      await append(field, key);
      await press('Enter');
      await confirm();
    }
    expect((await server.requests()).map(({ body }) => body)).to.eql(['name=a', 'name=b']);
  });

  for (const attributes of ['', 'autosave']) {
    it(`a preview keeps the text, and is no save ${attributes}`, async () => {
      const { element, form, field, server, answer } = await open(named, `${SWAP} ${attributes}`);
      form.insertAdjacentHTML(
        'beforeend',
        `<button formaction="${server.url}?preview">Preview</button>`,
      );
      await append(field, 'a');
      await click(form.lastChild);
      if (attributes) await server.answer(0, { status: 204 });
      await (attributes
        ? server.answer(1, { headers: HTML, body: '<main id="main">Preview</main>' })
        : answer());
      await until(() => element.state !== 'loading');
      const queries = (await server.requests()).map(({ search }) => search);
      if (attributes) return expect(queries).to.eql(['', '?preview']);
      expect([field.value, element.dirty, statusOf(element)]).to.eql(['a', true, '']);
    });
  }

  it('a long form ends as the server has it, with its own fields', async () => {
    const render = ({ errors = [] }) =>
      Array.from(
        { length: 80 },
        (_, i) =>
          `${errors.includes(i) ? `<ul class="errorlist"><li>Odd ${i}</li></ul>` : ''}\n<p><input name="f${i}"></p>\n`,
      ).join('');
    const { form, answer } = await open(render, SWAP);
    const fields = [...form.querySelectorAll('input')];
    for (const errors of [[0, 40, 79], [1, 40], []]) {
      await clock.tickAsync(1000);
      form.requestSubmit();
      await answer({ errors });
      expect(form.innerHTML.split('<async-button')[0]).to.equal(render({ errors }));
    }
    expect([...form.querySelectorAll('input')]).to.have.ordered.members(fields);
  });

  it("an answer's scripts do not run, but its data and its handlers for the user arrive", async () => {
    const { main, save, answer } = await open(named, SWAP);
    window.ran = [];
    await click(save);
    await answer({
      after: `<script>ran.push('inline')</script><svg><script>ran.push('svg')</script></svg>
        <img src="data:," onerror="ran.push('onerror')"><details open ontoggle="ran.push('toggle')"></details>
        <iframe srcdoc="<script>parent.ran.push('frame')</script>"></iframe><noscript><input name="fallback" form="form"></noscript>
        <script type="application/json">[7]</script><button id="own" onclick="ran.push('click')">Own</button>`,
    });
    await until(
      () => main.querySelector('img').complete && !main.querySelector('iframe').contentDocument,
    );
    await click(main.querySelector('#own'));
    expect([
      window.ran,
      main.querySelector('script').text,
      main.querySelector('[name=fallback]'),
    ]).to.eql([['click'], '[7]', null]);
  });

  it('an answer in another charset shows its text', async () => {
    const { main, save, reply, template } = await open(named, SWAP);
    await click(save);
    const base64 = btoa(template({ before: '<h1>\xc4\xe0</h1>' }));
    await reply({ base64, headers: { 'content-type': 'text/html; charset=windows-1251' } });
    expect(textOf(main.firstChild)).to.equal('Да');
  });

  for (const [kind, answer, message] of [
    ['is cut short', { drop: true }, 'The server’s answer was cut short.'],
    ['is over 16 MB', { filler: 2 ** 24 + 1 }, 'The server’s answer is too large.'],
  ]) {
    it(`an answer that ${kind} is unconfirmed, and says why`, async () => {
      const { element, field, reply } = await open(named, SWAP);
      await append(field, 'a');
      await press('Enter');
      await reply(answer);
      expect([aboveForm(element), statusOf(element), field.value, element.dirty]).to.eql([
        [message],
        'Sent, but not confirmed Retry',
        'a',
        true,
      ]);
    });
  }

  it('bad settings warn once each', async () => {
    const { element } = await mountForm('', 'swap="#(" error-selector="[" live');
    element.form.requestSubmit();
    await until(() => element.state === 'error');
    expect(takeWarnings().map((text) => text.split(/[ =]/)[1])).to.eql([
      'swap',
      'error-selector',
      'live',
    ]);
  });
});

describe('in place of a page', () => {
  for (const [status, message, action] of [
    [401, 'You have been signed out. Sign in, then try again.', 'sign-in'],
    [419, 'The server refused this. The page may have expired.', 'retry'],
    [412, 'This was changed elsewhere in the meantime.', 'reload'],
  ]) {
    it(`status ${status} is told, and offers ${action}`, async () => {
      const { element, field, reply, server } = await open(named, 'autosave');
      await append(field, 'a');
      await clock.tickAsync(1000);
      await reply({ status });
      await clock.tickAsync(600_000);
      expect([
        aboveForm(element),
        !!part(element, action),
        field.value,
        (await server.requests()).length,
      ]).to.eql([[message], true, 'a', 1]);
    });
  }

  it("a 401 with a message is about the form's own password", async () => {
    const { element, save, reply } = await open(() => '<input name="secret" type="password">');
    await click(save);
    await reply({ status: 401, body: { message: 'Wrong password' }, headers: {} });
    expect(aboveForm(element)).to.eql(['Wrong password']);
  });

  it('a 409 that names a field is a refusal, and a line of text is its own message', async () => {
    const { element, form, save, reply } = await open(named);
    await click(save);
    await reply({ status: 409, body: { name: ['is taken'] }, headers: {} });
    expect([textOf(form.querySelector('.attune-error')), aboveForm(element)]).to.eql([
      'is taken',
      [],
    ]);
    await click(save);
    await reply({ status: 400, body: 'Too late', headers: { 'content-type': 'text/plain' } });
    expect(aboveForm(element)).to.eql(['Too late']);
  });
});

describe('an error from code or JSON', () => {
  it('goes to the second of two fields, and to a whole group of boxes', async () => {
    const box = (value) =>
      `<async-checkbox><label><input type="checkbox" name="tags[]" value="${value}">${value}</label></async-checkbox>`;
    const { element, form } = await mountForm(
      `<input name="mails[]"><input name="mails[]">${box('a')}${box('b')}`,
    );
    element.setErrors({ 'mails.1': 'Odd', 'tags.0': 'Few' });
    await clock.tickAsync(0);
    const inputs = [...form.querySelectorAll('input')];
    const noteOf = (input) =>
      textOf(document.getElementById(input.getAttribute('aria-describedby')));
    expect([inputs.map(noteOf), textOf(form.lastChild), hasFocus(inputs[1])]).to.eql([
      ['', 'Odd', 'Few', 'Few'],
      'Few',
      true,
    ]);
    await click(form.querySelectorAll('async-checkbox label')[1]);
    expect(inputs.map(noteOf)).to.eql(['', 'Odd', '', '']);
  });

  it('opens a closed <details>, and for a hidden tab shows above the form until the edit', async () => {
    const { element, a, b } = await mountForm(
      '<details><input id="a" name="a"></details><p hidden><label>Post code <input id="b" name="b"></label></p>',
    );
    element.setErrors([
      { path: ['a'], message: 'Odd' },
      { path: ['b'], message: 'Far' },
    ]);
    expect([hasFocus(a), aboveForm(element)]).to.eql([true, ['Post code: Far']]);
    b.closest('p').hidden = false;
    await append(b, '1');
    expect(aboveForm(element)).to.eql([]);
  });
});
