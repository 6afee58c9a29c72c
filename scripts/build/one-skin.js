// `src/toast.fluent.ts` is no file: it is `src/toast.ts`, built with no sheets for the other skins.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { entryOf, SKINS, TAGS } from '../tags.js';

const ENTRIES = [...TAGS.map(entryOf), 'import-toast'];
const VARIANT = new RegExp(`src/(${ENTRIES.join('|')})\\.(${SKINS.join('|')})\\.ts$`);
const NO_SHEETS = resolve('themes/no-sheets.js');

export const variantOf = (tag, skin) => resolve(`src/${entryOf(tag)}.${skin}.ts`);

/** The Vite plugin. It has to come before `sheets`. */
export const oneSkin = () => ({
  name: 'one-skin',
  enforce: 'pre',
  resolveId(id, importer = '') {
    if (VARIANT.test(id)) return resolve(id);
    const [, , skin] = VARIANT.exec(importer) ?? [];
    if (!skin) return;
    const sibling = ENTRIES.find((entry) => id === `./${entry}.js`);
    if (sibling) return variantOf(sibling, skin);
    if (id.endsWith('?sheets') && !id.includes(`/${skin}/`)) return NO_SHEETS;
  },
  load(id) {
    if (id === NO_SHEETS) return 'export default [];';
    const [, entry] = VARIANT.exec(id) ?? [];
    if (entry) return readFileSync(`src/${entry}.ts`, 'utf8');
  },
});
