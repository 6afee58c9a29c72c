import { LateModule } from '../../timing/late-module.js';
import type { Placement } from './layout.js';
import type { Side } from './position.js';

const ENOUGH_PX = 260;

/** The side depends on the room alone, so that a list does not jump over as it grows. */
export function opensAbove(anchor: Element): boolean {
  const { top, bottom } = anchor.getBoundingClientRect();
  const below = (window.visualViewport?.height ?? innerHeight) - bottom;
  return below < ENOUGH_PX && top > below;
}

export const positioning = new LateModule('the placing of lists', () => import('./position.js'));

/** Until Floating UI has come, below the anchor will do. */
function keepAt(content: HTMLElement, anchor: Element, side: Side): () => void {
  if (positioning.module) return positioning.module.keepAt(content, anchor, side);
  const { left, bottom, width } = anchor.getBoundingClientRect();
  Object.assign(content.style, { left: `${left}px`, top: `${bottom}px` });
  content.style.setProperty('--_anchor', `${width}px`);
  let isStopped = false;
  let stop: (() => void) | undefined;
  void positioning.keepLoading().then((module) => {
    if (!isStopped) stop = module?.keepAt(content, anchor, side);
  });
  return () => {
    isStopped = true;
    stop?.();
  };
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
