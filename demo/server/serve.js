import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { preview } from 'vite';
import { SearchIndex } from '../../src/search/index.js';
import { CITY_INDEX, toCity } from '../data/city.js';
import { cityRows } from './city-rows.js';
import { createEndpoints } from './endpoints.js';
import { createTripsApp } from './trips.js';

/** Serves a built demo and its endpoints on loopback, at `port` or the next free one. */
export async function serveDemo(folder, port = 0) {
  let index;
  const endpoints = createEndpoints(
    () => (index ??= SearchIndex.build(cityRows().map(toCity), CITY_INDEX)),
  );

  const trips = createTripsApp(readFileSync(resolve(folder, 'app.html'), 'utf8'));

  async function answer(incoming) {
    const { method, url, headers } = incoming;
    if (url === '/host.json') return Response.json({ hasEndpoints: true });
    const body = method === 'POST' ? await buffer(incoming) : undefined;
    const request = new Request(new URL(url, 'http://localhost'), { method, body, headers });
    return (url.startsWith('/api/') ? endpoints : trips)(request);
  }

  async function middleware(incoming, outgoing, next) {
    if (!/^\/(api\/|app[/.]|host\.json$)/.test(incoming.url)) return next();
    try {
      const response = await answer(incoming);
      outgoing.writeHead(response.status, Object.fromEntries(response.headers));
      outgoing.end(await response.text());
    } catch (error) {
      // A request that the page cancelled half way has nobody left to tell.
      if (!outgoing.destroyed) next(error);
    }
  }

  const server = await preview({
    configFile: false,
    appType: 'mpa',
    logLevel: 'warn',
    build: { outDir: resolve(folder) },
    preview: { host: '127.0.0.1', port },
    plugins: [
      {
        name: 'endpoints',
        configurePreviewServer: ({ middlewares }) => void middlewares.use(middleware),
      },
    ],
  });
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}
