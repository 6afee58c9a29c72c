import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { elementsOf } from '../../scripts/manifest/analyze.js';
import { usePages } from '../support/pages.js';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
const read = (path) => readFileSync(path, 'utf8');

/** A path after an example's language names the tested file that it is taken from. */
const EXAMPLES = PAGES.flatMap((page) =>
  [...read(page).matchAll(/```(\w+) ?(.*)\n([^]*?)```/g)].map(([, language, origin, code], i) => ({
    name: `${page} ${i + 1}`,
    kind: origin ? 'excerpt' : language,
    origin,
    code,
  })),
);
const examples = (kind) => EXAMPLES.filter((example) => example.kind === kind);
const ELEMENTS = elementsOf(JSON.parse(read('custom-elements.json')));

const site = usePages();

test('each example is of a kind that is checked here, a command or a diagram', () => {
  const kinds = new Set(EXAMPLES.map(({ kind }) => kind));
  assert.deepEqual([...kinds].sort(), ['css', 'excerpt', 'html', 'js', 'json', 'sh', 'text']);
});

test('each excerpt is in its file, word for word and in order', () => {
  for (const { name, origin, code } of examples('excerpt')) {
    const words = read(origin).split(/\s+/);
    let at = 0;
    for (const word of code.trim().split(/\s+/)) {
      at = words.indexOf(word, at) + 1;
      assert.ok(at, `${name}: ${word} is not in ${origin}`);
    }
  }
});

test('the CSS examples use only variables and parts that exist', () => {
  const known = ELEMENTS.flatMap((it) => [...it.cssProperties, ...it.cssParts]).map(
    (it) => it.name,
  );
  for (const { name, code } of examples('css')) {
    for (const used of code.match(/--attune[\w-]+|(?<=::part\()[\w-]+/g)) {
      assert.ok(known.includes(used), `${name}: ${used}`);
    }
  }
});

test('the JSON examples parse, and name only files that are built', () => {
  for (const { name, code } of examples('json')) {
    for (const path of JSON.stringify(JSON.parse(code)).match(/dist\/[^"]+/g) ?? []) {
      assert.ok(existsSync(path), `${name}: ${path}`);
    }
  }
});

test('the JavaScript examples type-check against the built package', () => {
  mkdirSync('.cache/docs', { recursive: true });
  const files = examples('js').map(({ name, code }) => {
    const path = `.cache/docs/${name.replace(/\W/g, '-')}.ts`;
    writeFileSync(path, code);
    return path;
  });
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    module: ts.ModuleKind.NodeNext,
  };
  const problems = ts.getPreEmitDiagnostics(ts.createProgram(files, options));
  assert.ok(files.length > 5);
  assert.deepEqual(
    problems.map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    ),
    [],
  );
});

for (const { name, code } of examples('html')) {
  test(`the markup example ${name} runs, and uses only attributes that exist`, async () => {
    for (const path of ['/cities.json', '/pages.json']) site.server.routes[path] = '["London"]';
    for (const file of ['attune.js', 'attune.mjs', 'locales/de.js', 'placeholders.css'])
      site.server.routes[`/${file}`] = read(`dist/${file}`);
    const { page, problems } = await site.open(code);
    for (const { tagName, attributes } of ELEMENTS) {
      const known = ['id', 'state', ...attributes.map((attribute) => attribute.name)];
      const used = await page.$$eval(tagName, (elements) =>
        elements.flatMap((it) => it.getAttributeNames()),
      );
      assert.deepEqual(
        used.filter((attribute) => !known.includes(attribute)),
        [],
      );
    }
    assert.deepEqual(problems, []);
    await page.close();
  });
}

test('the command palette recipe runs the best match on Enter, and nothing for no text', async () => {
  const { code } = examples('html').find((example) => example.code.includes('palette'));
  const { page } = await site.open(`<script>print = () => (window.printed = true)</script>${code}`);
  await page.click('button');
  await page.keyboard.press('Enter');
  assert.equal(await page.evaluate('window.printed'), undefined);
  await page.keyboard.type('pri\n');
  assert.deepEqual(await page.evaluate('[window.printed, palette.open]'), [true, false]);
});

test('links lead somewhere', () => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  for (const page of PAGES) {
    for (const [link, file, anchor] of read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)) {
      const path = file ? join(dirname(page), file) : page;
      assert.ok(
        existsSync(path) && (!anchor || anchorsOf(path).includes(anchor)),
        `${page}: ${link}`,
      );
    }
  }
});
