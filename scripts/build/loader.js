// Writes dist/loader.js, and the files that it fetches.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { minify } from 'terser';
import { build } from 'vite';
import { isImperative, SKINS, TAGS } from '../tags.js';
import { fileOf } from './loader-files.js';
import { NOTICE, terserOptions } from './minify.js';
import { variantOf } from './one-skin.js';

const LOCALES = readdirSync('src/locales').map((file) => basename(file, '.ts'));
const STAND_INS = readdirSync('src/loader/late').map((file) => basename(file, '.ts'));
const ENTRIES = Object.fromEntries([
  ...TAGS.flatMap((tag) => SKINS.map((skin) => [`${tag}.${skin}`, variantOf(tag, skin)])),
  ...LOCALES.map((lang) => [`locale.${lang}`, resolve(`src/locales/${lang}.ts`)]),
  ...['lists', 'registries'].map((name) => [name, resolve(`src/loader/${name}.ts`)]),
  ['pages', resolve('src/elements/async-form/pages/server-page.ts')],
]);

/** Outside src/loader, a module in src/loader/late takes the place of the one with its name. */
const standIns = {
  name: 'stand-ins',
  enforce: 'pre',
  resolveId: {
    order: 'pre',
    handler(id, importer = '') {
      if (id === '../entries.js') return { id: 'loader', external: true };
      const name = basename(id, '.js');
      const hasStandIn = id.startsWith('.') && STAND_INS.includes(name);
      if (hasStandIn && !/src.loader/.test(importer)) return resolve(`src/loader/late/${name}.ts`);
    },
  },
};

/** The library in pieces. Unless `codeSplitting` says more, one for each set of entries that share code. */
async function buildPieces(codeSplitting) {
  const output = {
    codeSplitting,
    format: 'cjs',
    strict: false,
    esModule: false,
    generatedCode: { symbols: false },
    minifyInternalExports: true,
    entryFileNames: '[name]',
    chunkFileNames: '[hash]',
  };
  const rolldownOptions = { input: ENTRIES, preserveEntrySignatures: 'allow-extension', output };
  const result = await build({
    plugins: [standIns],
    build: { write: false, sourcemap: false, rolldownOptions },
  });
  return new Map(result.output.map((piece) => [piece.fileName, piece]));
}

function neededBy(name, pieces, found = new Set()) {
  const piece = pieces.get(name);
  if (!piece || found.has(piece)) return found;
  found.add(piece);
  for (const other of piece.imports) neededBy(other, pieces, found);
  return found;
}

/** The file for each module, by the entries that need it. */
async function planFiles() {
  const pieces = await buildPieces();
  const plan = new Map();
  for (const piece of pieces.values()) {
    const file = fileOf(Object.keys(ENTRIES).filter((it) => neededBy(it, pieces).has(piece)));
    for (const id of piece.moduleIds) plan.set(id, file);
  }
  return plan;
}

/** A piece as a member of an object. Entries keep their names, and the others get numbers. */
function textOf({ fileName, code }, names) {
  const keyOf = (name) =>
    name in ENTRIES || !names.includes(name) ? `'${name}'` : names.indexOf(name);
  const body = code.replace(
    /require\(["`](?:\.\/)?(.+?)["`]\)/g,
    (_, name) => `require(${keyOf(name)})`,
  );
  return `${keyOf(fileName)}: (require, exports) => {${body}\n}`;
}

async function minified(source, preamble) {
  const format = { ...terserOptions.format, preamble };
  return (await minify(source, { ...terserOptions, module: true, format })).code;
}

async function writeLoader(manifest) {
  const manifestModule = {
    name: 'manifest',
    resolveId: (id) => (id === 'loader-manifest' ? `\0${id}` : undefined),
    load: (id) =>
      id === '\0loader-manifest' ? `export default ${JSON.stringify(manifest)}` : undefined,
  };
  const lib = { entry: 'src/loader/loader.ts', formats: ['es'] };
  const [{ output }] = await build({
    plugins: [manifestModule],
    build: { write: false, sourcemap: false, lib },
  });
  writeFileSync('dist/loader.js', await minified(output[0].code, NOTICE));
}

export async function buildLoader() {
  const plan = await planFiles();
  // A file's code is one piece, but for entries, which have effects, and sheets, which import others.
  const standsAlone = (id) => Object.values(ENTRIES).includes(id) || plan.get(id)?.includes('.');
  const group = { debugName: 'files', name: (id) => (standsAlone(id) ? null : plan.get(id)) };
  const pieces = await buildPieces({ groups: [group], includeDependenciesRecursively: false });
  const fileWith = ({ moduleIds }) => plan.get(moduleIds.at(-1));
  const filesFor = (entry) => [...new Set([...neededBy(entry, pieces)].map(fileWith))];

  const texts = new Map();
  for (const file of new Set([...pieces.values()].map(fileWith))) {
    const members = [...pieces.values()].filter((piece) => fileWith(piece) === file);
    texts.set(
      file,
      await minified(`export default {${members.map((it) => textOf(it, [...pieces.keys()]))}}`),
    );
  }
  // A loader that a browser has kept never meets the files of another release.
  const folder = `loader/${createHash('sha256')
    .update([...texts].join())
    .digest('hex')
    .slice(0, 8)}`;
  mkdirSync(`dist/${folder}`, { recursive: true });
  for (const [file, text] of texts) writeFileSync(`dist/${folder}/${file}.js`, text);

  const families = Object.keys(ENTRIES).map((entry) => [
    entry.split('.')[0],
    filesFor(entry).map((file) => file.replace(/\..+/, '.*')),
  ]);
  await writeLoader({
    folder,
    tags: TAGS.filter((tag) => !isImperative(tag)),
    skins: SKINS,
    locales: LOCALES,
    files: Object.fromEntries(families),
  });
}
