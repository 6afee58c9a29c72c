// What `<async-dialog>` does with a server's pages: it takes a form from one, and refreshes this one from another.
import { emit } from '../../../dom/events.js';
import { warn } from '../../../dom/warn.js';
import { isSamePath } from '../../../interop/routes.js';
import { unwrapRefusedFields } from '../../../interop/server-markup.js';
import { fieldsOf, isHidden, OUR_FIELDS } from '../fields/fields.js';
import { actionOf, pairForms } from './form-pairs.js';
import { morph, type Pair } from './morph.js';
import { baseOf, removeScripts, resolve } from './parse.js';
import { enhanceForms, planPage } from './plan.js';
import { pairRegions } from './regions.js';
import { holdValues } from './values.js';

export interface FetchedPage {
  document: Document;
  url: URL;
}

const ADDRESSES = ['href', 'src', 'formaction', 'url'];

/** A page may also have a search in its header, or a button that signs out. */
function mainFormOf({ document: page, url }: FetchedPage): HTMLFormElement | undefined {
  const forms = [...page.querySelectorAll<HTMLFormElement>('async-form form')];
  const posts = forms.filter((form) => /post/i.test(form.getAttribute('method') ?? ''));
  const size = (form: HTMLFormElement) => fieldsOf(form).filter((it) => !isHidden(it)).length;
  const candidates = (posts.length ? posts : forms).sort((a, b) => size(b) - size(a));
  return candidates.find((form) => isSamePath(actionOf(form, url), url)) ?? candidates[0];
}

/** A page's `<async-form>`, made fit to stand in another page. `id` may name it, or what is around it. */
export function takeForm(page: FetchedPage, id: string): { form?: Element; title: string } {
  const named = page.document.getElementById(id);
  const wrapper =
    named?.closest('async-form') ??
    named?.querySelector('async-form') ??
    mainFormOf(page)?.closest('async-form');
  const heading = page.document.querySelector('main h1') ?? page.document.querySelector('h1');
  const title = (heading?.textContent ?? page.document.title).trim();
  const form = wrapper?.querySelector('form');
  if (!wrapper || !form) return { title };
  const base = baseOf(page.document, page.url);
  removeScripts(wrapper);
  form.setAttribute('action', actionOf(form, page.url).href);
  for (const name of ADDRESSES) {
    for (const element of wrapper.querySelectorAll(`[${name}]:not([${name}^="#"])`))
      element.setAttribute(name, resolve(element.getAttribute(name), base).href);
  }
  return { form: wrapper, title };
}

/** Moves each `<async-toast>` of a page into this one, where it shows once. */
export function showFlashMessages({ document: page }: FetchedPage, host: Element): void {
  for (const old of host.querySelectorAll(':scope > [slot=attune-flash]')) old.remove();
  for (const flash of page.querySelectorAll('async-toast')) {
    removeScripts(flash);
    flash.remove();
    host.append(Object.assign(document.importNode(flash, true), { slot: 'attune-flash' }));
  }
}

/** A flash message is in the answer to the save alone, so a region that has text only there is taken from it. */
function withMessages([ours, theirs]: Pair, answer?: FetchedPage): Pair {
  const other = answer?.document.getElementById(ours.id);
  return [ours, other && !theirs.textContent.trim() ? other : theirs];
}

/** Makes the regions of this page like those of `page`. Edits in their forms stay. */
export function morphRegions(
  host: Element,
  selectors: string,
  page: FetchedPage,
  answer?: FetchedPage,
): void {
  if (!document.querySelector(selectors))
    return warn(host, `swap="${selectors}" matches nothing in this page`);
  const regions = pairRegions(page.document, selectors)?.map((it) => withMessages(it, answer));
  if (!regions)
    throw new Error(`${page.url} does not have the regions "${selectors}" of this page`);
  const detail = {
    document: page.document,
    url: page.url.href,
    regions: regions.map(([region]) => region),
  };
  if (!emit(host, 'before-swap', detail, true)) return;
  const forms = pairForms(undefined, page.document, page.url);
  const plan = planPage(regions, forms, undefined, false);
  const restoreValues = holdValues(plan.kept, plan.renewed);
  for (const [, theirs] of regions) {
    removeScripts(theirs);
    unwrapRefusedFields(theirs, OUR_FIELDS);
  }
  enhanceForms(forms, plan, '');
  morph(regions, plan);
  restoreValues();
  emit(host.isConnected ? host : document, 'after-swap', detail);
}
