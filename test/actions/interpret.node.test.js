import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { interpret, needsReadBack } from '../../src/actions/interpret.ts';

const PRESS = { isPressed: true, hasEdits: true };
const AUTOSAVE = { isAutosave: true, hasEdits: true };
const ERRORS = [{ path: ['name'], message: 'is taken' }];

const data = (response) => ({ response: { status: 200, kind: 'data', errors: [], ...response } });
const page = (page, redirect, response) => ({
  ...data({ kind: 'html', redirect, ...response }),
  page: { hasForm: false, ...page },
});
const ECHO = { hasForm: true, showsSentValues: true };
const readBack = (facts, found, showsEdits) => ({ ...facts, readBack: { found, showsEdits } });
const LOST = { failure: { reason: 'failed', retryable: true, mayHaveArrived: true } };

function resultOf(facts) {
  const { type, reason, retryable } = interpret(facts);
  return needsReadBack(facts) ? 'read back' : (reason ?? type) + (retryable ? ', retry' : '');
}

/** Each row has its name, its facts, and its result when pressed and, if that differs, by autosave. */
function table(title, rows, request = {}) {
  describe(title, () => {
    for (const [name, facts, pressed, autosaved = pressed] of rows) {
      it(`${name}: ${pressed}${autosaved === pressed ? '' : `, and by autosave ${autosaved}`}`, () => {
        const results = [PRESS, AUTOSAVE].map((it) =>
          resultOf(Object.freeze({ ...facts, request: { ...it, ...request } })),
        );
        assert.deepEqual(results, [pressed, autosaved]);
      });
    }
  });
}

table('a 2xx response', [
  [
    'with Attune-Result: saved, whatever its page',
    page({ hasForm: true, isMarked: true }, undefined, { declared: 'saved' }),
    'saved',
  ],
  ['with Attune-Result: invalid', data({ declared: 'invalid' }), 'invalid'],
  [
    'with another value of that header',
    page({ hasForm: true }, undefined, { declared: 'yes' }),
    'unconfirmed',
  ],
  ['that is not HTML', data(), 'saved'],
  ['whose JSON says that it failed', data({ isRejection: true }), 'invalid'],
  ['that is a file', data({ kind: 'file' }), 'ignored', 'unconfirmed'],
  [
    'with the form marked, as by WTForms, Symfony or Razor',
    page({ ...ECHO, isMarked: true }),
    'invalid',
  ],
  [
    'with the form and a new error, as from Django’s messages',
    page({ hasForm: true, hasNewError: true }),
    'invalid',
  ],
  [
    'with those after a redirect back, as by Laravel',
    page({ hasForm: true, hasNewError: true }, 'here'),
    'invalid',
  ],
  [
    'with a new error and the sent values',
    page({ ...ECHO, hasNewError: true }, 'here'),
    'read back',
  ],
  [
    'with the old values after a redirect',
    page({ hasForm: true, showsOldValues: true }, 'here'),
    'unconfirmed',
    'read back',
  ],
  ['that is a redirect which was not followed', page({}, 'unseen'), 'read back'],
  [
    'with a new error on a page that lacks the form',
    page({ hasNewError: true }, 'elsewhere'),
    'unconfirmed',
  ],
  ['with the values that were sent', page(ECHO), 'read back'],
  ['with those after a redirect back, as with Tailwind’s errors', page(ECHO, 'here'), 'read back'],
  [
    'with those on another page, such as a new record’s',
    page(ECHO, 'elsewhere'),
    'saved',
    'read back',
  ],
  ['after a redirect that only adds a slash', page({ hasForm: true }, 'slash'), 'read back'],
  ['that asks for a password', page({ asksForPassword: true }, 'elsewhere'), 'read back'],
  ['whose URL names this page', page({ leadsBack: true }, 'elsewhere'), 'read back'],
  ['that is a proxy’s page', page({ isUnrelated: true }), 'unconfirmed'],
  [
    'that is a maintenance page, after a redirect',
    page({ isUnrelated: true }, 'elsewhere'),
    'unconfirmed',
    'read back',
  ],
  ['with the form, other values and no redirect', page({ hasForm: true }), 'unconfirmed'],
  [
    'with a sign-in form that has come back',
    page({ hasForm: true, isSignInForm: true }, 'here'),
    'unconfirmed',
  ],
  ['with the form blank after a redirect', page({ hasForm: true }, 'here'), 'saved', 'read back'],
  ['that is any other page', page({}, 'elsewhere'), 'saved', 'read back'],
  ['that is a page which could not be read', data({ kind: 'html' }), 'unconfirmed'],
]);

table(
  'with no edits to lose, a response',
  [
    [
      'that asks for a password, as after signing out',
      page({ asksForPassword: true }, 'elsewhere'),
      'unconfirmed',
    ],
  ],
  { hasEdits: false },
);

