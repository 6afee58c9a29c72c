// A small server-rendered app. Its views know nothing of Attune: they answer with pages and redirects.
import { editPage, listPage } from './trip-pages.js';

const MOST_DAYS = 30;

const cookieOf = ({ headers }, name) =>
  decodeURIComponent(
    RegExp(`(?:^|; )${name}=([^;]*)`).exec(headers.get('cookie') ?? '')?.[1] ?? '',
  );

const setting = (name, value) => ({
  'set-cookie': `${name}=${encodeURIComponent(value)}; Path=/app/`,
});

const toList = (headers) =>
  new Response(null, { status: 303, headers: { ...headers, location: '/app/' } });

/** `template` is the built app.html. Returns a function from `Request` to `Response`. Its state lives in memory. */
export function createTripsApp(template) {
  const trips = [
    ['Lisbon', 'Train', 5],
    ['Oslo', 'Ferry', 3],
    ['Vienna', 'Train', 4],
    ['Tallinn', 'Coach', 2],
  ].map(([city, transport, days], i) => ({ id: i + 1, city, transport, days }));

  function page(request, content, headers) {
    let html = template
      .replaceAll('="./', '="/')
      .replace(/<main>[^]*<\/main>/, () => `<main>${content}</main>`);
    if (cookieOf(request, 'script') === 'off') html = html.replace(/<script.*<\/script>/, '');
    return new Response(html, {
      headers: { ...headers, 'content-type': 'text/html; charset=utf-8' },
    });
  }

  function errorsIn({ id, city, days }) {
    const isTaken = trips.some(
      (it) => it.id !== id && it.city.toLowerCase() === city.toLowerCase(),
    );
    return {
      ...((isTaken || !city) && {
        city: city ? 'You have a trip there already.' : 'Enter a city.',
      }),
      ...(!(days >= 2 && days <= MOST_DAYS) && { days: `A trip takes 2 to ${MOST_DAYS} days.` }),
    };
  }

  async function save(request, trip) {
    const { city = '', transport, days, ticket } = Object.fromEntries(await request.formData());
    const edited = { ...trip, city: city.trim(), transport, days };
    const errors = errorsIn(edited);
    if (Object.keys(errors).length) return page(request, editPage(edited, errors));
    Object.assign(trip, edited, ticket?.name && { ticket: ticket.name });
    return toList(setting('flash', `The trip to ${trip.city} was saved.`));
  }

  function list(request, query) {
    const found = trips.filter(({ city }) =>
      city.toLowerCase().includes(query.trim().toLowerCase()),
    );
    return page(request, listPage(found, query, cookieOf(request, 'flash')), setting('flash', ''));
  }

  return async (request) => {
    const { pathname, searchParams } = new URL(request.url);
    const trip = trips.find(({ id }) => pathname === `/app/${id}/`);
    if (trip)
      return request.method === 'POST' ? save(request, trip) : page(request, editPage(trip));
    if (pathname === '/app.html')
      return toList(setting('script', searchParams.get('script') ?? ''));
    if (pathname !== '/app/') return new Response('No such page', { status: 404 });
    return list(request, searchParams.get('q') ?? '');
  };
}
