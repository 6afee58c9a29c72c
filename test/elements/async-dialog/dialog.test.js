import { showToast } from '../../../src/index.ts';
import { append, formWith, holdSaves } from '../../support/async-form.js';
import { clearOverlays, confirmAtRest } from '../../support/overlays.js';
import {
  clock,
  expect,
  finishMotion,
  hasFocus,
  is,
  mount,
  part,
  parts,
  record,
  rest,
  until,
} from '../../support/page.js';
import { click, hold, hover, press, release } from '../../support/user.js';

const FIELDS = `<input id="name" name="name" value="Ada"><search-select id="size" name="size" label="Size"><option>S</option><option>M</option></search-select><button>Save</button>`;

async function open(content = formWith(FIELDS)) {
  const page = await mount(
    `<button id="opener" commandfor="dialog" command="--show">Edit</button><async-dialog id="dialog" label="Edit">${content}</async-dialog>`,
  );
  const events = record(page.dialog, 'open-change');
  page.opener.focus();
  await press('Enter');
  await clock.tickAsync(400);
  finishMotion(page.dialog);
  return { ...page, events, box: part(page.dialog, 'dialog'), outcome: page.dialog.show() };
}

async function answer(name) {
  await until(() => document.querySelector('attune-confirm'));
  const confirm = await confirmAtRest();
  await clock.tickAsync(400);
  // By key: two clicks on one spot, in so little real time, would be a double click.
  part(confirm, name).focus();
  await press('Enter');
  await confirmAtRest();
  await clock.tickAsync(400);
}

afterEach(clearOverlays);

describe('<async-dialog> @dialog', () => {
  it('opens by a command, starts at its first field, and with no edits closes unasked', async () => {
    const { dialog, box, name, opener, events, outcome } = await open();
    expect([box.matches(':modal'), hasFocus(name)]).to.eql([true, true]);
    await press('Escape');
    expect([await outcome, dialog.open, hasFocus(opener), events]).to.eql([
      false,
      false,
      true,
      [{ open: true }, { open: false }],
    ]);
  });

  it('follows `open` with no event and no question, also in mid-motion', async () => {
    const { dialog, box, name, events } = await open();
    await append(name, 'x');
    for (const open of [false, true, false, true]) {
      dialog.open = open;
      await clock.tick(0);
      expect(box.matches(':modal')).to.equal(open);
    }
    expect([events.length, name.value, box.inert]).to.eql([1, 'Adax', false]);
  });

  const WAYS = {
    Escape: () => press('Escape'),
    'the scrim': () => click([3, 3]),
    'the cross': ({ dialog }) => click(part(dialog, 'close')),
    'close()': ({ dialog }) => void dialog.close(),
    // As a browser does at a second Back in a row.
    'a close that cannot be prevented': ({ box }) => box.close(),
  };
  for (const [way, act] of Object.entries(WAYS)) {
    it(`asks each time before ${way} loses edits, and then puts the old values back`, async () => {
      const page = await open();
      await append(page.name, 'x');
      for (let i = 0; i < 2; i++) {
        await act(page);
        await answer('cancel');
        expect([page.box.matches(':modal'), page.name.value]).to.eql([true, 'Adax']);
      }
      await act(page);
      await answer('confirm');
      expect([await page.outcome, page.name.value, page.form.parentNode.dirty]).to.eql([
        false,
        'Ada',
        false,
      ]);
    });
  }

  it('does not close for a selection that is dragged onto the scrim', async () => {
    const { dialog, name } = await open();
    // Selected text would be dragged itself.
    await press('End');
    await hold(name);
    await hover([3, 3]);
    await release();
    expect([dialog.open, document.hasFocus()]).to.eql([true, true]);
  });

  it('stays for a failure, and closes for a save', async () => {
    const { dialog, form, name, outcome } = await open();
    const saves = holdSaves(form.parentNode);
    await append(name, 'x');
    await press('Enter');
    saves[0].reject({ errors: { name: 'Taken' } });
    await clock.tickAsync(3000);
    expect(dialog.open).to.equal(true);
    await press('Enter');
    saves[1].resolve();
    expect(await outcome).to.equal(true);
  });

  it('has an autosave send its last edit, and then asks nothing', async () => {
    const { form, name, outcome } = await open(formWith(FIELDS, 'autosave'));
    const saves = holdSaves(form.parentNode);
    await append(name, 'x');
    await press('Escape');
    saves[0].resolve();
    await clock.tickAsync(0);
    expect([await outcome, saves[0].data]).to.eql([true, 'name=Adax&size=S']);
  });

  it('takes a form whose method is dialog as saved', async () => {
    const { name, outcome } = await open(`<form method="dialog">${FIELDS}</form>`);
    await append(name, 'x');
    await press('Enter');
    expect(await outcome).to.equal(true);
  });

  it('lets a select’s list and a toast work above it', async () => {
    const { dialog, size, box } = await open();
    size.focus();
    await press('ArrowDown', 'Escape');
    await rest(size);
    expect([dialog.open, is(size, 'open')]).to.eql([true, false]);
    await press('ArrowDown');
    await click(parts(size, 'option')[1]);
    const undone = showToast({ message: 'Deleted', action: 'Undo' });
    const toast = box.querySelector('attune-toast');
    await clock.tick(0);
    finishMotion(toast);
    await click(part(toast, 'action'));
    expect([size.value, await undone, dialog.open]).to.eql(['M', true, true]);
    await until(() => (finishMotion(toast), !toast.isConnected));
  });

  it('keeps a long form’s Save in view', async () => {
    const fields = '<p><input name="a"></p>'.repeat(40);
    const { dialog, form, save } = await open(formWith(`${fields}<button id="save">Save</button>`));
    const saves = holdSaves(form.parentNode);
    await until(() => !part(dialog, 'footer').hidden);
    await click(save);
    expect([saves.length, part(dialog, 'body').scrollTop]).to.eql([1, 0]);
  });

  it('stays open after a double click on its button, and closes at a later click there', async () => {
    const { dialog, opener } = await open();
    await press('Escape');
    await click(opener);
    await click(opener);
    expect(dialog.open).to.equal(true);
    await clock.tickAsync(500);
    await click(opener);
    expect(dialog.open).to.equal(false);
  });

  it('settles its promise, and frees the page, when it is removed', async () => {
    const { dialog, outcome } = await open();
    dialog.remove();
    expect([await outcome, document.querySelector(':modal')]).to.eql([false, null]);
  });
});
