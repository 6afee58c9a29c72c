// Says what is wrong with a path, and what may be meant.
import { isObject } from '../../checks/arguments.js';
import { asText, readPath } from '../fields.js';
import { fieldOf, namedPaths, titleOf, type ItemPaths } from './items.js';

export const describe = (value: unknown): string =>
  isObject(value)
    ? `the keys are ${Object.keys(value).slice(0, 20).join(', ') || 'none'}`
    : `found ${value}`;

/** The path to the first value inside `value` that passes a test, the nearest first. */
export function pathTo(value: unknown, test: (value: unknown) => unknown, depth = 3): string {
  if (!isObject(value) || Array.isArray(value) || !depth) return '';
  const entries = Object.entries(value);
  const [nearest] = entries.find(([, inner]) => test(inner)) ?? [];
  if (nearest) return nearest;
  for (const [key, inner] of entries) {
    const path = pathTo(inner, test, depth - 1);
    if (path) return `${key}.${path}`;
  }
  return '';
}

function explain(attribute: string, path: string, items: unknown[]): string {
  const holder = items.map((item) => [readPath(item, path)].flat()[0]).find(isObject);
  const inner = pathTo(holder, asText);
  if (inner)
    return `"${path}" holds an object, so set ${attribute} to a path such as "${path}.${inner}"`;
  return `No item has a "${path}" field, so set ${attribute}; ${describe(items.find(isObject))}`;
}

/** Throws if no item has a title, and warns of each other path that leads to nothing. */
export function checkPaths(items: unknown[], paths: ItemPaths): void {
  if (!items.some(isObject)) return;
  if (!items.some((item) => titleOf(item, paths))) {
    throw new Error(explain('title-field', paths.titleField || 'title', items));
  }
  const checked = new Set<string>();
  for (const [attribute, path] of namedPaths(paths)) {
    const isMissing = !checked.has(path) && !items.some((item) => fieldOf(item, path));
    if (isMissing) paths.onWarning?.(explain(attribute, path, items));
    checked.add(path);
  }
}
