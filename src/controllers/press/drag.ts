import { swallow } from '../../dom/events.js';
import { clock } from '../../timing/clock.js';

/** A press that moves less is a click. */
const SLACK_PX = 4;

export interface DragListener {
  /** How far the pointer is from where it went down, to the right or downwards. */
  onMove(distance: number): void;
  /** Only after a move. There is no distance if the page took the gesture, to scroll. */
  onEnd(distance?: number): void;
}

/** The release of a drag is no click. */
function swallowNextClick(): void {
  const onClick = (click: Event) => click.isTrusted && swallow(click);
  addEventListener('click', onClick, true);
  clock.setTimeout(() => removeEventListener('click', onClick, true), 0);
}

/** Follows a drag that may start with this press. The target's `touch-action` must leave that axis to us. */
export function trackDrag(
  down: PointerEvent,
  { onMove, onEnd }: DragListener,
  axis: 'clientX' | 'clientY' = 'clientX',
): void {
  if (down.button || !down.isPrimary) return;
  const listening = new AbortController();
  let isDragging = false;
  function onPointer(event: PointerEvent) {
    const { type, pointerId } = event;
    if (pointerId !== down.pointerId) return;
    const distance = event[axis] - down[axis];
    if (type === 'pointermove') {
      isDragging ||= Math.abs(distance) > SLACK_PX;
      if (isDragging) onMove(distance);
      return;
    }
    listening.abort();
    if (!isDragging) return;
    swallowNextClick();
    onEnd(type === 'pointerup' ? distance : undefined);
  }
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
    addEventListener(type, onPointer, { capture: true, signal: listening.signal });
  }
}
