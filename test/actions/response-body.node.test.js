import assert from 'node:assert/strict';
import { it } from 'node:test';
import { decodeText, fileNameOf, isFile, readBody } from '../../src/actions/response-body.ts';

const withHeaders = (headers) => new Response('', { headers });

it('a body is read up to its limit, and is left for the page', async () => {
  const response = new Response('12345');
  const [whole, tooLarge] = [await readBody(response, 5), await readBody(response, 4)];
  assert.deepEqual(
    [`${Buffer.from(whole)}`, tooLarge, await response.text()],
    ['12345', undefined, '12345'],
  );
});

it("text is decoded by its header's charset, or else by the page's", () => {
  const decode = (type, fallback) =>
    decodeText(Buffer.from([0xc4, 0xa0]), withHeaders({ 'content-type': type }), fallback);
  assert.equal(decode('text/html; charset="koi8-r"', 'utf-8'), 'д═');
  assert.equal(decode('text/html', 'koi8-r'), 'д═');
  assert.equal(decode('text/html; charset=nonsense'), 'Ġ');
});

it('a file is what a browser would save or open, and not data', () => {
  for (const [type, disposition, expected] of [
    ['text/html', 'attachment', true],
    ['text/plain', 'inline; filename="a.txt"', true],
    ['application/pdf', '', true],
    ['application/json', 'inline; filename=f.txt', false],
    ['text/plain', '', false],
    ['text/vnd.turbo-stream.html', '', false],
  ]) {
    const headers = { 'content-type': type, 'content-disposition': disposition };
    assert.equal(isFile(withHeaders(headers)), expected, type);
  }
});

it("an attachment's name is read as servers write it", () => {
  for (const [parameters, name] of [
    ['filename=a.csv; size=7', 'a.csv'],
    ['filename="a; \\"b\\".csv"', 'a; "b".csv'],
    [`filename="e.csv"; filename*=UTF-8''%C3%A9%20.csv`, 'é .csv'],
    [`filename="${Buffer.from('é').toString('latin1')}.csv"`, 'é.csv'],
    ['filename="100%.csv"', '100%.csv'],
  ]) {
    assert.equal(
      fileNameOf(withHeaders({ 'content-disposition': `attachment; ${parameters}` })),
      name,
    );
  }
  assert.equal(
    fileNameOf({ headers: new Headers(), url: 'http://localhost/a/b%20c.pdf?d=/e' }),
    'b c.pdf',
  );
});
