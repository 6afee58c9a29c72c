import { unsafeCSS } from 'lit';
import { registerSkin } from '../../src/index.ts';
import { deviceSkin } from '../../src/skins/platform.ts';
import {
  clock,
  expect,
  hasFocus,
  mount,
  part,
  parts,
  settle,
  SKINS,
  sleep,
  styleOf,
  takeWarnings,
} from '../support/page.js';
import { click, press, type } from '../support/user.js';

const HEIGHTS = { material: 40, cupertino: 44, fluent: 32 };
const atNextPaint = (read) =>
  new Promise((resolve) => requestAnimationFrame(() => resolve(read())));

describe('choosing a skin', () => {
  for (const [device, skin] of [
    [{ userAgentData: { platform: 'macOS' } }, 'cupertino'],
    [{ userAgentData: { platform: 'Windows' }, userAgent: 'Macintosh' }, 'fluent'],
    [{ userAgentData: { platform: 'Chrome OS' } }, 'material'],
    [{ userAgentData: { platform: '' }, userAgent: '(Windows NT 10.0; Win64; x64)' }, 'fluent'],
    [{ userAgent: '(iPhone; CPU iPhone OS 18_0 like Mac OS X)' }, 'cupertino'],
    [{ userAgent: '(Macintosh; Intel Mac OS X 10_15_7) as an iPad sends it' }, 'cupertino'],
    [{ userAgent: '(Linux; Android 15) AppleWebKit/537.36' }, 'material'],
    [{}, 'material'],
  ]) {
    it(`gives ${skin} to ${JSON.stringify(device)}`, () =>
      expect(deviceSkin(device)).to.equal(skin));
  }

  it('shows three skins side by side, takes aliases, and asks the device last', async () => {
    const { root } = await mount(
      ['Android', 'iOS', 'WINDOWS', 'macos', '']
        .map((name) => `<async-button platform="${name}"></async-button>`)
        .join(''),
    );
    const skins = [...SKINS, 'cupertino', deviceSkin()];
    expect([...root.children].map(({ skin, offsetHeight }) => [skin, offsetHeight])).to.eql(
      skins.map((skin) => [skin, HEIGHTS[skin]]),
    );
  });

  it('follows any ancestor, across shadow roots, and a move, before the next paint', async () => {
    const { outer, host, other } = await mount(
      '<p id="outer" platform="material"><span id="host"></span></p><p id="other" platform="fluent"></p>',
    );
    host
      .attachShadow({ mode: 'closed', clonable: false })
      .append((host.inner = document.createElement('span')));
    const button = host.inner
      .attachShadow({ mode: 'open' })
      .appendChild(document.createElement('async-button'));
    for (const [change, skin] of [
      [() => {}, 'material'],
      [() => outer.setAttribute('platform', 'fluent'), 'fluent'],
      [() => host.inner.setAttribute('platform', 'cupertino'), 'cupertino'],
      [() => (button.platform = 'material'), 'material'],
      [() => (button.platform = undefined), 'cupertino'],
      [() => other.append(button), 'fluent'],
    ]) {
      change();
      expect(await atNextPaint(() => button.offsetHeight), `${change}`).to.equal(HEIGHTS[skin]);
    }
  });

  it('keeps text, focus, selection and running work through a switch', async () => {
    const { root, input, button } = await mount(
      '<debounced-input id="input"></debounced-input><async-button id="button"></async-button>',
    );
    button.action = () => sleep(100).then(() => 'done');
    const run = button.run();
    input.focus();
    await type('abc');
    input.setSelectionRange(1, 2);
    root.setAttribute('platform', 'fluent');
    await clock.tick(100);
    expect([
      input.value,
      input.selectionEnd,
      hasFocus(part(input, 'input')),
      input.pending,
      await run,
    ]).to.eql(['abc', 2, true, true, 'done']);
  });

  for (const tag of ['async-button', 'debounced-button', 'debounced-input', 'search-anchor']) {
    it(`tells the skin of <${tag}> in a read-only property, and gives it that skin's styles`, async () => {
      registerSkin(`only-${tag}`, { styles: { [tag]: ':host { opacity: 0.5 }' } });
      const { root, element } = await mount(`<${tag}></${tag}>`);
      for (const [platform, skin, opacity] of [
        ['iOS', 'cupertino', '1'],
        [`only-${tag}`, `only-${tag}`, '0.5'],
        ['none', 'none', '1'],
      ]) {
        root.setAttribute('platform', platform);
        await clock.tick(0);
        expect([element.skin, getComputedStyle(element).opacity]).to.eql([skin, opacity]);
      }
      expect(Reflect.set(element, 'skin', 'fluent')).to.equal(false);
    });
  }

  it('takes the default search view from the skin', async () => {
    registerSkin('in-page', {
      extends: 'material',
      searchView: { narrow: 'inline', wide: 'inline' },
    });
    const { element } = await mount('<search-anchor platform="in-page" open></search-anchor>');
    expect(element.matches(':state(inline)')).to.equal(true);
  });

  it('shares its sheets between elements', async () => {
    const { a, b } = await mount(
      '<async-button id="a"></async-button><async-button id="b"></async-button>',
    );
    expect(
      a.shadowRoot.adoptedStyleSheets.every(
        (sheet, i) => sheet === b.shadowRoot.adoptedStyleSheets[i],
      ),
    ).to.equal(true);
  });

  it('warns once of an unknown platform, however many elements are under it', async () => {
    await mount(
      '<main platform="nope"><async-button></async-button><async-button></async-button></main>',
    );
    expect(takeWarnings()).to.eql([
      `<main> platform="nope" is not a registered skin; using ${deviceSkin()}`,
    ]);
  });

  it('takes a skin that is registered late, and extends another', async () => {
    const { element } = await mount('<async-button platform="Late" loading></async-button>');
    expect(takeWarnings()).to.eql([
      `<async-button> platform="Late" is not a registered skin; using ${deviceSkin()}`,
    ]);
    registerSkin('late', {
      extends: 'windows',
      styles: { 'async-button': '[part~=button] { opacity: 0.5 }' },
      icons: { spinner: 'M0 0h9' },
    });
    await settle();
    expect([
      element.skin,
      element.offsetHeight,
      styleOf(element, 'button').opacity,
      part(element, 'indicator').getAttribute('d'),
    ]).to.eql(['late', 32, '0.5', 'M0 0h9']);
  });

  it('warns of a skin that extends an unknown one', async () => {
    registerSkin('orphan', { extends: 'fluid' });
    await mount('<async-button platform="orphan"></async-button>');
    expect(takeWarnings()).to.eql([
      '<async-button> platform="orphan" extends "fluid", which is not a registered skin',
    ]);
  });

  it('refuses a skin with a mistake in it, and names that', () => {
    for (const [definition, named] of [
      [{ style: {} }, '"style"'],
      [{ extends: ['fluent'] }, 'extends'],
      [{ styles: { button: '' } }, '"button"'],
      [{ styles: { 'async-button': { default: '' } } }, 'CSS text'],
      [{ icons: { magnifier: 'M0 0' } }, '"magnifier"'],
      [{ searchView: 'inline' }, 'searchView.narrow'],
      [{ searchView: { narrow: 'inline', wide: 'popup' } }, '"popup"'],
    ]) {
      expect(() => registerSkin('wrong', definition)).to.throw(TypeError, named);
    }
  });

  it('takes styles as a css result and as a sheet', async () => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(':host { order: 2 }');
    registerSkin('mixed', {
      styles: { 'async-button': [unsafeCSS(':host { opacity: 0 }'), sheet] },
    });
    const { element } = await mount('<async-button platform="mixed"></async-button>');
    expect(getComputedStyle(element)).to.include({ opacity: '0', order: '2' });
  });

  it('is usable with platform="none"', async () => {
    const { search, input, button } = await mount(
      '<div platform="none"><debounced-input id="input" label="Name"></debounced-input><async-button id="button"></async-button><search-anchor id="search"><option>One</option></search-anchor></div>',
    );
    button.action = () => {};
    await click(part(input, 'input'));
    await type('a');
    await click(button);
    await click(search);
    await press('o', 'ArrowDown');
    expect([styleOf(search, 'active').outlineStyle, parts(search, 'match').length]).to.eql([
      'solid',
      1,
    ]);
    await click(part(search, 'item'));
    expect([input.value, button.state, search.value]).to.eql(['a', 'success', 'One']);
  });
});
