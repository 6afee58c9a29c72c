// Reads a search server's own highlighting. Its markup only says where the marks go, and is never shown.
import { isObject } from '../../checks/arguments.js';
import { readPath, readTexts } from '../fields.js';
import type { SearchMatch } from '../matches.js';
import { merge, type Range } from '../ranges.js';
import { fieldsOf, type ItemPaths } from './items.js';

const MARK = /<\/?(?:em|mark)>/;
const ESCAPES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  '#39': "'",
  '#x27': "'",
  '#x2F': '/',
};

const unescaped = (text: string) =>
  text.replace(/&(#?\w+);/g, (whole, name) => ESCAPES[name] ?? whole);

function markedTextsIn(value: unknown): string[] {
  if (isObject(value)) return Object.values(value).flatMap(markedTextsIn);
  return typeof value === 'string' && MARK.test(value) ? [value] : [];
}

/** Where the marks of a fragment lie in a text, which may be plain, or the marked-up fragment itself. */
function rangesIn(text: string, fragment: string): Range[] {
  const pieces = fragment.split(MARK);
  const withTags = fragment.split(/(?<=<(?:em|mark)>)|(?=<\/(?:em|mark)>)/);
  const version = [withTags, pieces, pieces.map(unescaped)].find((it) =>
    text.includes(it.join('')),
  );
  let at = version ? text.indexOf(version.join('')) : 0;
  return (version ?? []).flatMap(({ length }, i): Range[] => {
    at += length;
    return i % 2 && length ? [[at - length, at]] : [];
  });
}

export function highlightsOf(item: unknown, paths: ItemPaths): SearchMatch[] {
  const fragments = paths.highlightPath ? markedTextsIn(readPath(item, paths.highlightPath)) : [];
  const fields = Object.keys(fieldsOf(paths));
  return (fragments.length ? readTexts(item, fields) : []).flatMap(({ text, field, index }) =>
    merge(fragments.flatMap((it) => rangesIn(text, it))).map(([start, end]) => ({
      field: fields[field],
      ...(index !== undefined && { index }),
      start,
      end,
    })),
  );
}
