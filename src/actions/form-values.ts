// From a form's names and values to one nested object.
import { pathOf } from './field-paths.js';

/** A form's fields as an object, nested by their names. */
export type FormValues = Record<string, unknown>;

/** No two of a form's entries have the same path. */
export type ValueEntry = readonly [name: string, value: unknown];

/** Deeper than this is no model, and would only fill the stack. */
const MOST_STEPS = 32;

class Branch extends Map<string, unknown> {}

/** The same for each spelling of a name, such as `rows[0].qty` and `rows.0.qty`. */
export const keyOf = (name: string): string => pathOf(name).join('.');

/** Values are nested at each keystroke, and most names have one step. */
const stepsOf = (name: string) => (/^[\w-]+$/.test(name) ? [name] : pathOf(name));

/** Why a path can have no place of its own, if so. `keys` are those of all entries. */
function obstacleTo(path: string[], keys: Set<string>): string | undefined {
  if (!path.length || path.length > MOST_STEPS) return 'cannot be nested';
  let key = '';
  for (const step of path.slice(0, -1)) {
    key = key ? `${key}.${step}` : step;
    if (keys.has(key)) return `clashes with "${key}"`;
  }
}

function put(branch: Branch, path: string[], value: unknown): void {
  for (const step of path.slice(0, -1)) {
    if (!branch.has(step)) branch.set(step, new Branch());
    branch = branch.get(step) as Branch;
  }
  branch.set(path.at(-1)!, value);
}

const objectOf = (branch: Branch): FormValues =>
  Object.fromEntries([...branch].map(([step, node]) => [step, plain(node)]));

/** Only numbers that run from 0 make an array. Others may be ids, which must not be lost. */
function plain(node: unknown): unknown {
  if (!(node instanceof Branch)) return node;
  const indexes = Array.from(node, (_, i) => `${i}`);
  const isList = indexes.every((index) => node.has(index));
  return isList ? indexes.map((index) => plain(node.get(index))) : objectOf(node);
}

/** `onProblem` hears of each name that the page should mend. */
export function nest(entries: ValueEntry[], onProblem: (problem: string) => void): FormValues {
  const paths = entries.map(([name]) => stepsOf(name));
  const keys = new Set(paths.map((path) => path.join('.')));
  const root = new Branch();
  entries.forEach(([name, value], i) => {
    // Whoever merged the values into another object would change every object.
    if (paths[i].includes('__proto__')) return onProblem(`leaves "${name}" out of its values`);
    const obstacle = obstacleTo(paths[i], keys);
    if (obstacle) onProblem(`keeps "${name}" as one key of its values, since it ${obstacle}`);
    put(root, obstacle ? [name] : paths[i], value);
  });
  return objectOf(root);
}
