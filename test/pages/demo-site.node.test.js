import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { hasSkin, isImperative, TAGS } from '../../scripts/tags.js';
import { PHONE, startDemo, useSite } from './demo-support.js';

const skinsIn = (user, scope) =>
  user.read(scope, (it) => [
    ...new Set(
      [...it.querySelectorAll('search-anchor, debounced-input, async-button')].map((it) => it.skin),
    ),
  ]);

const buttonStyle = (user, scope, property) =>
  user.read(`${scope} async-button >>> button`, (it, name) => getComputedStyle(it)[name], property);

async function showInGallery(user, tag) {
  await user.type('[name=element] >>> input', tag);
  await user.sees('[name=element] >>> [part~=active]', tag);
  await user.press('Enter');
}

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
    await user.type('skin-trio [platform=cupertino] search-select >>> input', 'jpaan');
    await user.sees('skin-trio [platform=cupertino] search-select >>> [part~=title]', 'Japan');
    await user.press('Enter');
    await user.tick(1000);
    await user.sees('skin-trio [platform=cupertino] async-form >>> [part=status]', 'Saved');
  });

  it('has the next steps on its first screen, where the forms save themselves with no click', async () => {
    const user = await visit({ motion: 'no-preference' });
    for (const selector of ['.pitch code', '.headlines', '.next']) {
      assert.ok(await user.read(selector, (it) => it.getBoundingClientRect().bottom < innerHeight));
    }
    await user.until('skin-trio', (it) => it.querySelectorAll(':state(saved)').length === 3);
  });

  it('answers the first search before all cities have come, and again after', async () => {
    const user = await visit();
    await user.page.setRequestInterception(true);
    const download = new Promise((resolve) =>
      user.page.on('request', (it) =>
        it.url().endsWith('cities.json') ? resolve(it) : it.continue(),
      ),
    );
    const rows = '#own-skin search-anchor >>> [part~=title]';
    await user.type('#own-skin search-anchor', 'amsterdma');
    await user.sees(rows, 'Amsterdam');
    await user.retype('zermatt');
    await (await download).continue();
    await user.sees(rows, 'Zermatt');
  });

  it('has no control that is not ours', async () => {
    const user = await visit();
    const strays = await user.page.$$eval('input, select, textarea, button, progress', (all) =>
      all
        .filter((it) => !it.hidden && !(it.closest('label') ?? it).parentElement.skin)
        .map((it) => it.outerHTML),
    );
    assert.deepEqual(strays, []);
  });

  it('holds the manual, with a search that gives passages under their pages', async () => {
    const user = await visit({ viewport: { ...PHONE, width: 360 } });
    await Promise.all([user.page.waitForNavigation(), user.click('.next')]);
    await user.audit();
    await user.type('search-anchor', 'keepalive');
    await user.sees('search-anchor >>> [part~=group-heading]', 'Timing');
    await user.sees('search-anchor >>> [part~=snippet] [part~=match]', 'keepalive');
    await Promise.all([user.page.waitForNavigation(), user.press('Enter')]);
    await user.sees(':target', 'DebouncePool');

    for (const url of await user.page.$$eval('nav a', (all) => all.map((it) => it.href))) {
      await user.page.goto(url);
      const broken = await user.page.$$eval(
        'main a[href]:not([href^=http], .running *)',
        async (links) => {
          const leads = async ({ href, hash }) =>
            (await (await fetch(href)).text()).includes(hash ? `id="${hash.slice(1)}"` : '<main>');
          const results = await Promise.all(links.map(leads));
          return links.filter((_, i) => !results[i]).map((it) => it.href);
        },
      );
      assert.deepEqual([broken, await user.read('html', (it) => it.scrollWidth)], [[], 360], url);
    }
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
    await user.click('.more');
    await user.click('[name=scheme][value=dark]');
    assert.notEqual(await background(), light);
    await user.click('[name=accent][value="#f5b400"]');
    assert.equal(await buttonStyle(user, '#cities', 'backgroundColor'), 'rgb(245, 180, 0)');
    await user.click('[name=direction][value=rtl]');
    assert.equal(await buttonStyle(user, '#cities', 'direction'), 'rtl');
    await user.audit();
  });

  it('fits a narrow phone, with every switch in reach', async () => {
    const user = await visit({ viewport: PHONE, scheme: 'dark' });
    const width = () => user.read('html', (it) => it.scrollWidth);
    assert.equal(await width(), PHONE.width);
    for (const skin of ['cupertino', 'fluent', 'material']) {
      await user.page.tap(`[name=shown][value=${skin}]`);
      await user.until(
        `skin-trio .card[platform=${skin}]`,
        (it) => it.offsetWidth && it.scrollWidth <= it.offsetWidth,
      );
    }
    await user.page.tap('.more');
    await user.page.tap('#more-switches search-select');
    await user.click('#more-switches search-select >>> #row-3');
    await user.until('html', (it) => it.getAttribute('platform') === 'fluent');
    await user.page.tap('[name=direction][value=rtl]');
    assert.equal(await user.read('html', (it) => it.dir), 'rtl');
    assert.equal(await width(), PHONE.width);
    await user.audit();
  });

  it('shows each element, in the fourth skin too, and copies the markup that runs', async () => {
    const user = await visit();
    const shown = '.specimens:not([hidden])';
    for (const tag of TAGS.filter((it) => !isImperative(it) && hasSkin(it))) {
      await showInGallery(user, tag);
      await user.until(
        `${shown} .example ${tag}`,
        (it) => it.parentElement.checkVisibility() && it.skin,
      );
    }
    // The library's tests audit the other skins.
    await user.click('[name=skin][value=poster]');
    await user.page.$$eval('.specimens', (all) => all.forEach((it) => (it.hidden = false)));
    await user.audit('element-gallery .example');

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

  it('shows open and busy states unasked', async () => {
    const user = await visit();
    await user.click('h1');
    await user.read('#slow', (it) => it.scrollIntoView({ block: 'center' }));
    await user.sees('#slow >>> [part=status]', 'Loading');
    await user.sees('#down >>> [part=status]', 'Retry');
    for (const [tag, held] of Object.entries({
      'search-select': ['open', 'user-invalid'],
      'async-form': ['loading'],
      'async-switch': ['showing-loading', 'user-invalid'],
      'debounced-input': ['checking', 'user-invalid', 'user-valid', 'disabled'],
      'async-button': ['showing-loading', 'showing-success', 'showing-error', 'showing-aborted'],
    })) {
      await showInGallery(user, tag);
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
    await user.click('[name="--attune-radius"] >>> input');
    await user.press('Home', 'Tab', 'End');
    await user.click('[name="--attune-font"][value^=Georgia]');
    await user.click('[name="--attune-accent"] >>> input');
    await user.retype('#ff0000');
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
