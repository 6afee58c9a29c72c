import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fieldFor, pathOf } from '../../src/actions/field-paths.ts';
import { askedPause, backOff, isPassing } from '../../src/actions/retry.ts';
import { errorsOf, readErrors } from '../../src/actions/server-errors.ts';

/** Each message, under the field that it lands on. */
const placed = (json, names) =>
  errorsOf(json).map(({ path, message }) => [fieldFor(path, names) ?? '', message]);

describe('the errors of', () => {
  for (const [framework, json, names, expected] of [
    [
      'Rails',
      {
        name: ['is missing', 'is short'],
        'address.city': ['is odd'],
        company: ['must exist'],
        base: ['No'],
      },
      ['user[name]', 'user[address_attributes][city]', 'user[company_id]'],
      [
        ['user[name]', 'is missing'],
        ['user[name]', 'is short'],
        ['user[address_attributes][city]', 'is odd'],
        ['user[company_id]', 'must exist'],
        ['', 'No'],
      ],
    ],
    [
      'Django REST framework',
      { address: { city: ['Odd'] }, items: [{}, { count: ['Low'] }], non_field_errors: ['No'] },
      ['address.city', 'items[0]count', 'items[1]count'],
      [
        ['address.city', 'Odd'],
        ['items[1]count', 'Low'],
        ['', 'No'],
      ],
    ],
    [
      'Laravel',
      { message: 'Odd (and 2 more)', errors: { 'users.1.email': ['Odd'], 'tags.0': ['Long'] } },
      ['users[0][email]', 'users[1][email]', 'tags[]'],
      [
        ['users[1][email]', 'Odd'],
        ['tags[]', 'Long'],
      ],
    ],
    [
      'ASP.NET Core',
      {
        title: 'Invalid',
        status: 400,
        errors: { FirstName: ['Missing'], '$.age': ['Odd'], 'Items[0].Count': ['Low'], '': ['No'] },
      },
      ['firstName', 'age', 'Items[0].Count'],
      [
        ['firstName', 'Missing'],
        ['age', 'Odd'],
        ['Items[0].Count', 'Low'],
        ['', 'No'],
      ],
    ],
    [
      'RFC 9457',
      {
        title: 'Invalid',
        errors: [
          { pointer: '#/profile/color', detail: 'Odd' },
          { pointer: '/a~1b', detail: 'Low' },
          { detail: 'No' },
        ],
      },
      ['profile[color]', 'a/b'],
      [
        ['profile[color]', 'Odd'],
        ['a/b', 'Low'],
        ['', 'No'],
      ],
    ],
    [
      'FastAPI',
      {
        detail: [
          { loc: ['body', 'address', 'city'], msg: 'Odd', type: 'missing' },
          { loc: ['body'], msg: 'No' },
        ],
      },
      ['user[address][city]', 'body'],
      [
        ['user[address][city]', 'Odd'],
        ['', 'No'],
      ],
    ],
  ]) {
    it(`${framework} land on their fields`, () => assert.deepEqual(placed(json, names), expected));
  }
});

it('JSON of another shape holds no errors', () => {
  for (const json of [null, 7, 'No', {}, { id: 7, name: 'Ada' }, { ok: false }, { errors: 3 }]) {
    assert.deepEqual(errorsOf(json), [], JSON.stringify(json));
  }
});

it('a key means the nearest field, and none of two that fit alike', () => {
  const find = (key, ...names) => fieldFor(pathOf(key), names);
  assert.equal(find('name', 'user[company][name]', 'user[name]'), 'user[name]');
  assert.equal(find('city', 'home[city]', 'work[city]'), undefined);
  assert.equal(find('name', 'Name', 'name'), 'name');
});

it('only a 400 or 422 with JSON of a fair size is read, and its body is left', async () => {
  const read = (body, status = 422) => readErrors(new Response(body, { status }));
  const body = '{"name":["Odd"]}';
  const response = new Response(body, { status: 400 });
  assert.deepEqual(await readErrors(response), [{ path: ['name'], message: 'Odd' }]);
  assert.equal(await response.text(), body);
  const huge = JSON.stringify({ name: ['x'.repeat(2e6)] });
  for (const errors of [read(body, 500), read('<h1>No</h1>'), read(''), read(null), read(huge)]) {
    assert.deepEqual(await errors, []);
  }
});

it('a failure is tried again if it may pass, and no sooner than the server asks', () => {
  const answer = (status, headers) =>
    new Error('', { cause: new Response('', { status, headers }) });
  const statuses = [400, 403, 404, 408, 422, 429, 500, 503];
  assert.deepEqual(
    statuses.filter((status) => isPassing(answer(status))),
    [408, 429, 500, 503],
  );
  assert.deepEqual([new TypeError(), new Error(), undefined].map(isPassing), [true, false, false]);
  const pause = (text) => askedPause(answer(429, { 'retry-after': text }));
  assert.deepEqual(['7', 'soon', new Date(0).toUTCString()].map(pause), [7000, 0, 0]);
  assert.ok(Math.abs(pause(new Date(Date.now() + 90_000).toUTCString()) - 90_000) < 30_000);
  assert.ok(backOff(1) <= 1000 && backOff(3) >= 3000 && backOff(99) <= 60_000);
});
