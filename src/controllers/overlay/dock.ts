import { autoUpdate, computePosition, hide, offset, shift, size } from '@floating-ui/dom';
import type { Placement } from './layout.js';

const MARGIN_PX = 8;
const ENOUGH_PX = 260;

/** The side depends on the room alone, so that a list does not jump over as it grows. */
export function opensAbove(anchor: Element): boolean {
  const { top, bottom } = anchor.getBoundingClientRect();
  const below = (window.visualViewport?.height ?? innerHeight) - bottom;
  return below < ENOUGH_PX && top > below;
}

/** Shows `content` in the top layer, as far from `anchor` as its top margin says. */
export function dock(
  content: HTMLElement,
  anchor: Element,
  onSide: (isAbove: boolean) => void,
): Placement {
  const { style } = content;
  const place = async () => {
    const isAbove = opensAbove(anchor);
    const gap = parseFloat(getComputedStyle(content).marginTop) || 0;
    const { x, y, middlewareData } = await computePosition(anchor, content, {
      strategy: 'fixed',
      placement: isAbove ? 'top-start' : 'bottom-start',
      middleware: [
        offset(gap),
        shift(),
        size({
          padding: MARGIN_PX,
          apply({ availableHeight, rects }) {
            style.setProperty('--_room', `${Math.max(0, availableHeight)}px`);
            style.setProperty('--_anchor', `${rects.reference.width}px`);
          },
        }),
        hide(),
      ],
    });
    if (!content.popover) return;
    Object.assign(style, { left: `${x}px`, top: `${y - gap}px` });
    onSide(isAbove);
    // The top layer is not clipped, so it would float over the page without its anchor.
    content.classList.toggle('adrift', !!middlewareData.hide?.referenceHidden);
  };
  content.popover = 'manual';
  content.showPopover?.();
  const stop = autoUpdate(anchor, content, place);
  return {
    undo() {
      stop();
      content.removeAttribute('popover');
      content.classList.remove('adrift');
      style.cssText = '';
    },
  };
}
