const watchers = new Set<object>();
let latest: Event | undefined;

const remember = (event: Event) => (latest = event);

/** One listener serves all watchers. */
export function watchTyping(watcher: object): void {
  if (watchers.add(watcher).size === 1) addEventListener('input', remember, true);
}

export function unwatchTyping(watcher: object): void {
  watchers.delete(watcher);
  latest = undefined;
  if (!watchers.size) removeEventListener('input', remember, true);
}

/** Whether an `input` event is being handled, by a listener or by a microtask that one queued. */
export const isTyping = (): boolean => !!latest?.eventPhase;
