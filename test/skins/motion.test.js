import '../../src/index.ts';
import { never } from '../support/actions.js';
import {
  clock,
  expect,
  finishMotion,
  hasFocus,
  is,
  isShown,
  mount,
  nextFrame,
  part,
  record,
  rest,
  SKINS,
  styleOf,
  textOf,
} from '../support/page.js';
import { CITIES, mountSearch } from '../support/search.js';
import { click, hold, press, release, type } from '../support/user.js';

const box = (element, name) => part(element, name).getBoundingClientRect();
const sides = ({ left, top, width, height }) => [left, top, width, height];
const leaving = (button) => button.shadowRoot.querySelector('[part~=leaving]');

/** Holds an element's motion at a time after its start. */
function seek(element, ms) {
  for (const animation of element.shadowRoot.getAnimations()) {
    animation.pause();
    // WebKit keeps the last style of one that is paused past its end.
    animation.currentTime = Math.min(ms, animation.effect.getComputedTiming().endTime - 0.001);
  }
}

/** So that a slow machine cannot end the motion before the test has seen it. */
const slowed = (markup) =>
  `<style>search-anchor::part(popup), search-anchor::part(dialog), ::part(leaving) { transition-duration: 60s }</style>${markup}`;

async function openSearch(skin, view) {
  const page = await mountSearch(`platform="${skin}" view="${view}"`, {
    items: CITIES,
    around: slowed,
  });
  await type('lon');
  await rest(page.search);
  return page;
}

for (const skin of SKINS) {
  describe(`the search's motion in ${skin}`, () => {
    for (const view of ['docked', 'inline', 'fullscreen']) {
      it(`leaves the ${view} view in motion, which delays nothing`, async () => {
        const { search, input, next } = await openSearch(skin, view);
        const events = record(search, 'open-change');
        await press('Escape');
        expect([
          search.open,
          is(search, 'open'),
          input.ariaExpanded,
          events,
          hasFocus(input),
        ]).to.eql([false, false, 'false', [{ open: false }], true]);
        expect([is(search, 'closing'), is(search, `showing-${view}`)]).to.eql([true, true]);
        expect(textOf(part(search, 'panel'))).to.include('Londrina');
        next.focus();
        await type('ok');
        expect(next.value).to.equal('ok');
        await rest(search);
        expect([is(search, `showing-${view}`), isShown(part(search, 'panel'))]).to.eql([
          false,
          false,
        ]);
      });

      it(`turns the ${view} view round when typing goes on`, async () => {
        const { search, input, rows } = await openSearch(skin, view);
        await press('Escape');
        await type('dr');
        expect([search.open, is(search, 'closing'), input.value]).to.eql([true, false, 'londr']);
        await rest(search);
        expect([search.open, isShown(part(search, 'panel')), rows()[0]]).to.eql([
          true,
          true,
          'Londrina',
        ]);
      });
    }

    it('grows the full-screen view out of its bar, and returns it there', async () => {
      const around = (it) => `<div style="margin:150px 90px">${it}</div>`;
      const { search } = await mountSearch(`platform="${skin}" view="fullscreen"`, {
        items: CITIES,
        around,
      });
      const home = sides(box(search, 'bar'));
      const distance = () =>
        Math.max(...sides(box(search, 'bar')).map((side, i) => Math.abs(side - home[i])));
      search.show();
      await search.updateComplete;
      seek(search, 0);
      expect(distance()).to.be.below(1.5);
      await rest(search);
      expect(box(search, 'bar').top).to.be.below(20);
      search.close();
      await search.updateComplete;
      finishMotion(search);
      expect([is(search, 'closing'), distance() < 1.5]).to.eql([true, true]);
    });

    it('opens no card that says only "Start searching"', async () => {
      const { search } = await mountSearch(`platform="${skin}"`);
      await click(search);
      await rest(search);
      expect([search.open, isShown(part(search, 'panel'))]).to.eql([true, false]);
      await type('l');
      await rest(search);
      expect(isShown(part(search, 'panel'))).to.equal(true);
    });
  });

  describe(`a button's motion in ${skin}`, () => {
    it('fades from the spinner to the outcome, and never shows both', async () => {
      const { button } = await mount(
        `<async-button id="button" platform="${skin}">Save</async-button>`,
      );
      const { promise, resolve } = Promise.withResolvers();
      Object.assign(button, { action: () => promise }).run();
      await clock.tickAsync(1000);
      await rest(button);
      expect(isShown(part(button, 'spinner'))).to.equal(true);
      resolve();
      await button.run();
      await button.updateComplete;
      const frames = [];
      for (const ms of [0, 40, 90, 160, 300]) {
        seek(button, ms);
        await nextFrame();
        const faces = [leaving(button), part(button, 'shown')];
        frames.push(faces.map((it) => +Number(getComputedStyle(it).opacity).toFixed(3)));
      }
      expect([frames[0], frames[4]]).to.eql([
        [1, 0],
        [0, 1],
      ]);
      expect(frames[1][0]).to.be.within(0.05, 0.95);
      expect(frames[3][1]).to.be.within(0.05, 0.99);
      expect(frames.filter(([spinner, tick]) => spinner && tick)).to.eql([]);
    });
  });
}

it('a skin without motion closes at once', async () => {
  const { search } = await mountSearch('platform="none"');
  await type('lon');
  await press('Escape');
  expect([is(search, 'closing'), isShown(part(search, 'panel'))]).to.eql([false, false]);
});

it('a page can move the panel out by public states alone', async () => {
  const around = (it) =>
    `<style>::part(popup) { transition: opacity 60s } :state(closing)::part(popup) { opacity: 0 }</style>${it}`;
  const { search } = await mountSearch('platform="none"', { items: CITIES, around });
  await type('lon');
  await nextFrame();
  await press('Escape');
  expect([is(search, 'closing'), isShown(part(search, 'panel'))]).to.eql([true, true]);
  await rest(search);
  expect(isShown(part(search, 'panel'))).to.equal(false);
});

it("a morph takes its time and curve from the page's variables", async () => {
  const style = '--attune-button-morph-duration:2s;--attune-button-morph-easing:linear';
  const { element: button } = await mount(
    `<async-button morph style="${style}">Save changes</async-button>`,
  );
  Object.assign(button, { action: never }).run();
  await clock.tickAsync(1000);
  expect(styleOf(button, 'button')).to.include({
    transitionDuration: '2s',
    transitionTimingFunction: 'linear',
  });
});

it('a held Material button keeps its ripple', async () => {
  const { element: button } = await mount(
    '<debounced-button platform="material">Like</debounced-button>',
  );
  await hold(button);
  const [spread, vanish] = part(button, 'ripple').getAnimations();
  await spread.finished;
  await nextFrame();
  expect([vanish.playState, isShown(part(button, 'ripple'))]).to.eql(['paused', true]);
  await release();
});
