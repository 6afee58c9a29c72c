// node server.js dist: serves a built app, and the JSON API that all four talk to.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { json } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css' };

const project = (name, owner, budget, ...titles) => ({
  name,
  owner,
  budget,
  deposit: 0,
  urgent: false,
  tasks: titles.map((title) => ({ title })),
});

export const sampleProjects = () =>
  new Map([
    ['1', project('Atlas', 7, 120_000, 'Sketch', 'Review')],
    ['2', project('Beacon', 8, 45_050, 'Wire')],
    ['3', project('Canopy', 9, 9_999, 'Call', 'Quote', 'Sign')],
  ]);

/** Gives the status and the JSON of an answer. */
export function answer(projects, { method, id, body }) {
  if (!id) return [200, [...projects].map(([id, { name }]) => ({ id: +id, name }))];
  if (!projects.has(id)) return [404, { message: 'There is no such project.' }];
  if (method !== 'PUT') return [200, projects.get(id)];
  if (!body) return [400, { message: 'The body has to be a project, as JSON.' }];
  const isTaken = [...projects].some(([other, { name }]) => other !== id && name === body.name);
  if (isTaken) return [422, { errors: { name: ['Another project has this name.'] } }];
  projects.set(id, body);
  return [200, body];
}

/** `handle` answers each request to the API, as `answer` does. */
export async function startServer(folder, handle, port = 0) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const [isApi, id] = /^\/api\/projects(?:\/(\w+))?$/.exec(pathname) ?? [];
    if (isApi) {
      const body = await json(request).catch(() => undefined);
      const [status, data] = await handle({ method: request.method, id, body }, response);
      const headers = { 'content-type': 'application/json', 'cache-control': 'no-store' };
      return response.writeHead(status, headers).end(JSON.stringify(data));
    }
    // Any other path is one of the app's routes.
    const type = TYPES[extname(pathname)];
    const file = await readFile(join(folder, type ? pathname : 'index.html')).catch(() => {});
    response.writeHead(file ? 200 : 404, { 'content-type': type ?? 'text/html' }).end(file);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const projects = sampleProjects();
  const { url } = await startServer(process.argv[2], (request) => answer(projects, request));
  console.log(url);
}
