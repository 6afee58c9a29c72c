import '../../../src/debounced-button.ts';
import {
  clock,
  expect,
  finishMotion,
  hasFocus,
  is,
  isShown,
  nextFrame,
  part,
  record,
  recordSubmits,
  rest,
  settle,
  SKINS,
  until,
} from '../../support/page.js';
import { CITIES, mountSearch } from '../../support/search.js';
import { click, press, type } from '../../support/user.js';

const box = (element, name) => part(element, name).getBoundingClientRect();
const many = Array.from({ length: 20 }, (_, i) => `Row ${i}`);
const tall = (markup) => `<div style="height:3000px;padding-top:200px">${markup}</div>`;

afterEach(() => scrollTo(0, 0));

describe('<search-anchor> docked @focus', () => {
  it('is whole and on top, whatever its ancestors do', async () => {
    const around = (it) =>
      `<div style="overflow:hidden;width:300px;height:60px;transform:translate(20px,10px);position:relative;z-index:-1">${it}</div><div style="height:400px;position:relative;z-index:99"></div>`;
    const { search } = await mountSearch('platform="material"', { items: CITIES, around });
    await type('lon');
    await nextFrame();
    await rest(search);
    const [bar, panel] = [box(search, 'bar'), box(search, 'panel')];
    expect(
      [panel.left - bar.left, panel.width - bar.width, panel.top - bar.bottom].map(Math.round),
    ).to.eql([0, 0, 0]);
    expect(document.elementFromPoint(panel.left + 50, panel.bottom - 20) === search).to.equal(true);
  });

  it('flips above a bar near the bottom, and shrinks to fit', async () => {
    const { search } = await mountSearch(
      'style="position:fixed;bottom:20px;--attune-search-max-height:200vh" platform="material"',
      { items: many },
    );
    await type('row');
    await until(() => Math.round(box(search, 'panel').top) === 8);
    expect(box(search, 'panel').bottom).to.be.closeTo(box(search, 'bar').top, 1);
  });

  it('follows scrolling', async () => {
    const { search } = await mountSearch('platform="fluent"', { items: CITIES, around: tall });
    await type('lon');
    scrollTo(0, 120);
    await until(() => Math.round(box(search, 'panel').top - box(search, 'bar').bottom) === 4);
  });

  for (const view of ['docked', 'inline']) {
    it(`closes on an outside press, which still lands, when ${view}`, async () => {
      const around = (it) =>
        `${it}<button id="far" style="display:block;margin-top:200px">Far</button>`;
      const { search, far } = await mountSearch(`view="${view}" platform="fluent"`, {
        items: CITIES,
        around,
      });
      const clicks = record(far, 'click');
      await type('lon');
      finishMotion(search);
      await click(far);
      expect([search.open, clicks]).to.eql([false, ['click']]);
    });
  }

  it('stays open while the focus is on a filter chip', async () => {
    const { search, chip } = await mountSearch('', {
      items: CITIES,
      content: '<button id="chip" slot="bottom">Capitals</button>',
    });
    await type('lon');
    await press('Tab');
    finishMotion(search);
    await click(chip);
    expect([search.open, hasFocus(chip)]).to.eql([true, true]);
    expect(chip.getBoundingClientRect().left).to.be.above(box(search, 'bottom').left + 8);
  });
});

