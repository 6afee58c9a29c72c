import assert from 'node:assert/strict';
import { afterEach, beforeEach, it } from 'node:test';
import { sampleProjects } from '../../demo/frameworks/server.js';
import { fieldAt, openApp } from './projects-app.js';

const [ATLAS, BEACON] = sampleProjects().values();

/** `site` has the `browser`, and the `api` that serves the app. */
export function projectsSuite(site) {
  let api, app, page;
  const sent = () => api.puts.map(({ id, body }) => [id, body.name]);
  const error = (name, text) => app.says(fieldAt(name), 'error', text);
  const delay = (ms) => page.$eval('async-form', (form, ms) => (form.delay = ms), ms);

  beforeEach(async () => {
    api = site.api.reset();
    app = await openApp(site.browser, api.url);
    ({ page } = app);
    await app.go('/projects/1');
    await app.loaded(1);
    await delay(100);
  });
  afterEach(async () => {
    await page.close();
    const unexpected = app.problems.filter((it) => !it.startsWith('Failed to load resource'));
    assert.deepEqual(unexpected, []);
  });

  it('sends nothing for a load, and saves typed values with money in cents', async () => {
    await page.click(`${fieldAt('name')} >>> input`);
    for (const id of [2, 3, 1]) {
      await app.go(`/projects/${id}`);
      await app.loaded(id);
    }
    assert.equal(await page.$eval('async-form', (form) => form.flush()), true);
    assert.deepEqual(api.puts, []);
    await app.fill('budget', '19.99');
    await page.focus(`${fieldAt('owner')} >>> input`);
    for (const key of ['Space', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
    await page.click(`${fieldAt('urgent')} >>> [part=rail]`);
    await app.status('Saved');
    assert.deepEqual(api.projects.get('1'), { ...ATLAS, budget: 1999, owner: 8, urgent: true });
  });

  it('gives each edit to its own record, across a link and Back', async () => {
    await delay(60_000);
    await app.fill('name', 'Atlas II');
    await page.click('.task button');
    await app.go('/projects/2');
    await app.loaded(2);
    await app.status('');
    await app.fill('name', 'Beacon II');
    await page.goBack();
    await app.loaded(1);
    assert.deepEqual(sent(), [
      ['1', 'Atlas II'],
      ['2', 'Beacon II'],
    ]);
    assert.deepEqual(api.projects.get('1'), {
      ...ATLAS,
      name: 'Atlas II',
      tasks: [{ title: 'Review' }],
    });
    assert.deepEqual(api.projects.get('2'), { ...BEACON, name: 'Beacon II' });
    assert.equal((await app.values()).name, 'Atlas II');
  });

  it('holds a save for a rule over two fields, whichever of them changes', async () => {
    await app.fill('deposit', '100');
    await app.status('Saved');
    const saves = api.puts.length;
    await app.fill('budget', '99');
    await error('deposit', 'This is more than the budget.');
    await app.status('Not saved · Check “Deposit”');
    assert.equal(api.puts.length, saves);
    await page.keyboard.type('0');
    await error('deposit', '');
    await app.status('Saved');
    assert.deepEqual(api.projects.get('1'), { ...ATLAS, budget: 99_000, deposit: 10_000 });
  });

  it('saves rows that are added and removed, once each has its title', async () => {
    await page.click('#add');
    await app.status('Not saved · Check “Task”');
    await error('tasks[2].title', '');
    await app.fill('tasks[2].title', 'Ship');
    await page.click('.task button');
    await app.until(() => document.querySelectorAll('.task').length === 2);
    await app.status('Saved');
    assert.deepEqual(api.projects.get('1').tasks, [{ title: 'Review' }, { title: 'Ship' }]);
  });

  it('shows the server’s refusal at its field, and guards the route until it is mended', async () => {
    await app.fill('name', 'Beacon');
    await error('name', 'Another project has this name.');
    await app.go('/');
    await app.until(() =>
      document
        .querySelector('async-form')
        .flush()
        .then(() => true),
    );
    await delay(60_000);
    await app.fill('name', 'Delta');
    assert.deepEqual(app.questions, ['Leave without saving?']);
    await app.go('/');
    await page.waitForSelector('li ::-p-text(Delta)');
    assert.equal(app.questions.length, 1);
  });

  it('tells of a failure for the record that was left, and retries it', async () => {
    api.before = ({ method }) => (method === 'PUT' ? [503, {}] : undefined);
    await delay(60_000);
    await app.fill('name', 'Atlas II');
    await app.go('/projects/2');
    await app.says('attune-toast', 'message', 'Not saved: “Atlas II”');
    await app.loaded(2);
    await app.status('');
    api.before = undefined;
    await page.keyboard.press('F6');
    await page.keyboard.press('Enter');
    await app.until(() => document.querySelector('async-form').flush());
    assert.deepEqual(sent(), [
      ['1', 'Atlas II'],
      ['1', 'Atlas II'],
    ]);
    assert.deepEqual([api.projects.get('1').name, api.projects.get('2')], ['Atlas II', BEACON]);
  });
}
