import { readFile } from 'node:fs/promises';

const requests = new Map();

/** Middleware: `/flaky/<key>/<count>/<word>/` is dist/, where a file whose name has the word fails so many times. */
export async function flakyDist(context, next) {
  const [, count, word, path] = /^\/flaky\/\w+\/(\d+)\/([\w-]+)\/(.+)/.exec(context.path) ?? [];
  if (!path) return next();
  requests.set(context.path, (requests.get(context.path) ?? 0) + 1);
  context.respond = false;
  const fails = path.includes(word) && requests.get(context.path) <= count;
  const headers = { 'content-type': 'text/javascript', 'cache-control': 'no-store' };
  context.res
    .writeHead(fails ? 503 : 200, headers)
    .end(fails ? '' : await readFile(`dist/${path}`));
}
