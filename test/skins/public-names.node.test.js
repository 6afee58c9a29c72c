import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { transform } from 'lightningcss';
import { importsOf } from '../../scripts/build/sheets.js';
import { hasSkin, SKINS, TAGS } from '../../scripts/tags.js';

const elements = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules.flatMap(
  ({ declarations }) => declarations,
);
const listed = (kind, tags = /./) =>
  new Set(
    elements
      .filter(({ tagName }) => tags.test(tagName))
      .flatMap((element) => element[kind].map(({ name }) => name)),
  );
const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file}`);
const read = (path) => readFileSync(path, 'utf8');

/** What a sheet selects that the manifest does not list for these tags. */
function privateNames(css, tags) {
  const found = [];
  const inspect = (piece) => {
    const { type, name, kind, state, operation } = piece;
    if (['class', 'id', 'type'].includes(type)) found.push(name);
    if (
      type === 'attribute' &&
      name === 'part' &&
      operation &&
      !listed('cssParts', tags).has(operation.value)
    )
      found.push(operation.value);
    if (type === 'attribute' && name !== 'part' && !listed('attributes', tags).has(name))
      found.push(name);
    if (kind === 'state' && !listed('cssStates', tags).has(state)) found.push(state);
    [piece.selectors ?? []].flat(2).forEach(inspect);
  };
  transform({
    code: Buffer.from(css),
    visitor: { Selector: (selector) => void selector.forEach(inspect) },
  });
  return found;
}

const sheetsOf = (path) => [
  path,
  ...importsOf(read(path)).flatMap((imported) => sheetsOf(join(dirname(path), imported))),
];

/** Matches the tags of the elements that wear a sheet. */
function wearersOf(path) {
  const wears = (tag) => SKINS.some((skin) => sheetsOf(`themes/${skin}/${tag}.css`).includes(path));
  return new RegExp(`^(${TAGS.filter(hasSkin).filter(wears).join('|')})$`);
}

for (const path of filesIn('themes', '.css').filter((path) => !path.includes('placeholders'))) {
  test(`${path} selects only public names, and sets no --attune variable`, () => {
    assert.deepEqual(privateNames(read(path), wearersOf(path)), []);
    assert.doesNotMatch(read(path), /--attune-[\w-]+\s*:/);
  });
}

test('the check sees each kind of private name', () => {
  const css = '.a, #b, input, :host(:not(:state(c))) [part~=d], [data-e] { color: red }';
  assert.deepEqual(privateNames(css), ['a', 'b', 'input', 'c', 'd', 'data-e']);
});

test('the manifest lists exactly the variables in use', () => {
  const sources = [
    ...filesIn('themes', '.css').filter((path) => !path.includes('placeholders')),
    ...filesIn('src', '.css'),
    'src/elements/search-anchor/floating-bar.ts',
    ...filesIn('src/controllers', '.ts'),
  ];
  const used = sources.flatMap((path) => read(path).match(/--attune-[\w-]+/g) ?? []);
  assert.deepEqual(new Set(used), listed('cssProperties'));
});

test('the manifest lists each part in the templates', () => {
  const written = filesIn('src/elements', '.ts').flatMap((path) => [
    ...read(path).matchAll(/part="([^"$]*)/g),
  ]);
  const names = written.flatMap(([, text]) => text.split(' ')).filter((name) => /\w$/.test(name));
  assert.ok(names.length > 30);
  assert.deepEqual(
    names.filter((name) => !listed('cssParts').has(name)),
    [],
  );
});
