// Servers and forms spell one field in many ways: `address.city`, `user[address][city]`, `#/Address/City`.

/** The steps of a field's name, or of a server's key. */
export const pathOf = (name: string): string[] =>
  name.split(/[.[\]]/).filter((step) => step && step !== '$');

export interface FieldMatch {
  name: string;
  /** Which of the fields with that name, if the path says. */
  index?: number;
}

type Spelling = (steps: string[]) => string[];

const isIndex = (step: string) => /^\d+$/.test(step);

/** Rails spreads a date over `born_on(1i)`, `born_on(2i)` and `born_on(3i)`. */
const wholeName = (name: string) => name.replace(/\(\d[if]\)/, '');

/** Rails reports `company` for the fields `company_id` and `company_attributes`. */
const plainStep = (step: string) =>
  step
    .replace(/_(attributes|ids?)$/, '')
    .replace(/[-_]/g, '')
    .toLowerCase();

const asWritten: Spelling = (steps) => steps;
const plainly: Spelling = (steps) => steps.map(plainStep);
/** Rails does not say which row is at fault. */
const withoutRows: Spelling = (steps) => plainly(steps.filter((step) => !isIndex(step)));

const endsWith = (path: string[], end: string[]) =>
  end.length > 0 && end.every((step, i) => step === path[path.length - end.length + i]);

/** The names that end with a path, of which only the shortest count. */
function nearestNames(path: string[], names: string[], spell: Spelling): string[] {
  const matches = names
    .map((name) => ({ name, steps: spell(pathOf(wholeName(name))) }))
    .filter(({ steps }) => endsWith(steps, path))
    .sort((a, b) => a.steps.length - b.steps.length);
  return matches
    .filter(({ steps }) => steps.length === matches[0].steps.length)
    .map(({ name }) => name);
}

function candidatesFor(path: string[], names: string[]): string[] {
  const exact = nearestNames(path, names, asWritten);
  if (exact.length) return exact;
  const plain = nearestNames(plainly(path), names, plainly);
  return plain.length ? plain : nearestNames(plainly(path), names, withoutRows);
}

export const namesField = (path: string[], names: string[]): boolean =>
  candidatesFor(path, names).length > 0;

/** The field that a server's path means, if just one fits best. */
export function fieldFor(path: string[], names: string[]): FieldMatch | undefined {
  // A path may go on into the value: to an item of a list, or to FastAPI's branch of a union.
  for (let length = path.length; length > 0; length--) {
    const [name, ...others] = candidatesFor(path.slice(0, length), names);
    if (name === undefined) continue;
    // A message on the wrong field is worse than one above the form.
    if (others.some((other) => wholeName(other) !== wholeName(name))) return undefined;
    return isIndex(path[length] ?? '') ? { name, index: +path[length] } : { name };
  }
}
