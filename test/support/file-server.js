import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';

/** Serves the project's scripts to any origin, and counts them. A test can delay or fail some. */
export async function fileServer() {
  let held, failing;
  const files = {
    paths: [],
    /** Gzipped. */
    bytes: 0,
    reset() {
      held = failing = undefined;
      Object.assign(files, { paths: [], bytes: 0 });
    },
    /** Gives a way to let them go. */
    hold(pattern) {
      let release;
      held = { pattern, released: new Promise((resolve) => (release = resolve)) };
      return release;
    },
    failOnce: (pattern) => (failing = pattern),
    close: () => server.close().closeAllConnections(),
  };
  const server = createServer(async ({ url }, response) => {
    const [path] = url.split('?');
    files.paths.push(path);
    if (failing?.test(url)) {
      failing = undefined;
      return response.writeHead(503).end();
    }
    if (held?.pattern.test(url)) await held.released;
    const file = await readFile(`.${path}`).catch(() => undefined);
    if (!file) return response.writeHead(404).end();
    const body = gzipSync(file, { level: 9 });
    files.bytes += body.length;
    response
      .writeHead(200, {
        'access-control-allow-origin': '*',
        'cache-control': 'no-store',
        'content-encoding': 'gzip',
        'content-type': 'text/javascript',
      })
      .end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(files, { url: `http://127.0.0.1:${server.address().port}` });
}
