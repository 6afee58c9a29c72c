import assert from 'node:assert/strict';
import { it } from 'node:test';
import { isAccepted, parseSize } from '../../../src/elements/async-upload/limits.ts';
import { formatSize } from '../../../src/elements/async-upload/sizes.ts';

it('reads sizes', () => {
  const texts = ['500', '5MB', '1.5 kb', '2MiB', '1G', '5 apples', '-1', ''];
  assert.deepEqual(texts.map(parseSize), [
    500,
    5e6,
    1500,
    2 ** 21,
    1e9,
    undefined,
    undefined,
    undefined,
  ]);
});

it('tells a part of a file in the unit of the whole', () => {
  const sizes = [
    formatSize(0, 'en'),
    formatSize(0, 'en', 2000),
    formatSize(1_250_000, 'de'),
    formatSize(5, 'not a tag'),
  ];
  assert.deepEqual(sizes.map((it) => it.replace(/\s/, ' ')).slice(0, 3), [
    '0 bytes',
    '0 kB',
    '1,3 MB',
  ]);
  assert.match(sizes[3], /5/);
});

it('goes on to the next unit where rounding would give 1,000', () => {
  const sizes = [999, 999_499, 999_500, 999_999, 999_949_999, 999_950_000];
  assert.deepEqual(
    sizes.map((it) => formatSize(it, 'en').replace(/\s/, ' ')),
    ['999 bytes', '999 kB', '1 MB', '1 MB', '999.9 MB', '1 GB'],
  );
});

const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

for (const [accept, name, type, expected] of [
  ['.jpg', 'PHOTO.JPG', 'image/jpeg', true],
  ['.JPG, .png', 'a.jpg', '', true],
  ['.jpg', 'jpg', '', false],
  ['.tar.gz', 'a.tar.gz', '', true],
  ['image/*', 'a.png', 'image/png', true],
  ['image/*', 'a.HEIC', '', true],
  ['image/*', 'README', '', false],
  ['text/csv', 'a.csv', 'application/vnd.ms-excel', true],
  ['application/pdf', 'a.txt', 'text/plain', false],
  [XLSX, 'Report.XLSX', '', true],
  [XLSX, 'packed.xlsx', 'application/zip', true],
  [XLSX, 'report.docx', '', false],
  ['application/msword', 'a.doc', '', true],
  ['application/epub+zip', 'book.epub', '', true],
  ['application/vnd.rar', 'a.rar', 'application/x-compressed', true],
  ['application/x-zip-compressed', 'setup.bin', '', false],
  ['image/svg+xml', 'feed.xml', 'text/xml', false],
  ['application/pdf', 'a.key', '', false],
  ['*/*', 'README', '', true],
  ['', 'README', '', true],
  ['nonsense', 'README', '', true],
]) {
  it(`accept="${accept}" ${expected ? 'takes' : 'refuses'} ${name}`, () => {
    assert.equal(isAccepted({ name, type }, accept), expected);
  });
}
