import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { elementsOf } from '../../scripts/manifest/analyze.js';
import { usePages } from '../support/pages.js';

// The examples of install.md are those of demo/frameworks, which have tests of their own.
const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
const read = (path) => readFileSync(path, 'utf8');
const examples = (language) =>
  PAGES.filter((page) => page !== 'docs/install.md').flatMap((page) =>
    [...read(page).matchAll(RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 'gs'))].map(
      ([, code], i) => ({ name: `${page} ${i + 1}`, code }),
    ),
  );

const site = usePages();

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
    site.server.routes['/attune.js'] = read('dist/attune.js');
    const { page, problems } = await site.open(code);
    for (const { tagName, attributes } of elementsOf(JSON.parse(read('custom-elements.json')))) {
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

test('the command palette recipe runs the best match on Enter', async () => {
  const { code } = examples('html').find((example) => example.code.includes('palette'));
  const { page } = await site.open(`<script>print = () => (window.printed = true)</script>${code}`);
  await page.click('button');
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
