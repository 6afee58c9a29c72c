import '../../src/index.ts';
import { contrast, hex, overlayOf, paint } from '../support/color.js';
import { expect, finishMotion, mount, part, settle, SKINS, styleOf } from '../support/page.js';
import { hold, hover, press, release } from '../support/user.js';

const ACCENTS = [
  '',
  'yellow',
  '#0a0a0a',
  'black',
  'white',
  'red',
  'lime',
  'blue',
  '#757575',
  '#787878',
  '#4a4a4a',
  '#a0a0a0',
  'oklch(70% 0.15 200)',
  'light-dark(navy, pink)',
];
const VARIANTS = ['filled', 'tonal', 'elevated', 'outlined', 'text'];
const PAGES = { light: '#fff', dark: '#121212' };
const look = (element, name = 'button') => (finishMotion(element), styleOf(element, name));

for (const skin of SKINS) {
  describe(`theming ${skin}`, () => {
    for (const [scheme, page] of Object.entries(PAGES)) {
      it(`keeps button text at 4.5:1 for any accent, at rest, hovered and pressed, in ${scheme}`, async () => {
        const { element: scope } = await mount(
          `<p platform="${skin}" style="color-scheme:${scheme}">${VARIANTS.map((it) => `<async-button variant="${it}"></async-button>`).join('')}</p>`,
        );
        const weak = [];
        for (const button of scope.children) {
          for (const [state, enter] of Object.entries({
            rest: () => hover([700, 300]),
            hover,
            hold,
          })) {
            await enter(button);
            for (const accent of ACCENTS) {
              scope.style.setProperty('--attune-accent', accent);
              const style = look(button);
              const ratio = contrast(style.color, page, style.backgroundColor, overlayOf(style));
              if (ratio < 4.5)
                weak.push(`${button.variant} ${state} ${accent} ${ratio.toFixed(2)}`);
            }
          }
          await release();
        }
        expect(weak).to.eql([]);
      });

      it(`keeps the edge of a field at 3:1 in ${scheme}`, async () => {
        const { element } = await mount(
          `<debounced-input platform="${skin}" style="color-scheme:${scheme}"></debounced-input>`,
        );
        expect(
          contrast(
            look(element, skin === 'material' ? 'outline' : 'field').borderBottomColor,
            page,
          ),
        ).to.be.above(3);
      });
    }

    it('recolours everything from --attune-accent alone', async () => {
      const {
        element: scope,
        input,
        search,
      } = await mount(`<div platform="${skin}" style="--attune-accent:#008000">
        ${VARIANTS.map((it) => `<async-button variant="${it}"></async-button>`).join('')}
        <debounced-input id="input" label="a"></debounced-input><search-anchor id="search" view="inline" value="a"><option>a</option></search-anchor></div>`);
      search.open = true;
      input.focus();
      await settle();
      const colors = [...scope.children].flatMap((element) =>
        [...element.shadowRoot.querySelectorAll('[part]')].flatMap((node) => {
          const { color, backgroundColor, borderBottomColor, caretColor } =
            (finishMotion(element), getComputedStyle(node));
          return [color, backgroundColor, borderBottomColor, caretColor].map((it) =>
            paint('#fff', it),
          );
        }),
      );
      // The skins' own accents are blue and violet.
      expect(colors.filter(([, green, blue]) => blue > green + 12)).to.eql([]);
      expect(hex(look(scope.children[0]).backgroundColor)).to.equal('#008000');
    });

    it('lets a part rule beat the element, an ancestor, the root and the default, in that order', async () => {
      const {
        it,
        element: ancestor,
        sheet,
      } = await mount(
        `<p platform="${skin}"><async-button id="it"></async-button></p><style id="sheet"></style>`,
      );
      const accent = (target, color) => () => target.style.setProperty('--attune-accent', color);
      for (const [override, color] of [
        [() => (sheet.textContent = ':root { --attune-accent: #110000 }'), '#110000'],
        [accent(ancestor, '#220000'), '#220000'],
        [accent(it, '#330000'), '#330000'],
        [() => (sheet.textContent += '::part(button) { background: #440000 }'), '#440000'],
      ]) {
        await hover([700, 300]);
        override();
        expect(hex(look(it).backgroundColor)).to.equal(color);
      }
    });

    it('takes each per-state variable of a button', async () => {
      const states = { '': 1, 'hover-': 2, 'pressed-': 3, 'focus-': 4, 'disabled-': 5 };
      const variables = Object.entries(states).flatMap(([state, n]) =>
        Object.entries({
          background: `rgb(${n} 0 0)`,
          color: `rgb(${n} 0 0)`,
          overlay: `rgb(${n} 0 0)`,
          elevation: `0 ${n}px red`,
          border: `${n}px solid`,
          radius: `${n}px`,
        }).map(([name, value]) => `--attune-button-${state}${name}:${value}`),
      );
      const { it, first } = await mount(
        `<p platform="${skin}" style="${variables.join(';')}"><input id="first"><async-button id="it"></async-button></p>`,
      );
      const steps = [
        () => hover([700, 300]),
        () => hover(it),
        () => hold(it),
        async () => (await release(), await hover([700, 300]), first.focus(), press('Tab')),
        () => ((it.disabled = true), settle()),
      ];
      for (const [i, enter] of steps.entries()) {
        await enter();
        const style = look(it);
        const reds = [style.backgroundColor, style.color, overlayOf(style)].map(
          (color) => paint(color)[0],
        );
        const lengths = [
          style.boxShadow.split(' ').at(-3),
          style.borderTopWidth,
          style.borderTopLeftRadius,
        ].map(parseFloat);
        expect([...reds, ...lengths]).to.eql(Array(6).fill(i + 1));
      }
    });

    it('takes the variables for the other colours, and for the height of a button', async () => {
      const colors = {
        'on-accent': '#010000',
        muted: '#020000',
        border: '#030000',
        error: '#040000',
        success: '#050000',
        // Cupertino's ring is translucent, and only black survives that without rounding.
        focus: '#000000',
      };
      const style = Object.entries(colors).map(([name, color]) => `--attune-${name}:${color}`);
      await hover([700, 5]);
      const { first, button, done, plain, bad } = await mount(
        `<div platform="${skin}" style="${style.join(';')};--attune-button-height:70px"><input id="first"><async-button id="button"></async-button><async-button id="done"></async-button>
        <debounced-input id="plain" hint="Hint"></debounced-input><debounced-input id="bad"></debounced-input></div>`,
      );
      bad.setCustomValidity('No');
      await done.run();
      first.focus();
      await press('Tab');
      expect(
        [
          look(button).color,
          look(plain, 'hint').color,
          look(plain, skin === 'material' ? 'outline' : 'field').borderBottomColor,
          look(bad, 'error').color,
          look(done).backgroundColor,
          look(button).outlineColor,
        ].map(hex),
      ).to.eql(Object.values(colors));
      expect(button.offsetHeight).to.equal(70);
    });

    it('follows the color-scheme of the page, live', async () => {
      const { root, input } = await mount(
        `<debounced-input id="input" platform="${skin}"></debounced-input>`,
      );
      for (const [scheme, page] of Object.entries(PAGES)) {
        root.style.colorScheme = scheme;
        expect(contrast(look(input, 'input').color, page), scheme).to.be.above(7);
      }
    });

    it('derives secondary text from the text variable', async () => {
      const { input } = await mount(
        `<debounced-input id="input" hint="Hint" platform="${skin}" style="--attune-text:#fff"></debounced-input>`,
      );
      expect(contrast(look(input, 'hint').color, '#222')).to.be.above(4.5);
    });

    it('takes the surface variable in the full-screen view', async () => {
      const { element } = await mount(
        `<search-anchor platform="${skin}" view="fullscreen" open style="--attune-surface:#222222"></search-anchor>`,
      );
      expect(hex(look(element, 'dialog').backgroundColor)).to.equal('#222222');
    });

    it('takes the radius, font, surface and text variables', async () => {
      const { button, input, search } = await mount(
        `<div platform="${skin}" style="--attune-radius:7px;--attune-font:serif;--attune-surface:#ffeedd;--attune-text:#112233"><async-button id="button"></async-button><debounced-input id="input"></debounced-input><search-anchor id="search"></search-anchor></div>`,
      );
      for (const [element, name] of [
        [button, 'button'],
        [input, 'field'],
        [search, 'bar'],
      ]) {
        expect(look(element, name)).to.include({ borderTopLeftRadius: '7px', fontFamily: 'serif' });
        if (element === button) continue;
        expect([
          hex(look(element, name).backgroundColor),
          hex(getComputedStyle(part(element, 'input')).color),
        ]).to.eql(['#ffeedd', '#112233']);
      }
    });
  });
}
