export function check(valid: boolean, name: string, expected: string, value: unknown): void {
  if (valid) return;
  const shown = typeof value === 'string' ? `"${value}"` : String(value);
  throw new TypeError(`${name} must be ${expected}, not ${shown}`);
}

/** `choices` is a list such as `'a, b, c'`. */
export function checkChoice(name: string, value: unknown, choices: string): void {
  check(choices.split(', ').includes(value as string), name, `one of ${choices}`, value);
}

/** A misspelt key would leave a default in force, unseen. */
export function checkKeys(name: string, object: object, keys: string): void {
  check(isObject(object), name, 'an object', object);
  for (const key in object) checkChoice(`A key of ${name}`, key, keys);
}

export function checkFunction(name: string, value: unknown): void {
  check(typeof value === 'function', name, 'a function', value);
}

/** Checks each duration that is given. */
export function checkDurations(durations: Record<string, unknown>): void {
  for (const [name, ms = 0] of Object.entries(durations)) {
    check(typeof ms === 'number' && ms >= 0, name, 'a number of ms, 0 or more', ms);
  }
}

/** Unlike `instanceof`, this holds for an object from another window too. */
export const isObject = (value: unknown): value is object => Object(value) === value;
