import { watchBackGesture } from '../../controllers/overlay/back-gesture.js';
import { isComposing } from '../../dom/events.js';

function isOnScrim({ target, clientX, clientY }: MouseEvent, dialog: HTMLDialogElement): boolean {
  const { left, right, top, bottom } = dialog.getBoundingClientRect();
  return (
    target === dialog && (clientX < left || clientX > right || clientY < top || clientY > bottom)
  );
}

/**
 * Calls `request` at Escape, at a press on the scrim and at Back, and keeps the browser from closing
 * the dialog itself. Gives a function that stops, and that is told whether it may step back in the history.
 */
export function watchCloseRequests(
  dialog: HTMLDialogElement,
  request: () => void,
): (mayStepBack: boolean) => void {
  const listening = new AbortController();
  const { signal } = listening;
  let wasOnScrim = false;
  // A browser lets `cancel` be prevented only once in a row, so it is kept from hearing of the key.
  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) request();
  }
  function onCancel(event: Event) {
    // A file input fires one too.
    if (event.target !== dialog || !event.cancelable) return;
    event.preventDefault();
    request();
  }
  function onClose({ target }: Event) {
    if (target !== dialog || dialog.open) return;
    dialog.showModal();
    request();
  }
  dialog.addEventListener('keydown', onKeyDown, { signal });
  dialog.addEventListener('cancel', onCancel, { signal });
  dialog.addEventListener('close', onClose, { signal });
  // A selection that is dragged out of a field ends in a click on the scrim.
  dialog.addEventListener('pointerdown', (down) => (wasOnScrim = isOnScrim(down, dialog)), {
    signal,
  });
  dialog.addEventListener('click', (click) => wasOnScrim && isOnScrim(click, dialog) && request(), {
    signal,
  });
  const unwatchBack = watchBackGesture(true, request, true);
  return (mayStepBack) => {
    listening.abort();
    unwatchBack(mayStepBack);
  };
}
