// Shows where a query matches an item.
import { MANY_SLIPS } from '../aligner.js';
import { Collection } from '../collection.js';
import { findMatches, type SearchMatch } from '../matches.js';
import { parseQuery } from '../query.js';
import { allWords } from '../scattered.js';
import type { SearchHit } from '../search-index.js';
import { withoutMarkup } from '../text/markup.js';
import { Spellings, type Synonyms } from '../text/spellings.js';
import { fieldsOf, textsOf, type ItemPaths } from './items.js';

/** A text in pieces, of which the second, the fourth and so on are matched. */
export type Pieces = string[];

const LEAD_LENGTH = 30;
const SNIPPET_LENGTH = 170;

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
    const matches = findMatches(collection, place, texts, query, allWords(MANY_SLIPS));
    return { item, score: 1, matches };
  });
}

function cut(text: string, edges: number[]): Pieces {
  return [0, ...edges].map((from, i) => text.slice(from, edges[i]));
}

const edgesIn = (matches: SearchMatch[], field: string, place: number) =>
  matches
    .filter((match) => match.field === field && (match.index ?? 0) === place)
    .flatMap(({ start, end }) => [start, end]);

/** A field's text. A list is joined. */
export function markField({ item, matches }: SearchHit<unknown>, field: string): Pieces {
  // A plain string is the first field, whichever that is.
  if (typeof item !== 'object') return cut(`${item}`, edgesIn(matches, matches[0]?.field, 0));
  let joined = '';
  const edges: number[] = [];
  textsOf(item, field).forEach((text, place) => {
    if (joined && text) joined += ', ';
    edges.push(...edgesIn(matches, field, place).map((edge) => edge + joined.length));
    joined += text;
  });
  return cut(joined, edges);
}

/** Both cut at a space if there is one, and never inside a character. */
function tail(text: string, length: number): string {
  if (text.length <= length) return text;
  return `…${text.slice(-length).replace(/^(\S*\s|\p{Cs})/u, '')}`;
}

function head(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length).replace(/(\s\S*|\p{Cs})$/u, '')}…`;
}

/** The passage of a field that has its matches, or else its start, with no HTML. */
export function markSnippet({ item, matches }: SearchHit<unknown>, field: string): Pieces {
  const texts = textsOf(item, field);
  const edges = texts.map((_, place) => edgesIn(matches, field, place));
  const most = Math.max(0, ...edges.map(({ length }) => length));
  const place = edges.findIndex(({ length }, i) => length === most && texts[i]);
  if (place < 0) return [''];
  const plain = withoutMarkup(texts[place]);
  const pieces = cut(
    plain.text,
    edges[place].map((edge) => plain.placeOf(edge)),
  ).map((piece) => piece.replace(/\s+/g, ' '));
  pieces[0] = pieces[0].trimStart();
  if (most) pieces[0] = tail(pieces[0], LEAD_LENGTH);
  const rest = pieces.pop()!.trimEnd();
  return [...pieces, head(rest, Math.max(LEAD_LENGTH, SNIPPET_LENGTH - pieces.join('').length))];
}
