// The server behind the scenes. It responds at once: the page holds each request on the fake clock.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { CITIES } from './data.js';

/** Another build, such as that of a release. */
const BUNDLE = process.env.ATTUNE_BUNDLE ?? 'dist/attune.js';

const PAGE = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width">
  <script src="/test/wandering/page/before-bundle.js"></script><script src="/attune.js"></script>
  <script type="module">window.stage = await import('/test/wandering/page/stage.js')</script><main></main>`;

const field = (i) => `<debounced-input name="line${i}" label="Line ${i}"></debounced-input>`;
const editPage = (length) => `<h1>Edit the address</h1><async-form>
  <form method="post" action="/save" style="display:grid;gap:1rem">
    ${Array.from({ length }, (_, i) => field(i + 1)).join('')}
    <search-select name="city" label="City" view="docked"><option>Lima<option>Oslo</search-select>
    <p><async-button type="submit">Save</async-button> <a href="/">Cancel</a></p>
  </form></async-form>`;

function reply({ pathname, searchParams }, uploads) {
  const json = (value) => ['application/json', JSON.stringify(value)];
  const query = searchParams.get('q')?.toLowerCase();
  if (pathname === '/') return ['text/html', PAGE];
  if (pathname === '/edit') return ['text/html', editPage(+searchParams.get('lines'))];
  if (pathname === '/cities') return json(CITIES.filter(({ id }) => id.includes(query)));
  if (pathname === '/upload') return json({ id: /filename="(.+?)"/.exec(uploads)[1] });
  if (pathname.endsWith('.js'))
    return ['text/javascript', readFile(pathname === '/attune.js' ? BUNDLE : `.${pathname}`)];
  return json({});
}

export async function startServer() {
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, 'http://localhost');
    const sent = await buffer(request).catch(() => {});
    if (!sent) return;
    if (request.headers['x-fail']) return response.writeHead(503).end();
    const [type, body] = reply(url, `${sent}`);
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(await body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
