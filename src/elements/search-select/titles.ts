// From a text that was typed or pasted to the titles in it.

export const plainTitle = (text: string): string => text.trim().normalize().toLowerCase();

/** A spreadsheet's cells and rows. No title has these. */
const BREAK = /[\t\r\n]/;
const COMMA = /[,，、]/;
/** More commas than this are no title's. */
const MOST_PARTS = 8;

export const isNumber = (text: string): boolean => /^\d+$/.test(text);

export const hasComma = (text: string): boolean => COMMA.test(text);

export const isList = (text: string): boolean => BREAK.test(text) || hasComma(text);

/** The text up to its last comma, and the rest, which is still being typed. */
export function splitAtLastComma(text: string): [done: string, rest: string] {
  const end = text.split('').findLastIndex(hasComma) + 1;
  return [text.slice(0, end), text.slice(end).trimStart()];
}

/** Splits at each comma that is not within a title, as that of "Smith, Jones & Co" is. */
export function splitList(list: string, isTitle: (text: string) => boolean): string[] {
  const texts = list.split(BREAK).flatMap((line) => {
    // Each part keeps its comma.
    const parts = line.split(/(?<=[,，、])/);
    const join = (count: number) =>
      parts
        .slice(0, count)
        .join('')
        .replace(/[,，、]$/, '')
        .trim();
    const found = [];
    while (parts.length) {
      let count = Math.min(parts.length, MOST_PARTS);
      while (count > 1 && !isTitle(join(count))) count--;
      found.push(join(count));
      parts.splice(0, count);
    }
    return found;
  });
  return [...new Map(texts.filter(Boolean).map((text) => [plainTitle(text), text])).values()];
}
