// The page's one announcer, and its live region.
import { define } from '../../dom/define.js';
import { holdsFocus } from '../../dom/focus.js';
import { topmostPlace } from '../../dom/topmost.js';
import { deadlineClock } from '../../timing/clock.js';
import { Timer } from '../../timing/timer.js';
import { inherited } from '../host/ancestry.js';
import { Localizer } from '../host/localizer.js';
import { Announcer, PROGRESS_MS, SETTLE_MS } from './announcer.js';

/** Long enough for a screen reader to have taken it. Then nobody who reads through the page meets old news. */
const LINGER_MS = 2 * PROGRESS_MS;
const TAG = 'attune-announcer';
const UNSEEN = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';

const removal = new Timer(deadlineClock);
let region: HTMLElement | undefined;

/** Screen readers speak only what comes into a region that they know, and that no modal hides. Tells whether it was there. */
function placeRegion(): boolean {
  const place = document.activeElement?.closest('[aria-modal=true]:not(dialog)') ?? topmostPlace();
  removal.start(LINGER_MS, () => region!.remove());
  if (region?.parentNode === place) return true;
  region?.remove();
  // Pages hide, or wait for, what matches `:not(:defined)`.
  define(TAG, class extends HTMLElement {});
  // With a role, it would be read as an empty status bar.
  region = document.createElement(TAG);
  region.setAttribute('aria-live', 'polite');
  region.style.cssText = UNSEEN;
  place.append(region);
  return false;
}

function say(lines: string[], source: Element): void {
  if (!placeRegion()) return void deadlineClock.setTimeout(() => say(lines, source), SETTLE_MS / 2);
  const text = lines.map((line, i) =>
    lines[i + 1] && /[\p{L}\d]$/u.test(line) ? `${line}.` : line,
  );
  const lang = inherited(source, 'lang');
  region!.replaceChildren(
    Object.assign(document.createElement('div'), { textContent: text.join(' ') }, lang && { lang }),
  );
}

export const announcer = new Announcer<Element>({
  say,
  hasFocus: holdsFocus,
  isPresent: ({ isConnected }) => isConnected,
  prepare: placeRegion,
  moreProblems: (count, source) => new Localizer(source).get('moreErrors', { count }),
});
