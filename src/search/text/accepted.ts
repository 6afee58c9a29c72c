// What an index accepts, for callers that check before there is an index.

/** Groups of words or phrases that stand for each other. */
export type Synonyms = readonly (readonly string[])[];

export const LONGEST_QUERY = 1000;

export function checkQuery(text: string): void {
  if (text.length > LONGEST_QUERY) {
    throw new RangeError(`The query has ${text.length} characters; the limit is ${LONGEST_QUERY}`);
  }
}

export const areSynonyms = (groups: unknown): groups is Synonyms =>
  Array.isArray(groups) &&
  groups.every((group) => Array.isArray(group) && group.every((it) => typeof it === 'string'));
