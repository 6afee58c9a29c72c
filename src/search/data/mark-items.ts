import { MANY_SLIPS } from '../aligner.js';
import { Collection } from '../collection.js';
import { findMatches } from '../matches.js';
import { parseQuery } from '../query.js';
import { allWords } from '../scattered.js';
import type { SearchHit } from '../search-index.js';
import type { Synonyms } from '../text/accepted.js';
import { Spellings } from '../text/spellings.js';
import { highlightsOf } from './highlights.js';
import { fieldsOf, type ItemPaths } from './items.js';

/** Makes hits of items that were not found by an index, in their own order. */
export function markItems<Item>(
  items: Item[],
  text: string,
  paths: ItemPaths & { synonyms?: Synonyms },
): SearchHit<Item>[] {
  const query = parseQuery(text);
  const fields = text ? Object.keys(fieldsOf(paths)) : [];
  const collection = new Collection(fields, new Spellings(paths.synonyms));
  return items.map((item, place) => {
    const texts = text ? collection.textsOf(item) : [];
    collection.add(texts);
    const given = highlightsOf(item, paths);
    const matches = given.length
      ? given
      : findMatches(collection, place, texts, query, allWords(MANY_SLIPS));
    return { item, score: 1, matches };
  });
}
