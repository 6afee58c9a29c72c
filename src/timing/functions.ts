import { checkDurations, checkFunction } from '../checks/arguments.js';
import { checkClock, clock as defaultClock, type Clock } from './clock.js';
import { Scheduler } from './scheduler.js';

export interface ThrottleOptions {
  leading?: boolean;
  trailing?: boolean;
  clock?: Clock;
}

export interface DebounceOptions extends ThrottleOptions {
  maxWait?: number;
}

/** Calling it, or `flush()`, returns the result of the latest run. */
export interface DebouncedFunction<This, Args extends unknown[], Result> {
  (this: This, ...args: Args): Result | undefined;
  cancel(): void;
  flush(): Result | undefined;
}

/** Keeps two habits of lodash's timers, since they shift the moment of some runs. */
class LodashScheduler extends Scheduler {
  /** A new timer always takes the full delay, even when `maxWait` is nearer. */
  protected override wind(_timeLeft: number, overdue?: boolean): void {
    if (overdue) this.suspend();
    if (overdue || !this.active) this.arm(this.schedule.delay);
  }

  /** A flush leaves its timer running. */
  protected override release(): void {
    this.timer = undefined;
    this.active = false;
  }
}

/** A drop-in for lodash's `debounce`. */
export function debounce<This, Args extends unknown[], Result>(
  fn: (this: This, ...args: Args) => Result,
  wait = 0,
  options: DebounceOptions = {},
): DebouncedFunction<This, Args, Result> {
  // Spread, not destructuring defaults: to lodash an option set to `undefined` is off, or zero.
  const settings = { leading: false, trailing: true, maxWait: Infinity, ...options };
  const { leading, trailing, maxWait = 0, clock = defaultClock } = settings;
  checkFunction('fn', fn);
  checkDurations({ wait, maxWait });
  checkClock(clock);

  let latestCall: (() => Result) | undefined;
  let result: Result | undefined;
  const schedule = { delay: wait, maxWait: Math.max(maxWait, wait), leading, trailing, clock };
  const scheduler = new LodashScheduler(schedule, () => {
    const call = latestCall!;
    latestCall = undefined;
    result = call();
  });

  function debounced(this: This, ...args: Args) {
    latestCall = () => fn.apply(this, args);
    scheduler.request();
    return result;
  }
  debounced.cancel = () => {
    latestCall = undefined;
    scheduler.cancel();
  };
  debounced.flush = () => {
    if (scheduler.active) scheduler.flush();
    return result;
  };
  return debounced;
}

/** A drop-in for lodash's `throttle`. */
export function throttle<This, Args extends unknown[], Result>(
  fn: (this: This, ...args: Args) => Result,
  wait = 0,
  options: ThrottleOptions = {},
): DebouncedFunction<This, Args, Result> {
  return debounce(fn, wait, { leading: true, ...options, maxWait: wait });
}
