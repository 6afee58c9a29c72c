import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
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

/** A repository of the files as they are now, whether committed or not. */
function gitUrl(folder) {
  const repository = join(folder, 'attune.git');
  const git = `git --git-dir="${repository}" --work-tree=. -c user.name=test -c user.email=test@example.com`;
  run(folder, 'git init --bare attune.git');
  run('.', `${git} add --all && ${git} commit --no-gpg-sign --no-verify --message=Snapshot`);
  return `git+${pathToFileURL(repository)}`;
}

/** A hash of each file of the package in a project, by its path. */
function installedFiles(project) {
  const root = join(project, 'node_modules/attune-elements');
  const hashOf = (path) =>
    createHash('sha256')
      .update(readFileSync(join(root, path)))
      .digest('hex');
  const paths = readdirSync(root, { recursive: true }).filter((path) =>
    statSync(join(root, path)).isFile(),
  );
  return Object.fromEntries(paths.map((path) => [path, hashOf(path)]));
}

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

  it('is the same, byte for byte, as when installed from a git URL', (context) => {
    const other = emptyProject();
    context.after(() => rmSync(other, { recursive: true }));
    run(other, `${NPM_INSTALL} "${gitUrl(other)}"`);
    assert.deepEqual(installedFiles(other), installedFiles(folder));
  });
});
