import type { Placement } from './layout.js';
import { keepAt } from './position.js';

const ENOUGH_PX = 260;

/** The side depends on the room alone, so that a list does not jump over as it grows. */
export function opensAbove(anchor: Element): boolean {
  const { top, bottom } = anchor.getBoundingClientRect();
  const below = (window.visualViewport?.height ?? innerHeight) - bottom;
  return below < ENOUGH_PX && top > below;
}

/** Shows `content` in the top layer, at `anchor`. */
export function dock(
  content: HTMLElement,
  anchor: Element,
  onSide: (isAbove: boolean) => void,
): Placement {
  content.popover = 'manual';
  content.showPopover?.();
  const stop = keepAt(content, anchor, { isAbove: () => opensAbove(anchor), onPlaced: onSide });
  return {
    undo() {
      stop();
      content.removeAttribute('popover');
      content.classList.remove('adrift');
      content.style.cssText = '';
    },
  };
}
