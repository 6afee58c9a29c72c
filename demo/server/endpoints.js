// Uses only what Node and browsers share, so that on a static host the page can run it itself.

const LONGEST_WAIT_MS = 5000;
const DRAFT_FIELDS = ['title', 'tags', 'body'];

/** Loopback answers at once. These waits stand in for a network, so there is something to see. */
const wait = (ms) => new Promise((resolve) => setTimeout(resolve, Math.min(ms, LONGEST_WAIT_MS)));

const refuse = (status, error) => Response.json({ error }, { status });

/** Returns a function from `Request` to `Response`. `store` keeps what is saved, by key. */
export function createEndpoints(cityIndex, store = new Map()) {
  const usernames = new Set(['admin', 'attune', 'root']);
  let saves = 0;

  function refusalOf(username, status) {
    const name = username?.trim().toLowerCase();
    const message = name === '' ? 'Enter a name' : usernames.has(name) && 'That name is taken';
    return message ? Response.json({ errors: { username: message } }, { status }) : undefined;
  }

  const routes = {
    async 'GET cities'({ q = '', latency = 0, failure = 0 }) {
      const [index] = await Promise.all([cityIndex(), wait(Number(latency) || 0)]);
      if (Math.random() * 100 < Number(failure)) return refuse(503, 'Failed, as asked');
      return index.search(q, { limit: 8 }).map((hit) => hit.item);
    },

    async 'POST save'({ fail }) {
      await wait(900);
      return fail ? refuse(500, 'Failed, as asked') : { id: ++saves };
    },

    'GET record': ({ visitor, name }) => store.get(`${visitor} ${name}`) ?? {},

    async 'POST record'({ visitor, name, fail }, request) {
      const values = await request.json();
      const refusal = fail ? refuse(500, 'Failed, as asked') : refusalOf(values.username, 422);
      if (!refusal) store.set(`${visitor} ${name}`, values);
      await wait(900);
      return refusal ?? { id: ++saves };
    },

    async 'GET username'({ name = '' }) {
      await wait(500);
      return { isFree: !usernames.has(name.trim().toLowerCase()) };
    },

    async 'POST accounts'(_query, request) {
      const { username } = await request.json();
      await wait(900);
      const refusal = refusalOf(username, 409);
      if (refusal) return refusal;
      usernames.add(username.trim().toLowerCase());
      return { username };
    },

    'GET draft': ({ visitor }) => store.get(`${visitor} draft`) ?? {},

    async 'POST draft'({ visitor, field }, request) {
      if (!DRAFT_FIELDS.includes(field)) return refuse(400, 'No such field');
      const text = await request.text();
      store.set(`${visitor} draft`, { ...store.get(`${visitor} draft`), [field]: text });
      await wait(400);
      return { field };
    },

    async 'POST upload'(_query, request) {
      const { byteLength } = await request.arrayBuffer();
      await wait(150);
      return { received: byteLength };
    },
  };

  return async (request) => {
    const { pathname, searchParams } = new URL(request.url);
    const route = routes[`${request.method} ${pathname.split('/').pop()}`];
    if (!route) return refuse(404, 'No such endpoint');
    try {
      const result = await route(Object.fromEntries(searchParams), request);
      return result instanceof Response ? result : Response.json(result);
    } catch (error) {
      return refuse(400, error.message);
    }
  };
}
