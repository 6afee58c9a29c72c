import { trackDrag, type DragListener } from '../../controllers/press/drag.js';

/** A finger that moves less may be tapping. */
const SLACK_PX = 6;

/** Whether a drag down means something to an element: it has scrolled, floats above the sheet, or draws. */
const takesDrag = (element: Element) =>
  element.scrollTop > 0 ||
  element.matches('dialog, [popover]') ||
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
    if (type === 'touchmove') return start && onMove(event, start, touches[0]);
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
  function onMove(event: Event, from: Touch, to: Touch) {
    const [across, down] = [Math.abs(to.clientX - from.clientX), to.clientY - from.clientY];
    if (distance === undefined) {
      if (Math.hypot(across, down) < SLACK_PX) return;
      if (down < across || event.defaultPrevented || !event.cancelable) return (start = undefined);
    }
    event.preventDefault();
    listener.onMove((distance = down));
  }
  for (const type of ['touchstart', 'touchmove', 'touchend', 'touchcancel'])
    body.addEventListener(type, onTouch, { passive: type !== 'touchmove', signal });
}

/** Follows a drag down of a sheet that has a grabber: from that, or by touch from its unscrolled content. */
export function watchSheetDrag(dialog: Element, listener: DragListener, signal: AbortSignal): void {
  const grabber = dialog.querySelector<HTMLElement>('[part=grabber]')!;
  grabber.addEventListener('pointerdown', (down) => trackDrag(down, listener, 'clientY'), {
    signal,
  });
  watchContent(dialog.querySelector('[part=body]')!, grabber, listener, signal);
}
