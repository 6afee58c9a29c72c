import '../../src/index.ts';
import { contrast, hex, paint } from '../support/color.js';
import {
  clock,
  controlOf,
  expect,
  finishMotion,
  isShown,
  mount,
  part,
  rest,
  SKINS,
  spoken,
  styleOf,
  textOf,
  until,
} from '../support/page.js';
import { CITIES, mountSearch } from '../support/search.js';
import { click, hover, press, type } from '../support/user.js';

const VARIANTS = ['filled', 'tonal', 'elevated', 'outlined', 'text'];
const isRed = (color) => {
  const [red, green, blue, opacity] = paint(color);
  return opacity > 200 && red > green + 40 && red > blue + 40;
};

for (const scheme of ['light', 'dark']) {
  it(`text on Cupertino's ${scheme} glass keeps its contrast over black and over white`, async () => {
    const { search } = await mountSearch(`platform="cupertino" style="color-scheme:${scheme}"`);
    await type('lon');
    const glass = styleOf(search, 'popup').backgroundColor;
    expect(paint(glass)[3]).to.be.below(255);
    for (const page of ['#000', '#fff']) {
      for (const name of ['title', 'subtitle', 'chip']) {
        expect(
          contrast(styleOf(search, name).color, page, glass),
          `${name} on ${page}`,
        ).to.be.above(4.5);
      }
    }
  });
}

for (const skin of SKINS) {
  describe(skin, () => {
    beforeEach(() => hover([790, 1]));

    for (const scheme of ['light', 'dark']) {
      it(`shows danger in every variant, in ${scheme}`, async () => {
        const markup = VARIANTS.map(
          (it) => `<debounced-button variant="${it}">Delete</debounced-button>`,
        );
        const { element } = await mount(
          `<div platform="${skin}" style="color-scheme:${scheme}">${markup.join('')}</div>`,
        );
        const reds = () =>
          [...element.children].map((button) => {
            finishMotion(button);
            const { color, backgroundColor } = styleOf(button, 'button');
            return isRed(color) || isRed(backgroundColor);
          });
        expect(reds()).not.to.include(true);
        for (const button of element.children) button.tone = 'danger';
        await clock.tick(0);
        expect(reds()).not.to.include(false);
      });
    }

    it('keeps the focus variables under the pointer', async () => {
      const style = '--attune-button-focus-color:#010203;--attune-button-hover-background:#fafbfc';
      const { first, button } = await mount(
        `<input id="first"><async-button id="button" platform="${skin}" style="${style}">Save</async-button>`,
      );
      first.focus();
      await press('Tab');
      await hover(button);
      finishMotion(button);
      const { color, backgroundColor } = styleOf(button, 'button');
      expect([hex(color), hex(backgroundColor)]).to.eql(['#010203', '#fafbfc']);
    });

    it('puts the spinner beside a loading label, with no change of width', async () => {
      const { element: button } = await mount(
        `<async-button platform="${skin}" loading-label="Saving changes…">Save</async-button>`,
      );
      const width = button.offsetWidth;
      button.focus();
      button.loading = true;
      await clock.tickAsync(1000);
      await rest(button);
      expect([
        button.offsetWidth,
        textOf(part(button, 'shown')),
        spoken(button),
        isShown(part(button, 'spinner')),
      ]).to.eql([width, 'Saving changes…', 'Saving changes…', true]);
    });

    it("starts the rows' text where the query starts", async () => {
      const { search, input } = await mountSearch(`platform="${skin}"`);
      await type('lon');
      for (const view of ['docked', 'fullscreen']) {
        search.view = view;
        await rest(search);
        const [query, title] = [input, part(search, 'title')].map(
          (it) => it.getBoundingClientRect().left,
        );
        expect(title, view).to.be.closeTo(query, 2);
      }
    });

    for (const [way, markup] of Object.entries({
      bare: 'multiline rows="2">',
      wrapped: '><textarea rows="2"></textarea>',
    })) {
      it(`grows a ${way} field with its text, up to max-rows, and shrinks it again`, async () => {
        const { element: field } = await mount(
          `<debounced-input platform="${skin}" max-rows="4" style="width:400px" ${markup}</debounced-input>`,
        );
        const control = controlOf(field);
        const line = parseFloat(getComputedStyle(control).lineHeight);
        const first = field.offsetHeight;
        const grown = () => Math.round((field.offsetHeight - first) / line);
        field.focus();
        const heights = [];
        for (let lines = 2; lines <= 6; lines++) {
          await press('a', 'Enter');
          heights.push(grown());
        }
        expect(heights).to.eql([0, 1, 2, 2, 2]);
        field.value = 'some words that fit on one line';
        await clock.tick(0);
        expect(grown()).to.equal(0);
        field.style.width = '90px';
        await until(() => grown() > 0);
      });
    }
  });
}

for (const skin of ['material', 'cupertino']) {
  it(`${skin} rings the bar for a keyboard, and not after a pointer`, async () => {
    const { search, next } = await mountSearch(`platform="${skin}" view="fullscreen"`, {
      items: CITIES,
    });
    const isRinged = () => styleOf(search, 'bar').outlineStyle !== 'none';
    await click(search);
    await click(part(search, 'close'));
    await rest(search);
    expect([search.matches(':focus-within'), isRinged()]).to.eql([true, false]);
    next.focus();
    await press('Shift+Tab');
    expect(isRinged()).to.equal(true);
  });
}
