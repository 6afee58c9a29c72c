// A server renders a wrapped form, our elements upgrade, and only then does the framework come.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { createElement } from 'react';
import { renderToString as renderReact } from 'react-dom/server';
import { compile } from 'svelte/compiler';
import { render as renderSvelte } from 'svelte/server';
import { renderToString as renderVue } from 'vue/server-renderer';
import { deferred } from '../../src/timing/deferred.ts';
import { html, scripts, useApp } from '../support/app-server.js';
import { bundlePage } from '../support/bundle-page.js';
import { Form } from './hydration/react.js';
import { createApp } from './hydration/vue.js';

const app = useApp();

function write(name, code) {
  mkdirSync('.cache/hydration', { recursive: true });
  writeFileSync(`.cache/hydration/${name}`, code);
  return resolve(`.cache/hydration/${name}`);
}

function svelteModule(generate) {
  const source = readFileSync('test/pages/hydration/Form.svelte', 'utf8');
  return write(`svelte-${generate}.js`, compile(source, { generate }).js.code);
}

const vueWithCompiler = {
  name: 'vue',
  config: () => ({ resolve: { alias: { vue: 'vue/dist/vue.esm-browser.js' } } }),
};

/** For each framework: the server's markup, and the client's script. */
const FRAMEWORKS = {
  react: () => [
    renderReact(createElement(Form)),
    `import { createElement } from 'react';
    import { hydrateRoot } from 'react-dom/client';
    import { Form } from '../../test/pages/hydration/react.js';
    hydrateRoot(document.querySelector('main'), createElement(Form));`,
  ],
  vue: async () => [
    await renderVue(createApp()),
    `import { createApp } from '../../test/pages/hydration/vue.js';
    createApp().mount('main');`,
  ],
  svelte: async () => [
    renderSvelte((await import(pathToFileURL(svelteModule('server')))).default).body,
    `import { hydrate } from 'svelte';
    import Form from ${JSON.stringify(svelteModule('client'))};
    hydrate(Form, { target: document.querySelector('main') });`,
  ],
};

for (const [name, render] of Object.entries(FRAMEWORKS)) {
  describe(`a wrapped form from ${name}'s server`, () => {
    let markup, client;
    before(async () => {
      let source;
      [markup, source] = await render();
      client = await bundlePage(write(`${name}.js`, source), [vueWithCompiler]);
    });

    async function open() {
      const script = deferred();
      app.pages['/client.js'] = script.promise;
      const body = `<main>${markup}</main><script async type="module" src="/client.js"></script>`;
      const page = await app.open(html(scripts('/dist/attune.js'), body), {
        waitUntil: 'domcontentloaded',
      });
      const hydrate = () => (script.resolve(client), page.waitForSelector('[data-live=true]'));
      return { page, hydrate };
    }

    it('posts before it is hydrated', async () => {
      const { page } = await open();
      await page.click('#name', { count: 3 });
      await page.keyboard.type('Bo\n');
      assert.equal((await app.request(1)).line, 'POST /save name=Bo&city=Lima');
      app.requests[0].answer(204);
    });

    it('hydrates with no warning, keeps its nodes, and then binds both ways', async () => {
      const { page, hydrate } = await open();
      const input = await page.$('#name');
      await hydrate();
      await input.click();
      await page.keyboard.type('m');
      await page.waitForSelector('[data-model=Adam]');
      await page.click('debounced-input >>> [part~=clear]');
      await page.waitForSelector('[data-model=""] debounced-input:not(:state(populated))');
      await page.click('#guest');
      await page.waitForSelector('debounced-input:state(populated)');
      assert.deepEqual(
        [await input.evaluate((it) => [it.isConnected, it.parentNode.value]), app.problems],
        [[true, 'guest'], []],
      );
    });
  });
}

it('Lit’s server renderer gives our tags as they were written', () => {
  const program = `
    import { render } from '@lit-labs/ssr';
    import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
    import { html } from 'lit';
    await import('attune-elements');
    const page = html\`<debounced-input label=\${'Name'}><input name="a"></debounced-input><search-anchor></search-anchor><async-button>Go</async-button>\`;
    console.log(collectResultSync(render(page)));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', program], {
    encoding: 'utf8',
  });
  assert.equal(
    output.replace(/<!--.*?-->/g, '').trim(),
    '<debounced-input label="Name"><input name="a"></debounced-input><search-anchor></search-anchor><async-button>Go</async-button>',
  );
});
