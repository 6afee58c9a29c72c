import assert from 'node:assert/strict';
import { it } from 'node:test';
import { nest } from '../../src/actions/form-values.ts';

function nested(...names) {
  const problems = [];
  const values = nest(
    names.map((name, i) => [name, i]),
    (problem) => problems.push(problem),
  );
  return [values, ...problems];
}

it('nests by dots and brackets, with rows in the order of their numbers', () => {
  assert.deepEqual(nested('a.b', 'a[c]', 'rows[1].qty', 'rows.0.qty', 'tags[]'), [
    { a: { b: 0, c: 1 }, rows: [{ qty: 3 }, { qty: 2 }], tags: 4 },
  ]);
});

it('keeps numbers that do not run from 0 as keys, however large', () => {
  assert.deepEqual(nested('rows[1000000000].qty', 'ids[0]', 'ids[17]', 'odd[00]', '0'), [
    { rows: { 1000000000: { qty: 0 } }, ids: { 0: 1, 17: 2 }, odd: { '00': 3 }, 0: 4 },
  ]);
});

it('keeps both of two names that clash, in either order, and names them', () => {
  const problem = 'keeps "a.b" as one key of its values, since it clashes with "a"';
  assert.deepEqual(nested('a', 'a.b'), [{ a: 0, 'a.b': 1 }, problem]);
  assert.deepEqual(nested('a.b', 'a'), [{ a: 1, 'a.b': 0 }, problem]);
});

it('leaves out __proto__, and changes no prototype', () => {
  const [values, ...problems] = nested('__proto__.x', 'a[__proto__]', 'constructor.prototype.x');
  assert.deepEqual(values, { constructor: { prototype: { x: 2 } } });
  assert.deepEqual(problems, [
    'leaves "__proto__.x" out of its values',
    'leaves "a[__proto__]" out of its values',
  ]);
  assert.equal({}.x, undefined);
});

it('does not nest a name that has no steps, or endless ones', () => {
  const deep = 'a.'.repeat(100_000);
  const [values, ...problems] = nested('[]', deep);
  assert.deepEqual([values, problems.length], [{ '[]': 0, [deep]: 1 }, 2]);
});
