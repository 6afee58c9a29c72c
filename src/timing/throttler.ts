import { checkDurations, checkKeys } from '../checks/arguments.js';
import { Pacer, PACER_KEYS, type PacerOptions } from './pacer.js';

export interface ThrottlerOptions extends PacerOptions {
  /** The least time between two runs, in ms. Default: 300. */
  interval?: number;
}

/** Runs the latest call, at most once per interval. */
export class Throttler extends Pacer {
  constructor(options: ThrottlerOptions = {}) {
    checkKeys('options', options, `interval, ${PACER_KEYS}`);
    const { interval = 300, leading = true } = options;
    checkDurations({ interval });
    super({ delay: Infinity, maxWait: interval, leading }, options);
  }
}
