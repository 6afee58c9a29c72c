// The showcase and the manual, as a new user would try them.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually } from '../support/eventually.js';
import { pickFiles, useFiles } from '../support/handing-files.js';
import { PHONE, startDemo, useSite } from './demo-support.js';

const write = useFiles();
const part = (host, name) => `${host} >>> [part~=${name}]`;
const CARD = 'skin-trio [platform=fluent]';

describe('a visitor', () => {
  const visit = useSite(startDemo);
  const valueOf = (user, selector) => user.read(selector, (it) => it.value);
  const openManual = (user, name) =>
    user.page.goto(new URL(`docs/${name}.html`, user.page.url()).href);

  it('filters the server’s list, is refused in a dialog, saves with a file, and does the same with no script', async () => {
    const user = await visit();
    let app = await user.enter('#app iframe');
    await app.type('#q', 'os');
    await app.sees('#trips p', '1 trip');
    await app.click('#trips a');
    await app.until('async-dialog async-upload', (it) => it.skin);
    await pickFiles(user.page, [write('ticket.txt', 'x')], () => app.click('#ticket'));
    await app.click('#days');
    await app.retype('40\n');
    await app.sees(part('async-dialog debounced-input[error]', 'error'), '2 to 30 days');
    await app.audit();
    await app.retype('9\n');
    await app.sees('#trips tr', 'ticket.txt');
    await app.sees(part('attune-toast', 'message'), 'The trip to Oslo was saved.');

    await user.click(part('#app async-switch', 'row'));
    await user.until(
      '#app iframe',
      (it) => it.contentDocument.querySelector('tr') && !it.contentDocument.scripts.length,
    );
    app = await user.enter('#app iframe');
    await app.sees('#trips tr:nth-child(2)', '9 days');
    await Promise.all([app.frame.waitForNavigation(), app.click('#trips a')]);
    await Promise.all([app.frame.waitForNavigation(), app.click('[type=submit]')]);
    await app.sees('async-toast', 'The trip to Lisbon was saved.');
  });

  it('sees a refusal at its field, and finds what was saved, and each switch, after a reload and in the manual', async () => {
    const user = await visit();
    await user.click(`${CARD} [name=username]`);
    await user.retype('admin\n');
    await user.sees(part(`${CARD} debounced-input`, 'error'), 'That name is taken');
    user.expectStatus(422);
    await user.retype('heron');
    await user.until(`${CARD} async-form`, (it) => it.matches(':state(saved)'));
    await user.click('[name=skin][value=cupertino]');
    await user.click('.more');
    for (const [name, value] of [
      ['scheme', 'dark'],
      ['direction', 'rtl'],
      ['language', 'de'],
    ])
      await user.click(`[name=${name}][value=${value}]`);
    await user.sees(part(`${CARD} async-form`, 'status'), 'Gespeichert');
    const switches = () =>
      user.read('html', (it) => [
        it.getAttribute('platform'),
        it.style.colorScheme,
        it.dir,
        it.lang,
      ]);
    await user.page.reload();
    await eventually(() => valueOf(user, `${CARD} [name=username]`), 'heron');
    assert.deepEqual(await switches(), ['cupertino', 'dark', 'rtl', 'de']);
    await openManual(user, 'input');
    assert.deepEqual(await switches(), ['cupertino', 'dark', 'rtl', 'de']);
  });

  it('ends the opening animation by a key, which has saved nothing and leaves nothing', async () => {
    const user = await visit({ motion: 'no-preference' });
    const posts = [];
    user.page.on('request', (it) => it.method() === 'POST' && posts.push(it.url()));
    await user.until(`${CARD} [name=volume]`, (it) => it.value > 45);
    await user.press('Shift');
    const state = await user.read(`${CARD} async-form`, ({ dirty, values }) => [
      dirty,
      values.volume,
      values.notify,
    ]);
    assert.deepEqual([state, posts], [[false, 40, false], []]);
  });

  it('finds the city that is meant, cannot save a text that is none, and finds the trip again', async () => {
    const user = await visit();
    const search = '#cities search-anchor';
    await user.type(search, 'lodno');
    await user.sees('#cities [data-figure=Cities]', '135');
    await user.sees(part(search, 'item'), 'United Kingdom');
    await user.press('Escape');
    assert.equal(await user.read('#cities form', (it) => it.checkValidity()), false);
    await user.retype('paris texas');
    await user.sees(part(search, 'subtitle'), 'Texas');
    await user.click(part(search, 'item'));
    await user.click('#cities async-button');
    await user.sees('#cities .log p', 'Save number');
    await user.page.reload();
    await eventually(
      () => user.read('#cities form', (it) => new FormData(it).get('city')),
      '4717560',
    );
  });

  it('is told that the cities have failed, and not that there are none', async () => {
    const user = await visit();
    await user.page.setRequestInterception(true);
    user.page.on('request', (it) =>
      it.url().endsWith('cities.json') ? it.respond({ body: '' }) : it.continue(),
    );
    await user.type('#own-skin search-anchor', 'zermatt');
    await user.sees(part('#own-skin search-anchor', 'status'), 'Search failed');
  });

  it('cannot sign up with spaces, and keeps what was typed during the send', async () => {
    const user = await visit();
    const field = (name) => `#sign-up [name=${name}]`;
    await user.type(field('username'), '  ');
    await user.sees(part(field('username'), 'error'), 'Enter a name');
    await user.retype('plover');
    await user.type(field('email'), 'a@example.com');
    await user.type(field('password'), 'twelve or more\n');
    await user.until('#sign-up async-form', (it) => it.state === 'loading');
    await user.page.keyboard.type('!');
    await user.sees('#sign-up .status', 'Welcome');
    assert.equal(await valueOf(user, field('password')), 'twelve or more!');
  });

  it('has a draft of their own, of any length', async () => {
    const user = await visit();
    const body = '#editor [name=body]';
    await user.until(body, (it) => !it.readonly);
    await user.click(body);
    await user.page.keyboard.sendCharacter('x'.repeat(70_000));
    await user.sees(part(body, 'hint'), 'Saved');
    await user.page.evaluate(() => localStorage.clear());
    await user.page.reload();
    await user.until(body, (it) => !it.readonly);
    assert.equal(await valueOf(user, body), '');
  });

  it('is refused a transparent accent, starts again, and keeps a theme over a reload', async () => {
    const user = await visit();
    const accent = '#theme [name="--attune-accent"]';
    await user.click(`${accent} >>> input`);
    await user.retype('transparent');
    await user.sees(part(accent, 'error'), 'opaque');
    await user.click('#theme .settings debounced-button');
    assert.equal(await valueOf(user, accent), '#0a7a62');
    await user.click(`${accent} >>> input`);
    await user.retype('navy');
    await user.page.reload();
    assert.equal(await valueOf(user, accent), 'navy');
  });

  it('runs the example that opens an element’s page, in another skin, and copies its code', async () => {
    const user = await visit();
    await openManual(user, 'dialog');
    await user.click('example-skin [value=fluent]');
    await user.audit();
    await user.click('.copy');
    await user.until('.copy', (it) => it.state === 'success');
    assert.match(
      await user.page.evaluate(() => navigator.clipboard.readText()),
      /^<async-button commandfor/,
    );
    await user.click('.running async-button');
    await user.until(
      '#rename',
      (it) => it.open && it.skin === 'fluent' && it.contains(document.activeElement),
    );
    await user.press('Enter');
    await user.until('#rename', (it) => !it.open);
    await user.page.goto(new URL('toast-and-confirm.html', user.page.url()).href);
    await user.click('#run-example');
    await user.sees(part('attune-confirm', 'title'), 'Publish this post?');
  });

  it('finds dark mode and rtl in the manual, gets a list of results, and on a phone the pages by one tap', async () => {
    const user = await visit({ viewport: PHONE });
    await openManual(user, 'input');
    await user.page.tap('.pages');
    await user.until('#pages', (it) => it.getBoundingClientRect().top < innerHeight / 2);
    await user.type('.masthead search-anchor', 'dark mode');
    await user.sees(part('.masthead search-anchor', 'title'), 'Dark mode');
    await user.retype('rtl');
    await user.sees(part('.masthead search-anchor', 'title'), 'Right-to-left');
    await user.retype('rtl qqqq zzzz');
    await user.click(part('.masthead search-anchor', 'query'));
    await user.sees('#results li', 'Right-to-left');
  });
});
