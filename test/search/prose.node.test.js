import assert from 'node:assert/strict';
import { test } from 'node:test';
import MiniSearch from 'minisearch';
import { seeded } from '../../bench/random.js';
import { readmes } from '../../bench/search/corpora.js';
import { keywordQueries } from '../../bench/search/queries.js';
import { SearchIndex } from '../../src/search/index.ts';

const fields = { title: 1.5, body: 0.3 };
const FILLER = ' Some more of the usual words stand here.'.repeat(5);
const page = (body, title = 'Page') => ({ title, body: body + FILLER });

const find = (pages, query, options) =>
  new SearchIndex(pages, { fields, ...options }).search(query).map(({ item }) => item);

function marks(body, query, options) {
  const [hit] = new SearchIndex([page(body)], { fields, ...options }).search(query);
  return hit?.matches.map(({ start, end }) => hit.item.body.slice(start, end));
}

test('prose matches at the starts of words, and not across spaces', () => {
  const body = 'Steps to further the e-mail setup with useState.';
  for (const query of ['tofu', 'urth', 'stepsto'])
    assert.equal(marks(body, query), undefined, query);
  assert.deepEqual(
    ['fur', 'email', 'state', 'use state'].map((query) => marks(body, query)),
    [['fur'], ['e-mail'], ['State'], ['useState']],
  );
});

test('a page ranks by how often it has a word, for its length', () => {
  const order = [page('kiln kiln kiln'), page('kiln'), page(`kiln${FILLER}`), page('kilnfired')];
  assert.deepEqual(find(order.toReversed(), 'kiln'), order);
});

test('a rare word tells more than a common one', () => {
  const [rare, common] = [page('glaze glaze glaze clay'), page('glaze clay clay clay')];
  assert.deepEqual(find([common, rare, page('clay'), page('clay')], 'clay glaze'), [rare, common]);
});

test('a title with all the words comes first, and one with a part of a word does not', () => {
  const order = [
    page('', 'Glaze for clay'),
    page('clay glaze '.repeat(4)),
    page('glaze', 'Claymore'),
  ];
  assert.deepEqual(find(order.toReversed(), 'clay glaze'), order);
});

test('only a word that no page has is taken for a typo', () => {
  const [form, from] = [page('form'), page('from')];
  assert.deepEqual([find([form, from], 'form'), find([from], 'form')], [[form], [from]]);
  assert.deepEqual(marks('Install the library.', 'libraries instal'), ['Instal', 'library']);
});

test('a page with most of the words is found', () => {
  assert.deepEqual(marks('Glaze the clay.', 'how glaze clay'), ['Glaze', 'clay']);
});

test('the matches are those of the passage with the most of the query', () => {
  const body = `Clay. ${FILLER} Dry CLAY takes a Glaze. ${FILLER} glaze`;
  assert.deepEqual(marks(body, 'glaze clay'), ['CLAY', 'Glaze']);
});

test('tags are not searched, entities are read, and ranges are in the original', () => {
  const body =
    '<p class="intro">A <b>caf&eacute;</b> &amp; re<i>load</i></p><script>secret()</script>';
  for (const query of ['intro', 'amp', 'secret'])
    assert.equal(marks(body, query), undefined, query);
  assert.deepEqual(marks(body, 'cafe reload'), ['caf&eacute;', 're<i>load']);
  assert.deepEqual(marks('It gives an Array<string>.', 'string'), ['string']);
});

test('synonyms, umlauts and scripts without spaces work in prose too', () => {
  assert.deepEqual(marks('On St. Kitts.', 'saint', { synonyms: [['st', 'saint']] }), ['St']);
  assert.deepEqual(marks('In München.', 'muenchen'), ['München']);
  assert.deepEqual(marks('私は東京都に住んでいます。', '東京'), ['東京']);
});

test('pages can be added and removed', () => {
  const [first, second] = [page('kiln'), page('kiln kiln')];
  const index = new SearchIndex([first], { fields });
  index.add(second);
  assert.deepEqual(
    index.search('kiln').map(({ item }) => item),
    [second, first],
  );
  index.remove(second);
  assert.equal(index.count('kiln'), 1);
});

test('on real READMEs the wanted page comes first more often than with MiniSearch', () => {
  const pages = readmes();
  const ours = new SearchIndex(pages, { fields });
  const theirs = new MiniSearch({ idField: 'title', fields: ['title', 'body'] });
  theirs.addAll(pages);
  const cases = keywordQueries(pages, seeded(1));
  const [ourWins, theirWins] = [
    ({ query, wanted }) => ours.search(query, { limit: 1 })[0]?.item === wanted,
    ({ query, wanted }) => theirs.search(query)[0]?.id === wanted.title,
  ].map((isRight) => cases.filter(isRight).length);
  assert.ok(ourWins > theirWins, `${ourWins} against ${theirWins} of ${cases.length}`);
});
