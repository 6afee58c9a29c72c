import { encodingNamed } from '../../actions/response-body.js';
import { writeAttribute } from '../../dom/attributes.js';
import type { FormRequest } from './request.js';

/** What a submitter may say in place of its form. */
const SETTINGS = ['action', 'method', 'enctype', 'target'];

/** By HTML's rule: the first usable label in `accept-charset`, or else the page's own. */
export function encodingOf(form: HTMLFormElement): string {
  const labels = form.getAttribute('accept-charset')?.split(/[\s,]+/) ?? [];
  const encoding = [...labels, document.characterSet].map(encodingNamed).find(Boolean) ?? 'utf-8';
  return encoding.startsWith('utf-16') ? 'utf-8' : encoding;
}

/** A script has the browser's encoder only for the page's own encoding, and only if that has no escape sequences. */
export const isPageEncoding = (encoding: string): boolean =>
  encoding === document.characterSet.toLowerCase() && encoding !== 'iso-2022-jp';

export const cannotEncode = (encoding: string): boolean =>
  /^(gb|big5|euc|shift|iso-2022)/.test(encoding) && !isPageEncoding(encoding);

/** Whether the browser sends a request. We could not show the page of another origin. */
export function isForBrowser({ trigger, settings, snapshot }: FormRequest, url: URL): boolean {
  if (trigger !== 'press' || settings.action) return false;
  const isElsewhere = settings.mode === 'swap' && url.origin !== location.origin;
  // A press may wait in the queue until its form has gone, and no browser sends such a form.
  const navigates = settings.mode === 'navigate' && snapshot.form.isConnected;
  return navigates || isElsewhere || cannotEncode(encodingOf(snapshot.form));
}

/**
 * Has the browser send a request to `url`, and open the response. The page has had its `submit` and
 * `formdata` events already, and gets neither again, so that Turbo too leaves the form alone.
 */
export function submitNatively(
  { snapshot: { form }, submitter, entries }: FormRequest,
  url: URL,
): void {
  const root = form.getRootNode();
  const own = SETTINGS.map((name) => form.getAttribute(name));
  function fill(event: Event) {
    const data = (event as FormDataEvent).formData;
    event.stopImmediatePropagation();
    for (const name of new Set(data.keys())) data.delete(name);
    for (const [name, value] of entries) data.append(name, value);
  }
  SETTINGS.forEach((name, i) =>
    writeAttribute(form, name, submitter?.getAttribute(`form${name}`) ?? own[i]),
  );
  writeAttribute(form, 'action', url.href);
  root.addEventListener('formdata', fill, true);
  try {
    // A field named "submit" would hide the form's own method.
    HTMLFormElement.prototype.submit.call(form);
  } finally {
    root.removeEventListener('formdata', fill, true);
    SETTINGS.forEach((name, i) => writeAttribute(form, name, own[i]));
  }
}
