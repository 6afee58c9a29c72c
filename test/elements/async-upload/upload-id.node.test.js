import assert from 'node:assert/strict';
import { it } from 'node:test';
import { idIn } from '../../../src/elements/async-upload/upload-id.ts';

const FILE = { name: 'Crème brûlée.png' };

for (const [text, id = text] of [
  ['42'],
  ['12345678901234567890'],
  ['eyJfcmFpbHMiOnt9fQ==--9a1f'],
  ['https://files.example/a?key=b%20c'],
  ['uploads/Crème brûlée.png'],
  ['uploads/crème_brûlée_x7Kq.png'],
  ['Crème brûlée (1).png'],
  ['/media/My Files/Müller/x.png'],
  ['"a1"', 'a1'],
  ['{ "id": "two words" }', 'two words'],
  ['{ "id": 0 }', '0'],
]) {
  it(`${text} is an id`, () => assert.equal(idIn(text, FILE), id));
}

for (const text of [
  'Back soon',
  '"Back soon"',
  'メンテナンス中です。',
  '<b>Warning</b>',
  'Deprecated: strlen()\n7',
  'Could not store Crème brûlée.png',
  'false',
  'False',
  '-1',
  'Unauthorized.',
  '{"id":"x"',
  '{ "id": 0, "error": "full" }',
  'true',
  'null',
  '[7]',
  '{ "id": null }',
  '{ "success": false, "id": 0 }',
]) {
  it(`${JSON.stringify(text)} is no id`, () => assert.equal(idIn(text, FILE), undefined));
}
