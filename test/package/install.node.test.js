import assert from 'node:assert/strict';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pack } from '../../scripts/build/tarball.js';
import { launchChromium, openPage, serve } from '../support/chromium.js';
import { bundle } from './bundle.js';
import { emptyProject, NPM_INSTALL, run, writeFiles } from './project.js';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
/** dist/attune.mjs holds Lit's build for browsers. A server has the package's root for that. */
const SCRIPTS = Object.keys(exports)
  .filter((path) => !/\.(css|json|mjs)$/.test(path))
  .map((path) =>
    path.replace('.', 'attune-elements').replace('locales/*', 'locales/de').replace('*', 'confirm'),
  );

describe('installed from the tarball', () => {
  const folder = emptyProject();
  before(() => {
    run(folder, `${NPM_INSTALL} "${resolve(pack())}"`);
    cpSync('test/package/app', folder, { recursive: true });
  });
  after(() => rmSync(folder, { recursive: true }));

  it('every entry point imports in Node, by itself and with no DOM', () => {
    writeFiles(folder, {
      'import.js': `await import(process.argv[2]);
          console.log(typeof document, typeof window);`,
    });
    for (const entry of SCRIPTS) {
      assert.equal(run(folder, `node import.js ${entry}`), 'undefined undefined\n', entry);
    }
  });

  it('has types that pass a strict check', () => {
    run(folder, `node "${resolve('node_modules/typescript/bin/tsc')}"`);
  });

  it('every entry point does its job in Chromium', async (context) => {
    const { code } = await bundle(folder, 'main.ts');
    const server = await serve(folder, { '/index.html': '<!doctype html>', '/main.js': code });
    const browser = await launchChromium();
    context.after(() => Promise.all([browser.close(), server.close()]));
    const { page, problems } = await openPage(browser);
    await page.goto(server.url);
    assert.deepEqual(await page.evaluate(`import('/main.js').then((it) => it.runJobs())`), {
      root: true,
      asyncButton: 'saved',
      debouncedButton: 1,
      debouncedInput: ['abc'],
      searchAnchor: ['LISBON'],
      timing: ['last', 'last'],
      search: ['Kraków'],
      controllers: 'saved',
      skins: 'brand',
      messages: ['Ga', 'Los'],
    });
    assert.deepEqual(problems, []);
  });
});
