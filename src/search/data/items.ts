import { isObject } from '../../checks/arguments.js';
import { MANY_SLIPS } from '../aligner.js';
import { Corpus } from '../corpus.js';
import { asText, DEFAULT_FIELDS, readPath, readTexts } from '../fields.js';
import { findMatches } from '../matches.js';
import { parseQuery } from '../query.js';
import { checkCount, type SearchHit } from '../search-index.js';

/** The shape that needs no field paths. */
export interface SearchItem {
  id?: string | number;
  title: string | number;
  subtitle?: string;
  category?: string;
  tags?: string[];
  href?: string;
  /** Breaks ties: higher comes first. */
  boost?: number;
}

/** Dotted paths, for data of other shapes. */
export interface ItemPaths {
  itemsPath?: string;
  titleField?: string;
  subtitleField?: string;
  categoryField?: string;
}

/** A field as text. A list is joined. */
export const fieldOf = (item: unknown, path: string): string =>
  typeof item === 'object' ? [readPath(item, path)].flat().map(asText).join(', ') : '';

export const titleOf = (item: unknown, { titleField }: ItemPaths): string =>
  asText(item) || fieldOf(item, titleField || 'title');

export function fieldsOf(paths: ItemPaths): Record<string, number> {
  const fields: Record<string, number> = {};
  for (const [name, weight] of Object.entries(DEFAULT_FIELDS)) {
    fields[paths[`${name}Field` as keyof ItemPaths] || name] ??= weight;
  }
  return fields;
}

const keysOf = (value: unknown) =>
  isObject(value)
    ? `the keys are ${Object.keys(value).slice(0, 20).join(', ') || 'none'}`
    : `found ${value}`;

/** The array in a file or an answer: the data itself, the one at `itemsPath`, or its only one. */
export function extractItems(data: unknown, paths: ItemPaths): unknown[] {
  const { itemsPath, titleField } = paths;
  const arrays =
    isObject(data) && !Array.isArray(data) ? Object.values(data).filter(Array.isArray) : [];
  const items = Array.isArray(data)
    ? data
    : itemsPath
      ? readPath(data, itemsPath)
      : arrays.length === 1 && arrays[0];
  if (!Array.isArray(items)) {
    const sought = itemsPath
      ? `No array at items-path "${itemsPath}"`
      : 'No single array of items, so set items-path';
    throw new Error(`${sought}; ${keysOf(data)}`);
  }
  checkCount(items.length);
  const sample = items.find(isObject);
  if (sample && !items.some((item) => titleOf(item, paths))) {
    throw new Error(
      `No item has a "${titleField || 'title'}" field, so set title-field; ${keysOf(sample)}`,
    );
  }
  return items;
}

/** The first `limit` items that have a title, in their own order, with the query marked. */
export function markItems<Item>(
  items: Item[],
  text: string,
  limit: number,
  paths: ItemPaths,
): SearchHit<Item>[] {
  const query = parseQuery(text);
  const fields = Object.keys(fieldsOf(paths));
  const corpus = new Corpus();
  const hits: SearchHit<Item>[] = [];
  for (const item of items) {
    if (hits.length >= limit) break;
    if (!titleOf(item, paths)) continue;
    const texts = readTexts(item, fields);
    corpus.addItem(texts);
    hits.push({
      item,
      score: 1,
      matches: findMatches(corpus, hits.length, texts, fields, query, MANY_SLIPS),
    });
  }
  return hits;
}
