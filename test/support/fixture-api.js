import { text as readText } from 'node:stream/consumers';

/**
 * A real HTTP server whose answers the tests script. Requests to `/api/<channel>/…` are logged and
 * held until a test answers them, so that order and delay are exact and nothing sleeps.
 *
 *   /api/log/<channel>              the requests so far
 *   /api/answer/<channel>/<number>  answers one: { status, headers, body, base64, drop, filler }
 *   /api/echo?status=&body=&…       answers at once; other parameters become headers
 */
export function fixtureApi() {
  const channels = new Map();
  const channel = (name) => channels.get(name) ?? channels.set(name, []).get(name);

  function reply(response, { status = 200, headers, body = '', base64, drop, filler }) {
    response.writeHead(status, {
      'content-type': 'application/json',
      'cache-control': 'no-store',
      ...(drop && { 'content-length': 100 }),
      ...headers,
    });
    // After the head, since a browser silently retries a request that got no byte back.
    if (drop) response.write('[', () => response.destroy());
    else if (filler) response.end(Buffer.alloc(filler, ' '));
    else
      response.end(
        base64
          ? Buffer.from(base64, 'base64')
          : typeof body === 'string'
            ? body
            : JSON.stringify(body),
      );
  }

  return async (request, response) => {
    const { pathname, search, searchParams } = new URL(request.url, 'http://localhost');
    const [, , verb, name, number] = pathname.split('/');
    const body = await readText(request);
    if (verb === 'echo') {
      const { status, body, base64, ...headers } = Object.fromEntries(searchParams);
      reply(response, { status: Number(status ?? 200), body, base64, headers });
    } else if (verb === 'log') {
      reply(response, { body: channel(name).map(({ entry }) => entry) });
    } else if (verb === 'answer') {
      reply(channel(name)[number].response, JSON.parse(body));
      reply(response, {});
    } else {
      const entry = {
        method: request.method,
        search,
        accept: request.headers.accept,
        query: searchParams.get('q'),
        body,
        aborted: false,
      };
      response.on('close', () => (entry.aborted = !response.writableEnded));
      channel(verb).push({ entry, response });
    }
  };
}
