// What only Chromium can emulate: forced colours, reduced motion and touch screens.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { emulating, usePages } from '../support/pages.js';

const site = usePages();

const markup = (skin) => `<body platform="${skin}" style="margin:16px">
  <script>part = (id, name) => document.getElementById(id).shadowRoot.querySelector('[part~=' + name + ']'); look = (...it) => getComputedStyle(part(...it))</script>
  <p><async-button id="button" morph size="small">Save changes</async-button> <async-button id="off" disabled>Off</async-button></p>
  <label for="input">By label</label><debounced-input id="input" type="password" hint="Hint" minlength="9"></debounced-input>
  <search-anchor id="search" label="City" view="fullscreen"><option>London</option></search-anchor>`;

/** Runs in the page: the width and height of what takes a touch for a part, through its centre. */
function touchTarget(id, name) {
  const node = window.part(id, name);
  const { left, top, width, height } = node.getBoundingClientRect();
  const hits = (dx, dy) =>
    node.contains(
      node.getRootNode().elementFromPoint(left + width / 2 + dx, top + height / 2 + dy),
    );
  const offsets = Array.from({ length: 120 }, (_, i) => i - 59.5);
  return [offsets.filter((dx) => hits(dx, 0)).length, offsets.filter((dy) => hits(0, dy)).length];
}

async function openSearch(page) {
  await page.click('#search');
  await page.keyboard.type('lon');
  await page.keyboard.press('ArrowDown');
}

for (const skin of ['material', 'cupertino', 'fluent']) {
  test(`${skin}: forced colours keep edges, the disabled look and the active row`, async () => {
    const { page } = await site.open(markup(skin), emulating('forced-colors', 'active'));
    const isDrawn = (id, name, edge) =>
      page.evaluate(
        (...[id, name, edge]) => {
          const style = window.look(id, name);
          return (
            style[`${edge}Style`] === 'solid' &&
            parseFloat(style[`${edge}Width`]) > 0 &&
            /^rgb\(|0\.8\)$/.test(style[`${edge}Color`])
          );
        },
        id,
        name,
        edge,
      );
    for (const [id, name] of [
      ['button', 'button'],
      ['input', 'field'],
      ['search', 'bar'],
    ])
      assert.ok(await isDrawn(id, name, 'borderTop'), name);
    assert.ok(
      await page.evaluate('look("off", "button").color !== look("button", "button").color'),
    );
    await openSearch(page);
    assert.ok(await isDrawn('search', 'active', 'outline'));
  });

  test(`${skin}: reduced motion leaves only a slow spinner`, async () => {
    const { page } = await site.open(markup(skin), emulating('prefers-reduced-motion', 'reduce'));
    await page.evaluate('button.action = () => new Promise(() => {}); undefined');
    await page.click('#button');
    await page.waitForFunction('button.matches(":state(morphed)")');
    const motion = (id) =>
      page.evaluate(
        `${id}.shadowRoot.getAnimations().map(({ effect }) => effect.getTiming().duration)`,
      );
    assert.deepEqual(await motion('button'), [3000]);
    assert.ok(
      await page.evaluate(
        'part("button", "button").offsetWidth === part("button", "button").offsetHeight',
      ),
    );
    assert.deepEqual(
      await page.evaluate('search.show(), search.shadowRoot.getAnimations().length'),
      0,
    );
    await page.evaluate('search.close(), new Promise(requestAnimationFrame)');
    assert.equal(await page.evaluate('part("search", "dialog").checkVisibility()'), false);
  });

  test(`${skin}: a 320 px touch screen has 44 px targets, 16 px text and no overflow`, async () => {
    const { page } = await site.open(markup(skin), (page) =>
      page.setViewport({ width: 320, height: 600, hasTouch: true, isMobile: true }),
    );
    const assertTarget = async (id, name) => {
      const size = await page.evaluate(touchTarget, id, name);
      assert.ok(Math.min(...size) >= 44, `${id} ${name} is ${size.join(' × ')}`);
    };
    await page.evaluate(() => {
      const failing = Object.assign(document.createElement('debounced-input'), { id: 'failing' });
      const icon = Object.assign(document.createElement('debounced-button'), { id: 'icon' });
      Object.assign(icon, { size: 'small', innerHTML: '<svg slot="icon"></svg>' });
      icon.style.margin = '24px';
      document.body.append(failing, icon);
      Object.assign(failing, { value: 'a', clearable: true, type: 'password' });
      failing.validator = () => Promise.reject(new Error('offline'));
      return failing.validate().then(() => failing.focus());
    });
    for (const it of [
      ['button', 'button'],
      ['icon', 'button'],
      ['input', 'field'],
      ['input', 'reveal'],
      ['failing', 'clear'],
      ['failing', 'reveal'],
      ['failing', 'retry'],
      ['search', 'bar'],
    ])
      await assertTarget(...it);
    assert.ok(
      await page.evaluate(
        '["input", "search"].every((id) => parseFloat(look(id, "input").fontSize) >= 16)',
      ),
    );
    await openSearch(page);
    await page.evaluate('search.shadowRoot.getAnimations().forEach((it) => it.finish())');
    for (const name of ['option', 'close', 'clear']) await assertTarget('search', name);
    assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 320);
  });
}

for (const [name, value] of [
  ['prefers-reduced-transparency', 'reduce'],
  ['prefers-contrast', 'more'],
]) {
  test(`Cupertino's glass is solid with ${name}`, async () => {
    const { page } = await site.open(markup('cupertino'), emulating(name, value));
    const look = '[look("search", "bar").backgroundColor, look("search", "bar").backdropFilter]';
    assert.deepEqual(await page.evaluate(look), ['rgb(255, 255, 255)', 'none']);
  });
}

test('on a phone, showing results puts the keyboard away, and a real key brings it back', async () => {
  const { page } = await site.open(markup('material'), (page) =>
    page.setViewport({ width: 320, height: 600, hasTouch: true, isMobile: true }),
  );
  const isTyping = () => page.evaluate('part("search", "input").matches(":focus")');
  await page.tap('#search');
  await page.keyboard.type('lon');
  assert.ok(await isTyping());
  await page.keyboard.press('Enter');
  assert.deepEqual([await isTyping(), await page.evaluate('search.open')], [false, true]);
  await page.keyboard.type('d');
  assert.deepEqual([await isTyping(), await page.evaluate('search.value')], [true, 'lond']);
});

test('names, descriptions and errors reach the accessibility tree', async () => {
  const { page } = await site.open(
    `${markup('material')}<debounced-input label="By property"></debounced-input><debounced-input aria-label="By attribute"></debounced-input>
    <debounced-button disabled disabled-reason="Why not">Like</debounced-button>`,
  );
  const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];
  const tree = async () => flatten(await page.accessibility.snapshot());
  const named = async (role) =>
    (await tree())
      .filter((node) => node.role === role)
      .map(({ name, description = '' }) => `${name}|${description}`);
  assert.deepEqual(await named('textbox'), ['By label|Hint', 'By property|', 'By attribute|']);
  assert.deepEqual(await named('combobox'), ['City|']);
  assert.deepEqual(await named('button'), [
    'Save changes|',
    'Off|',
    'Show password|',
    'Like|Why not',
  ]);
  await page.type('#input >>> input', 'a');
  await page.waitForSelector('#input >>> [part=error]', { visible: true });
  // While the field has the focus, its error is the announcer's to tell.
  await page.keyboard.press('Tab');
  const { invalid, description } = (await tree()).find(({ role }) => role === 'textbox');
  assert.deepEqual(
    [invalid, description],
    ['true', await page.evaluate('input.validationMessage')],
  );
});
