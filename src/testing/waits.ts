import { timeline, type Wait } from '../timing/clock.js';

/** The waits that end by themselves. A deadline ends only if an answer does not come. */
export const pendingWaits = (): Wait[] => [...timeline.waits].filter((wait) => !wait.isDeadline);

/** The wait that ends first, if it ends by `time`. Of equals, the one that began first. */
export function nextWait(waits: Iterable<Wait>, time = Infinity): Wait | undefined {
  let next: Wait | undefined;
  for (const wait of waits) {
    if (wait.due <= time && (!next || wait.due < next.due)) next = wait;
  }
  return next;
}

/** Lets pending promise callbacks run, and our own late code come, with no timer that a test may have faked. */
export async function drainPromises(): Promise<void> {
  await nextTask();
  while (timeline.imports?.size) {
    await Promise.allSettled(timeline.imports);
    await nextTask();
  }
}

async function nextTask(): Promise<void> {
  if (typeof MessageChannel === 'undefined') {
    // Jest's jsdom has no way to queue a task but its timers.
    for (let turn = 0; turn < 200; turn++) await undefined;
    return;
  }
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  port1.close();
}
