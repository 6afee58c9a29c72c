import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';

/** Waits until `read` gives what is expected. It may fail meanwhile, as while a page loads. */
export async function eventually(read, expected = true, ms = 15_000) {
  let found;
  for (const end = performance.now() + ms; performance.now() < end; await sleep(20)) {
    try {
      found = await read();
    } catch (error) {
      found = error;
    }
    if (isDeepStrictEqual(found, expected)) return;
  }
  assert.deepEqual(found, expected);
}
