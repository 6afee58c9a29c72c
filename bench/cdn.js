import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createSecureServer } from 'node:http2';
import { extname } from 'node:path';
import { gzipSync } from 'node:zlib';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.html': 'text/html' };

/** Serves the project and `routes` with gzip, over HTTP/2, which browsers speak only with TLS. */
export async function serveLikeCdn() {
  const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout - -out -';
  const pem = execFileSync('openssl', request.split(' '), { stdio: ['ignore', 'pipe', 'ignore'] });
  const routes = {};
  const server = createSecureServer({ key: pem, cert: pem }, ({ url }, response) => {
    const body = gzipSync(routes[url] ?? readFileSync(`.${url}`), { level: 9 });
    response.writeHead(200, { 'content-type': TYPES[extname(url)], 'content-encoding': 'gzip' });
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { routes, url: `https://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
