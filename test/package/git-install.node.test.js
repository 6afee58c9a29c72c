import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { pack } from '../../scripts/build/tarball.js';
import { emptyProject, NPM_INSTALL, run } from './project.js';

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

it('installed from a git URL, it is the tarball, byte for byte', (context) => {
  const [fromGit, fromTarball] = [emptyProject(), emptyProject()];
  context.after(() => [fromGit, fromTarball].forEach((it) => rmSync(it, { recursive: true })));
  run(fromGit, `${NPM_INSTALL} "${gitUrl(fromGit)}"`);
  run(fromTarball, `${NPM_INSTALL} "${resolve(pack())}"`);
  assert.deepEqual(installedFiles(fromGit), installedFiles(fromTarball));
});
