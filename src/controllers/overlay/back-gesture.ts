type CloseWatcher = EventTarget & { destroy(): void };

const MARK = 'attuneOverlay';

/** Our own step back may land after a quick reopening, and must not be taken for the user's. */
let steppingBack = false;
let ownStep: Event | undefined;

/** Of overlays above one another, Back is for the last. */
const open: object[] = [];

function landed(event: Event) {
  steppingBack = false;
  ownStep = event;
}

function mark() {
  if (!history.state?.[MARK]) history.pushState({ ...history.state, [MARK]: true }, '');
}

/**
 * Calls `onBack` at the system's Back gesture. Returns a function that stops, and that is told
 * whether the user dismissed the overlay.
 */
export function watchBackGesture(
  isModal: boolean,
  onBack: () => void,
  asksFirst = false,
): (dismissed: boolean) => void {
  const { CloseWatcher } = globalThis as { CloseWatcher?: new () => CloseWatcher };
  // A modal dialog has a close watcher of its own.
  const watcher = CloseWatcher && !isModal ? new CloseWatcher() : undefined;
  // Without close watchers, Back needs a history entry to take away.
  const usesHistory = isModal && !CloseWatcher;
  if (usesHistory && !steppingBack) mark();
  const onPop = (event: Event) => {
    const isForThis = event !== ownStep && open.at(-1) === onPop;
    // One that may stay open needs its entry again.
    if (usesHistory && (!isForThis || asksFirst)) mark();
    if (isForThis) onBack();
  };
  open.push(onPop);
  watcher?.addEventListener('close', onBack);
  addEventListener('popstate', onPop);
  return (dismissed) => {
    open.splice(open.indexOf(onPop), 1);
    watcher?.destroy();
    removeEventListener('popstate', onPop);
    // After a choice the entry stays: going back now would undo a navigation that it started.
    if (!usesHistory || !dismissed || steppingBack || !history.state?.[MARK]) return;
    steppingBack = true;
    addEventListener('popstate', landed, { once: true });
    history.back();
  };
}
