import { trackDrag, type DragListener } from '../../controllers/press/drag.js';

/** A finger that moves less may be tapping. */
const SLACK_PX = 6;

/** Whether a drag down means something to an element: it has scrolled, floats above the sheet, moves or draws. */
const takesDrag = (element: Element) =>
  element.scrollTop > 0 ||
  element.matches('dialog, [popover], [draggable=true]') ||
  /^(none|pan-x)/.test(getComputedStyle(element).touchAction);

/** Pointer events end once the browser scrolls, and only `touchmove` can keep it from that. */
function watchContent(
  body: Element,
  grabber: HTMLElement,
  listener: DragListener,
  signal: AbortSignal,
): void {
  let start: Touch | undefined;
  let distance: number | undefined;
  function onTouch(event: Event) {
    const { type, touches } = event as TouchEvent;
    if (distance !== undefined) listener.onEnd(type === 'touchend' ? distance : undefined);
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(body) + 1).filter((it) => it instanceof Element);
    const mayDrag =
      type === 'touchstart' &&
      touches.length === 1 &&
      grabber.offsetHeight &&
      !inside.some(takesDrag);
    start = mayDrag ? touches[0] : undefined;
    distance = undefined;
  }
  function onMove(event: TouchEvent) {
    const [from, to] = [start, event.touches[0]];
    if (!from) return;
    const [across, down] = [Math.abs(to.clientX - from.clientX), to.clientY - from.clientY];
    if (distance === undefined) {
      if (Math.hypot(across, down) < SLACK_PX) return;
      if (down < across || event.defaultPrevented || !event.cancelable) return (start = undefined);
    }
    event.preventDefault();
    listener.onMove((distance = down));
  }
  for (const type of ['touchstart', 'touchend', 'touchcancel'])
    body.addEventListener(type, onTouch, { passive: true, signal });
  // Last of all, so that a library which sorts rows by dragging can claim the move.
  addEventListener('touchmove', onMove, { passive: false, signal });
}

/** Follows a drag down of a sheet that has a grabber: from that, or by touch from its unscrolled content. */
export function watchSheetDrag(dialog: Element, listener: DragListener, signal: AbortSignal): void {
  const grabber = dialog.querySelector<HTMLElement>('[part=grabber]')!;
  grabber.addEventListener('pointerdown', (down) => trackDrag(down, listener, 'clientY'), {
    signal,
  });
  watchContent(dialog.querySelector('[part=body]')!, grabber, listener, signal);
}
