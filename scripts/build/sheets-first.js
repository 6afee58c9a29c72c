// Gzip finds repeats only within 32 kB, so a bundle is smaller with its sheets side by side, and like next to like.
import { readdirSync } from 'node:fs';
import { basename, resolve } from 'node:path';

const sheetsIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.css') && file !== 'placeholders.css')
    .map((file) => resolve(folder, file));

/** A Vite plugin that has src/index.ts import every sheet first. */
export const sheetsFirst = () => ({
  name: 'sheets-first',
  transform(code, id) {
    if (id !== resolve('src/index.ts')) return;
    const paths = ['src', 'themes'].flatMap(sheetsIn);
    const imports = paths
      .sort((a, b) => basename(a).localeCompare(basename(b), 'en'))
      .map((path) => `import ${JSON.stringify(`${path}?sheets`)};`);
    return { code: imports.join('') + code, map: null };
  },
});
