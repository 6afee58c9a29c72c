// A dialog may show the form of another page than this.
import { closest } from './element-methods.js';

/** On what is around such a form: the URL of its own page. */
export const PAGE_URL = 'data-attune-page';

export const holderOf = (form: Element): Element | null => closest(form, `[${PAGE_URL}]`);

/** The URL of the page that a form is from, if it has just come. */
export const pageUrlOf = (form: Element): URL =>
  new URL(holderOf(form)?.getAttribute(PAGE_URL) ?? document.URL);

/** Whether a dialog shows what comes of a save, in place of the form itself. */
export const isHosted = (form: Element): boolean =>
  !!holderOf(form) || closest<Element & { swap?: string }>(form, 'async-dialog')?.swap != null;
