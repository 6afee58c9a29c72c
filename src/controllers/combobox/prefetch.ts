import { sources } from '../../search/data/late-sources.js';
import { positioning } from '../overlay/dock.js';

/** What only a list needs is fetched as the user comes to it, and so is there for the first key. */
export function prefetchListCode(): void {
  for (const late of [sources, positioning]) late.load().catch(() => {});
}
