import '../../../src/index.ts';
import {
  clock,
  expect,
  is,
  mount,
  part,
  settle,
  takeWarnings,
  textOf,
  until,
} from '../../support/page.js';

const toasts = () => [...document.querySelectorAll('attune-toast')];

async function flash(markup) {
  const page = await mount(markup);
  await clock.tickAsync(200);
  return page;
}

async function dismissAll() {
  for (const toast of toasts()) toast.dismiss();
  await settle();
  await until(() => !toasts().length);
}

describe('<async-toast>', () => {
  afterEach(dismissAll);

  it('shows its text as a toast in its place’s skin, and takes no room', async () => {
    const { element } = await flash(
      '<async-toast platform="fluent" style="display: block">\n &lt;b&gt; saved </async-toast>',
    );
    const [toast] = toasts();
    expect([textOf(part(toast, 'message')), toast.skin, element.offsetHeight]).to.eql([
      '<b> saved',
      'fluent',
      0,
    ]);
  });

  it('shows once, also when it is moved or copied, and again for a new text', async () => {
    const { root, element } = await flash('<async-toast>Saved</async-toast>');
    await dismissAll();
    root.append(element, element.cloneNode(true));
    await clock.tickAsync(200);
    expect(toasts()).to.eql([]);
    element.textContent = 'Deleted';
    await clock.tickAsync(200);
    expect(toasts().map((it) => textOf(part(it, 'message')))).to.eql(['Deleted']);
  });

  for (const [tone, state] of Object.entries({
    notice: 'success',
    'safe success': 'success',
    'alert-success': 'success',
    error: 'danger',
    alert: 'danger',
  })) {
    it(`takes the level "${tone}" for ${state}, and only an error stays`, async () => {
      await flash(`<async-toast tone="${tone}">Text</async-toast>`);
      expect([is(toasts()[0], state), !!part(toasts()[0], 'close')]).to.eql([
        true,
        state === 'danger',
      ]);
    });
  }

  it('warns of a tone that it does not know, and shows nothing for no text', async () => {
    await flash('<async-toast tone="loud"> </async-toast>');
    expect([toasts(), takeWarnings().length]).to.eql([[], 1]);
  });

  it('offers a link as the action', async () => {
    const { link } = await flash(
      '<async-toast>Post added. <a id="link" href="#post">View</a></async-toast>',
    );
    const follows = [];
    link.addEventListener('click', (click) => (click.preventDefault(), follows.push(link.hash)));
    expect(textOf(part(toasts()[0], 'message'))).to.equal('Post added.');
    part(toasts()[0], 'action').click();
    await settle();
    expect(follows).to.eql(['#post']);
  });
});
