// Writes dist/: modules and types for bundlers, and whole bundles for plain pages.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'vite';
import { writeEditorFiles } from './build/editor-files.js';
import { inlineImports } from './build/inline-imports.js';
import { buildLoader } from './build/loader.js';
import { NOTICE, writeMinified } from './build/minify.js';
import { variantOf } from './build/one-skin.js';
import { writePlaceholders } from './build/placeholders.js';
import { sheetsFirst } from './build/sheets-first.js';
import { SKINS, TAGS } from './tags.js';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const locales = readdirSync('src/locales').map((file) => `src/locales/${file}`);
const entries = Object.values(exports)
  .map((target) => /dist\/lib\/([^*]+)\.js$/.exec(target.default)?.[1])
  .filter(Boolean)
  .map((path) => `${path}.ts`);
const oneSkinEntries = TAGS.flatMap((tag) => SKINS.map((skin) => variantOf(tag, skin)));

const modules = () =>
  build({
    build: {
      outDir: 'dist/lib',
      minify: false,
      lib: { entry: [...entries, ...oneSkinEntries, ...locales], formats: ['es'] },
      rolldownOptions: {
        external: [/^lit/, /^@floating-ui/, 'idiomorph'],
        output: {
          preserveModules: true,
          preserveModulesRoot: '.',
          entryFileNames: '[name].js',
        },
      },
    },
  });

async function bundle(entry, fileName, format, rolldownOptions = {}) {
  const lib = { entry, name: 'Attune', formats: [format], fileName: () => fileName };
  await build({
    plugins: [sheetsFirst(), inlineImports()],
    build: { outDir: 'dist', lib, rolldownOptions },
  });
  const path = `dist/${fileName}`;
  const [code, map] = [path, `${path}.map`].map((it) => readFileSync(it, 'utf8'));
  const preamble = rolldownOptions.external ? undefined : NOTICE;
  await writeMinified(path, { code, map }, { module: format === 'es', preamble });
}

const locale = (entry) =>
  bundle(entry, entry.replace('src/', '').replace('.ts', '.js'), 'iife', {
    external: [/messages\/registry/],
    output: { globals: () => 'Attune' },
  });

rmSync('dist', { recursive: true, force: true });
await modules();
// A second copy must leave the first one's global alone: the elements listen to that one.
// On a server the script does nothing.
await bundle('src/index.ts', 'attune.js', 'iife', {
  output: { postBanner: 'if (globalThis.document && !globalThis.Attune?.registerSkin)' },
});
await bundle('src/index.ts', 'attune.mjs', 'es', { output: { codeSplitting: false } });
for (const entry of locales) await locale(entry);
await buildLoader();
writePlaceholders();
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
writeEditorFiles();
