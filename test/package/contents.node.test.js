// What the installed package gives to bundlers, plain pages, debuggers and editors.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join, resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pack } from '../../scripts/build/tarball.js';
import { entryOf, hasSkin, isImperative, SKINS, TAGS } from '../../scripts/tags.js';
import { launchChromium, openPage, serve } from '../support/chromium.js';
import { bundle } from './bundle.js';
import { emptyProject, NPM_INSTALL, run, writeFiles } from './project.js';

describe('the installed package', () => {
  const folder = emptyProject();
  const root = join(folder, 'node_modules/attune-elements');
  const read = (path) => readFileSync(join(root, path), 'utf8');
  const readJson = (path) => JSON.parse(read(path));
  let browser, server;

  before(async () => {
    run(folder, `${NPM_INSTALL} "${resolve(pack())}"`);
    browser = await launchChromium();
    server = await serve(root);
  });
  after(async () => {
    server?.close();
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  async function open(context, markup) {
    server.routes['/index.html'] = `<!doctype html>${markup}`;
    const { page, problems } = await openPage(browser);
    context.after(async () => {
      await page.close();
      assert.deepEqual(problems, []);
    });
    await page.goto(server.url);
    return page;
  }

  function bundled(source) {
    writeFiles(folder, { 'entry.js': source });
    return bundle(folder, 'entry.js');
  }

  async function openBundled(context, source, markup = '') {
    const { code, modules } = await bundled(source);
    server.routes['/entry.js'] = code;
    const page = await open(context, `${markup}<script type="module" src="/entry.js"></script>`);
    return { page, paths: keptPaths(modules) };
  }

  const keptPaths = (modules) =>
    Object.keys(modules).filter((path) => modules[path].renderedLength);
  const definedTags = (page) =>
    page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), TAGS);
  const labelOf = (page) => page.$eval('async-button >>> [part=label]', (it) => it.textContent);

  /** A form's toast is a later chunk, which this bundle has built in. */
  const COMPANIONS = {
    'async-dialog': ['async-button', 'async-toast', 'attune-confirm', 'attune-toast'],
    'async-toast': ['attune-toast'],
    'attune-confirm': ['async-button'],
  };

  /** Those whose code is there for when it is needed. */
  const ON_CALL = { 'async-form': ['attune-toast'], 'async-dialog': ['async-form'] };

  describe('in a bundler', () => {
    for (const tag of TAGS) {
      it(`gives ${tag} with its three skins, and no other element`, async (context) => {
        const markup = SKINS.map((skin) => `<${tag} platform="${skin}"></${tag}>`).join('');
        const { page, paths } = await openBundled(
          context,
          `import 'attune-elements/${entryOf(tag)}';`,
          markup,
        );
        const needed = [tag, ...(COMPANIONS[tag] ?? [])].sort();
        assert.deepEqual(await definedTags(page), needed);
        if (hasSkin(tag))
          assert.deepEqual(await page.$$eval(tag, (all) => all.map(({ skin }) => skin)), SKINS);
        const bundledTags = TAGS.filter((it) =>
          paths.some((path) => path.includes(`/elements/${it}/`)),
        );
        assert.deepEqual(bundledTags, [...needed, ...(ON_CALL[tag] ?? [])].sort());
      });
    }

    it('leaves idiomorph to a chunk that is fetched at the first page', async () => {
      writeFiles(folder, { 'entry.js': "import 'attune-elements/async-form';" });
      const chunks = await bundle(folder, 'entry.js', true);
      const morphing = chunks.filter(({ modules }) =>
        keptPaths(modules).some((path) => path.includes('idiomorph')),
      );
      assert.deepEqual(
        morphing.map(({ isDynamicEntry }) => isDynamicEntry),
        [true],
      );
      assert.ok(!chunks[0].imports.includes(morphing[0].fileName));
    });

    it('gives elements in one skin only, which they wear on any device', async (context) => {
      const { page, paths } = await openBundled(
        context,
        `import 'attune-elements/cupertino/debounced-input'; import 'attune-elements/cupertino/confirm';`,
        '<debounced-input></debounced-input><async-button></async-button>',
      );
      const skins = await page.$$eval('debounced-input, async-button', (all) =>
        all.map(({ skin }) => skin),
      );
      const sheets = paths.filter((path) => /themes\/(material|fluent)\/.*css/.test(path));
      assert.deepEqual([skins, sheets], [['cupertino', 'cupertino'], []]);
    });

    it('keeps every element and skin for a bare import', async (context) => {
      const markup = TAGS.map((tag) => `<${tag} platform="fluent"></${tag}>`).join('');
      const { page } = await openBundled(context, `import 'attune-elements';`, markup);
      assert.deepEqual(await definedTags(page), TAGS);
      const skins = await page.$$eval('[platform]', (all) => all.map(({ skin }) => skin));
      assert.deepEqual(
        skins,
        TAGS.map((tag) => (hasSkin(tag) ? 'fluent' : null)),
      );
    });

    it('leaves the index and Floating UI to chunks that are fetched at a list’s first use', async () => {
      writeFiles(folder, { 'entry.js': "import 'attune-elements/search-select';" });
      const chunks = await bundle(folder, 'entry.js', true);
      const entry = chunks.find(({ isEntry }) => isEntry);
      const isEager = (chunk) => chunk === entry || entry.imports.includes(chunk.fileName);
      const has =
        (word) =>
        ({ modules }) =>
          keptPaths(modules).some((it) => it.includes(word));
      assert.deepEqual(
        ['search-index', 'floating-ui'].map((word) => chunks.filter(has(word)).map(isEager)),
        [[false], [false]],
      );
    });

    it('keeps a locale for a bare import', async (context) => {
      const source = `import 'attune-elements/async-button'; import 'attune-elements/locales/de';`;
      const { page } = await openBundled(
        context,
        source,
        '<async-button lang="de"></async-button>',
      );
      assert.equal(await labelOf(page), 'Los');
    });

    it('leaves out Lit, and all that is unused, for debounce()', async () => {
      const { modules } = await bundled(`export { debounce } from 'attune-elements/timing';`);
      const paths = keptPaths(modules).filter((path) => path.includes('node_modules'));
      assert.ok(paths.some((path) => path.endsWith('/timing/functions.js')));
      assert.deepEqual(
        paths.filter((path) => !/\/(timing|checks)\//.test(path) || /pool|streams/.test(path)),
        [],
      );
    });
  });

  describe('on a plain page', () => {
    it('works from a module script', async (context) => {
      const page = await open(
        context,
        `<async-button>Save</async-button>
        <script type="module">
          import { AsyncAction } from '/dist/attune.mjs';
          document.querySelector('async-button').controller = new AsyncAction(() => (document.title = 'Saved'));
        </script>`,
      );
      assert.deepEqual(await definedTags(page), TAGS);
      await page.click('async-button');
      await page.waitForFunction(() => document.title === 'Saved');
    });

    for (const field of ['unpkg', 'jsdelivr']) {
      it(`works from the classic script that ${field} serves, with a locale`, async (context) => {
        const page = await open(
          context,
          `<script src="${readJson('package.json')[field]}"></script>
          <script src="/dist/locales/de.js"></script>
          <async-button lang="de"></async-button>`,
        );
        assert.equal(await labelOf(page), 'Los');
      });
    }
  });

  describe('in a debugger', () => {
    it('has a source map, with the sources in it, wherever a script names one', () => {
      const scripts = readdirSync(join(root, 'dist'), { recursive: true }).filter(
        (path) => /\.m?js$/.test(path) && !path.startsWith('loader'),
      );
      const mapped = scripts.filter((path) => read(`dist/${path}`).includes('sourceMappingURL='));
      assert.ok(mapped.length > scripts.length / 2);
      for (const path of mapped) {
        // The modules that hold a style sheet have an empty map.
        const { sources, sourcesContent = [] } = readJson(`dist/${path}.map`);
        assert.equal(sourcesContent.filter(Boolean).length, sources.length, path);
      }
    });

    for (const path of ['dist/attune.js', 'dist/attune.mjs', 'dist/lib/src/dom/define.js']) {
      it(`leads from ${path} to the line of the source`, () => {
        const needle = 'customElements.define(';
        const lines = read(path).split('\n');
        const line = lines.findIndex((text) => text.includes(needle));
        const payload = readJson(`${path}.map`);
        const { originalSource, originalLine } = new SourceMap(payload).findEntry(
          line,
          lines[line].indexOf(needle),
        );
        assert.match(originalSource, /src\/dom\/define\.ts$/);
        const source = payload.sourcesContent[payload.sources.indexOf(originalSource)];
        assert.ok(source.split('\n')[originalLine].includes(needle));
      });
    }
  });

  describe('in an editor', () => {
    const named = (list, name) => list.find((entry) => entry.name === name);
    const written = TAGS.filter((tag) => !isImperative(tag));
    const names = (list) => list.map(({ name }) => name);

    it('has a manifest whose modules exist', () => {
      const { modules } = readJson(readJson('package.json').customElements);
      assert.deepEqual(
        modules.map(({ declarations }) => declarations[0].tagName),
        TAGS,
      );
      for (const { path } of modules) assert.ok(existsSync(join(root, path)), path);
    });

    it('has custom data for VS Code', () => {
      const { tags } = readJson('dist/vscode.html-custom-data.json');
      const { attributes, description } = named(tags, 'async-button');
      assert.deepEqual(names(tags), written);
      assert.deepEqual(names(named(attributes, 'size').values), ['small', 'medium', 'large']);
      assert.equal(named(attributes, 'abortable').valueSet, 'v');
      assert.match(description.value, /`action-success`/);
      assert.ok(named(readJson('dist/vscode.css-custom-data.json').properties, '--attune-accent'));
    });

    it('has web-types for JetBrains', () => {
      const { version, 'web-types': path } = readJson('package.json');
      const { contributions, ...header } = readJson(path);
      const { attributes, js, slots, css } = named(contributions.html.elements, 'search-anchor');
      assert.equal(header.version, version);
      assert.deepEqual(names(contributions.html.elements), written);
      assert.ok(named(attributes, 'view').value.type.includes(`'docked'`));
      assert.ok(named(js.events, 'item-select') && named(js.properties, 'items'));
      assert.ok(named(slots, 'trigger') && named(css.parts, 'bar'));
    });
  });
});
