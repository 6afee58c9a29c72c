/** A download or an empty answer leaves the page in place, and not every browser says so. */
export const GIVE_UP_MS = 30_000;

/** Calls back if a navigation that is about to start is stopped, or Back restores the page. */
export function whenPageStays(callback: () => void, signal: AbortSignal): void {
  const { navigation } = globalThis as { navigation?: EventTarget };
  const watchNavigation = (event: Event) =>
    (event as Event & { signal: AbortSignal }).signal.addEventListener('abort', callback, {
      signal,
    });
  // The first `pageshow` is only the end of loading, which a quick user can beat.
  addEventListener('pageshow', ({ persisted }) => persisted && callback(), { signal });
  navigation?.addEventListener('navigate', watchNavigation, { signal, once: true });
}
