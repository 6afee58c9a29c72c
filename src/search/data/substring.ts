import { titleOf } from './items.js';
import type { LocalSearch, SearchData } from './search-data.js';

const plain = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Stands in for the index: the items whose title holds the text, with those that start with it first. */
export function searchBySubstring<Item>(items: Item[], data: SearchData<Item>): LocalSearch<Item> {
  return (query, { offset, limit }) => {
    const text = plain(query);
    const found = items
      .map((item) => ({ item, title: plain(titleOf(item, data)) }))
      .filter(({ title }) => title && title.includes(text))
      .sort((a, b) => +b.title.startsWith(text) - +a.title.startsWith(text));
    const hits = found
      .slice(offset, offset + limit)
      .map(({ item }) => ({ item, score: 1, matches: [] }));
    const hasMore = !!data.paged && found.length > offset + limit;
    return { hits, hasMore, size: hits.length, count: data.paged ? () => found.length : undefined };
  };
}
