import { until } from './page.js';

/** An address that answers at once. Other options become headers. */
export const echo = (options) => `/api/echo?${new URLSearchParams(options)}`;

export const echoBytes = (bytes, options) =>
  echo({ base64: btoa(String.fromCharCode(...bytes)), ...options });

/** An address whose requests wait until the test answers them. */
export function endpoint() {
  const name = crypto.randomUUID();
  const requests = async () => (await fetch(`/api/log/${name}`)).json();
  const received = (count) => until(async () => (await requests()).length >= count);
  return {
    url: `/api/${name}`,
    requests,
    received,
    aborted: (number) => until(async () => (await requests())[number].aborted),
    async answer(number, reply) {
      await received(number + 1);
      await fetch(`/api/answer/${name}/${number}`, { method: 'POST', body: JSON.stringify(reply) });
    },
  };
}
