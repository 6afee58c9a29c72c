import { registerSkin, showConfirm } from '../../../src/index.ts';
import { never } from '../../support/actions.js';
import {
  clock,
  expect,
  hasFocus,
  mount,
  part,
  record,
  recordSubmits,
  textOf,
  until,
} from '../../support/page.js';
import { clearOverlays, confirmAtRest } from '../../support/overlays.js';
import { click, press } from '../../support/user.js';

afterEach(clearOverlays);

/** The dialog, once a user has had time to read it. */
async function read() {
  await clock.tickAsync(1000);
  return confirmAtRest();
}

describe('showConfirm() @dialog', () => {
  it('settles for each way out, and gives the focus back', async () => {
    const { element: opener } = await mount('<input>');
    const answers = [];
    for (const act of [
      (dialog) => click(part(dialog, 'confirm')),
      () => press('Enter'),
      (dialog) => click(part(dialog, 'cancel')),
      () => press('Escape'),
      (dialog) => dialog.remove(),
      (_, stop) => stop.abort(),
    ]) {
      const stop = new AbortController();
      opener.focus();
      const answer = showConfirm({ title: 'Publish?', signal: stop.signal });
      await act(await read(), stop);
      answers.push(await answer);
      expect([await confirmAtRest(), hasFocus(opener)], `${act}`).to.eql([undefined, true]);
    }
    expect(answers).to.eql([true, true, false, false, false, false]);
  });

  it('starts on Cancel when it is dangerous, and shows text as text', async () => {
    const answer = showConfirm({ title: '<i>Delete?</i>', tone: 'danger', confirmLabel: 'Delete' });
    const dialog = await read();
    expect(['title', 'confirm'].map((name) => textOf(part(dialog, name)))).to.eql([
      '<i>Delete?</i>',
      'Delete',
    ]);
    await press('Enter');
    expect(await answer).to.equal(false);
  });

  it('takes no click that comes as it opens', async () => {
    showConfirm('Delete?');
    const dialog = await confirmAtRest();
    await click(part(dialog, 'confirm'));
    expect(await confirmAtRest()).to.equal(dialog);
  });

  it('stays busy with an action, shows its failure, and may be tried again', async () => {
    const tries = [];
    const action = () => tries.at(tries.push(Promise.withResolvers()) - 1).promise;
    const answer = showConfirm({ title: 'Publish?', action });
    const dialog = await read();
    await press('Enter', 'Enter');
    expect([tries.length, part(dialog, 'confirm').state]).to.eql([1, 'loading']);
    tries[0].reject('It is locked');
    await until(() => part(dialog, 'error'));
    expect(textOf(part(dialog, 'error'))).to.equal('It is locked');
    await read();
    await press('Enter');
    tries[1].resolve();
    expect(await answer).to.equal(true);
  });

  it('aborts the action when it is cancelled', async () => {
    let signal;
    const answer = showConfirm({ title: 'Publish?', action: (it) => (({ signal } = it), never()) });
    await read();
    await press('Enter', 'Escape');
    expect([await answer, signal.aborted]).to.eql([false, true]);
  });

  it("has the buttons that its anchor's skin asks for", async () => {
    registerSkin('quiet', { confirmButtons: { cancel: 'text', confirm: 'tonal' } });
    showConfirm({ title: 'Publish?', anchor: (await mount('<p platform="quiet"></p>')).element });
    const dialog = await read();
    expect(['cancel', 'confirm'].map((name) => part(dialog, name).variant)).to.eql([
      'text',
      'tonal',
    ]);
  });

  it('names what is wrong with its argument', () => {
    expect(() => showConfirm({})).to.throw('title or message');
    expect(() => showConfirm({ title: 'a', action: 'Undo' })).to.throw('action');
  });
});

for (const [way, markup] of [
  [
    'bare',
    '<async-button id="button" confirm="Delete this?" tone="danger" type="submit" name="do" value="delete">Delete</async-button>',
  ],
  [
    'wrapped',
    '<async-button id="button" confirm="Delete this?" tone="danger"><button name="do" value="delete">Delete</button></async-button>',
  ],
]) {
  it(`a ${way} button's confirm asks before the press counts`, async () => {
    const { form, button } = await mount(`<form id="form">${markup}</form>`);
    const submits = recordSubmits(form);
    const clicks = record(button, 'click');
    for (const choice of ['cancel', 'confirm']) {
      await click(button);
      const dialog = await read();
      expect([
        textOf(part(dialog, 'title')),
        textOf(part(dialog, 'confirm')),
        submits,
        clicks,
      ]).to.eql(['Delete this?', 'Delete', [], []]);
      await click(part(dialog, choice));
      await confirmAtRest();
    }
    await until(() => submits.length);
    expect([submits, clicks]).to.eql([['do=delete'], ['click']]);
  });
}
