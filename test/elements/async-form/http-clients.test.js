// Angular's HttpClient is tested in its sample app.
import axios from 'axios';
import ky from 'ky';
import { ofetch } from 'ofetch';
import '../../../src/index.ts';
import { aboveForm, append, mountForm, statusOf } from '../../support/async-form.js';
import { clock, expect, record, until } from '../../support/page.js';
import { echo, endpoint } from '../../support/server.js';

const FIELD = '<debounced-input id="name" label="Name" name="name" value="Ada"></debounced-input>';

const CLIENTS = {
  axios: (url, values) => axios.put(url, values),
  ky: (url, json) => ky.put(url, { json, retry: 0 }).json(),
  ofetch: (url, body) => ofetch(url, { method: 'PUT', body }),
  'a thrown Response': (url) =>
    fetch(url, { method: 'PUT' }).then((response) =>
      response.ok ? response.json() : Promise.reject(response),
    ),
};

async function saveBy(send) {
  const page = await mountForm(FIELD, 'autosave');
  const errors = record(page.element, 'action-error');
  const rejections = [];
  page.element.action = ({ values }) =>
    send(values).catch((error) => Promise.reject(rejections[rejections.push(error) - 1]));
  await append(page.name, 'm');
  await clock.tickAsync(1000);
  return { ...page, errors, rejections };
}

for (const [client, put] of Object.entries(CLIENTS)) {
  describe(`an action that rejects, by ${client}`, () => {
    it('has a 422’s errors on their fields, and its own error in action-error', async () => {
      const url = echo({
        status: 422,
        body: JSON.stringify({ errors: { name: ['is taken'], base: ['No'] } }),
      });
      const { element, name, errors, rejections } = await saveBy((values) => put(url, values));
      await until(() => errors.length);
      expect([name.error, aboveForm(element)]).to.eql(['is taken', ['No']]);
      expect(errors[0].error).to.equal(rejections[0]);
    });

    it('tells of a conflict', async () => {
      const { element, errors } = await saveBy((values) => put(echo({ status: 412 }), values));
      await until(() => errors.length);
      expect(aboveForm(element)).to.eql(['This was changed elsewhere in the meantime.']);
    });

    it('tries again after a broken connection, and when a 503 says so', async () => {
      const server = endpoint();
      const { element, errors, rejections } = await saveBy((values) => put(server.url, values));
      await server.answer(0, { drop: true });
      await until(() => errors.length === 1);
      await clock.tickAsync(1000);
      await server.answer(1, { status: 503, headers: { 'retry-after': '9' } });
      await until(() => errors.length === 2);
      await clock.tickAsync(8999);
      expect([element.state, rejections.length]).to.eql(['ready', 2]);
      await clock.tickAsync(1);
      await server.answer(2, { body: {} });
      await until(() => statusOf(element) === 'Saved');
    });
  });
}

describe('an action that rejects with { errors }', () => {
  it('has them on their fields', async () => {
    const { name } = await saveBy(() =>
      Promise.reject({ errors: [{ path: ['name'], message: 'is taken' }] }),
    );
    expect(name.error).to.equal('is taken');
  });

  it('shows none of an AggregateError', async () => {
    const { element } = await saveBy(() => Promise.any([Promise.reject(new Error('internal'))]));
    expect([aboveForm(element), statusOf(element)]).to.eql([[], 'Not saved Retry']);
  });
});
