import { deadlineClock } from '../../../timing/clock.js';

/** A browser may read the file only after it has asked where to put it. */
const KEEP_MS = 60_000;

export function download(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  // Outside the page, so that no listener takes the click for its own.
  Object.assign(document.createElement('a'), { href, download: name }).click();
  deadlineClock.setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}
