import { checkDurations } from '../checks/arguments.js';
import { clock, endWait, startWait, timeline, type Clock } from '../timing/clock.js';
import { drainPromises, nextWait, pendingWaits } from './waits.js';

export interface FakeClock extends Clock {
  /** The number of waits that have not ended. */
  readonly pending: number;
  /** Moves time on at once. Await it to let the promises and renders that follow run too. */
  tick(ms: number): Promise<void>;
  /** Like `tick`, but lets promises run after each wait, so that waits they start are seen. */
  tickAsync(ms: number): Promise<void>;
  /** Returns to real time. Unfinished waits go on with the time that they had left. */
  restore(): void;
}

/** Stops time for every Attune wait. The page's own timers are left alone. */
export function fakeClock(): FakeClock {
  const start = clock.now();
  timeline.frozen = true;
  for (const wait of timeline.waits) clearTimeout(wait.timer);

  function* advance(ms: number) {
    const end = timeline.time + ms;
    for (let wait; (wait = nextWait(timeline.waits, end));) yield endWait(wait);
    timeline.time = Math.max(timeline.time, end);
  }

  return {
    ...clock,
    now: () => clock.now() - start,
    get pending() {
      return pendingWaits().length;
    },
    tick(ms) {
      checkDurations({ ms });
      Array.from(advance(ms));
      return drainPromises();
    },
    async tickAsync(ms) {
      checkDurations({ ms });
      const steps = advance(ms);
      do await drainPromises();
      while (!steps.next().done);
    },
    restore() {
      if (!timeline.frozen) return;
      // Takes a reading, so that the real time spent frozen does not count.
      clock.now();
      timeline.frozen = false;
      for (const wait of timeline.waits) startWait(wait);
    },
  };
}
