export function searchCities(server, parameters, headers) {
  const text = parameters.get('q');
  return fetch(`${server}/cities/_search`, {
    method: 'POST',
    headers: { ...headers, 'content-type': 'application/json' },
    body: JSON.stringify({
      query: text
        ? { match_bool_prefix: { name: { query: text, operator: 'and' } } }
        : { match_all: {} },
      highlight: { fields: { name: {} } },
      from: Number(parameters.get('from')),
      size: Math.min(100, Number(parameters.get('size'))),
    }),
  });
}
