interface Turbo {
  visit(url: string): void;
  cache: { clear(): void };
  session: {
    history?: Record<'push' | 'replace', (url: URL) => void>;
    view: { lastRenderedLocation: URL };
  };
}

const turbo = () => (globalThis as { Turbo?: Turbo }).Turbo;

export const hasTurbo = (): boolean => !!turbo();

/** Whether a visit is being made again, after the user agreed to it. */
let isAgreed = false;

function visit(url: string): void {
  isAgreed = true;
  turbo()!.visit(url);
  isAgreed = false;
}

/** Asks before each visit. `mayLeave` may answer later. */
export function guardVisits(mayLeave: () => boolean | Promise<boolean>, signal: AbortSignal): void {
  function onVisit(event: Event) {
    if (isAgreed || event.defaultPrevented) return;
    const answer = mayLeave();
    if (answer === true) return;
    event.preventDefault();
    if (answer) void answer.then((isYes) => isYes && visit((event as CustomEvent).detail.url));
  }
  document.addEventListener('turbo:before-visit', onVisit, { signal });
}

/** Changes the page's address as Turbo would, so that it can restore the entry. Tells whether it did. */
export function changeTurboAddress(url: URL, how: 'push' | 'replace'): boolean {
  const { session, cache } = turbo() ?? {};
  if (!session?.history) return false;
  session.history[how](url);
  session.view.lastRenderedLocation = url;
  // Its copies of pages are from before the save.
  cache?.clear();
  return true;
}
