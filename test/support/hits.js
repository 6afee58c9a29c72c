import { SearchIndex } from '../../src/search/index.ts';

export const find = (items, query, options) =>
  new SearchIndex(items).search(query, options).map(({ item }) => item);

/** The first hit for a query among a title and a decoy, with its matches in brackets. */
export function marked(title, query, options) {
  const [hit] = new SearchIndex(['Decoy', title], options).search(query);
  return hit?.matches.reduceRight(
    (text, { start, end }) =>
      `${text.slice(0, start)}[${text.slice(start, end)}]${text.slice(end)}`,
    hit.item,
  );
}
