// Shows a server's page in this one.
import { writeAttribute } from '../../../dom/attributes.js';
import { emit } from '../../../dom/events.js';
import { warn } from '../../../dom/warn.js';
import { isNewPage } from '../../../interop/routes.js';
import { unwrapRefusedFields } from '../../../interop/server-markup.js';
import { OUR_FIELDS } from '../fields/fields.js';
import type { Submission } from '../request/submission.js';
import { changeAddress } from '../tab/history.js';
import { addStyleSheets, missingAssets } from './assets.js';
import type { FieldPairs } from './field-pairs.js';
import { actionOf } from './form-pairs.js';
import { morph, type Pair } from './morph.js';
import { baseOf, removeScripts } from './parse.js';
import { enhanceForms, planForm, planPage } from './plan.js';
import { pairRegions, startAtTop } from './regions.js';
import { fillFromQuery, holdValues, type Occasion } from './values.js';

export interface SwapDetail {
  /** The server's page. A `before-swap` listener may still change it. */
  document: Document;
  /** Where it came from. */
  url: string;
  /** The elements of this page that it changes. */
  regions: Element[];
}

export interface SwapSource {
  document: Document;
  url: URL;
  forms: Map<HTMLFormElement, HTMLFormElement>;
}

export interface SwapOptions {
  host: Element;
  submission: Submission;
  occasion: Occasion;
  /** Whether the page has an address of its own to show: a GET or a redirect has led there. */
  hasAddress: boolean;
  /** Whether the form itself has to be morphed, even if it is in no region. */
  needsForm: boolean;
  /** Whether the user is moving, adding or composing something in it. */
  isFormBusy: boolean;
  fields?: FieldPairs;
}

/** `unfit` is a page that only the browser can show. */
export type SwapResult = 'unfit' | 'prevented' | 'without-form' | 'with-form';

/** Gives nothing if the browser has to open the page. */
function regionsFor(
  page: SwapSource,
  { host, submission, hasAddress, needsForm }: SwapOptions,
  isVisit: boolean,
): Pair[] | undefined {
  const { form, settings } = submission;
  const theirForm = page.forms.get(form);
  let regions = settings.regions ? pairRegions(page.document, settings.regions) : [];
  if (settings.regions && !document.querySelector(settings.regions)) {
    warn(host, `swap="${settings.regions}" matches nothing in this page`);
  }
  const assets = missingAssets(page.document, page.url);
  if (isVisit && hasAddress && (!regions || assets.length)) return undefined;
  if (isVisit && !theirForm) {
    regions ??= [[document.body, page.document.body]];
    addStyleSheets(assets, baseOf(page.document, page.url));
  }
  // An answer that is only the form must not take the place of the page.
  const isFragment = !!theirForm && !theirForm.closest('async-form') && !(isVisit && hasAddress);
  const fitting = regions?.filter(([region]) => !isFragment || !region.contains(host)) ?? [];
  const hasForm = fitting.some(([region]) => region.contains(form));
  if (!theirForm || hasForm || !(needsForm || fitting.length < (regions?.length ?? 0)))
    return fitting;
  return [...fitting.filter(([region]) => !form.contains(region)), [form, theirForm]];
}

/** Under another address than its own, a form has to name where it goes. */
function pinActions(regions: Pair[], url: URL): void {
  const here = new URL(document.URL);
  for (const form of regions[0][1].ownerDocument.querySelectorAll('form')) {
    const action = actionOf(form, url);
    if (action.pathname !== actionOf(form, here).pathname)
      writeAttribute(form, 'action', action.href);
  }
}

export function swap(page: SwapSource, options: SwapOptions): SwapResult {
  const { host, submission, occasion, hasAddress, isFormBusy, fields } = options;
  const { form, trigger, settings } = submission;
  const isVisit = settings.mode === 'swap' && (occasion === 'fresh' || submission.isQuery);
  const regions = regionsFor(page, options, isVisit);
  if (!regions) return 'unfit';
  if (!regions.length) return 'without-form';
  const detail = {
    document: page.document,
    url: page.url.href,
    regions: regions.map(([region]) => region),
  };
  if (!emit(host, 'before-swap', detail, true)) return 'prevented';

  const isElsewhere = isVisit && page.url.pathname !== location.pathname && (hasAddress || !fields);
  const isOtherRecord = isElsewhere && !isNewPage(location);
  const plan = planPage(regions, page.forms, form, isElsewhere);
  const touchesForm = regions.some(([region]) => region.contains(form) || form.contains(region));
  const morphsForm =
    !!fields &&
    touchesForm &&
    (isOtherRecord || !isFormBusy) &&
    planForm(plan, submission, fields, occasion, isOtherRecord);
  if (fields && !morphsForm) plan.frozen.add(form);
  const movable = regions.filter(([region]) => !plan.frozen.has(form) || !form.contains(region));
  // A field outside every region has no new markup to take its value from.
  const renewed = plan.renewed.filter((field) =>
    movable.some(([region]) => region.contains(field)),
  );
  const restoreValues = holdValues(plan.kept, renewed);

  if (isVisit && hasAddress) {
    const isNewEntry = trigger === 'link' || (trigger === 'press' && !submission.settings.isLive);
    // A form with no `action` would follow the address.
    if (isElsewhere && !touchesForm)
      writeAttribute(form, 'action', actionOf(form, new URL(document.URL)).href);
    changeAddress(page.url, isNewEntry ? 'push' : 'replace');
  } else pinActions(regions, page.url);
  if (settings.regions && page.document.title) document.title = page.document.title;
  if (
    isVisit &&
    occasion === 'fresh' &&
    regions.some(([region]) => region.contains(form.closest(':modal')))
  ) {
    form.closest('dialog')?.close();
  }
  for (const [, theirs] of movable) {
    removeScripts(theirs);
    unwrapRefusedFields(theirs, OUR_FIELDS);
  }
  enhanceForms(page.forms, plan, settings.errorSelector);
  morph(movable, plan);
  restoreValues();
  if (morphsForm && submission.address) fillFromQuery(form, page.url.searchParams, plan.kept);
  if (isElsewhere) startAtTop();
  emit(host.isConnected ? host : document, 'after-swap', detail);
  return morphsForm ? 'with-form' : 'without-form';
}
