const isSamePage = (a: string, b: string) => a.split('#')[0] === b.split('#')[0];

/**
 * Asks before Back or Forward leads to another page within this document, as it does under a router.
 * `mayLeave` may resolve later. `edited` is where the user types.
 */
export function guardTraversals(
  edited: Element,
  mayLeave: () => boolean | Promise<boolean>,
  signal: AbortSignal,
): void {
  const { navigation } = globalThis as { navigation?: Navigation };
  let agreedKey: string | undefined;
  let [url, state] = [location.href, history.state];

  async function onNavigate(event: NavigateEvent) {
    const { key, sameDocument, url } = event.destination;
    const isBack = event.navigationType === 'traverse' && sameDocument && event.cancelable;
    const isAllowed = !isBack || key === agreedKey || isSamePage(url, location.href) || mayLeave();
    agreedKey = undefined;
    if (isAllowed === true) return;
    event.preventDefault();
    if (await isAllowed) navigation!.traverseTo((agreedKey = key));
  }

  /** Without that event it cannot be prevented, so it is kept from the router, and undone unless the user agrees. */
  async function onPopState(event: PopStateEvent) {
    const isAllowed = !event.isTrusted || isSamePage(url, location.href) || mayLeave();
    if (isAllowed === true) return;
    event.stopImmediatePropagation();
    if (await isAllowed) dispatchEvent(new PopStateEvent('popstate', { state: event.state }));
    else history.pushState(state, '', url);
  }

  if (navigation) return navigation.addEventListener('navigate', onNavigate, { signal });
  edited.addEventListener('input', () => ([url, state] = [location.href, history.state]), {
    signal,
  });
  addEventListener('popstate', onPopState, { capture: true, signal });
}
