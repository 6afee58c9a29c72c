import { registerSkin, showToast } from '../../../src/index.ts';
import { clock, expect, hasFocus, mount, part, SKINS, spoken, textOf } from '../../support/page.js';
import { clearOverlays, shownToasts, toastsAtRest } from '../../support/overlays.js';
import { click, hold, hover, press, release } from '../../support/user.js';

const messages = async () => (await toastsAtRest()).map((it) => textOf(part(it, 'message')));
const anchorIn = async (skin) => (await mount(`<input platform="${skin}">`)).element;

beforeEach(() => hover([400, 300]));
afterEach(clearOverlays);

describe('showToast() @focus', () => {
  it('shows text as text, announces it, takes no focus, and resolves to false in time', async () => {
    const anchor = await anchorIn('material');
    anchor.focus();
    const outcome = showToast('<b>Sent</b>');
    await clock.tickAsync(3999);
    expect([await messages(), spoken(shownToasts()[0]), hasFocus(anchor)]).to.eql([
      ['<b>Sent</b>'],
      '<b>Sent</b>',
      true,
    ]);
    await clock.tickAsync(1);
    expect([await outcome, await messages()]).to.eql([false, []]);
  });

  it('resolves to true for its action, by pointer or by F6, and gives the focus back', async () => {
    const anchor = await anchorIn('material');
    anchor.focus();
    for (const act of [(toast) => click(part(toast, 'action')), () => press('F6', 'Enter')]) {
      const outcome = showToast({ message: 'Deleted', action: 'Undo' });
      await act((await toastsAtRest())[0]);
      expect([await outcome, hasFocus(anchor)]).to.eql([true, true]);
    }
  });

  it('stops its time under the pointer and with the focus', async () => {
    showToast({ message: 'Deleted', action: 'Undo', duration: 1000 });
    const [toast] = await toastsAtRest();
    await clock.tickAsync(600);
    await hover(part(toast, 'message'));
    await clock.tickAsync(60_000);
    toast.focus();
    await hover([400, 300]);
    await clock.tickAsync(60_000);
    part(toast, 'action').blur();
    await clock.tickAsync(399);
    expect(await messages()).to.eql(['Deleted']);
    await clock.tickAsync(1);
    expect(await messages()).to.eql([]);
  });

  it('goes for a long swipe, Escape or its signal, and stays for a short swipe', async () => {
    const swipe = (distance) => async (toast) => {
      const { x, y } = part(toast, 'message').getBoundingClientRect();
      const at = (dx) => [Math.round(x + dx + 5), Math.round(y + 5)];
      await hold(at(0));
      for (const share of [0.5, 1]) await hover(at(distance * share));
      await release();
    };
    const left = [];
    for (const act of [
      swipe(120),
      () => press('F6', 'Escape'),
      (_, stop) => stop.abort(),
      swipe(30),
    ]) {
      const stop = new AbortController();
      showToast({ message: 'Sent', signal: stop.signal });
      await act((await toastsAtRest())[0], stop);
      left.push((await messages()).length);
    }
    expect(left).to.eql([0, 0, 0, 1]);
  });

  it('works above a modal dialog that opens before or after it, and outlives that', async () => {
    const { dialog } = await mount('<dialog id="dialog"><button>OK</button></dialog>');
    const outcome = showToast({ message: 'Deleted', action: 'Undo' });
    dialog.showModal();
    await click(part((await toastsAtRest())[0], 'action'));
    expect([await outcome, dialog.open]).to.eql([true, true]);
    await toastsAtRest();
    // Sooner, the next press on that spot would be a double click.
    await clock.tickAsync(500);
    const later = showToast({ message: 'Moved', action: 'Undo' });
    dialog.remove();
    await click(part((await toastsAtRest())[0], 'action'));
    expect(await later).to.equal(true);
  });

  for (const skin of SKINS) {
    it(`buries no page in ${skin} with a hundred at once, loses no action, and settles each`, async () => {
      const anchor = await anchorIn(skin);
      const outcomes = Array.from({ length: 100 }, (_, i) =>
        showToast({ message: `Item ${i}`, action: i === 50 ? 'Undo' : undefined, anchor }),
      );
      const seen = new Set();
      for (let shown = await messages(); shown.length; shown = await messages()) {
        expect(shown.length).to.be.at.most(skin === 'fluent' ? 3 : 1);
        for (const message of shown) seen.add(message);
        await clock.tickAsync(8000);
      }
      expect([...seen])
        .to.include.members(['Item 0', 'Item 50', 'Item 99'])
        .and.have.length.below(15);
      expect(await Promise.all(outcomes)).to.eql(Array(100).fill(false));
    });
  }

  it("shows others beside one that never ends, and as many as a page's own skin says", async () => {
    registerSkin('two-toasts', { extends: 'material', toastLimit: 2 });
    const anchor = await anchorIn('two-toasts');
    showToast({ message: 'Offline', duration: Infinity, anchor });
    for (const message of 'abc') showToast({ message, anchor });
    expect((await messages()).sort()).to.eql(['Offline', 'a', 'b']);
  });

  it('ends only its own toast for a signal', async () => {
    const stops = [new AbortController(), new AbortController()];
    for (const { signal } of stops) showToast({ message: 'Uploading', signal });
    stops[0].abort();
    expect(await messages()).to.eql(['Uploading']);
  });

  it('shows the same news once', async () => {
    const anchor = await anchorIn('fluent');
    for (const message of ['Sent', 'Sent', 'Lost']) showToast({ message, anchor });
    expect((await messages()).sort()).to.eql(['Lost', 'Sent']);
  });

  it('wears the skin, language and variables of its anchor', async () => {
    const { anchor } = await mount(
      '<p platform="ios" lang="de" style="--attune-accent:red"><b id="anchor"></b></p>',
    );
    showToast({ message: 'Gesendet', anchor });
    const [toast] = await toastsAtRest();
    const accent = getComputedStyle(toast).getPropertyValue('--attune-accent');
    expect([toast.skin, toast.lang, accent]).to.eql(['cupertino', 'de', 'red']);
  });

  it('names what is wrong with its argument', () => {
    expect(() => showToast('')).to.throw('message must be');
    expect(() => showToast({ message: 'a', tone: 'loud' })).to.throw('tone');
    expect(() => showToast({ message: 'a', action() {} })).to.throw('the label of a button');
    expect(() => showToast({ message: 'a', time: 1 })).to.throw('time');
  });
});
