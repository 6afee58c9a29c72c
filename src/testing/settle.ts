import { endWait } from '../timing/clock.js';
import { drainPromises, nextWait, pendingWaits } from './waits.js';

const MOST_WAITS = 10_000;

interface Rendering extends Element {
  isUpdatePending?: boolean;
  updateComplete?: Promise<unknown>;
}

function* pendingRenders(root: ParentNode): Generator<Promise<unknown> | undefined> {
  for (const element of [root, ...root.querySelectorAll('*')] as Rendering[]) {
    if (element.isUpdatePending && element.isConnected) yield element.updateComplete;
    if (element.shadowRoot) yield* pendingRenders(element.shadowRoot);
  }
}

/**
 * Runs out every pending Attune wait, without sleeping, and every render under `root`. It works
 * with or without `fakeClock()`. It does not wait for the network, nor give up on it.
 */
export async function settle(root: ParentNode | undefined = globalThis.document): Promise<void> {
  for (let turn = 0; turn < MOST_WAITS; turn++) {
    await drainPromises();
    const renders = root ? [...pendingRenders(root)] : [];
    const wait = nextWait(pendingWaits());
    if (renders.length) await Promise.all(renders);
    else if (wait) endWait(wait);
    else return;
  }
  throw new Error(`settle() gave up after ${MOST_WAITS} waits: something keeps starting new ones`);
}
