import { checkFunction } from '../checks/arguments.js';

/** A source of time. `now()` is in milliseconds and never goes backwards. */
export interface Clock {
  now(): number;
  setTimeout(callback: () => void, ms: number): unknown;
  clearTimeout(handle: unknown): void;
}

export function checkClock(clock: Clock): void {
  for (const method of ['now', 'setTimeout', 'clearTimeout'] as const) {
    checkFunction(`clock.${method}`, clock?.[method]);
  }
}

export interface Wait {
  due: number;
  callback: () => void;
  timer?: ReturnType<typeof setTimeout>;
  isDeadline?: boolean;
}

interface Timeline {
  time: number;
  /** The last reading of `performance.now()`. */
  reading: number;
  /** Set by `fakeClock()`: time moves only when a test moves it. */
  frozen?: boolean;
  waits: Set<Wait>;
  /** Code that is on its way, which the test helpers wait for. */
  imports?: Set<Promise<unknown>>;
}

/** Global, so that the test helpers also reach a copy of Attune that came from a script tag. */
export const timeline = ((globalThis as Record<symbol, Timeline | undefined>)[
  Symbol.for('attune.timeline')
] ??= { time: 0, reading: 0, waits: new Set() });

/** A longer native timeout overflows and fires at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

export function startWait(wait: Wait, ms = wait.due - clock.now()): void {
  wait.timer = setTimeout(
    () => (ms > LONGEST_TIMEOUT ? startWait : endWait)(wait),
    Math.min(ms, LONGEST_TIMEOUT),
  );
}

export function endWait(wait: Wait): void {
  clock.clearTimeout(wait);
  // Believe the timer: some fake timers leave `performance.now()` alone.
  timeline.time = Math.max(clock.now(), wait.due);
  wait.callback();
}

/** The default clock. It looks up the global timers at each use, so it obeys fake ones. */
export const clock: Clock = {
  now() {
    const reading = Math.round(performance.now());
    if (!timeline.frozen) timeline.time += Math.max(0, reading - timeline.reading);
    timeline.reading = reading;
    return timeline.time;
  },
  setTimeout(callback, ms) {
    const wait = { due: clock.now() + ms, callback };
    timeline.waits.add(wait);
    if (!timeline.frozen) startWait(wait, ms);
    return wait;
  },
  clearTimeout(wait: Wait) {
    if (timeline.waits.delete(wait)) clearTimeout(wait.timer);
  },
};

/** The default clock, for waits that are no reason for Node to keep running. */
export const backgroundClock: Clock = {
  now: () => clock.now(),
  setTimeout(callback, ms) {
    const wait = clock.setTimeout(callback, ms) as { timer?: { unref?(): void } };
    wait.timer?.unref?.();
    return wait;
  },
  clearTimeout: (wait) => clock.clearTimeout(wait),
};

/** The background clock, for the limit on a wait for the network, which `settle()` leaves be. */
export const deadlineClock: Clock = {
  now: () => clock.now(),
  setTimeout: (callback, ms) =>
    Object.assign(backgroundClock.setTimeout(callback, ms) as Wait, { isDeadline: true }),
  clearTimeout: (wait) => clock.clearTimeout(wait),
};