const SIGN_IN = page({ asksForPassword: true }, 'elsewhere');

table('a read-back', [
  ['that shows the edits', readBack(page(ECHO), 'form', true), 'saved'],
  ['that lacks them', readBack(page(ECHO, 'here'), 'form', false), 'unconfirmed'],
  [
    'that lacks them, after a redirect that added a slash',
    readBack(page({}, 'slash'), 'form', false),
    'unconfirmed',
  ],
  [
    'that lacks them, after a redirect to another page',
    readBack(page({ leadsBack: true }, 'elsewhere'), 'form', false),
    'saved',
    'unconfirmed',
  ],
  ['of an edit that cannot show, after a redirect', readBack(page(ECHO, 'here'), 'form'), 'saved'],
  ['of an edit that cannot show, with no redirect', readBack(page(ECHO), 'form'), 'unconfirmed'],
  [
    'of an edit that cannot show, after a maintenance page',
    readBack(page({ isUnrelated: true }, 'elsewhere'), 'form'),
    'unconfirmed',
  ],
  ['that leads to the same sign-in', readBack(SIGN_IN, 'signIn'), 'signedOut'],
  [
    'of a public page, whose save needed a sign-in',
    readBack(page({ asksForPassword: true, leadsBack: true }, 'elsewhere'), 'form', false),
    'signedOut',
  ],
  [
    'of a public page, whose save has led to a sign-in',
    readBack(SIGN_IN, 'form', false),
    'unconfirmed',
  ],
  [
    'that lacks them, after a new error',
    readBack(page({ ...ECHO, hasNewError: true }), 'form', false),
    'invalid',
  ],
  [
    'that lacks them, after a redirect that was not followed',
    readBack(page({}, 'unseen'), 'form', false),
    'unconfirmed',
  ],
  ['that fails', readBack(SIGN_IN, 'failed'), 'unconfirmed'],
]);

table(
  'a sign-up',
  [['that has led to the sign-in', readBack(SIGN_IN, 'form', false), 'saved', 'unconfirmed']],
  { hasPassword: true },
);

const status = (status, response) => data({ status, ...response });

table('another status', [
  ['401', status(401), 'signedOut'],
  ['403', status(403), 'forbidden'],
  ['400 with no message, as for a stale token', status(400), 'failed'],
  ['409 with no message', status(409), 'conflict'],
  ['409 about the version', status(409, { errors: ERRORS, isAboutVersion: true }), 'conflict'],
  ['409 with a message', status(409, { errors: ERRORS }), 'invalid'],
  ['413', status(413), 'tooLargeToUpload'],
  ['422 with the form', page({ hasForm: true }, undefined, { status: 422 }), 'invalid'],
  ['429', status(429), 'failed, retry'],
  ['503', status(503), 'failed, retry'],
  ['504', status(504), 'unconfirmed', 'failed, retry'],
  ['500 after a redirect', status(500, { redirect: 'elsewhere' }), 'unconfirmed', 'failed, retry'],
  ['none, as the connection is lost', LOST, 'unconfirmed', 'failed, retry'],
]);

table(
  'for a form that creates,',
  [
    ['a lost connection', LOST, 'unconfirmed'],
    ['no network', { failure: { ...LOST.failure, mayHaveArrived: false } }, 'failed, retry'],
    ['504', status(504), 'unconfirmed'],
    ['500', status(500), 'failed, retry', 'unconfirmed'],
    ['503', status(503), 'failed, retry'],
    [
      'a list with its title',
      readBack(page({ mentionsEdits: true }, 'elsewhere'), 'form', false),
      'saved',
    ],
    ['a list without that', readBack(page({}, 'elsewhere'), 'form', false), 'saved', 'unconfirmed'],
  ],
  { creates: true },
);

table(
  'a GET',
  [
    ['that gives a page', page({}), 'ignored', 'failed'],
    ['that gives JSON', data(), 'saved'],
    ['whose connection is lost', LOST, 'failed, retry'],
  ],
  { isQuery: true },
);

it('a page for a button such as Preview is no save, unless a redirect has led to it', () => {
  const request = { ...PRESS, isDiverted: true };
  assert.deepEqual(
    [page({}), page({}, 'elsewhere')].map((it) => resultOf({ ...it, request })),
    ['ignored', 'saved'],
  );
});

it('a result has the value that was saved, or the errors', () => {
  assert.deepEqual(interpret({ ...data(), request: PRESS, value: 7 }), { type: 'saved', value: 7 });
  assert.deepEqual(interpret({ ...status(422, { errors: ERRORS }), request: PRESS }), {
    type: 'invalid',
    errors: ERRORS,
  });
});
