// Helpers for the projects that stand in for our users'.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { installWithTarball } from '../../scripts/build/tarball.js';

export const NPM_INSTALL = 'npm install --prefer-offline --no-audit --no-fund';

/** Runs a command line in a folder, and gives its exit status and all that it printed. */
export function attempt(folder, command) {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd: folder,
    shell: true,
    encoding: 'utf8',
  });
  return { status, output: stripVTControlCharacters(stdout + stderr) };
}

/** Like `attempt`, but the command has to succeed. */
export function run(folder, command) {
  const { status, output } = attempt(folder, command);
  assert.equal(status, 0, `${command} failed in ${folder}:\n${output}`);
  return output;
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** It lies outside the repository, so that it cannot borrow our packages. */
export function emptyProject() {
  const folder = mkdtempSync(join(tmpdir(), 'attune-project-'));
  writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }' });
  return folder;
}

/** Installs a copy of consumer/: under test/, the tests of its packages would be taken for ours. */
export function consumerProject() {
  const folder = '.cache/package/consumer';
  cpSync('test/package/consumer', folder, { recursive: true });
  installWithTarball(folder);
  return folder;
}
