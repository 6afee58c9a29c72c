// Builds, unless dist/ is current: npm runs `prepare` twice when it installs from a git URL.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** A build starts by removing dist/, and this folder is the last thing that it writes. */
const LAST_OUTPUT = 'dist/types';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
/** With its folders, whose times tell of a file that was removed. */
const treeOf = (folder) => [
  folder,
  ...readdirSync(folder, { recursive: true }).map((path) => join(folder, path)),
];

const rootFiles = readdirSync('.').filter((name) => /\.(json|ts)$/.test(name));
const inputs = [...rootFiles, ...['src', 'themes', 'scripts'].flatMap(treeOf)];
const builtAt = modified(LAST_OUTPUT);

if (inputs.some((path) => modified(path) >= builtAt)) await import('./build.js');
