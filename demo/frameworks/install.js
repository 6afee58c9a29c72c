// node demo/frameworks/install.js vue: builds the package and installs it in that app.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { installWithTarball } from '../../scripts/build/tarball.js';
import { installPackages } from '../../scripts/install.js';

process.chdir(fileURLToPath(new URL('../..', import.meta.url)));
const folder = `demo/frameworks/${process.argv[2]}`;
if (!existsSync(`${folder}/package.json`)) {
  console.error('Name an app: vue, angular, svelte or react.');
  process.exit(1);
}

installPackages();
execSync('npm run build', { stdio: 'inherit' });
installWithTarball(folder);
console.log(`Ready: npm start --prefix ${folder}`);
