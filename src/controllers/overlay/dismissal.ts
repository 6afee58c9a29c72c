import { isComposing } from '../../dom/events.js';
import { focusedElement } from '../../dom/focus.js';
import { Timer } from '../../timing/timer.js';
import type { OverlayLayout } from './layout.js';

const isEscape = (event: KeyboardEvent) => event.key === 'Escape' && !isComposing(event);

/** What stands for an element in an event's path as the window sees it. */
function visibleHost(element: Element, visible = element): Element {
  const root = element.getRootNode();
  if (!(root instanceof ShadowRoot)) return visible;
  return visibleHost(root.host, root.mode === 'closed' ? root.host : visible);
}

/**
 * Calls `dismiss` at Escape, at a press or focus outside `host`, or when the dialog goes away.
 * Returns a function that stops.
 */
export function watchDismissal(
  host: HTMLElement,
  { view, dialog }: OverlayLayout,
  dismiss: () => void,
): () => void {
  const isModal = view === 'fullscreen';
  const listening = new AbortController();
  const { signal } = listening;
  const frameCheck = new Timer();
  let pressedOutside = false;
  let tabbed = false;

  const onKey = (event: KeyboardEvent) => {
    tabbed = event.key === 'Tab';
    if (!isEscape(event)) return;
    // It closes this overlay only, and not a dialog around it.
    event.preventDefault();
    event.stopPropagation();
    dismiss();
  };
  // Dialogs of some libraries listen ahead of the host, and let a prevented Escape be.
  const claimEscape = (event: KeyboardEvent) => {
    if (isEscape(event) && event.composedPath().includes(visibleHost(host))) event.preventDefault();
  };
  // A press in another frame shows only as the window's losing the focus.
  const onWindowBlur = () =>
    frameCheck.start(0, () => {
      const focused = focusedElement();
      const isInOtherFrame =
        focused?.localName === 'iframe'
          ? !host.contains(focused)
          : window !== top && !document.hasFocus();
      if (isInOtherFrame) dismiss();
    });
  const onPress = (event: Event) => {
    const path = event.composedPath();
    if (event.type === 'pointerdown')
      pressedOutside = isModal ? path[0] === dialog : !path.includes(visibleHost(host));
    // Closing the other views moves or uncovers the page, so the press has to end first.
    if (pressedOutside && (view === 'docked' || event.type === 'click')) dismiss();
  };
  const onFocusOut = ({ relatedTarget }: FocusEvent) => {
    if (pressedOutside || host.contains(relatedTarget as Node)) return;
    // With no next element, either the window lost focus or Tab left the page.
    if (relatedTarget || tabbed) dismiss();
  };

  host.addEventListener('keydown', onKey, { signal });
  addEventListener('keydown', claimEscape, { capture: true, signal });
  for (const type of ['pointerdown', 'click']) {
    addEventListener(type, onPress, { capture: true, signal });
  }
  if (isModal) watchDialog(dialog, dismiss, signal);
  else host.addEventListener('focusout', onFocusOut, { signal });
  if (!isModal) addEventListener('blur', onWindowBlur, { signal });
  return () => {
    listening.abort();
    frameCheck.stop();
  };
}

function watchDialog(dialog: HTMLDialogElement, dismiss: () => void, signal: AbortSignal): void {
  dialog.addEventListener('close', () => dialog.open || dismiss(), { signal });
  if (!globalThis.ResizeObserver) return;
  // A modal that an ancestor hides would still block the page.
  const observer = new ResizeObserver(() => dialog.offsetWidth || dismiss());
  observer.observe(dialog);
  signal.addEventListener('abort', () => observer.disconnect());
}
