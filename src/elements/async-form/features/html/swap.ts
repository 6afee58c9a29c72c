// Shows a server's page in this one.
import { writeAttribute } from '../../../../dom/attributes.js';
import { closest, contains } from '../../../../dom/element-methods.js';
import { emit } from '../../../../dom/events.js';
import { warn } from '../../../../dom/warn.js';
import { unwrapRejectedFields } from '../../../../interop/server-markup.js';
import { OUR_FIELDS } from '../../fields.js';
import type { FormRequest } from '../../request.js';
import { changeUrl } from '../../history.js';
import { addStyleSheets, missingAssets } from './assets.js';
import type { FieldPairs } from './field-pairs.js';
import { actionOf } from './form-pairs.js';
import { morph, type Pair } from '../../../../controllers/pages/morph.js';
import { baseOf, removeScripts } from '../../../../controllers/pages/parse.js';
import { planForm, planPage, prepareForms, wrapperOf } from './plan.js';
import { pairRegions, startAtTop } from '../../../../controllers/pages/regions.js';
import { fillFromQuery, holdValues, type Occasion } from './values.js';

export interface SwapSource {
  document: Document;
  url: URL;
  forms: Map<HTMLFormElement, HTMLFormElement>;
}

export interface SwapOptions {
  host: Element;
  request: FormRequest;
  /** Whether the form was for a new record, so that the page it leads to is of the same one. */
  creates: boolean;
  occasion: Occasion;
  /** Whether the page has a URL of its own to show: a GET or a redirect has led there. */
  hasUrl: boolean;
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
  { host, request, hasUrl, needsForm }: SwapOptions,
  isVisit: boolean,
): Pair[] | undefined {
  const { settings } = request;
  const { form } = request.snapshot;
  const theirForm = page.forms.get(form);
  let regions = settings.regions ? pairRegions(page.document, settings.regions) : [];
  if (settings.regions && !document.querySelector(settings.regions)) {
    warn(host, `swap="${settings.regions}" matches nothing in this page`);
  }
  const assets = missingAssets(page.document, page.url);
  if (isVisit && hasUrl && (!regions || assets.length)) return undefined;
  if (isVisit && !theirForm) {
    regions ??= [[document.body, page.document.body]];
    addStyleSheets(assets, baseOf(page.document, page.url));
  }
  // A response that is only the form must not take the place of the page.
  const isFragment = !!theirForm && !closest(theirForm, 'async-form') && !(isVisit && hasUrl);
  const fitting = regions?.filter(([region]) => !isFragment || !contains(region, host)) ?? [];
  const hasForm = fitting.some(([region]) => contains(region, form));
  if (!theirForm || hasForm || !(needsForm || fitting.length < (regions?.length ?? 0)))
    return fitting;
  return [...fitting.filter(([region]) => !contains(form, region)), [form, theirForm]];
}

/** Under another URL than its own, a form has to name where it goes. */
function pinActions(regions: Pair[], url: URL): void {
  const here = new URL(document.URL);
  for (const form of regions[0][1].ownerDocument.querySelectorAll('form')) {
    const action = actionOf(form, url);
    if (action.pathname !== actionOf(form, here).pathname)
      writeAttribute(form, 'action', action.href);
  }
}

export function swap(page: SwapSource, options: SwapOptions): SwapResult {
  const { host, request, occasion, hasUrl, isFormBusy, fields, creates } = options;
  const { snapshot, trigger, settings } = request;
  const { form } = snapshot;
  const isVisit = settings.mode === 'swap' && (occasion === 'fresh' || request.isQuery);
  const regions = regionsFor(page, options, isVisit);
  if (!regions) return 'unfit';
  if (!regions.length) return 'without-form';
  const detail = {
    document: page.document,
    url: page.url.href,
    regions: regions.map(([region]) => region),
  };
  if (!emit(host, 'before-swap', detail, true)) return 'prevented';

  const isElsewhere = isVisit && page.url.pathname !== location.pathname && (hasUrl || !fields);
  const isOtherRecord = isElsewhere && !creates;
  const plan = planPage(regions, page.forms, form, isElsewhere);
  const touchesForm = regions.some(([region]) => contains(region, form) || contains(form, region));
  const morphsForm =
    !!fields &&
    touchesForm &&
    (isOtherRecord || !isFormBusy) &&
    planForm(plan, snapshot, fields, occasion, isOtherRecord);
  if (fields && !morphsForm) plan.frozen.add(form);
  const movable = regions.filter(([region]) => !plan.frozen.has(form) || !contains(form, region));
  // A field outside every region has no new markup to take its value from.
  const renewed = plan.renewed.filter((field) =>
    movable.some(([region]) => contains(region, field)),
  );
  const restoreValues = holdValues(plan.kept, renewed);

  if (isVisit && hasUrl) {
    const isNewEntry = trigger === 'link' || (trigger === 'press' && !settings.isLive);
    changeUrl(page.url, isNewEntry ? 'push' : 'replace');
  } else pinActions(regions, page.url);
  if (settings.regions && page.document.title) document.title = page.document.title;
  if (
    isVisit &&
    occasion === 'fresh' &&
    regions.some(([region]) => contains(region, closest(form, ':modal')))
  ) {
    closest<HTMLDialogElement>(form, 'dialog')?.close();
  }
  for (const [, theirs] of movable) {
    removeScripts(theirs);
    unwrapRejectedFields(theirs, OUR_FIELDS);
  }
  prepareForms(page.forms, plan);
  morph(movable, plan);
  restoreValues();
  for (const [ours] of isVisit && hasUrl ? plan.pairs : [])
    if (ours instanceof HTMLFormElement && !plan.frozen.has(ours)) wrapperOf(ours)?.followPage?.();
  if (morphsForm && request.link) fillFromQuery(form, page.url.searchParams, plan.kept);
  if (isElsewhere) startAtTop();
  emit(host.isConnected ? host : document, 'after-swap', detail);
  return morphsForm ? 'with-form' : 'without-form';
}
