// Writes the files that are generated from the source's JSDoc. With --check, fails if one is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { analyze, elementsOf } from './manifest/analyze.js';
import { reference } from './manifest/reference.js';

const manifest = analyze();
const generated = {
  'custom-elements.json': `${JSON.stringify(manifest, null, 2)}\n`,
  'docs/reference.md': reference(elementsOf(manifest)),
};

for (const [path, text] of Object.entries(generated)) {
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else if (!existsSync(path) || readFileSync(path, 'utf8') !== text) {
    console.error(`${path} is stale: run npm run manifest`);
    process.exitCode = 1;
  }
}
