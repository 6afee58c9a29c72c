import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path/posix';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import { entryOf, TAGS } from '../scripts/tags.js';
import { commonStrings } from '../src/messages/common.ts';
import * as strings from '../src/messages/english.ts';

const eslint = new ESLint();

for (const [layer, code] of [
  ['controllers', "import '../elements/base/attune-element.js';"],
  ['skins', "import '../controllers/host/skin.js';"],
  ['search', "import '../skins/registry.js';"],
  ['timing', "import '../search/fold.js';"],
  ['elements', "import '../../themes/register-styles.js';"],
  ['search', "import 'lit';"],
  ['dom', "import 'lit';"],
  ['interop', "import '../controllers/host/skin.js';"],
  ['actions', "import 'lit';"],
  ['actions', "import '../controllers/async-state/debounce.js';"],
  ['checks', "import '../timing/clock.js';"],
  ['timing', 'document.normalize();'],
  ['controllers', 'setTimeout(() => {});'],
]) {
  test(`the linter refuses ${code} in ${layer}`, async () => {
    const [{ messages }] = await eslint.lintText(code, { filePath: `src/${layer}/sample.ts` });
    assert.match(messages.map(({ ruleId }) => ruleId).join(), /no-restricted-/);
  });
}

for (const [file, code] of [
  ['submit.ts', "import './features/live.js';"],
  ['submit.ts', "void import('./features/live.js');"],
  ['async-form.ts', "import './features/live.js';"],
  ['features/live.ts', "import './navigate.js';"],
  ['features/live.ts', "import './html/html.js';"],
  ['features/html/html.ts', "import '../live.js';"],
  ['features/html/html.ts', "import '../draft/draft.js';"],
  ['features/html/html.ts', "document.forms[0].closest('dialog');"],
]) {
  test(`the linter refuses ${code} in the form's ${file}`, async () => {
    const filePath = `src/elements/async-form/${file}`;
    const [{ messages }] = await eslint.lintText(code, { filePath });
    assert.match(messages.map(({ ruleId }) => ruleId).join(), /no-restricted-/);
  });
}

for (const code of [
  "import './debouncer.js';",
  "export type { Debouncer } from './debouncer.js';",
  "import type { DebouncePool } from './pool.js'; export type Pool = DebouncePool;",
]) {
  test(`the linter sees the circle that ${code} would close`, async () => {
    const [{ messages }] = await eslint.lintText(code, { filePath: 'src/timing/scheduler.ts' });
    assert.deepEqual(
      messages.map(({ ruleId }) => ruleId),
      ['attune/no-import-circle'],
    );
  });
}

const FILES = readdirSync('src', { recursive: true })
  .filter((file) => /(?<!\.d)\.ts$/.test(file))
  .map((file) => `src/${file.replaceAll('\\', '/')}`);
const importsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/(?:from |import\(?)'(\.[^']+)\.js'/g)]
    .map(([, path]) => join(dirname(file), `${path}.ts`))
    .filter((path) => FILES.includes(path));

/** All that can be reached from `starts`, less those themselves unless they are on a circle. */
function reach(starts, next) {
  const found = new Set(starts.flatMap(next));
  for (const node of found) for (const other of next(node)) found.add(other);
  return found;
}

test('no folders import each other', () => {
  // Entry points only gather what others export, and the form's element only lists its features.
  const inner = FILES.filter(
    (file) => !/^src\/([^/]+$|loader)|controllers\/index|async-form\/async-form/.test(file),
  );
  const next = (folder) =>
    inner
      .filter((file) => dirname(file) === folder)
      .flatMap(importsOf)
      .map(dirname)
      .filter((it) => it !== folder);
  const folders = [...new Set(inner.map(dirname))];
  assert.deepEqual(
    folders.filter((folder) => reach([folder], next).has(folder)),
    [],
  );
});

test('each controller serves two elements or more', () => {
  const used = TAGS.map((tag) =>
    reach(
      FILES.filter((it) => it.startsWith(`src/elements/${tag}/`)),
      (file) =>
        /^src\/elements\//.test(file) && !file.includes(`/${tag}/`) && !file.includes('/base/')
          ? []
          : importsOf(file),
    ),
  );
  const controllers = FILES.filter((file) => /^src\/controllers\/.+\//.test(file));
  assert.deepEqual(
    controllers.filter((file) => used.filter((files) => files.has(file)).length < 2),
    [],
  );
});

test('the names that Turbo, htmx and React use are only in interop', () => {
  const code = (file) =>
    readFileSync(file, 'utf8').replace(/\/\*[^]*?\*\/|\/\/.*|^import[^;]*;/gm, '');
  const knowing = FILES.filter((file) =>
    /turbo[:-]|-turbo|htmx[:-]|hx-|__react|\.Turbo\b/.test(code(file)),
  );
  assert.deepEqual([...new Set(knowing.map(dirname))], ['src/interop']);
});

test('Lit, Floating UI and idiomorph are the only runtime dependencies', () => {
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  assert.deepEqual(Object.keys(dependencies), ['@floating-ui/dom', 'idiomorph', 'lit']);
});

for (const tag of TAGS) {
  test(`<${tag}> adds the English strings that its code names`, () => {
    const reached = new Set([`src/${entryOf(tag)}.ts`]);
    const textOf = (file) => readFileSync(file, 'utf8');
    for (const file of reached) {
      for (const [, path] of textOf(file).matchAll(/^import (?!type)[^;]*?'(\.[^']+)\.js'/gm))
        reached.add(join(dirname(file), `${path}.ts`));
    }
    const code = [...reached].map(textOf).join('\n');
    const added = [...code.matchAll(/^addDefaultStrings\((.+)\)/gm)].flatMap(([, names]) =>
      names.split(', '),
    );
    const has = Object.assign({}, commonStrings, ...added.map((name) => strings[name]));
    const named = [...code.matchAll(/ocalizer\.get\([^)]*/g)].flatMap(
      ([call]) => call.match(/(?<=')\w+(?=')/g) ?? [],
    );
    assert.deepEqual(
      named.filter((key) => key in strings.english && !(key in has)),
      [],
    );
  });
}
