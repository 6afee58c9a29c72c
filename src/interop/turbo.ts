interface Turbo {
  visit(url: string): void;
  cache: { exemptPageFromCache(): void };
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

/** The address has changed unknown to Turbo, which would file this page under the old one. */
export const keepFromTurboCache = (): void => turbo()?.cache.exemptPageFromCache();

/** Turbo restores each entry of the history that has this key. */
export const TURBO_STATE = 'turbo';

/** Fires once Turbo shows another page. */
export const TURBO_LOAD = 'turbo:load';
