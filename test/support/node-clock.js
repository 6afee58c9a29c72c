import { afterEach, beforeEach } from 'node:test';
import { fakeClock } from '../../src/testing/index.ts';

/** Gives each test of the file a fresh fake clock. */
export function useFakeClock() {
  const time = {};
  beforeEach(() => {
    const clock = fakeClock();
    Object.defineProperties(time, Object.getOwnPropertyDescriptors(clock));
    time.sleep = (ms) => new Promise((resolve) => clock.setTimeout(resolve, ms));
  });
  afterEach(() => time.restore());
  return time;
}
