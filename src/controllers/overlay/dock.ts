import { autoUpdate, computePosition, hide, offset, shift, size } from '@floating-ui/dom';

const MARGIN_PX = 8;
const ENOUGH_PX = 260;

/** Shows `content` in the top layer, next to `anchor`. Returns a function that undoes it. */
export function dock(content: HTMLElement, anchor: Element): () => void {
  const { style } = content;
  const place = async () => {
    // The side depends on the room alone, so that a list does not jump over as it grows.
    const { top, bottom } = anchor.getBoundingClientRect();
    const below = (window.visualViewport?.height ?? innerHeight) - bottom;
    const { x, y, middlewareData } = await computePosition(anchor, content, {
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
        hide(),
      ],
    });
    if (!content.popover) return;
    Object.assign(style, { left: `${x}px`, top: `${y}px` });
    // The top layer is not clipped, so it would float over the page without its anchor.
    content.classList.toggle('adrift', !!middlewareData.hide?.referenceHidden);
  };
  content.popover = 'manual';
  content.showPopover?.();
  const stop = autoUpdate(anchor, content, place);
  return () => {
    stop();
    content.removeAttribute('popover');
    content.classList.remove('adrift');
    style.cssText = '';
  };
}