describe('<search-anchor> full-screen @dialog', () => {
  it('opens again after it has been left with an error', async () => {
    const { search, input } = await mountSearch('view="fullscreen" value-field="id"');
    for (const letter of 'qz') {
      await click(input);
      await type(letter);
      expect([search.open, isShown(input), hasFocus(input)]).to.eql([true, true, true]);
      await press('Escape');
      await rest(search);
      search.reportValidity();
      await settle();
      expect(part(search, 'error').textContent).to.equal('Choose an item from the list');
    }
    expect(search.value).to.equal('qz');
  });

  for (const skin of SKINS) {
    it(`is a modal that fills the viewport in ${skin}, and leaves the page as it was`, async () => {
      const { search, input, next } = await mountSearch(`view="fullscreen" platform="${skin}"`, {
        items: CITIES,
        around: tall,
      });
      scrollTo(0, 100);
      const before = next.getBoundingClientRect().top;
      let focusedInEvent;
      search.addEventListener(
        'click',
        () => (focusedInEvent = hasFocus(input) && part(search, 'dialog').matches(':modal')),
        { once: true },
      );
      await click(search);
      finishMotion(search);
      const { left, top, height } = box(search, 'dialog');
      expect([focusedInEvent, left, top, height, next.getBoundingClientRect().top]).to.eql([
        true,
        0,
        0,
        innerHeight,
        before,
      ]);
      expect([isShown(part(search, 'glyph-back')), isShown(part(search, 'close-label'))]).to.eql([
        true,
        false,
      ]);
      scrollTo(0, 700);
      await click(part(search, 'close'));
      expect([search.open, scrollY, hasFocus(input)]).to.eql([false, 100, true]);
    });
  }

  it('closes on Back, and stays on the page, where there are no close watchers', async () => {
    const { CloseWatcher } = window;
    window.CloseWatcher = undefined;
    try {
      const { search } = await mountSearch('view="fullscreen"');
      // Earlier tests may still be stepping back.
      await until(() => !history.state?.attuneOverlay);
      await click(search);
      expect([search.open, history.state?.attuneOverlay]).to.eql([true, true]);
      history.back();
      await until(() => !search.open);
    } finally {
      window.CloseWatcher = CloseWatcher;
    }
  });

  // Android's Back is a close request. A desktop browser makes one of an Escape that nobody takes.
  for (const view of window.CloseWatcher ? ['fullscreen', 'docked'] : ['fullscreen']) {
    it(`closes the ${view} view at the browser's own close request`, async () => {
      const { search } = await mountSearch(`view="${view}"`);
      const hideKey = (event) => event.stopImmediatePropagation();
      addEventListener('keydown', hideKey, { capture: true, once: true });
      await click(search);
      expect(search.open).to.equal(true);
      await press('Escape');
      await until(() => !search.open);
    });
  }

  it('keeps text, selection and focus through every change of view, and fires no change', async () => {
    const { search, input, rows } = await mountSearch();
    await type('lond');
    search.setSelectionRange(1, 3);
    const events = record(search, 'change', 'open-change');
    for (const view of ['fullscreen', 'inline', 'fullscreen', 'docked']) {
      search.view = view;
      await settle();
      expect(
        [
          is(search, view),
          hasFocus(input),
          input.selectionStart,
          input.selectionEnd,
          rows().length,
        ],
        view,
      ).to.eql([true, true, 1, 3, 2]);
    }
    expect(events).to.eql([]);
  });
});

