// Gathers the evidence for a save whose response is a page: from that page, and from at most one more GET.
import { isMemberOf } from '../../../../interop/routes.js';
import { isHidden, isPassword, type FormField } from '../../fields.js';
import { leadsOn, needsReadBack, type ReadBackFacts } from '../../../../actions/interpret.js';
import {
  asShown,
  describePage,
  foundInstead,
  surroundingsOf,
  type Surroundings,
} from '../../evidence.js';
import { fetchPage } from '../../../../controllers/pages/fetch-page.js';
import { tidyText } from '../../marks.js';
import { parsePage } from '../../../../controllers/pages/parse.js';
import type { RecordState, Submission } from '../../record-state.js';
import type { FormRequest } from '../../request.js';
import { Comparison, type ShownValues } from './comparison.js';
import { ServerPage } from './server-page.js';

export interface Evidence {
  before: Surroundings;
  /** The page that the response is. */
  landing?: ServerPage;
  /** The one that was read back, if it has the form. */
  again?: ServerPage;
  /** Whether the form may have been for a new record, whatever its URL says. */
  looksNew?: boolean;
}

/** The values that each record's page last showed. A server may have tidied what was sent. */
export const lastShown = new WeakMap<RecordState, ShownValues>();

const textsIn = (values: Iterable<[FormField, unknown]>) =>
  [...values].flatMap(
    ([field, value]) => (typeof value === 'string' && !isHidden(field) && asShown(value)) || [],
  );

const isUpdate = ({ entries }: FormRequest) => entries.some(([name]) => name === '_method');

function mayHaveCreated({ request, baseline, record }: Submission, { url }: ServerPage): boolean {
  const wasBlank =
    !textsIn(baseline?.values ?? []).length &&
    !record.pageUrl.pathname.startsWith(`${url.pathname.replace(/\/$/, '')}/`);
  return (
    record.creates || (!isUpdate(request) && (wasBlank || isMemberOf(record.urlOf(request), url)))
  );
}

function mentionsEdits({ request, edits }: Submission, { document: page }: ServerPage): boolean {
  const typed = textsIn([...request.snapshot.values].filter(([field]) => edits.includes(field)));
  const text = tidyText(page.body);
  return typed.some((it) => it.length > 2 && text.includes(it));
}

/** A form that is blank again, as for a comment, has lost no text that it had before. */
function showsOldValues(
  submission: Submission,
  comparison: Comparison,
  edits: FormField[],
): boolean {
  const { request, baseline, record } = submission;
  const before = (field: FormField) => baseline?.values.get(field) ?? '';
  const isExisting =
    isUpdate(request) ||
    record.id != null ||
    textsIn(edits.map((it) => [it, before(it)])).length > 0;
  return (
    isExisting &&
    !record.creates &&
    edits.length > 0 &&
    edits.every((field) => comparison.shown.get(field) === asShown(before(field)))
  );
}

async function readBack(
  evidence: Evidence,
  submission: Submission,
  echoed: FormField[],
): Promise<ReadBackFacts> {
  const { landing, looksNew } = evidence;
  const { record, signal, facts } = submission;
  const { page, request, response } = facts!;
  // After a validation error that the browser has opened, this page has the URL of the record itself.
  const editUrl =
    !request.isPressed && !landing?.form && (looksNew || landing?.isHere) && landing?.editUrl;
  const isRedirected = leadsOn(response!.redirect);
  const url = editUrl || (isRedirected && page?.showsSentValues && landing?.url) || record.pageUrl;
  // This stands for the redirect that was not followed, whose page may echo rejected values once.
  if (response!.redirect === 'unseen') await fetchPage(url, signal).catch(() => {});
  const fetched = await fetchPage(url, signal).catch(() => undefined);
  if (!fetched) return { found: 'failed' };
  const again = fetched.response.ok && fetched.page && new ServerPage(fetched.page, record);
  // An `action` goes to an API, which may need a sign-in though the form's page is public.
  const { settings, snapshot } = submission.request;
  const isSignIn =
    settings.action &&
    page?.asksForPassword &&
    !page.hasForm &&
    ![...snapshot.values.keys()].some(isPassword);
  if (!again || !again.form)
    return { found: isSignIn ? 'signIn' : foundInstead(fetched.response, page, landing?.url) };
  const comparison = new Comparison(submission, again.form);
  const earlier = lastShown.get(record);
  // After a save whose response was lost, any change may be that one's.
  const isEarlierKnown = !record.unsynced || record.unsynced.result!.type === 'saved';
  // What we took for the old value may have been the echo of an earlier rejection.
  const isTidied = (field: FormField) =>
    comparison.isChanged(field, earlier) && (!echoed.includes(field) || comparison.isTidied(field));
  const isStored = (field: FormField) =>
    comparison.isEchoed(field) || (isEarlierKnown && isTidied(field));
  // A form that starts anew after a press, as for a comment, may keep some of its values.
  const edits =
    request.isPressed && isRedirected && echoed.length ? echoed : comparison.visibleEdits;
  // It proves this save, also if the server has tidied an earlier edit away.
  const hasArrived = (field: FormField) =>
    isEarlierKnown &&
    comparison.isEchoed(field) &&
    !!earlier?.has(field) &&
    earlier.get(field) !== comparison.shown.get(field);
  const isSettled = (field: FormField) =>
    isStored(field) || (comparison.isTidied(field) && edits.some(hasArrived));
  evidence.again = again;
  lastShown.set(record, comparison.shown);
  return {
    found: isSignIn ? 'signIn' : 'form',
    showsEdits: edits.length ? edits.every(isSettled) : undefined,
  };
}

/** Adds to the submission's facts. Gives the pages. */
export async function gatherEvidence(submission: Submission): Promise<Evidence> {
  const { request, reply, record } = submission;
  const { status, redirect } = submission.facts!.response!;
  const urls = [record.pageUrl, record.urlOf(request)];
  const before = surroundingsOf(urls, request.settings.errorSelector);
  // A redirect that was not followed has no page.
  const landing = reply!.text
    ? new ServerPage(parsePage(reply!.text, reply!.response!.url), record)
    : undefined;
  const page = landing ? describePage(landing, landing.form, before) : { hasForm: false };
  const isOpen = !!landing && status < 300 && !request.isQuery && !page.isMarked;
  const comparison = isOpen && landing.form && new Comparison(submission, landing.form);
  const edits = comparison ? comparison.visibleEdits : [];
  const echoed = comparison ? edits.filter(comparison.isEchoed) : [];
  const looksNew = isOpen && !!redirect && mayHaveCreated(submission, landing);
  const evidence = { before, landing, looksNew };
  if (comparison) {
    const isOurs = !redirect || landing.isHere || looksNew || comparison.keepsTheRest;
    page.showsSentValues = edits.length ? isOurs && echoed.length > 0 : comparison.isSameRecord;
    page.showsOldValues =
      isOurs &&
      showsOldValues(submission, comparison, edits) &&
      !mentionsEdits(submission, landing);
  }
  page.mentionsEdits =
    isOpen && record.creates && !landing.form && mentionsEdits(submission, landing);
  const facts = (submission.facts = { ...submission.facts!, page });
  if (needsReadBack(facts))
    submission.facts = { ...facts, readBack: await readBack(evidence, submission, echoed) };
  return evidence;
}
