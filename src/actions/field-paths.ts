// Servers and forms spell one field in many ways: `address.city`, `user[address][city]`, `#/Address/City`.

/** The steps of a field's name, or of a server's key. */
export const pathOf = (name: string): string[] =>
  name.split(/[.[\]]/).filter((step) => step && step !== '$');

/** Rails reports `company` for the fields `company_id` and `company_attributes`. */
const plainStep = (step: string) =>
  step
    .replace(/_(attributes|ids?)$/, '')
    .replace(/[-_]/g, '')
    .toLowerCase();

const endsWith = (path: string[], end: string[]) =>
  end.length > 0 && end.every((step, i) => step === path[path.length - end.length + i]);

function bestMatch(path: string[], names: string[], spell: (step: string) => string) {
  const wanted = path.map(spell);
  const matches = names
    .map((name) => ({ name, steps: pathOf(name).map(spell) }))
    .filter(({ steps }) => endsWith(steps, wanted))
    .sort((a, b) => a.steps.length - b.steps.length);
  const [best, next] = matches;
  // A message on the wrong field is worse than one above the form.
  return best && best.steps.length !== next?.steps.length ? best.name : undefined;
}

/** The name of the field that a server's path means, if just one fits best. */
export function fieldFor(path: string[], names: string[]): string | undefined {
  const name = bestMatch(path, names, String) ?? bestMatch(path, names, plainStep);
  const isOfList = /^\d+$/.test(path.at(-1) ?? '');
  return name ?? (isOfList ? fieldFor(path.slice(0, -1), names) : undefined);
}
