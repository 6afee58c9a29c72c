import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { z } from 'zod';
import { fieldFor, pathOf } from '../../src/actions/field-paths.ts';
import { askedPause, backOff, isRetryable } from '../../src/actions/retry.ts';
import { errorsInText, errorsOf, givenErrors } from '../../src/actions/server-errors.ts';

/** Each message, under the field that it lands on. */
const placed = (json, names) =>
  errorsOf(json, names).map(({ path, message }) => [fieldFor(path, names)?.name ?? '', message]);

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
    [
      "Django's get_json_data()",
      { email: [{ message: 'Odd', code: 'invalid' }], __all__: [{ message: 'No', code: '' }] },
      ['email', 'message'],
      [
        ['email', 'Odd'],
        ['', 'No'],
      ],
    ],
    [
      'Django REST framework, as one text,',
      { email: 'is taken' },
      ['email'],
      [['email', 'is taken']],
    ],
    [
      'JSON:API',
      {
        errors: [
          { source: { pointer: '/data/attributes/first-name' }, title: 'Invalid', detail: 'Odd' },
          { source: { pointer: '/data' }, title: 'No' },
        ],
      },
      ['first_name', 'data'],
      [
        ['first_name', 'Odd'],
        ['', 'No'],
      ],
    ],
    [
      'Spring',
      {
        status: 400,
        error: 'Bad Request',
        path: '/users',
        errors: [
          { field: 'rows[1].qty', defaultMessage: 'Low', code: 'Min' },
          { objectName: 'user', defaultMessage: 'No' },
        ],
      },
      ['rows[0].qty', 'rows[1].qty'],
      [
        ['rows[1].qty', 'Low'],
        ['', 'No'],
      ],
    ],
    [
      'RFC 7807',
      { title: 'Invalid', 'invalid-params': [{ name: 'age', reason: 'Low' }] },
      ['age', 'title'],
      [['age', 'Low']],
    ],
    [
      'Rails, for a row and a date,',
      { 'addresses.city': ['Odd'], born_on: ['Late'], base: ['Low'] },
      [
        'user[addresses_attributes][0][city]',
        'user[born_on(1i)]',
        'user[born_on(2i)]',
        'user[base]',
      ],
      [
        ['user[addresses_attributes][0][city]', 'Odd'],
        ['user[born_on(1i)]', 'Late'],
        ['user[base]', 'Low'],
      ],
    ],
    [
      'FastAPI, for a union,',
      { detail: [{ loc: ['body', 'size', 'int'], msg: 'Odd' }] },
      ['size'],
      [['size', 'Odd']],
    ],
  ]) {
    it(`${framework} land on their fields`, () => assert.deepEqual(placed(json, names), expected));
  }
});

it("Zod's issues land on their fields, listed or flattened, from a server or from code", () => {
  const schema = z.object({ name: z.string('Odd') }).and(z.unknown().refine(() => false, 'No'));
  const { error } = schema.safeParse({});
  const expected = [
    { path: [], message: 'No' },
    { path: ['name'], message: 'Odd' },
  ];
  const sorted = (errors) => errors.toSorted((a, b) => a.path.length - b.path.length);
  const flat = z.flattenError(error);
  for (const json of [
    error.issues,
    { issues: error.issues },
    flat,
    { errors: flat },
    { error: flat },
  ]) {
    assert.deepEqual(sorted(errorsInText(JSON.stringify(json), ['name'])), expected);
    assert.deepEqual(sorted(givenErrors(json, ['name'])), expected);
  }
  assert.deepEqual(sorted(givenErrors(error, ['name'])), expected);
});

it('a lone message is about the whole form, unless it is about a field of that name', () => {
  const names = ['email', 'message'];
  for (const text of [
    '{"message":"Too late"}',
    '{"title":"Too late","status":400,"type":"about:blank"}',
    '{"error":{"message":"Too late","code":7}}',
    '{"statusCode":400,"message":"Too late","error":"Bad Request"}',
    '{"statusCode":400,"message":["Too late"],"error":"Bad Request"}',
    '"Too late"',
    'Too late\n',
  ]) {
    assert.deepEqual(errorsInText(text, names), [{ path: [], message: 'Too late' }], text);
  }
  assert.deepEqual(placed({ title: 'is taken' }, ['title']), [['title', 'is taken']]);
  assert.deepEqual(placed({ message: ['is short'] }, names), [['message', 'is short']]);
  assert.deepEqual(givenErrors({ message: 'is short' }, names), [
    { path: ['message'], message: 'is short' },
  ]);
});

it('JSON of another shape holds no errors', () => {
  for (const json of [null, 7, 'No', {}, { id: 7, name: 'Ada' }, { ok: false }, { errors: 3 }]) {
    assert.deepEqual(errorsOf(json), [], JSON.stringify(json));
  }
});

it('a key means the nearest field, and none of two that fit alike', () => {
  const find = (key, ...names) => fieldFor(pathOf(key), names)?.name;
  assert.equal(find('name', 'user[company][name]', 'user[name]'), 'user[name]');
  assert.equal(find('city', 'home[city]', 'work[city]'), undefined);
  assert.equal(find('name', 'Name', 'name'), 'name');
  assert.equal(find('rows.city', 'rows[0][city]', 'rows[1][city]'), undefined);
  assert.deepEqual(fieldFor(pathOf('mails.1'), ['mails[]']), { name: 'mails[]', index: 1 });
});

it('a page, a stack trace and broken JSON hold no message', () => {
  for (const text of [
    '<h1>No</h1>',
    '',
    'Error\n  at line 1',
    '{"name":["Od',
    'x'.repeat(400),
    '{"status":422,"error":"Unprocessable Entity"}',
  ]) {
    assert.deepEqual(errorsInText(text), [], text);
  }
});

it('a failure is tried again if it may pass, and no sooner than the server asks', () => {
  const answer = (status, headers) =>
    new Error('', { cause: new Response('', { status, headers }) });
  const statuses = [400, 403, 404, 408, 422, 429, 500, 501, 503];
  assert.deepEqual(
    statuses.filter((status) => isRetryable(answer(status))),
    [408, 429, 500, 503],
  );
  assert.deepEqual([new TypeError(), new Error(), undefined].map(isRetryable), [
    true,
    false,
    false,
  ]);
  const pause = (text) => askedPause(answer(429, { 'retry-after': text }));
  assert.deepEqual(['7', 'soon', new Date(0).toUTCString()].map(pause), [7000, 0, 0]);
  assert.ok(Math.abs(pause(new Date(Date.now() + 90_000).toUTCString()) - 90_000) < 30_000);
  // The server's clock is a day behind this device's.
  const [date, later] = [0, 90_000].map((ms) =>
    new Date(Date.now() - 86_400_000 + ms).toUTCString(),
  );
  assert.equal(askedPause(answer(503, { date, 'retry-after': later })), 90_000);
  assert.ok(backOff(1) <= 1000 && backOff(3) >= 3000 && backOff(99) <= 60_000);
});
