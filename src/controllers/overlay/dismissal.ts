import { isComposing } from '../dom/events.js';
import type { OverlayLayout } from './layout.js';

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
  let pressedOutside = false;
  let tabbed = false;

  const onKey = (event: KeyboardEvent) => {
    tabbed = event.key === 'Tab';
    if (event.key !== 'Escape' || isComposing(event)) return;
    // It closes this overlay only, and not a dialog around it.
    event.preventDefault();
    event.stopPropagation();
    dismiss();
  };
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
  for (const type of ['pointerdown', 'click']) {
    addEventListener(type, onPress, { capture: true, signal });
  }
  if (isModal) watchDialog(dialog, dismiss, signal);
  else host.addEventListener('focusout', onFocusOut, { signal });
  return () => listening.abort();
}

function watchDialog(dialog: HTMLDialogElement, dismiss: () => void, signal: AbortSignal): void {
  dialog.addEventListener('close', () => dialog.open || dismiss(), { signal });
  if (!globalThis.ResizeObserver) return;
  // A modal that an ancestor hides would still block the page.
  const observer = new ResizeObserver(() => dialog.offsetWidth || dismiss());
  observer.observe(dialog);
  signal.addEventListener('abort', () => observer.disconnect());
}
