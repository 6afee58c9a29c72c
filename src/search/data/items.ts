import { isObject } from '../../checks/arguments.js';
import { asText, DEFAULT_FIELDS, readPath } from '../fields.js';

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

export type FileFormat = 'json' | 'jsonl' | 'csv' | 'tsv' | 'text';

/** Dotted paths, for data of other shapes. */
export interface ItemPaths {
  format?: FileFormat;
  highlightPath?: string;
  itemsPath?: string;
  titleField?: string;
  subtitleField?: string;
  categoryField?: string;
  hrefField?: string;
  valueField?: string;
  /** A long text, of which the best passage shows. */
  snippetField?: string;
  /** A count, such as a population. */
  popularityField?: string;
  /** What is searched, with weights: `title:1.5 body:0.3`. */
  searchFields?: string;
  /** The number of all results, in an answer that holds some of them. */
  totalPath?: string;
  /** Hears of mistakes in the data that its author should mend. */
  onWarning?: (problem: string) => void;
}

const SNIPPET_WEIGHT = 0.3;

/** The texts of a field: one, or one for each place in a list. */
export const textsOf = (item: unknown, path: string): string[] =>
  typeof item === 'object' ? [readPath(item, path)].flat().map(asText) : [];

/** A field as text. A list is joined. */
export const fieldOf = (item: unknown, path: string): string =>
  textsOf(item, path).filter(Boolean).join(', ');

/** The text that a form can post for an id. There is none for one that has been rounded, or is a record. */
function textOfId(id: unknown): string | undefined {
  if (typeof id === 'number') return Math.abs(id) <= Number.MAX_SAFE_INTEGER ? `${id}` : undefined;
  if (!isObject(id)) return `${id}`;
  if (Array.isArray(id)) return id.map(asText).filter(Boolean).join(', ') || undefined;
  // Such as MongoDB's ObjectId, and its { "$oid": "…" } in JSON.
  if (typeof id.toString === 'function' && id.toString !== Object.prototype.toString)
    return `${id}`;
  const [[key, inner] = [], other] = Object.entries(id);
  return key?.startsWith('$') && !other ? textOfId(inner) : undefined;
}

/** An item's id as a form posts it, or why it cannot. It has neither if the item has no id. */
export function idOf(item: unknown, path: string): { id?: string; problem?: string } {
  const given = typeof item === 'object' ? readPath(item, path) : item;
  const id = given == null ? undefined : textOfId(given);
  if (given == null || id !== undefined) return { id };
  const cause =
    typeof given === 'number'
      ? 'a number too long to be exact; give it as text'
      : 'neither text nor a number';
  return { problem: `an item cannot be chosen, since its "${path}" is ${cause}` };
}

/** An item's id, if that is a number. A form posts it as text. */
export function numericIdOf(item: unknown, path: string): number | undefined {
  const id = typeof item === 'object' ? readPath(item, path) : item;
  return typeof id === 'number' ? id : undefined;
}

export const titleOf = (item: unknown, { titleField }: ItemPaths): string =>
  asText(item) || fieldOf(item, titleField || 'title');

/** Reads a list such as `title:1.5 body`. Gives `undefined` if a weight makes no sense. */
export function parseFields(list: string): [path: string, weight: number][] | undefined {
  const fields = (list.match(/[^\s,]+/g) ?? []).map((entry): [string, number] => {
    const [path, weight = 1] = entry.split(':');
    return [path, +weight];
  });
  const isValid = fields.every(([path, weight]) => path && weight > 0 && weight < Infinity);
  return isValid ? fields : undefined;
}

/** The paths that are searched, with their weights. The title comes first. */
export function fieldsOf(paths: ItemPaths): Record<string, number> {
  const { titleField, subtitleField, categoryField, snippetField, searchFields = '' } = paths;
  const title = titleField || 'title';
  const listed = parseFields(searchFields) ?? [];
  if (listed.length) {
    return Object.fromEntries([...listed.filter(([path]) => path === title), ...listed]);
  }
  const fields = { [title]: DEFAULT_FIELDS.title };
  fields[subtitleField || 'subtitle'] ??= DEFAULT_FIELDS.subtitle;
  fields.tags ??= DEFAULT_FIELDS.tags;
  fields[categoryField || 'category'] ??= DEFAULT_FIELDS.category;
  if (snippetField) fields[snippetField] ??= SNIPPET_WEIGHT;
  return fields;
}

/** Each path that the page has named for an item's field, with the attribute that names it. */
export function namedPaths(paths: ItemPaths): [attribute: string, path: string][] {
  const names = ['subtitle', 'category', 'href', 'snippet', 'popularity'] as const;
  const searched = parseFields(paths.searchFields ?? '') ?? [];
  return [
    ...names.flatMap((name): [string, string][] => {
      const path = paths[`${name}Field`];
      const isDefault = path === name && !['snippet', 'popularity'].includes(name);
      return path && !isDefault ? [[`${name}-field`, path]] : [];
    }),
    ...searched.map(([path]): [string, string] => ['search-fields', path]),
  ];
}

export const pathsInUse = (paths: ItemPaths): string[] => [
  paths.titleField || 'title',
  ...namedPaths(paths).map(([, path]) => path),
  paths.valueField || 'id',
  ...['id', 'subtitle', 'category', 'tags', 'href', 'boost'],
];
