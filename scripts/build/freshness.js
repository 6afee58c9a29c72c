import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** What tools write inside the folders that a build reads. */
const OUTPUT = /^(dist|node_modules|frameworks)$/;

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** With its inner folders, whose times tell of a file that was removed. */
const treeOf = (folder) =>
  readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !OUTPUT.test(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? [path, ...treeOf(path)] : path;
    });

/** Whether `output` is newer than the settings at the root, and than all in `folders`. */
export function isFresh(output, folders) {
  const rootFiles = readdirSync('.').filter((name) => /\.(json|ts|md)$/.test(name));
  const builtAt = modified(output);
  return [...rootFiles, ...folders, ...folders.flatMap(treeOf)].every(
    (path) => modified(path) < builtAt,
  );
}
