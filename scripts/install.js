// Uses nothing but Node, since it runs before any package is there.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Installs a folder's packages, unless they already match its lock file. */
export function installPackages(folder = '.') {
  const stamp = join(folder, 'node_modules/.installed-lock');
  const hash = createHash('sha256')
    .update(readFileSync(join(folder, 'package-lock.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return;
  console.log(`Installing packages in ${folder} with npm ci`);
  execSync('npm ci --ignore-scripts --include=dev --prefer-offline --no-audit --no-fund', {
    cwd: folder,
    stdio: 'inherit',
  });
  writeFileSync(stamp, hash);
}
