const isFinite = ({ effect }: Animation) => effect?.getComputedTiming().endTime !== Infinity;

/**
 * Resolves when the animations and transitions that the last render started on an element have
 * ended. With none, it gives `undefined`, so that a skin without motion waits for nothing.
 */
export function motionEnd(element: Element | null | undefined): Promise<unknown> | undefined {
  const started = element?.getAnimations?.().filter((it) => isFinite(it) && !it.currentTime);
  return started?.length ? Promise.allSettled(started.map((it) => it.finished)) : undefined;
}
