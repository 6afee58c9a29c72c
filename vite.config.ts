import { defineConfig } from 'vite';
import { minifyTemplates } from './scripts/build/minify-templates.js';
import { oneSkin } from './scripts/build/one-skin.js';
import { sheets } from './scripts/build/sheets.js';

/** What every build of the library shares. scripts/build.js adds the entries and formats. */
export default defineConfig({
  plugins: [oneSkin(), sheets(), minifyTemplates()],
  logLevel: 'warn',
  build: {
    target: 'es2022',
    // Baseline 2024, so that light-dark() and nesting are left as they are.
    cssTarget: ['chrome128', 'firefox130', 'safari18'],
    cssMinify: 'lightningcss',
    emptyOutDir: false,
    sourcemap: true,
  },
});
