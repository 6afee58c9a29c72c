// `import sheets from './x.css?sheets'` gives the text of each sheet that x.css imports, and last
// its own. Each sheet is a module, so one that several elements import is bundled once.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { transform } from 'lightningcss';

const IMPORT = /^@import '(.+)';\n/gm;
/** Vite would take an ID that ends in `.css` for a sheet of the page. */
const SUFFIX = '.sheets.js';
/** Baseline 2024, so that light-dark() and nesting are left as they are. */
const TARGETS = { chrome: 128 << 16, firefox: 130 << 16, safari: 18 << 16 };

export const importsOf = (css) => [...css.matchAll(IMPORT)].map(([, path]) => path);

export const minifyCss = (css, filename) =>
  transform({ filename, code: Buffer.from(css), minify: true, targets: TARGETS }).code.toString();

/** The module for a sheet. `finish` has the last word on its text. */
export function sheetsModule(css, finish = (text) => text) {
  const imports = importsOf(css);
  const own = finish(css.replace(IMPORT, '').trim());
  const sheets = [
    ...imports.map((_, i) => `...imported${i}`),
    ...(own ? [JSON.stringify(own)] : []),
  ];
  const list = imports.length > 1 ? `[...new Set([${sheets}])]` : `[${sheets}]`;
  return [
    ...imports.map((path, i) => `import imported${i} from '${path}?sheets';`),
    `export default ${list};`,
  ].join('\n');
}

/** The Vite plugin. */
export const sheets = () => ({
  name: 'sheets',
  enforce: 'pre',
  resolveId(id, importer = '') {
    if (id.endsWith('?sheets')) return resolve(dirname(importer), id.replace('?sheets', SUFFIX));
  },
  load(id) {
    if (!id.endsWith(SUFFIX)) return;
    const filename = id.slice(0, -SUFFIX.length);
    return sheetsModule(readFileSync(filename, 'utf8'), (text) => minifyCss(text, filename));
  },
});
