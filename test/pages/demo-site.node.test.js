import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { PHONE, startDemo, useSite } from './demo-support.js';

const skinsIn = (user, scope) =>
  user.read(scope, (it) => [
    ...new Set(
      [...it.querySelectorAll('search-anchor, debounced-input, async-button')].map((it) => it.skin),
    ),
  ]);

const buttonStyle = (user, scope, property) =>
  user.read(`${scope} async-button >>> button`, (it, name) => getComputedStyle(it)[name], property);

const clipboard = (user) => user.page.evaluate(() => navigator.clipboard.readText());

describe('the demo’s site', () => {
  const visit = useSite(startDemo);

  it('opens on the three skins side by side, live', async () => {
    const user = await visit();
    assert.deepEqual(await skinsIn(user, 'skin-trio'), ['material', 'cupertino', 'fluent']);
    const boxes = await user.page.$$eval('skin-trio .card', (cards) =>
      cards.map((card) => card.getBoundingClientRect().toJSON()),
    );
    for (const box of boxes)
      assert.ok(box.top === boxes[0].top && box.bottom < 800 && box.right < 1280);
    await user.sees('host-note', 'a server on this machine');
    await user.audit();

    await user.freezeTime();
    await user.click('[platform=fluent] async-button');
    await user.until('[platform=fluent] async-button', (it) => it.state === 'success');
    await user.type('[platform=cupertino] search-anchor', 'amsterdma');
    await user.tick(0);
    await user.sees('[platform=cupertino] search-anchor >>> [part~=title]', 'Amsterdam');
  });

  it('switches the skin, keeping the text, and leaves it to the device again', async () => {
    const user = await visit({ userAgent: 'iPhone' });
    const platform = () => user.read('html', (it) => it.getAttribute('platform'));
    await user.type('#sign-up [name=email]', 'kept@example.com');
    await user.click('[name=skin][value=""]');
    const heights = { material: '40px', cupertino: '44px', fluent: '32px', poster: '44px' };
    for (const [skin, height] of Object.entries(heights)) {
      await user.press('ArrowRight');
      assert.equal(await platform(), skin);
      assert.deepEqual(await skinsIn(user, '#scenes'), [skin]);
      assert.equal(await buttonStyle(user, '#cities', 'height'), height);
    }
    await user.click('[name=skin][value=""]');
    assert.equal(await platform(), null);
    assert.deepEqual(await skinsIn(user, '#scenes'), ['cupertino']);
    assert.equal(await user.read('#sign-up [name=email]', (it) => it.value), 'kept@example.com');
  });

  it('switches the scheme, the accent and the direction', async () => {
    const user = await visit();
    const background = () => user.read('html', (it) => getComputedStyle(it).backgroundColor);
    const light = await background();
    await user.click('[name=scheme][value=dark]');
    assert.notEqual(await background(), light);
    await user.click('[name=accent][aria-label=Amber]');
    assert.equal(await buttonStyle(user, '#cities', 'backgroundColor'), 'rgb(245, 180, 0)');
    await user.click('[name=direction][value=rtl]');
    assert.equal(await buttonStyle(user, '#cities', 'direction'), 'rtl');
    await user.audit();
  });

  it('fits a narrow phone, with every switch in reach', async () => {
    const user = await visit({ viewport: PHONE, scheme: 'dark' });
    const width = () => user.read('html', (it) => it.scrollWidth);
    assert.equal(await width(), PHONE.width);
    await user.page.tap('[name=skin][value=fluent]');
    await user.until(
      'skin-trio [platform=fluent]',
      (it) => it.getBoundingClientRect().right <= innerWidth,
    );
    await user.page.tap('.more');
    await user.page.tap('[name=direction][value=rtl]');
    assert.equal(await user.read('html', (it) => it.dir), 'rtl');
    assert.equal(await width(), PHONE.width);
    await user.audit();
  });

  it('shows each element in each skin, and copies the markup that runs', async () => {
    const user = await visit();
    const shown = '.specimens:not([hidden])';
    for (const tag of ['search-anchor', 'debounced-input', 'debounced-button', 'async-button']) {
      await user.click(`[name=element][value=${tag}]`);
      await user.until(`${shown} .example ${tag}`, (it) => it.checkVisibility());
      for (const skin of ['material', 'cupertino', 'fluent', 'poster']) {
        await user.click(`[name=skin][value=${skin}]`);
        await user.audit(`${shown} .example`);
      }
    }

    await user.freezeTime();
    await user.until('#sync', (it) => it.action);
    await user.click('#sync');
    await user.tick(1200);
    assert.equal(await user.read('#sync', (it) => it.state), 'error');
    const copy = '.specimen:has(#sync) .code async-button';
    await user.click(copy);
    await user.until(copy, (it) => it.state === 'success');
    assert.match(await clipboard(user), /^<async-button id="sync" timeout="1200">[^]*<\/script>$/);
  });

  it('shows each state of each element', async () => {
    const user = await visit();
    const states = {
      start: 'Start searching',
      loading: 'Loading',
      empty: 'No results',
      error: 'Retry',
    };
    for (const [state, text] of Object.entries(states)) {
      await user.click(`#picker [value=${state}]`);
      await user.sees('#fruit >>> [part=status]', text);
    }
    await user.click('#picker [value=results]');
    await user.sees('#fruit >>> [part=title]', 'Apple');
    for (const [tag, held] of Object.entries({
      'debounced-input': ['checking', 'user-invalid', 'user-valid', 'disabled'],
      'async-button': ['showing-loading', 'showing-success', 'showing-error', 'showing-aborted'],
    })) {
      await user.click(`[name=element][value=${tag}]`);
      const holds = (gallery, selector) => gallery.querySelector(selector);
      for (const state of held)
        await user.until('element-gallery', holds, `${tag}:state(${state})`);
    }
  });

  it('edits a theme, and gives CSS that does the same to a whole page', async () => {
    const user = await visit();
    const look = (scope) =>
      Promise.all(
        ['borderRadius', 'height', 'fontFamily', 'backgroundColor'].map((name) =>
          buttonStyle(user, scope, name),
        ),
      );
    const edited = ['0px', '60px', 'Georgia, serif', 'rgb(255, 0, 0)'];
    await user.freezeTime();
    await user.click('[name="--attune-radius"]');
    await user.press('Home', 'Tab', 'End');
    await user.click('[name="--attune-font"][aria-label=Serif]');
    // The colour picker is the system's own, out of a test's reach.
    await user.read('#theme [type=color]', (it) => {
      it.value = '#ff0000';
      it.dispatchEvent(new Event('input'));
    });
    assert.deepEqual(await look('#theme .stage'), edited);
    await user.audit('#theme');

    await user.click('#theme .code async-button');
    await user.until('#theme .code async-button', (it) => it.state === 'success');
    await user.click('#theme .settings debounced-button');
    assert.notDeepEqual(await look('#theme .stage'), edited);
    await user.page.addStyleTag({ content: await clipboard(user) });
    assert.deepEqual(await look('#cities'), edited);
  });

  it('dresses elements that were already on the page in a fourth skin', async () => {
    const user = await visit();
    assert.deepEqual(await skinsIn(user, '#own-skin .stage'), ['poster']);
    assert.equal(await buttonStyle(user, '#own-skin .stage', 'textTransform'), 'uppercase');
    await user.type('#own-skin debounced-input', 'nobody');
    await user.type('#own-skin search-anchor', 'lima');
    await user.sees('#own-skin search-anchor >>> [part~=title]', 'Lima');
    await user.press('ArrowDown');
    await user.audit('#own-skin');
    await user.page.emulateMediaFeatures([
      { name: 'prefers-color-scheme', value: 'dark' },
      { name: 'prefers-reduced-motion', value: 'reduce' },
    ]);
    await user.audit('#own-skin');
  });
});
