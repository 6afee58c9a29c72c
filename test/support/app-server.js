// A server-rendered app for whole-page tests. It keeps each request, and answers when told to.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { after, afterEach, before } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchChromiumWithTabs, openPage } from './chromium.js';

const TYPES = { js: 'text/javascript', css: 'text/css' };

export const html = (head, body) =>
  `<!doctype html><html lang="en" platform="fluent"><head><meta charset="utf-8"><title>App</title>${head}</head><body>${body}</body></html>`;

export const scripts = (...paths) =>
  paths.map((path) => `<script src="${path}"></script>`).join('');

/** Stops the page's waits, until `tick()` moves them on. */
export const FAKE_CLOCK = `<script type="module">
  import { fakeClock } from '/dist/lib/src/testing/index.js';
  window.clock = fakeClock();
</script>`;

export const tick = (page, ms) => page.evaluate((ms) => window.clock.tickAsync(ms), ms);

/**
 * `app.pages` maps a path to its body, or to a promise of that. Any other request under `/save` joins
 * `app.requests`, and waits for its `answer(status, body, headers)` or `drop()`. `app.charset` is
 * that of the first page. `app.handle(request)` may take any request first, by returning true.
 */
export function useApp() {
  const app = { pages: {}, requests: [], problems: [] };
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const type = `${TYPES[pathname.split('.').pop()] ?? 'text/html'}; charset=${(pathname === '/' && app.charset) || 'utf-8'}`;
    // A browser sends a request again, unasked, if a connection that it reused is dropped.
    response.shouldKeepAlive = false;
    const answer = (status, body = '', headers) =>
      response.writeHead(status, { 'content-type': type, ...headers }).end(body);
    const { method, url, headers } = request;
    const bytes = await buffer(request).catch(() => undefined);
    // It was cancelled on its way.
    if (!bytes) return;
    const line = `${method} ${url} ${bytes}`.trim();
    const drop = () => response.destroy();
    const kept = { line, method, url, headers, body: `${bytes}`, bytes, answer, drop, response };
    if (app.handle?.(kept)) return;
    if (pathname.startsWith('/save')) {
      app.requests.push(kept);
      return server.emit('kept');
    }
    const body = (await app.pages[pathname]) ?? (await readFile(`.${pathname}`).catch(() => {}));
    answer(body === undefined ? 204 : 200, body);
  });

  app.lines = () => app.requests.map(({ line }) => line);

  /** The request with this number, from 1, once it has come. */
  app.request = async (number) => {
    const signal = AbortSignal.timeout(15_000);
    while (app.requests.length < number) await once(server, 'kept', { signal });
    return app.requests[number - 1];
  };

  app.open = async (markup, { prepare, waitUntil } = {}) => {
    // A test may have closed it already, and Chromium may not answer for one that is navigating.
    await Promise.race([app.page?.close().catch(() => {}), sleep(2000, null, { ref: false })]);
    app.pages['/'] = markup;
    app.requests = [];
    Object.assign(app, await openPage(app.browser));
    app.page.setDefaultTimeout(15_000);
    await prepare?.(app.page);
    await app.page.goto(app.url, { waitUntil });
    return app.page;
  };

  before(async () => {
    app.browser = await launchChromiumWithTabs();
    await once(server.listen(0, '127.0.0.1'), 'listening');
    app.url = `http://127.0.0.1:${server.address().port}/`;
  });
  afterEach(() => server.closeAllConnections());
  after(async () => {
    await app.browser.close();
    server.close();
  });
  return app;
}
