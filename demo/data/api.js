import { createEndpoints } from '../server/endpoints.js';
import { cityIndex } from './cities.js';

/** False on a static host. The page then runs the endpoints' code itself. */
export const hasEndpoints = fetch('host.json')
  .then((response) => response.json())
  .then((host) => host.hasEndpoints)
  .catch(() => false);

const inPage = createEndpoints(cityIndex);

/** Calls an endpoint, with POST if there is a `body`. Gives its JSON, or throws. */
export async function api(name, { query, ...options } = {}) {
  const request = new Request(`api/${name}?${new URLSearchParams(query)}`, {
    method: 'body' in options ? 'POST' : 'GET',
    ...options,
  });
  const response = await ((await hasEndpoints) ? fetch(request) : inPage(request));
  request.signal.throwIfAborted();
  const answer = await response.json();
  if (!response.ok) throw new Error(`${answer.error} (HTTP ${response.status})`);
  return answer;
}
