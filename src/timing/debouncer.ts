import { checkDurations, checkKeys } from '../checks/arguments.js';
import { Pacer, PACER_KEYS, type PacerOptions } from './pacer.js';

export interface DebouncerOptions extends PacerOptions {
  /** The quiet time that ends a burst, in ms. Default: 300. */
  delay?: number;
  /** The longest that a burst may put off a run, in ms. */
  maxWait?: number;
}

export const DEBOUNCER_KEYS = `delay, maxWait, ${PACER_KEYS}`;

/** Turns a burst of calls into one run, once the calls pause. */
export class Debouncer extends Pacer {
  constructor(options: DebouncerOptions = {}) {
    checkKeys('options', options, DEBOUNCER_KEYS);
    const { delay = 300, maxWait = Infinity, leading = false } = options;
    checkDurations({ delay, maxWait });
    super({ delay, maxWait, leading }, options);
  }

  /** @internal Changes the timing, for a wait that is under way too. */
  configure({
    delay = 300,
    maxWait = Infinity,
    leading = false,
    trailing = true,
  }: DebouncerOptions): void {
    this.reschedule({ delay, maxWait, leading, trailing });
  }
}
