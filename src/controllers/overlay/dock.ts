import { autoUpdate, computePosition, offset, shift, size } from '@floating-ui/dom';

const MARGIN_PX = 8;
const ENOUGH_PX = 260;

/** Shows `content` in the top layer, next to `anchor`. Returns a function that undoes it. */
export function dock(content: HTMLElement, anchor: Element): () => void {
  const { style } = content;
  const place = async () => {
    // The side depends on the room alone, so that a list does not jump over as it grows.
    const { top, bottom } = anchor.getBoundingClientRect();
    const below = (window.visualViewport?.height ?? innerHeight) - bottom;
    const { x, y } = await computePosition(anchor, content, {
      strategy: 'fixed',
      placement: below < ENOUGH_PX && top > below ? 'top-start' : 'bottom-start',
      middleware: [
        offset(4),
        shift(),
        size({
          padding: MARGIN_PX,
          apply({ availableHeight, rects }) {
            style.setProperty('--_room', `${Math.max(0, availableHeight)}px`);
            style.setProperty('--_anchor', `${rects.reference.width}px`);
          },
        }),
      ],
    });
    if (content.popover) Object.assign(style, { left: `${x}px`, top: `${y}px` });
  };
  content.popover = 'manual';
  content.showPopover?.();
  const stop = autoUpdate(anchor, content, place);
  return () => {
    stop();
    content.removeAttribute('popover');
    style.cssText = '';
  };
}
