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
  const fetched = [];
  async function prepare(page) {
    page.on('request', (request) => fetched.push(request.url()));
    session = await page.createCDPSession();
    await session.send('Profiler.enable');
    await session.send('Profiler.startPreciseCoverage', { callCount: true });
  }
  const form =
    '<async-form><form method="post" action="/save"><input name="a"></form></async-form>';
  const page = await app.open(html(HEAD, form), { prepare });
  await page.waitForSelector('async-form:defined');
  // Sets the counts to zero.
  await session.send('Profiler.takePreciseCoverage');
  await page.type('input', 'x\n');
  (await app.request(1)).answer(200, '{"id":7}', { 'content-type': 'application/json' });
  await page.waitForSelector('async-form:state(saved)');

  const { result } = await session.send('Profiler.takePreciseCoverage');
  const namesOf = (urls) => urls.flatMap((url) => url.split(FOLDER)[1] ?? []);
  const used = namesOf(result.map(({ url }) => url));
  assert.ok(used.length > 5 && used.length <= 12, used.join());
  assert.ok(namesOf(fetched).includes('submit.js'));
  assert.deepEqual(
    namesOf(fetched).filter((name) => name.startsWith('features/')),
    [],
  );
});
