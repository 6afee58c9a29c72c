// Shows where a query matches an item.
import type { SearchMatch } from '../matches.js';
import type { SearchHit } from '../search-index.js';
import { textsOf } from './items.js';

/** A text in pieces, of which the second, the fourth and so on are matched. */
export type Pieces = string[];

export function cut(text: string, edges: number[]): Pieces {
  return [0, ...edges].map((from, i) => text.slice(from, edges[i]));
}

export const edgesIn = (matches: SearchMatch[], field: string, place: number) =>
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
