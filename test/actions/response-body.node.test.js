import assert from 'node:assert/strict';
import { it } from 'node:test';
import { decodeText, fileNameOf, readBody } from '../../src/actions/response-body.ts';

const withHeaders = (headers) => new Response('', { headers });

it('a body is read up to its limit, and is left for the page', async () => {
  const response = new Response('12345');
  const [whole, tooLarge] = [await readBody(response, 5), await readBody(response, 4)];
  assert.deepEqual(
    [`${Buffer.from(whole)}`, tooLarge, await response.text()],
    ['12345', undefined, '12345'],
  );
});

it('text is decoded by its mark, its header, its <meta> or else its bytes', () => {
  const decode = (bytes, type = 'text/html') =>
    decodeText(bytes, withHeaders({ 'content-type': type }));
  const cyrillic = (start) => Buffer.concat([Buffer.from(start), Buffer.from([0xc4, 0xe0])]);
  assert.equal(decode(Buffer.from('\ufeffé', 'utf16le'), 'text/html; charset=utf-8'), 'é');
  assert.equal(decode(cyrillic(''), 'text/html; charset="windows-1251"'), 'Да');
  assert.match(decode(cyrillic('<meta charset=windows-1251>')), /Да$/);
  assert.match(decode(cyrillic('<meta charset=utf-8>'), 'text/html;charset=cp1251'), /Да$/);
  assert.equal(decode(Buffer.from('é'), 'text/html; charset=nonsense'), 'é');
  assert.equal(decode(Buffer.from('é', 'latin1')), 'é');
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
