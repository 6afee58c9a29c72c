// Writes dist/loader.js, the modules that it imports, and the command that lists those.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { build } from 'vite';
import { isImperative, SKINS, TAGS } from '../tags.js';
import { FEATURES } from './form-features.js';
import { fileOf } from './loader-files.js';
import { NOTICE, writeMinified } from './minify.js';
import { variantOf } from './one-skin.js';

const LOCALES = readdirSync('src/locales').map((file) => basename(file, '.ts'));
const ELEMENTS = Object.fromEntries(
  TAGS.flatMap((tag) => SKINS.map((skin) => [`${tag}.${skin}`, variantOf(tag, skin)])),
);
const ENTRIES = {
  ...ELEMENTS,
  ...Object.fromEntries(LOCALES.map((it) => [`locale.${it}`, resolve(`src/locales/${it}.ts`)])),
  registries: resolve('src/loader/registries.ts'),
  // The elements import these themselves, at first use. Here they only get their names.
  ...Object.fromEntries(
    Object.entries(FEATURES).map(([name, { path }]) => [
      name,
      resolve(`src/elements/async-form/features/${path}.ts`),
    ]),
  ),
  'dialog-pages': resolve('src/elements/async-dialog/pages.ts'),
  'open-dialog': resolve('src/elements/async-dialog/when-open.ts'),
  position: resolve('src/controllers/overlay/position.ts'),
  'search-index': resolve('src/search/data/sources.ts'),
};

const otherSkins = {
  name: 'other-skins',
  transform(code, id) {
    if (!Object.values(ELEMENTS).includes(id)) return;
    return { code: `import '/src/loader/other-skins.ts';${code}`, map: null };
  },
};

/** Unless `codeSplitting` says more, there is a chunk for each set of entries that share code. */
async function buildChunks(codeSplitting) {
  const output = {
    codeSplitting,
    format: 'es',
    minifyInternalExports: true,
    entryFileNames: '[name].js',
    chunkFileNames: '[name].js',
  };
  const lib = { entry: ENTRIES, formats: ['es'] };
  const rolldownOptions = { preserveEntrySignatures: 'allow-extension', output };
  const [result] = await build({
    plugins: [otherSkins],
    build: { write: false, lib, rolldownOptions },
  });
  return new Map(result.output.filter(({ code }) => code).map((it) => [it.fileName, it]));
}

function neededBy(name, chunks, found = new Set()) {
  const chunk = chunks.get(name);
  if (found.has(chunk)) return found;
  found.add(chunk);
  for (const other of chunk.imports) neededBy(other, chunks, found);
  return found;
}

/** The file for each module, by the entries that need it. An entry has effects, and keeps a file of its own. */
async function planFiles() {
  const chunks = await buildChunks();
  const plan = new Map();
  for (const chunk of chunks.values()) {
    const users = Object.keys(ENTRIES).filter((it) => neededBy(`${it}.js`, chunks).has(chunk));
    if (!chunk.isEntry || users.length > 1 || users[0] in ELEMENTS) {
      for (const id of chunk.moduleIds)
        if (!Object.values(ENTRIES).includes(id)) plan.set(id, fileOf(id, users));
    }
  }
  return plan;
}

/** Leaves out the entries that the loader never asks for, and of a feature's files those that the form has. */
function forLoader({ files, features, ...manifest }) {
  const declared = Object.entries(features).filter(([, attributes]) => attributes.length);
  const ownFiles = ([name]) => [
    name,
    files[name].filter((it) => !files['async-form'].includes(it)),
  ];
  const asked = [...TAGS, 'locale', 'registries'].map((name) => [name, files[name]]);
  return {
    ...manifest,
    features: Object.fromEntries(declared),
    files: Object.fromEntries([...asked, ...declared.map(ownFiles)]),
  };
}

async function writeLoader(manifest) {
  const manifestModule = {
    name: 'manifest',
    resolveId: (id) => (id === 'loader-manifest' ? `\0${id}` : undefined),
    load: (id) =>
      id === '\0loader-manifest' ? `export default ${JSON.stringify(manifest)}` : undefined,
  };
  const lib = { entry: 'src/loader/loader.ts', formats: ['es'] };
  const [{ output }] = await build({ plugins: [manifestModule], build: { write: false, lib } });
  await writeMinified('dist/loader.js', output[0], { module: true, preamble: NOTICE });
}

export async function buildLoader() {
  const plan = await planFiles();
  const group = { debugName: 'files', name: (id) => plan.get(id) };
  const chunks = await buildChunks({ groups: [group], includeDependenciesRecursively: false });
  // A loader that a browser has kept never meets the files of another release.
  const hash = createHash('sha256').update([...chunks.values()].map(({ code }) => code).join());
  const folder = `loader/${hash.digest('hex').slice(0, 8)}`;
  mkdirSync(`dist/${folder}`, { recursive: true });
  for (const [file, chunk] of chunks)
    await writeMinified(`dist/${folder}/${file}`, chunk, { module: true });

  const families = Object.keys(ENTRIES).map((entry) => [
    entry.split('.')[0],
    [...neededBy(`${entry}.js`, chunks)]
      .slice(1)
      .map(({ fileName }) => basename(fileName, '.js').replace(/\..+/, '.*')),
  ]);
  const manifest = {
    folder,
    tags: TAGS.filter((tag) => !isImperative(tag)),
    features: Object.fromEntries(
      Object.entries(FEATURES).map(([name, { attributes }]) => [name, attributes]),
    ),
    skins: SKINS,
    locales: LOCALES,
    files: Object.fromEntries(families),
  };
  await writeLoader(forLoader(manifest));
  writeFileSync('dist/loader/manifest.json', JSON.stringify(manifest));
  writeFileSync('dist/preload.mjs', readFileSync('scripts/preload.js'), { mode: 0o755 });
}
