import '../../../src/index.ts';
import { aboveForm, append, holdSaves, mountForm } from '../../support/async-form.js';
import { expect, hasFocus, part, settle, until } from '../../support/page.js';
import { click, press } from '../../support/user.js';

const KEY = 'attune:draft:note';
const DAY = 86_400_000;
const FIELDS = `<input id="title" name="title" value="Old"><textarea id="text" name="text"></textarea>
  <input type="checkbox" name="tags" value="a" checked><input type="checkbox" name="tags" value="b">
  <select name="size"><option>S<option>M</select><async-switch name="on"></async-switch>
  <debounced-input name="bare"></debounced-input>`;

const open = (fields = FIELDS, attributes = 'draft="note"') => mountForm(fields, attributes);
const dataOf = (form) => `${new URLSearchParams(new FormData(form))}`;
const store = (fields, savedAt = Date.now()) =>
  localStorage.setItem(KEY, JSON.stringify({ version: 1, drafts: [{ id: 'a', savedAt, fields }] }));
const TITLE = { name: 'title', which: 0, value: 'New' };

afterEach(() => sessionStorage.clear());

describe('a draft', () => {
  it('brings back each kind of edit when it is asked to, as edits', async () => {
    const first = await open();
    const { tags, size, on, bare } = first.form.elements;
    await append(first.text, 'x');
    await append(bare, 'y');
    for (const box of [...tags, part(on, 'input')]) await click(box);
    size.focus();
    await press('M');
    const edited = dataOf(first.form);
    first.root.remove();
    const { element, form, text } = await open();
    const before = dataOf(form);
    await click(part(element, 'restore'));
    expect([before, edited]).to.eql([
      'title=Old&text=&tags=a&size=S&bare=',
      'title=Old&text=x&tags=b&size=M&on=on&bare=y',
    ]);
    expect([dataOf(form), element.dirty, part(element, 'draft'), hasFocus(text)]).to.eql([
      edited,
      true,
      null,
      true,
    ]);
    expect(JSON.parse(localStorage[KEY]).drafts).to.have.length(1);
  });

  it('of version 1 opens whole, and shows what has no field any more', async () => {
    store([
      TITLE,
      { name: 'tags', which: 'b', value: true },
      { name: 'size', which: 0, value: ['M'] },
      { name: 'gone', which: 0, value: '<b>Text' },
    ]);
    const { element, form } = await open();
    await click(part(element, 'restore'));
    expect([dataOf(form), aboveForm(element)]).to.eql([
      'title=New&text=&tags=a&tags=b&size=M&bare=',
      ['Not restored: gone = <b>Text'],
    ]);
  });

  it('finds a saved row by its id, and never fills another', async () => {
    const rows = (...ids) =>
      ids
        .map(
          (id, i) =>
            `<input name="rows-${i}-title" value="${id}"><input type="hidden" name="rows-${i}-id" value="${id}">`,
        )
        .join('');
    const first = await open(rows(5, 6));
    for (const input of first.form.querySelectorAll('[name$=title]')) await append(input, 'x');
    first.root.remove();
    const { element, form } = await open(rows(6, 7));
    await click(part(element, 'restore'));
    expect([dataOf(form), aboveForm(element)]).to.eql([
      'rows-0-title=6x&rows-0-id=6&rows-1-title=7&rows-1-id=7',
      ['Not restored: rows-0-title = 5x'],
    ]);
  });

  it('goes with Discard, a save, an undone edit, and after 7 days', async () => {
    store([TITLE]);
    const { element, form, title } = await open();
    const saves = holdSaves(element);
    await click(part(element, 'discard'));
    const counts = [localStorage.length];
    await append(title, 'x');
    counts.push(localStorage.length);
    await press('Backspace');
    counts.push(localStorage.length);
    await append(title, 'y');
    form.requestSubmit();
    counts.push(localStorage.length);
    saves[0].resolve();
    await until(() => element.state === 'success');
    counts.push(localStorage.length);
    store([TITLE], Date.now() - 7 * DAY);
    await open(FIELDS, 'draft="another"');
    expect([...counts, localStorage.length, sessionStorage.length]).to.eql([0, 1, 0, 1, 0, 0, 0]);
  });

  it('holds no secret', async () => {
    const { form } =
      await open(`<input name="a"><input name="b" type="password"><input name="c" autocomplete="off">
      <input name="d" autocomplete="one-time-code"><input name="e" autocomplete="billing cc-number"><input name="f" type="hidden">
      <debounced-input><input name="g" type="password"></debounced-input><debounced-input name="h" type="password"></debounced-input>
      <debounced-input name="i"></debounced-input>`);
    const { a, b, c, d, e, f, g, h, i } = form.elements;
    i.autocomplete = 'cc-number';
    b.type = 'text';
    await click(part(g.parentElement, 'reveal'));
    for (const field of [b, c, d, e, g, h, i]) await append(field, 's');
    f.value = 's';
    await append(a, 'x');
    expect(JSON.parse(localStorage[KEY]).drafts[0].fields).to.eql([
      { name: 'a', which: 0, value: 'x' },
    ]);
  });

  for (const [kind, stored, isKept] of [
    ['is no JSON', '{"version":1,"dra'],
    [
      'has the wrong shape',
      '{"version":1,"drafts":[null,{"id":"a","savedAt":1e15,"fields":[{"name":"title","value":{}}]}]}',
    ],
    ['is of another version', '{"version":2,"notes":[]}', true],
  ]) {
    it(`that ${kind} costs nothing else`, async () => {
      localStorage.setItem(KEY, stored);
      const { element, form, title } = await open();
      const saves = holdSaves(element);
      await append(title, 'x');
      expect([
        part(element, 'draft'),
        localStorage[KEY] === stored,
        localStorage[KEY].includes('Oldx'),
      ]).to.eql([null, !!isKept, !isKept]);
      form.requestSubmit();
      saves[0].resolve();
      await until(() => element.state === 'success');
    });
  }

  it('that finds the storage full costs nothing else', async () => {
    for (let size = 2 ** 22, i = 0; size >= 1; i++) {
      try {
        localStorage.setItem(i, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
    const { element, title } = await open(FIELDS, 'draft="note" autosave');
    const saves = holdSaves(element);
    await append(title, 'x');
    await settle();
    expect([localStorage.getItem(KEY), saves[0].formData.get('title')]).to.eql([null, 'Oldx']);
    saves[0].resolve();
  });
});
