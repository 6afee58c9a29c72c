import { openFrame, script, SCRIPT } from '../support/frame.js';
import {
  expect,
  finishMotion,
  hasFocus,
  is,
  part,
  parts,
  SKINS,
  textOf,
  until,
} from '../support/page.js';
import { echo } from '../support/server.js';
import { click, press, type } from '../support/user.js';

const ALL = `<debounced-input label="Name" hint="Hint"></debounced-input><async-button morph>Save</async-button>
  <debounced-button disabled disabled-reason="No">Off</debounced-button><search-anchor view="docked"><option>London</option></search-anchor>`;

async function searchFor(search, text) {
  search.focus();
  await type(text);
  await until(() => part(search, 'item'));
  finishMotion(search);
}

describe('on other people’s pages', () => {
  for (const skin of SKINS) {
    it(`${skin} looks the same under a CSS reset`, async () => {
      const { page, $ } = await openFrame(
        `${SCRIPT}<body platform="${skin}" style="margin:0"><style id="reset"></style>${ALL}`,
      );
      const look = () =>
        [...page.document.querySelectorAll('body > *')]
          .flatMap((element) => [...(element.shadowRoot?.querySelectorAll('[part]') ?? [])])
          .map((node) =>
            JSON.stringify([node.getBoundingClientRect(), page.getComputedStyle(node).font]),
          );
      const before = look();
      $('#reset').textContent =
        '* { margin: 0; padding: 0; border: 0; font: inherit; box-sizing: border-box }';
      expect(look()).to.eql(before).and.have.length.above(15);
    });
  }

  it('the panel is whole and on top inside a clipped, transformed, low ancestor', async () => {
    const { page, $ } = await openFrame(
      `${SCRIPT}<div style="overflow:hidden;transform:scale(1);position:relative;z-index:-1"><search-anchor view="docked"><option>London</option></search-anchor></div><div style="height:300px;position:relative;z-index:9"></div>`,
    );
    await searchFor($('search-anchor'), 'lon');
    const { left, bottom } = part($('search-anchor'), 'item').getBoundingClientRect();
    expect(page.document.elementFromPoint(left + 40, bottom - 5).localName).to.equal(
      'search-anchor',
    );
  });

  for (const skin of SKINS) {
    it(`${skin} works with no violation under a strict CSP with Trusted Types`, async () => {
      const { page, $ } = await openFrame(
        `${SCRIPT}<body platform="${skin}">${ALL}${script('document.querySelector("async-button").action = () => {}')}`,
        { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" },
      );
      $('async-button').successDuration = 'forever';
      await click($('async-button'));
      await until(() => is($('async-button'), 'morphed'));
      await click($('debounced-button'));
      await searchFor($('search-anchor'), 'lon');
      $('search-anchor').view = 'fullscreen';
      await until(() => is($('search-anchor'), 'fullscreen'));
      await press('ArrowDown', 'Enter');
      expect([$('search-anchor').value, page.problems]).to.eql(['London', []]);
      // The watcher does see a violation when there is one.
      page.document.body.setAttribute('style', 'color: red');
      await until(() => page.problems.length);
    });
  }

  it('the script may be loaded twice', async () => {
    const { page, $ } = await openFrame(`${SCRIPT}${SCRIPT}${ALL}`);
    page.Attune.registerSkin('own', { styles: {} });
    $('async-button').platform = 'own';
    expect([$('async-button').skin, page.problems]).to.eql(['own', []]);
  });

  it('markup in a title is text, and a javascript: link is not followed', async () => {
    const title = '<img src=x onerror="problems.push(1)">';
    const src = echo({
      body: JSON.stringify([{ title, subtitle: title, href: 'javascript:problems.push(2)' }]),
    });
    const { page, $ } = await openFrame(
      `${SCRIPT}<search-anchor view="docked" src="${src}"></search-anchor>`,
    );
    const search = $('search-anchor');
    await searchFor(search, 'img');
    expect([textOf(part(search, 'title')), search.shadowRoot.querySelector('img')]).to.eql([
      title,
      null,
    ]);
    await click(part(search, 'item'));
    expect([search.value, page.problems]).to.eql([title, []]);
  });

  for (const [name, sabotage] of Object.entries({
    blocked:
      'Object.defineProperty(window, "localStorage", { get() { throw new DOMException("", "SecurityError") } })',
    full: 'Storage.prototype.setItem = () => { throw new DOMException("", "QuotaExceededError") }',
    'holding garbage': 'localStorage.setItem("attune:history:k", "{oops")',
  })) {
    it(`search works, with its history in memory, when storage is ${name}`, async () => {
      const { page, $ } = await openFrame(
        `${script(sabotage)}${SCRIPT}<search-anchor view="docked" history-key="k"><option>London</option></search-anchor>`,
      );
      const search = $('search-anchor');
      await searchFor(search, 'lon');
      await press('Enter', 'Backspace');
      expect([parts(search, 'title').map(textOf), page.problems]).to.eql([['lon', 'London'], []]);
    });
  }

  it('a search sends one request through a resize and a change of skin', async () => {
    const { frame, $ } = await openFrame(
      `${SCRIPT}<search-anchor platform="material" delay="forever"></search-anchor>`,
    );
    const search = $('search-anchor');
    const asked = [];
    search.source = (query) => (asked.push(query), [query]);
    search.focus();
    await type('abc');
    search.delay = 0;
    await until(() => part(search, 'item'));
    frame.style.width = '360px';
    await until(() => is(search, 'fullscreen'));
    search.platform = 'fluent';
    await until(() => is(search, 'docked') && !search.loading);
    expect(asked).to.eql(['abc']);
  });

  it('view="auto" follows skin and viewport, and survives a rotation', async () => {
    const { frame, $ } = await openFrame(
      `${SCRIPT}<search-anchor platform="material"><option>London</option></search-anchor>`,
    );
    const search = $('search-anchor');
    await searchFor(search, 'lon');
    for (const [width, platform, view] of [
      [700, 'material', 'docked'],
      [360, 'material', 'fullscreen'],
      [360, 'fluent', 'docked'],
      [360, 'cupertino', 'fullscreen'],
      [700, 'cupertino', 'docked'],
    ]) {
      frame.style.width = `${width}px`;
      search.platform = platform;
      await until(() => is(search, view) && search.skin === platform);
      expect([search.value, hasFocus(part(search, 'input'))]).to.eql(['lon', true]);
    }
  });
});
