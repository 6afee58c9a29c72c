/** Dotted paths to search, each with its weight. A list gives them all the same weight. */
export type Fields = Record<string, number> | readonly string[];

/** A piece of an item's text. `index` is its place when the field holds an array. */
export interface FieldText {
  text: string;
  field: number;
  index?: number;
}

export const DEFAULT_FIELDS = { title: 1.5, subtitle: 0.8, tags: 0.7, category: 0.6 };

/**
 * Follows a dotted path. A key that has dots of its own is found too. An array on the way gives
 * an array of what its elements hold.
 */
export function readPath(value: unknown, path: string): unknown {
  const record = value as Record<string, unknown> | null | undefined;
  const found = record?.[path];
  if (found != null || !record) return found;
  if (Array.isArray(value) && !/^\d+(\.|$)/.test(path)) {
    return value.flatMap((element) => readPath(element, path));
  }
  const dot = path.indexOf('.');
  return dot < 0 ? found : readPath(record[path.slice(0, dot)], path.slice(dot + 1));
}

/** Strings and numbers are text. Anything else is none. */
export const asText = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? `${value}` : '';

/** The texts of an item. A plain string is the text of the first field. */
export function readTexts(item: unknown, paths: string[]): FieldText[] {
  if (typeof item !== 'object')
    return asText(item) ? [{ text: asText(item), field: 0, index: undefined }] : [];
  const texts: FieldText[] = [];
  const take = (value: unknown, field: number, index?: number) => {
    const text = asText(value);
    if (text) texts.push({ text, field, index });
  };
  paths.forEach((path, field) => {
    const value = readPath(item, path);
    if (Array.isArray(value)) value.forEach((part, index) => take(part, field, index));
    else take(value, field);
  });
  return texts;
}

/** A count, which a spreadsheet may have saved as "8,336,599". Anything else counts as none. */
export function asCount(value: unknown): number {
  const count = Number(value) || Number(asText(value).replace(/[\s,.'’]/g, ''));
  return count > 0 && count < Infinity ? count : 0;
}
