import { autoUpdate, computePosition, hide, offset, shift, size } from '@floating-ui/dom';

const MARGIN_PX = 8;

export interface Side {
  isAbove(): boolean;
  onPlaced(isAbove: boolean): void;
}

/** Keeps a popover at `anchor`, as far from it as its top margin says. Gives a way to stop. */
export function keepAt(content: HTMLElement, anchor: Element, side: Side): () => void {
  const { style } = content;
  const place = async () => {
    const isAbove = side.isAbove();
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
            style.setProperty('--_width', `${rects.floating.width}px`);
          },
        }),
        hide(),
      ],
    });
    if (!content.popover) return;
    Object.assign(style, { left: `${x}px`, top: `${y - gap}px` });
    side.onPlaced(isAbove);
    // The top layer is not clipped, so it would float over the page without its anchor.
    content.classList.toggle('adrift', !!middlewareData.hide?.referenceHidden);
  };
  return autoUpdate(anchor, content, place);
}
