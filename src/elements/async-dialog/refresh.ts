import { isSamePath } from '../../interop/routes.js';
import { importPages } from '../async-form/answer/import-pages.js';
import { fetchPage, readPage } from './fetching.js';

const isThisPage = (url: URL) => isSamePath(url, location) && url.search === location.search;

/** Shows the flash messages of a save's answer, and brings the `regions` of this page up to date. */
export async function refreshPage(host: Element, regions: string, result: unknown): Promise<void> {
  const answer = result instanceof Response ? await readPage(result) : undefined;
  if (!answer && !regions) return;
  const { showFlashMessages, morphRegions } = await importPages();
  if (answer) showFlashMessages(answer, host);
  if (!regions) return;
  const { href } = location;
  // The answer may be another page, or this one without its filter.
  const page =
    answer && isThisPage(answer.url)
      ? answer
      : await fetchPage(new URL(href), new AbortController().signal);
  if (location.href === href) morphRegions(host, regions, page, answer);
}
