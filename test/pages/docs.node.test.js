import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { elementsOf } from '../../scripts/manifest/analyze.js';
import { isImperative } from '../../scripts/tags.js';
import { openPage, waitForElement } from '../support/chromium.js';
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
  // These need a whole app of their framework around them.
  const isRecipe = ({ name, kind }) =>
    name.startsWith('docs/server-rendered.md') && ['jsx', 'svelte', 'ts', 'vue'].includes(kind);
  const kinds = new Set(EXAMPLES.filter((it) => !isRecipe(it)).map(({ kind }) => kind));
  assert.deepEqual([...kinds].sort(), ['css', 'excerpt', 'html', 'js', 'json', 'sh', 'text']);
});

test('each excerpt is in its file, word for word and in order', () => {
  for (const { name, origin, code } of examples('excerpt')) {
    const wordsOf = (text) =>
      text
        .replace(/\s*\/?>/g, ' >')
        .trim()
        .split(/\s+/);
    const words = wordsOf(read(origin));
    let at = 0;
    for (const word of wordsOf(code)) {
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
    for (const used of code.match(/--attune[\w-]+|(?<=::part\()[\w-]+|(?<=part~=')[\w-]+/g) ?? []) {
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

/**
 * For each JavaScript example, known by a word in it: what it logs, what the user does meanwhile,
 * and a script that then uses its exports, with the value that it gives.
 */
const SCRIPTS = {
  showConfirm: {
    waitsFor: 'attune-confirm',
    keys: ['Enter'],
    then: `return document.querySelector('attune-toast').shadowRoot.getElementById('message').textContent`,
    gives: 'Published',
  },
  deletePost: {
    waitsFor: 'attune-toast',
    keys: ['F6', 'Enter'],
    then: `const row = document.createElement('p');
      const seen = [];
      new MutationObserver(() => seen.push(row.hidden)).observe(row, { attributes: true });
      await example.deletePost(row);
      return seen;`,
    gives: [true, false],
  },
  SyncBadge: {
    then: `customElements.define('sync-badge', example.SyncBadge);
      const badge = document.body.appendChild(new example.SyncBadge());
      await badge.sync.run();
      await badge.updateComplete;
      return badge.shadowRoot.textContent;`,
    gives: 'success',
  },
  'sync.subscribe': { logs: ['loading undefined', 'success undefined'] },
  "import 'attune-elements';": {
    then: `return !!customElements.get('search-anchor')`,
    gives: true,
  },
  showSearch: { keys: ['ArrowDown', 'Enter'], logs: ['Apple'] },
  'new SearchIndex': { logs: [/^São Paulo 0\.\d+ /] },
  registerSkin: {
    then: `await import('/dist/lib/src/async-button.js');
      document.body.innerHTML = '<async-button platform="square"></async-button>';
      await document.body.firstChild.updateComplete;
      return getComputedStyle(document.body.firstChild.shadowRoot.firstElementChild).borderRadius;`,
    gives: '0px',
  },
  registerMessages: {
    then: `await import('/dist/lib/src/debounced-input.js');
      document.body.innerHTML = '<debounced-input lang="pt-PT" type="password"></debounced-input>';
      await document.body.firstChild.updateComplete;
      return document.body.firstChild.shadowRoot.querySelector('button').ariaLabel;`,
    gives: 'Mostrar palavra-passe',
  },
  'new Debouncer': { logs: ['200'] },
  DebouncePool: { then: `return (await example.save('name', 'text')).status`, gives: 200 },
  DebouncedValue: { logs: ['lon', 'lon'] },
  fakeClock: { then: `return !window[Symbol.for('attune.timeline')].frozen`, gives: true },
};

/** Lets a browser load the built package, and what that imports, with no bundler. */
function importMap() {
  const { exports } = JSON.parse(read('package.json'));
  const imports = {
    'attune-elements/locales/pt': '/dist/lib/src/locales/pt.js',
    'attune-elements/fluent/async-switch': '/dist/lib/src/async-switch.fluent.js',
    lit: '/node_modules/lit/index.js',
    'lit-html': '/node_modules/lit-html/lit-html.js',
    '@lit/reactive-element': '/node_modules/@lit/reactive-element/reactive-element.js',
    '@floating-ui/dom': '/node_modules/@floating-ui/dom/dist/floating-ui.dom.browser.mjs',
    '@floating-ui/core': '/node_modules/@floating-ui/core/dist/floating-ui.core.browser.mjs',
  };
  for (const name of ['lit', 'lit-html', 'lit-element', '@lit/reactive-element']) {
    imports[`${name}/`] = `/node_modules/${name}/`;
  }
  for (const [entry, target] of Object.entries(exports)) {
    if (target.default) imports[entry.replace('.', 'attune-elements')] = target.default.slice(1);
  }
  return `<script type="importmap">${JSON.stringify({ imports })}</script>`;
}

for (const { name, code } of examples('js')) {
  test(`the JavaScript example ${name} runs, and does what it says`, async () => {
    const word = Object.keys(SCRIPTS).find((it) => code.includes(it));
    assert.ok(word, 'Say in SCRIPTS what this example does');
    const { logs = [], keys = [], waitsFor = '>>> [part~=item]', then = '', gives } = SCRIPTS[word];
    const { routes, url } = site.server;
    for (const path of ['/sync', '/draft', '/draft/name', '/posts/7']) routes[path] = '';
    routes['/example.js'] = code;
    routes['/example.html'] = `<!doctype html>${importMap()}<body>`;
    const { page, problems } = await openPage(site.browser);
    await page.goto(`${url}/example.html`);
    const running = page.evaluate(`(async () => {
      const logged = [];
      console.log = (...values) => logged.push(values.map(String).join(' '));
      const example = await import('/example.js');
      const printed = [...logged];
      return { printed, result: await (async () => { ${then} })() };
    })()`);
    if (keys.length) await waitForElement(page, waitsFor);
    for (const key of keys) await page.keyboard.press(key);
    const { printed, result } = await running;
    assert.deepEqual([printed.length, result, problems], [logs.length, gives, []], `${printed}`);
    logs.forEach((line, i) => (line.test ? assert.match : assert.equal)(printed[i], line));
    await page.close();
  });
}

for (const { name, code } of examples('html')) {
  test(`the markup example ${name} runs, and uses only attributes that exist`, async () => {
    for (const path of ['/cities.json', '/pages.json']) site.server.routes[path] = '["London"]';
    const home = { title: 'Home', permalink: '/', section: 'Guide', content: 'Hello' };
    site.server.routes['/index.json'] = JSON.stringify([home]);
    site.server.routes['/search/search_index.json'] =
      '{"docs":[{"title":"Home","location":"a/","text":"Hello"}]}';
    site.server.routes['/countries.json'] = '{ "DE": "Germany" }';
    site.server.routes['/tus.min.js'] = '';
    for (const file of ['attune.js', 'loader.js', 'locales/de.js', 'placeholders.css'])
      site.server.routes[`/attune/${file}`] = read(`dist/${file}`);
    const { page, problems } = await site.open(code);
    const inPage = await page.$$eval(':not([data-attune-enhanced])', (elements) =>
      elements.map((it) => [it.localName, it.getAttributeNames()]),
    );
    for (const { tagName, attributes } of ELEMENTS) {
      const known = [
        'id',
        'state',
        'aria-label',
        'lang',
        'dir',
        'style',
        'commandfor',
        'command',
        ...attributes.map((attribute) => attribute.name),
      ];
      const used = inPage.flatMap(([tag, names]) => (tag === tagName ? names : []));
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

test('the recipe for a dependent list asks for the chosen country’s cities, and drops the last city', async () => {
  const { code } = examples('html').find((example) => example.code.includes('city.disabled'));
  site.server.routes['/countries.json'] = '{ "PE": "Peru", "NO": "Norway" }';
  site.server.routes['/cities'] = '["Lima"]';
  const { page } = await site.open(code);
  for (const [select, text] of [
    ['country', 'peru'],
    ['city', 'lim'],
    ['country', 'norw'],
  ]) {
    await page.focus(`#${select}`);
    await page.keyboard.type(`${text}\n`);
    await page.waitForFunction(`${select}.value && !${select}.open`);
  }
  assert.deepEqual(await page.evaluate('[city.value, city.src]'), [
    '',
    '/cities?country=NO&q={query}',
  ]);
});

test('the README names every element, and each page has an example before its prose', () => {
  for (const { tagName } of ELEMENTS.filter((it) => !isImperative(it.tagName))) {
    assert.ok(read('README.md').includes(`<${tagName}>`), tagName);
  }
  const lacking = PAGES.filter((page) => !/^# .*\n\n(.+\n)*\n?```/.test(read(page)));
  assert.deepEqual(lacking, []);
});

test('the reference has the words that each attribute takes, and shared variables once', () => {
  const text = read('docs/reference.md');
  const { tags } = JSON.parse(read('dist/vscode.html-custom-data.json'));
  const choices = tags.flatMap((it) => it.attributes).flatMap((it) => it.values ?? []);
  assert.ok(choices.some(({ name }) => name === 'tonal'));
  assert.deepEqual(
    choices.filter(({ name }) => !text.includes(`'${name}'`)),
    [],
  );
  assert.equal(text.split('| `--attune-accent` |').length, 2);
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
