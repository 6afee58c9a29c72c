import { readBytes } from '../../actions/read-response.js';
import { fileNameOf, mediaTypeOf } from '../../actions/response-body.js';
import { deadlineClock } from '../../timing/clock.js';

/** A browser may read the file only after it has asked where to put it. */
const KEEP_MS = 60_000;

export async function download(response: Response): Promise<void> {
  const bytes = await readBytes(response, Infinity, () => {});
  const href = URL.createObjectURL(new Blob([bytes], { type: mediaTypeOf(response) }));
  // Outside the page, so that no listener takes the click for its own.
  Object.assign(document.createElement('a'), { href, download: fileNameOf(response) }).click();
  deadlineClock.setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}
