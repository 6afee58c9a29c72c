// A new folder in src/elements fails here until the element is everywhere that it has to be.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { entryOf, hasSkin, isImperative, SKINS, TAGS } from '../scripts/tags.js';

const isFormControl = (tag) =>
  !['async-dialog', 'async-fieldset', 'async-form', 'async-progress'].includes(tag);

/** Each file that an element needs, with the text that has to be in it. */
const needsOf = (tag, entry = entryOf(tag)) => [
  [`src/elements/${tag}/${tag}.ts`, `@tag ${tag}\n`],
  [`src/${entry}.ts`, `define('${tag}'`],
  ['src/index.ts', `'./${entry}.js'`],
  ['package.json', `"./dist/lib/src/${entry}.js"`],
  ['custom-elements.json', `"tagName": "${tag}"`],
  ['docs/performance.md', `\`attune-elements/${entry}\``],
  ['test/package/size.node.test.js', `'attune-elements/${entry}'`],
  ...(hasSkin(tag) ? needsOfSkinned(tag, entry) : []),
];

const needsOfSkinned = (tag, entry) => [
  [`src/${entry}.ts`, `registerStyles('${tag}'`],
  ...SKINS.map((skin) => [`themes/${skin}/${tag}.css`, '']),
  ['src/skins/definition.ts', `'${tag}'`],
  ['test/skins/accessibility.test.js', tag],
  ...(isImperative(tag) ? [] : needsInMarkup(tag)),
];

const needsInMarkup = (tag) => [
  ['themes/placeholders.css', tag],
  ['test/package/placeholders.node.test.js', `<${tag}`],
  ...(isFormControl(tag) ? [['test/elements/base/form-controls.test.js', `'${tag}'`]] : []),
  ['test/elements/base/settings.test.js', `'${tag}'`],
  ['test/elements/base/events.test.js', `'${tag}'`],
  ...(['async-dialog', 'async-form'].includes(tag)
    ? []
    : [['test/elements/base/monkey.test.js', `'${tag}'`]]),
];

const gapsOf = (tag) =>
  needsOf(tag).flatMap(([path, text]) => {
    if (!existsSync(path)) return `${path} is missing`;
    return readFileSync(path, 'utf8').includes(text) ? [] : `${path} lacks ${text}`;
  });

for (const tag of TAGS) {
  test(`<${tag}> has its files, and its place in each list`, () => {
    assert.deepEqual(gapsOf(tag), []);
  });
}

test('an element that has nothing but its folder is told of each gap', () => {
  const gaps = gapsOf('new-element');
  assert.equal(gaps.length, needsOf('new-element').length);
  assert.ok(gaps.includes('themes/fluent/new-element.css is missing'));
});