describe('<search-anchor> openers @focus', () => {
  for (const view of ['docked', 'inline', 'fullscreen']) {
    it(`opens ${view} from a trigger, which gets the focus back`, async () => {
      const { search, input, open, rows } = await mountSearch(`view="${view}"`, {
        items: CITIES,
        content: '<button id="open" slot="trigger">Find</button>',
      });
      expect([isShown(input), hasFocus(open)]).to.eql([false, true]);
      await click(open);
      await type('sao');
      expect([rows(), open.ariaExpanded]).to.eql([['São Paulo'], 'true']);
      await press('Escape');
      expect([search.open, hasFocus(open)]).to.eql([false, true]);
    });
  }

  it('tells one of our buttons, as its trigger, whether it is open', async () => {
    const { open } = await mountSearch('', {
      content: '<debounced-button id="open" slot="trigger">Find</debounced-button>',
    });
    await clock.tick(0);
    expect(part(open, 'button').ariaExpanded).to.equal('false');
    await click(open);
    expect(part(open, 'button').ariaExpanded).to.equal('true');
  });

  const TRIGGER = '<button id="open" slot="trigger">Find</button>';

  for (const [relation, around] of Object.entries({
    'wraps it': (it) => `<label><span id="words">City</span> ${it}</label>`,
    'points at it': (it) => `<label id="words" for="search">City</label> ${it}`,
  })) {
    for (const view of ['docked', 'inline', 'fullscreen']) {
      it(`gives the trigger the focus from a label that ${relation}, and works ${view}`, async () => {
        const { search, input, open, next, words } = await mountSearch(`view="${view}"`, {
          items: CITIES,
          content: TRIGGER,
          around,
        });
        const opens = record(search, 'open-change');
        next.focus();
        await click(words);
        expect([hasFocus(open), opens]).to.eql([true, []]);
        await click(open);
        expect([hasFocus(input), input.ariaLabel, opens]).to.eql([true, 'City', [{ open: true }]]);
        await type('sao');
        finishMotion(search);
        await click(part(search, 'item'));
        expect([search.value, search.open, hasFocus(open)]).to.eql(['São Paulo', false, true]);
      });
    }
  }

  it('scrolls to a trigger that is off the screen when it opens docked', async () => {
    const { search, input, open } = await mountSearch('shortcut="/"', {
      items: CITIES,
      content: TRIGGER,
      around: tall,
    });
    const isInView = ({ top, bottom }) => top > -1 && bottom < innerHeight + 1;
    open.blur();
    scrollTo(0, 2000);
    expect(isInView(open.getBoundingClientRect())).to.equal(false);
    await type('/');
    expect([isInView(open.getBoundingClientRect()), hasFocus(input)]).to.eql([true, true]);
    await until(() => isInView(box(search, 'bar')));
  });

  it('opens and closes by its methods, its property and its attribute', async () => {
    const { search } = await mountSearch('value="lon"');
    const events = record(search, 'open-change');
    for (const [open, close] of [
      [() => search.show(), () => search.close()],
      [() => (search.open = true), () => (search.open = false)],
      [() => search.toggleAttribute('open'), () => search.toggleAttribute('open')],
    ]) {
      for (const act of [open, close]) {
        act();
        await rest(search);
        expect([isShown(part(search, 'panel')), events.splice(0)], `${act}`).to.eql([
          act === open,
          [{ open: act === open }],
        ]);
      }
    }
  });

  it('opens on its shortcut, but not for a plain key typed in a field', async () => {
    const { search, input, next } = await mountSearch('shortcut="/"');
    next.focus();
    await type('/');
    expect([search.open, next.value]).to.eql([false, '/']);
    next.blur();
    await type('/');
    expect([search.open, search.value]).to.eql([true, '']);
    search.close();
    search.shortcut = 'mod+k';
    next.focus();
    await clock.tick(0);
    await press(/Mac/.test(navigator.userAgent) ? 'Meta+k' : 'Control+k');
    expect([search.open, hasFocus(input)]).to.eql([true, true]);
  });

  it('does not submit a form from its trigger', async () => {
    const { search, element: form } = await mountSearch('', {
      content: '<button slot="trigger">Find</button>',
      around: (it) => `<form>${it}</form>`,
    });
    const submits = recordSubmits(form);
    await press('Enter');
    expect([search.open, submits]).to.eql([true, []]);
  });

  it('never blocks the page while it is hidden', async () => {
    const { search, root } = await mountSearch('view="fullscreen" shortcut="/"');
    await click(search);
    root.hidden = true;
    await until(() => !search.open);
    await type('/');
    expect([search.open, part(search, 'dialog').open]).to.eql([false, false]);
  });

  it('floats over the content with a heading, tells its height, and hides on scroll', async () => {
    const around = (it) =>
      `<div id="page" style="height:300px;overflow:auto">${it}<p style="height:2000px"></p></div>`;
    const { search, page, next } = await mountSearch(
      'floating hide-on-scroll heading="Inbox" platform="material"',
      { items: CITIES, around },
    );
    search.blur();
    expect([
      page.style.getPropertyValue('--attune-search-bar-height'),
      search.offsetHeight,
      isShown(part(search, 'heading')),
    ]).to.eql(['72px', 0, true]);
    for (const [top, hidden] of [
      [500, true],
      [400, false],
    ]) {
      page.scrollTop = top;
      await until(() => is(search, 'scrolled-away') === hidden);
      finishMotion(search);
      expect(box(search, 'bar').bottom <= page.getBoundingClientRect().top).to.equal(hidden);
    }
    await click(part(search, 'bar'));
    expect([part(search, 'heading'), hasFocus(next)]).to.eql([null, false]);
  });
});
