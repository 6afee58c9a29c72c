import { resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { preview } from 'vite';
import { SearchIndex } from '../../src/search/index.js';
import { CITY_FIELDS, toCity } from '../data/city.js';
import { cityRows } from './city-rows.js';
import { createEndpoints } from './endpoints.js';

/** Serves a built demo and its endpoints on loopback, at `port` or the next free one. */
export async function serveDemo(folder, port = 0) {
  let index;
  const endpoints = createEndpoints(
    () => (index ??= SearchIndex.build(cityRows().map(toCity), { fields: CITY_FIELDS })),
  );

  async function answer(incoming) {
    const { method, url } = incoming;
    if (url === '/host.json') return Response.json({ hasEndpoints: true });
    const body = method === 'POST' ? await buffer(incoming) : undefined;
    return endpoints(new Request(new URL(url, 'http://localhost'), { method, body }));
  }

  async function middleware(incoming, outgoing, next) {
    if (!/^\/(api\/|host\.json$)/.test(incoming.url)) return next();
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
