import '../../../src/index.ts';
import { holdSaves, mountForm } from '../../support/async-form.js';
import { fileOf, holdUploads, inputOf, pick } from '../../support/files.js';
import {
  clock,
  expect,
  hasFocus,
  mount,
  part,
  parts,
  record,
  recordSubmits,
  settle,
  spoken,
  textOf,
  until,
} from '../../support/page.js';
import { click, press } from '../../support/user.js';

const [A, B, C, D] = ['a', 'b', 'c', 'd'].map((it) => fileOf(`${it}.txt`));
const plain = (text) => text.replace(/[\u2068\u2069]/g, '');

for (const isWrapped of [false, true]) {
  const markupOf = (own = '', native = '') =>
    isWrapped
      ? `<async-upload id="upload" label="Files" ${own}><input type="file" name="f" ${native}></async-upload>`
      : `<async-upload id="upload" label="Files" name="f" ${own} ${native}></async-upload>`;

  async function field(own, native) {
    const page = await mount(
      `<form id="form">${markupOf(own, native)}<button id="go">Go</button></form>`,
    );
    const { form, upload } = page;
    return {
      ...page,
      posted: () => new FormData(form).getAll('f').map((it) => it.name ?? `id ${it}`),
      names: () => parts(upload, 'name').map(textOf),
      statuses: () => parts(upload, 'status').map(textOf),
      refusals: () => parts(upload, 'refusal').map((it) => plain(textOf(it))),
    };
  }

  describe(`<async-upload>, ${isWrapped ? 'wrapped' : 'bare'},`, () => {
    it('takes a hundred files at once, and shows their rows bit by bit, also if it is moved', async () => {
      const { upload, form, posted, names } = await field('', 'multiple');
      await pick(upload, ...Array.from({ length: 100 }, (_, i) => fileOf(`${i}.txt`)));
      expect([posted().length, names().length]).to.eql([100, 12]);
      form.append(upload);
      await clock.tickAsync(100);
      expect(names()).to.eql(posted());
    });

    it('adds with multiple, before the page hears of it, and posts nothing that was removed', async () => {
      const { upload, form, posted } = await field('', 'multiple');
      const heard = [];
      for (const type of ['input', 'change'])
        form.addEventListener(type, () => heard.push(`${type} ${posted()}`));
      expect(posted()).to.eql(['']);
      await pick(upload, A);
      await pick(upload, B);
      await click(part(upload, 'remove'));
      await pick(upload, A);
      expect(heard).to.eql(
        ['a.txt', 'a.txt,b.txt', 'b.txt', 'b.txt,a.txt'].flatMap((it) => [
          `input ${it}`,
          `change ${it}`,
        ]),
      );
    });

    it('takes one file in the last one’s place, but keeps that for a refusal or an empty pick', async () => {
      const { upload, posted, refusals } = await field('', 'accept=".txt"');
      await pick(upload, A);
      await pick(upload, B);
      await pick(upload);
      await pick(upload, fileOf('c.exe'));
      expect([posted(), refusals()]).to.eql([['b.txt'], ['c.exe: Not an accepted type of file']]);
    });

    it('refuses by name and reason, keeps the others, and says so', async () => {
      const { upload, posted, refusals } = await field(
        'max-size="1kB" max-files="2"',
        'multiple accept=".txt"',
      );
      await pick(upload, A, fileOf('big.txt', 'x'.repeat(1001)), fileOf('a.exe'), B, C, D);
      const lines = [
        'big.txt: Larger than 1 kB',
        'a.exe: Not an accepted type of file',
        'c.txt, d.txt: You can choose up to 2',
      ];
      expect([posted(), refusals()]).to.eql([['a.txt', 'b.txt'], lines]);
      expect(plain(spoken(upload))).to.equal(['a.txt, b.txt added', ...lines].join('. '));
    });

    it('takes ordinary files, whose names stay text and fit', async () => {
      const { upload, names, posted, statuses, root } = await field('', 'multiple');
      const all = [
        'empty',
        'twin',
        'twin',
        '<img src=x>.png',
        `${'long'.repeat(60)}.txt`,
        'تقرير 2.pdf',
      ];
      root.style.width = '320px';
      await pick(
        upload,
        ...all.map((name, i) => fileOf(name, i ? `${i}` : '', i === 3 ? 'image/png' : '')),
      );
      expect([names(), posted(), statuses()[0], root.scrollWidth]).to.eql([
        all,
        all,
        '0 bytes',
        320,
      ]);
    });

    it('previews an image, after one that cannot be decoded', async () => {
      const { upload } = await field('', 'multiple');
      const canvas = new OffscreenCanvas(400, 200);
      canvas.getContext('2d').fillRect(0, 0, 9, 9);
      await pick(
        upload,
        fileOf('bad.png', 'no', 'image/png'),
        fileOf('good.png', await canvas.convertToBlob(), 'image/png'),
      );
      await until(() => upload.shadowRoot.querySelector('canvas'));
      expect(parts(upload, 'preview').map((it) => it.firstElementChild.localName)).to.eql([
        'svg',
        'canvas',
      ]);
    });

    it('is required and reset as a native input is, and follows what code sets', async () => {
      const { upload, form, names, posted } = await field('', 'required');
      const [submits, events] = [recordSubmits(form), record(form, 'change')];
      form.requestSubmit();
      await settle();
      expect([
        submits,
        upload.validity.valueMissing,
        hasFocus(inputOf(upload)),
        parts(upload, 'error').length,
      ]).to.eql([[], true, true, 1]);
      for (const empty of [
        () => form.reset(),
        () => ((isWrapped ? inputOf(upload) : upload).value = ''),
      ]) {
        upload.files = [A];
        expect([posted(), form.checkValidity()]).to.eql([['a.txt'], true]);
        empty();
        await settle();
        expect([names(), posted(), form.checkValidity(), events]).to.eql([[], [''], false, []]);
      }
    });

    it('works by keyboard, and keeps the focus as rows go', async () => {
      const { upload, names } = await field('', 'multiple');
      await pick(upload, A, B, C);
      upload.focus();
      await press('Tab', 'Tab', 'Enter');
      expect([names(), upload.shadowRoot.activeElement.ariaLabel]).to.eql([
        ['a.txt', 'c.txt'],
        'Remove c.txt',
      ]);
      await press('Enter', ' ');
      expect([names(), hasFocus(inputOf(upload))]).to.eql([[], true]);
    });

    it('uploads three at a time, posts the ids in the rows’ order, and announces only ends', async () => {
      const { upload, posted, statuses } = await field('', 'multiple');
      const calls = holdUploads(upload);
      await pick(upload, fileOf('a', 'x'.repeat(4000)), B, C, D);
      const before = spoken(upload);
      calls[0].progress(0.5);
      await clock.tickAsync(0);
      expect([calls.length, posted(), statuses()[0], spoken(upload)]).to.eql([
        3,
        [],
        '2 kB / 4 kB',
        before,
      ]);
      for (const i of [2, 0]) calls[i].resolve(i);
      await clock.tickAsync(0);
      expect([calls.length, posted(), plain(spoken(upload))]).to.eql([
        4,
        ['id 0', 'id 2'],
        'a uploaded',
      ]);
    });

    it('holds a submit for running uploads, and refuses it while one has failed', async () => {
      const { upload, form, go, statuses } = await field('', 'multiple required');
      const [calls, submits] = [holdUploads(upload), recordSubmits(form)];
      await pick(upload, A, B);
      await click(go);
      expect(textOf(part(upload, 'hint'))).to.equal('Waiting for the uploads…');
      calls[0].resolve('1');
      calls[1].reject(new Error('No'));
      await settle();
      form.noValidate = true;
      await click(go);
      expect([submits, statuses()[1], textOf(part(upload, 'error'))]).to.eql([
        [],
        'Upload failed',
        'Retry or remove the files that have failed',
      ]);
      await click(part(upload, 'retry'));
      await click(go);
      calls[2].resolve('2');
      await settle();
      expect(submits).to.eql(['f=1&f=2']);
    });

    it('aborts at Cancel, drops a late id, and gives up only on an upload that has stalled', async () => {
      const { upload, posted, statuses } = await field('', 'multiple');
      const calls = holdUploads(upload);
      await pick(upload, A, B, C);
      await click(part(upload, 'cancel'));
      calls[0].resolve('late');
      calls[1].progress(0.1);
      await clock.tickAsync(31_000);
      expect([calls.map(({ signal }) => signal.aborted), posted(), statuses()]).to.eql([
        [true, true, false],
        [],
        ['Cancelled', 'Upload failed', '5 bytes'],
      ]);
      dispatchEvent(new Event('online'));
      expect(calls.map(({ file }) => file.name).slice(3)).to.eql(['b.txt']);
    });

    it('is saved by an autosave once it has its id, and holds the page until then', async () => {
      const { element, upload } = await mountForm(markupOf(), 'autosave');
      const [calls, saves] = [holdUploads(upload), holdSaves(element)];
      const mayLeave = () => dispatchEvent(new Event('beforeunload', { cancelable: true }));
      upload.focus();
      await pick(upload, A);
      await clock.tickAsync(5000);
      expect([mayLeave(), saves]).to.eql([false, []]);
      calls[0].resolve('7');
      await settle();
      saves[0].resolve();
      await settle();
      expect([saves.map(({ data, values }) => [data, values]), mayLeave()]).to.eql([
        [['f=7', { f: '7' }]],
        true,
      ]);
    });
  });
}

it('enhance gives a file input its element, its label and its errors, and leaves it as it was', async () => {
  const markup =
    '<div><label for="f">Notes:</label><ul class="errorlist"><li>Empty</li></ul><input id="f" type="file" name="f" data-attune-url="/none"></div>';
  const { element, form, f } = await mountForm(markup, 'enhance');
  const upload = f.parentElement;
  expect([upload.localName, upload.label, upload.error, new FormData(form).has('f')]).to.eql([
    'async-upload',
    'Notes',
    'Empty',
    false,
  ]);
  const calls = holdUploads(upload);
  await pick(upload, A);
  calls[0].resolve('7');
  await settle();
  expect([f.parentElement === upload, `${new URLSearchParams(new FormData(form))}`]).to.eql([
    true,
    'f=7',
  ]);
  element.enhance = false;
  await settle();
  expect(form.innerHTML).to.equal(markup);
});
