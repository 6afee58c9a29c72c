// How much of the form's code one submit runs through, by the browser's own coverage.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { html, useApp } from '../support/app-server.js';

const app = useApp();
const FOLDER = '/src/elements/async-form/';
const PACKAGES = {
  lit: 'lit/index.js',
  'lit-html': 'lit-html/lit-html.js',
  '@lit/reactive-element': '@lit/reactive-element/reactive-element.js',
};
const imports = Object.fromEntries([
  ...Object.entries(PACKAGES).map(([name, path]) => [name, `/node_modules/${path}`]),
  ...[...Object.keys(PACKAGES), 'lit-element'].map((name) => [
    `${name}/`,
    `/node_modules/${name}/`,
  ]),
]);
const HEAD = `<script type="importmap">${JSON.stringify({ imports })}</script><script type="module" src="/dist/lib/src/async-form.js"></script>`;

it('a JSON submit runs through at most 12 files of the form’s folder, and fetches no feature', async () => {
  let session;
  async function prepare(page) {
    session = await page.createCDPSession();
    await session.send('Profiler.enable');
    await session.send('Profiler.startPreciseCoverage', { callCount: true });
  }
  const form =
    '<async-form><form method="post" action="/save"><input name="a"></form></async-form>';
  const page = await app.open(html(HEAD, form), { prepare });
  await page.waitForSelector('async-form:defined');
  await page.type('input', 'x\n');
  (await app.request(1)).answer(200, '{"id":7}', { 'content-type': 'application/json' });
  await page.waitForSelector('async-form:state(saved)');

  const { result } = await session.send('Profiler.takePreciseCoverage');
  const scripts = result.filter(({ url }) => url.includes(FOLDER));
  // The first function of each is the module itself.
  const used = scripts.filter(({ functions }) =>
    functions.slice(1).some(({ ranges }) => ranges[0].count),
  );
  const namesOf = (list) => list.map(({ url }) => url.split(FOLDER)[1]);
  assert.ok(used.length > 5 && used.length <= 12, namesOf(used).join());
  assert.deepEqual(
    namesOf(scripts).filter((name) => name.startsWith('features/')),
    [],
  );
});
