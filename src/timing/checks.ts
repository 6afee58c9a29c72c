import type { Clock } from './clock.js';

export function check(valid: boolean, name: string, expected: string, value: unknown): void {
  if (!valid) throw new TypeError(`${name} must be ${expected}, not ${String(value)}`);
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

export function checkClock(clock: Clock): void {
  for (const method of ['now', 'setTimeout', 'clearTimeout'] as const) {
    checkFunction(`clock.${method}`, clock?.[method]);
  }
}

/** Unlike `instanceof`, this holds for an object from another window too. */
export const isObject = (value: unknown): value is object => Object(value) === value;
