// Stands before an app server, as a web server does. It serves Attune, and can be a poor network.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, request as send } from 'node:http';
import { buffer } from 'node:stream/consumers';

/**
 * The templates say `<async-form swap>`. `front.attributes` takes the place of `swap`, and if that is
 * `undefined` the page gets no script. `front.intercept(request)` may take a request, and then has
 * to `pass()` it, or to `forward()`, `answer()` or `drop()` it.
 */
export async function startFront(port) {
  const front = { requests: [], scripts: [] };

  function rewrite(html) {
    if (front.attributes === undefined)
      return html.replace(/<script type="module".*<\/script>/, '');
    return html
      .replaceAll('<async-form swap>', `<async-form ${front.attributes}>`)
      .replace('</head>', `${front.head ?? ''}</head>`);
  }

  const server = createServer(async (incoming, response) => {
    const { method, url, headers } = incoming;
    // A browser sends a request again, unasked, if a connection that it reused is dropped.
    response.shouldKeepAlive = false;
    if (url === '/favicon.ico') return response.writeHead(204).end();
    if (url === '/bootstrap.css') {
      const css = await readFile('node_modules/bootstrap/dist/css/bootstrap.min.css');
      return response.writeHead(200, { 'content-type': 'text/css' }).end(css);
    }
    const [, file] = /^(?:\/static)?\/attune\/([^?]+)/.exec(url) ?? [];
    if (file) {
      front.scripts.push(file);
      return response
        .writeHead(200, { 'content-type': 'text/javascript' })
        .end(await readFile(`dist/${file}`));
    }
    const body = await buffer(incoming).catch(() => undefined);
    if (!body) return;
    const request = {
      method,
      url,
      body,
      line: `${method} ${url}`,
      answer: (status, headers, content) => response.writeHead(status, headers).end(content),
      drop: () => response.destroy(),
      /** Gives it to the app. Resolves with a function that passes the answer on. */
      async forward() {
        const [answer] = await once(
          send({ port, method, headers, host: '127.0.0.1', path: url, agent: false }).end(body),
          'response',
        );
        const bytes = await buffer(answer);
        const own = { ...answer.headers };
        for (const name of ['content-length', 'transfer-encoding', 'etag']) delete own[name];
        const isPage = /html/.test(own['content-type']);
        return () => request.answer(answer.statusCode, own, isPage ? rewrite(`${bytes}`) : bytes);
      },
      pass: async () => (await request.forward())(),
    };
    response.on('close', () => (request.isAborted = !response.writableEnded));
    front.requests.push(request);
    if (!front.intercept?.(request)) await request.pass().catch(request.drop);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(front, {
    url: `http://127.0.0.1:${server.address().port}`,
    lines: (pattern) => front.requests.map(({ line }) => line).filter((line) => pattern.test(line)),
    close: () => server.close().closeAllConnections(),
  });
}
