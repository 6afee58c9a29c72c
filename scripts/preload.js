#!/usr/bin/env node
// Prints the lines that let a page fetch its elements together with the loader. The build puts it beside that.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';

const USAGE = `Usage: attune-preload [--base /attune/] [--skin name] [--lang code] [--integrity] tag...
Name the attributes of <async-form> too, such as enhance, swap and autosave.`;

const read = (path) => readFileSync(new URL(path, import.meta.url));
const { folder, tags, skins, locales, files, features } = JSON.parse(read('loader/manifest.json'));

function fail(problem) {
  console.error(`${problem}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  const text = { type: 'string' };
  const options = { base: text, skin: text, lang: text, integrity: { type: 'boolean' } };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    fail(error.message);
  }
}

function checkChoice(value, choices) {
  if (value && !choices.includes(value)) fail(`"${value}" is not one of: ${choices.join(', ')}`);
}

const { values, positionals } = readArguments();
const { skin, lang, integrity } = values;
const base = (values.base ?? '/attune/').replace(/\/?$/, '/');
if (!positionals.length) fail('Name at least one tag.');
for (const tag of positionals)
  checkChoice(tag, [...tags, ...new Set(Object.values(features).flat())]);
checkChoice(skin, skins);
checkChoice(lang, locales);

function filesOf(family, variant) {
  const shared = files[family].map((file) => file.replace('*', variant));
  return [...shared, variant ? `${family}.${variant}` : family];
}

function filesOfTag(tag) {
  if (tags.includes(tag)) return (skin ? [skin] : skins).flatMap((it) => filesOf(tag, it));
  const needed = Object.keys(features).filter((name) => features[name].includes(tag));
  return [...filesOfTag('async-form'), ...needed.flatMap((name) => filesOf(name))];
}

const hashOf = (path) => `sha384-${createHash('sha384').update(read(path)).digest('base64')}`;

if (integrity) {
  const modules = readdirSync(new URL(folder, import.meta.url)).filter((it) => it.endsWith('.js'));
  const paths = ['loader.js', ...modules.map((it) => `${folder}/${it}`)];
  const map = { integrity: Object.fromEntries(paths.map((it) => [base + it, hashOf(it)])) };
  console.log(`<script type="importmap">${JSON.stringify(map)}</script>`);
}
const wanted = [...positionals.flatMap(filesOfTag), ...(lang ? filesOf('locale', lang) : [])];
for (const path of new Set(wanted.map((file) => `${folder}/${file}.js`))) {
  // A link's early fetch knows nothing of the import map, and would be thrown away for want of its hash.
  const hash = integrity ? ` integrity="${hashOf(path)}"` : '';
  console.log(`<link rel="modulepreload"${hash} href="${base}${path}">`);
}
