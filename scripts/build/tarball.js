// Puts the package, as npm would publish it, into the projects that try it out.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { installPackages } from '../install.js';

const TARBALL = '.cache/attune-elements.tgz';
const modified = (path) => (existsSync(path) ? statSync(path).mtimeMs : 0);

/** Packs dist/, unless that was done since the last build. Gives the tarball's path. */
export function pack() {
  if (modified(TARBALL) <= Math.max(modified('dist'), modified('package.json'))) {
    const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));
    mkdirSync('.cache', { recursive: true });
    execSync('npm pack --ignore-scripts --pack-destination .cache', { stdio: 'pipe' });
    renameSync(`.cache/${name}-${version}.tgz`, TARBALL);
  }
  return TARBALL;
}

/** Installs a project's locked packages and the latest tarball, and leaves its lock file alone. */
export function installWithTarball(folder) {
  const tarball = relative(folder, pack());
  installPackages(folder);
  // npm would take the copy of an earlier build for current, since its version is the same.
  rmSync(join(folder, 'node_modules/attune-elements'), { recursive: true, force: true });
  execSync(
    `npm install --no-save --ignore-scripts --include=dev --prefer-offline --no-audit "${tarball}"`,
    {
      cwd: folder,
      stdio: 'pipe',
    },
  );
}
