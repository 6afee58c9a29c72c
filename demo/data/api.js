import { createEndpoints } from '../server/endpoints.js';
import { recall, remember } from '../site/memory.js';
import { cityIndex } from './cities.js';

/** False on a static host. The page then runs the endpoints' code itself. */
export const hasEndpoints = fetch('host.json')
  .then((response) => response.json())
  .then((host) => host.hasEndpoints)
  .catch(() => false);

const inPage = createEndpoints(cityIndex, { get: recall, set: remember });
const visitor = recall('visitor') ?? remember('visitor', Math.random().toString(36).slice(2));

/** Calls an endpoint, with POST if there is a `body`. Gives its `Response`. */
export async function send(name, { query, ...options } = {}) {
  const request = new Request(`api/${name}?${new URLSearchParams({ visitor, ...query })}`, {
    method: 'body' in options ? 'POST' : 'GET',
    ...options,
  });
  const response = await ((await hasEndpoints) ? fetch(request) : inPage(request));
  request.signal.throwIfAborted();
  return response;
}

/** Gives the answer's JSON, or throws. */
export async function api(name, options) {
  const response = await send(name, options);
  const answer = await response.json();
  if (!response.ok) throw new Error(`${answer.error} (HTTP ${response.status})`);
  return answer;
}
