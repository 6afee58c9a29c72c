// A dialog may show the form of another page than this.

/** On what is around such a form: the address of its own page. */
export const PAGE_URL = 'data-attune-page';

export const holderOf = (form: Element): Element | null => form.closest(`[${PAGE_URL}]`);

/** The address of the page that a form is from. */
export const pageUrlOf = (form: Element): URL =>
  new URL(holderOf(form)?.getAttribute(PAGE_URL) ?? document.URL);

/** Whether a dialog shows what comes of a save, in place of the form itself. */
export const isHosted = (form: Element): boolean =>
  !!holderOf(form) || (form.closest('async-dialog') as { swap?: string } | null)?.swap != null;
