import { contains } from '../../dom/element-methods.js';
import type { Pair } from './morph.js';

/** The outermost elements that match. */
function regionsIn(page: Document, selectors: string): Element[] {
  const matches = [...page.querySelectorAll(selectors)].map((it) =>
    it === page.documentElement ? page.body : it,
  );
  return [...new Set(matches)].filter(
    (it) => !matches.some((other) => other !== it && contains(other, it)),
  );
}

/** Each region of this page, with the server's. Gives nothing if either page lacks one. */
export function pairRegions(page: Document, selectors: string): Pair[] | undefined {
  const [ours, theirs] = [regionsIn(document, selectors), regionsIn(page, selectors)];
  if (!ours.length || ours.length !== theirs.length) return undefined;
  const pairs = ours.map((region, i): Pair => {
    const id = region.getAttribute('id');
    return [region, theirs.find((other) => id && other.getAttribute('id') === id) ?? theirs[i]];
  });
  const fit = pairs.every(([region, other]) => region.localName === other.localName);
  return fit && new Set(pairs.map(([, other]) => other)).size === pairs.length ? pairs : undefined;
}

/** Puts the focus and the scroll where a page load would. */
export function startAtTop(): void {
  const { body } = document;
  scrollTo({ top: 0, left: 0, behavior: 'instant' });
  const first = body.querySelector<HTMLElement>('[autofocus]');
  first?.focus();
  if (contains(first, document.activeElement)) return;
  // So that Tab, and a screen reader, start again from the top.
  const hadTabIndex = body.hasAttribute('tabindex');
  if (!hadTabIndex) body.tabIndex = -1;
  body.focus({ preventScroll: true });
  if (!hadTabIndex) body.removeAttribute('tabindex');
}
