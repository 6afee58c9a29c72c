import { timeline, type Wait } from '../timing/clock.js';

/** The wait that ends first, if it ends by `deadline`. Of equals, the one that began first. */
export function nextWait(deadline = Infinity): Wait | undefined {
  let next: Wait | undefined;
  for (const wait of timeline.waits) {
    if (wait.due <= deadline && (!next || wait.due < next.due)) next = wait;
  }
  return next;
}

/** Lets pending promise callbacks run, with no timer that a test may have faked. */
export async function drainPromises(): Promise<void> {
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
