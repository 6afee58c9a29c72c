import { clock } from '../timing/clock.js';

const SLICE_MS = 12;

export function runAtOnce<T>(steps: Generator<void, T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Runs long work a frame's worth at a time, so that the page stays responsive. */
export async function runInSlices<T>(steps: Generator<void, T>, signal?: AbortSignal): Promise<T> {
  for (;;) {
    signal?.throwIfAborted();
    for (const end = clock.now() + SLICE_MS; clock.now() < end;) {
      const step = steps.next();
      if (step.done) return step.value;
    }
    await new Promise<void>((resolve) => clock.setTimeout(resolve, 0));
  }
}
