import { keepLoading } from '../entries.js';
import type * as Lists from '../lists.js';

export const keepAt: typeof Lists.keepAt = (content, anchor, side) => {
  // Below the anchor will do for now.
  const { left, bottom, width } = anchor.getBoundingClientRect();
  Object.assign(content.style, { left: `${left}px`, top: `${bottom}px` });
  content.style.setProperty('--_anchor', `${width}px`);
  let isStopped = false;
  let stop: (() => void) | undefined;
  void keepLoading<typeof Lists>('lists').then((lists) => {
    if (!isStopped) stop = lists.keepAt(content, anchor, side);
  });
  return () => {
    isStopped = true;
    stop?.();
  };
};
