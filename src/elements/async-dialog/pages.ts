// What `<async-dialog>` does with a server's pages: it takes a form from one, and refreshes this one from another.
import { SendError } from '../../actions/send-error.js';
import { closest } from '../../dom/element-methods.js';
import { emit } from '../../dom/events.js';
import { warn } from '../../dom/warn.js';
import { isSamePath, leadsBackTo } from '../../interop/routes.js';
import { unwrapRejectedFields } from '../../interop/server-markup.js';
import { fieldsOf, isHidden, OUR_FIELDS } from '../async-form/fields.js';
import type { Reply } from '../async-form/request.js';
import { actionOf, pairForms } from '../async-form/features/html/form-pairs.js';
import { morph, type Pair } from '../../controllers/pages/morph.js';
import { knownErrors, standingErrorsIn } from '../async-form/evidence.js';
import { fetchPage } from '../../controllers/pages/fetch-page.js';
import {
  baseOf,
  parsePage,
  removeScripts,
  resolve,
  type FetchedPage,
} from '../../controllers/pages/parse.js';
import { planPage, prepareForms } from '../async-form/features/html/plan.js';
import { pairRegions } from '../../controllers/pages/regions.js';
import { holdValues } from '../async-form/features/html/values.js';

// The form that it shows will need this, and a deploy may have removed the file by then.
import '../async-form/features/html/html.js';

const URL_ATTRIBUTES = ['href', 'src', 'formaction', 'url'];

/** Rejects with a `SendError`, if the response shows why there is no such page. */
export async function fetchDialogPage(url: URL, signal?: AbortSignal): Promise<FetchedPage> {
  if (url.origin !== location.origin)
    throw new SendError('otherSite', `${url} is not of this site`, undefined);
  const { response, page } = await fetchPage(url, signal);
  const { ok, status, redirected } = response;
  const landing = new URL(response.url);
  const mayBeSignIn =
    page?.document.querySelector('[type=password]') || leadsBackTo(landing, [url]);
  if (redirected ? mayBeSignIn && !isSamePath(landing, url) : status === 401)
    throw new SendError('signedOut', 'The sign-in has expired', response);
  if (!ok)
    throw new SendError(
      status === 403 ? 'forbidden' : 'failed',
      `HTTP ${status} from ${url}`,
      response,
    );
  if (page) return page;
  throw new SendError('notAPage', `${url} is no HTML page of this site`, response);
}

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
    closest(named, 'async-form') ??
    named?.querySelector('async-form') ??
    closest(mainFormOf(page), 'async-form');
  const heading = page.document.querySelector('main h1') ?? page.document.querySelector('h1');
  const title = (heading?.textContent ?? page.document.title).trim();
  const form = wrapper?.querySelector('form');
  if (!wrapper || !form) return { title };
  const base = baseOf(page.document, page.url);
  removeScripts(wrapper);
  for (const error of standingErrorsIn(page.document)) knownErrors.add(error);
  form.setAttribute('action', actionOf(form, page.url).href);
  for (const name of URL_ATTRIBUTES) {
    for (const element of wrapper.querySelectorAll(`[${name}]:not([${name}^="#"])`))
      element.setAttribute(name, resolve(element.getAttribute(name), base).href);
  }
  return { form: wrapper, title };
}

/** Moves each `<async-toast>` of a page into this one, where it shows once. */
function showFlashMessages({ document: page }: FetchedPage, host: Element): void {
  for (const old of host.querySelectorAll(':scope > [slot=attune-flash]')) old.remove();
  for (const flash of page.querySelectorAll('async-toast')) {
    removeScripts(flash);
    flash.remove();
    host.append(Object.assign(document.importNode(flash, true), { slot: 'attune-flash' }));
  }
}

/** A flash message is in the response to the save alone, so a region that has text only there is taken from it. */
function withMessages([ours, theirs]: Pair, landing?: FetchedPage): Pair {
  const other = landing?.document.getElementById(ours.id);
  return [ours, other && !theirs.textContent.trim() ? other : theirs];
}

/** Makes the regions of this page like those of `page`. Edits in their forms stay. */
function morphRegions(
  host: Element,
  selectors: string,
  page: FetchedPage,
  landing?: FetchedPage,
): void {
  if (!document.querySelector(selectors))
    return warn(host, `swap="${selectors}" matches nothing in this page`);
  const regions = pairRegions(page.document, selectors)?.map((it) => withMessages(it, landing));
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
    unwrapRejectedFields(theirs, OUR_FIELDS);
  }
  prepareForms(forms, plan);
  morph(regions, plan);
  restoreValues();
  emit(host.isConnected ? host : document, 'after-swap', detail);
}

/** Shows the flash messages in the response to a save, and brings the `regions` of this page up to date. */
export async function refreshPage(host: Element, regions: string, reply?: Reply): Promise<void> {
  const response = reply?.kind === 'html' ? parsePage(reply.text, reply.response!.url) : undefined;
  const landing = response?.url.origin === location.origin ? response : undefined;
  if (landing) showFlashMessages(landing, host);
  if (!regions) return;
  const here = new URL(location.href);
  // The response may be another page, or this one without its filter.
  const isThisPage = landing && isSamePath(landing.url, here) && landing.url.search === here.search;
  const page = isThisPage ? landing : await fetchDialogPage(here);
  if (location.href === here.href) morphRegions(host, regions, page, landing);
}
