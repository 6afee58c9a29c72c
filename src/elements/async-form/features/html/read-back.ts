// Gathers the evidence for a save whose response is a page: from that page, and from at most one more GET.
import { isMemberOf } from '../../../../interop/routes.js';
import { isHidden, type FormField } from '../../fields.js';
import { needsReadBack, type Facts, type ReadBackFacts } from '../../interpret.js';
import { asShown, describePage, surroundingsOf, type Surroundings } from '../../pages/evidence.js';
import { fetchPage, foundInstead } from '../../pages/fetch-page.js';
import { tidyText } from '../../pages/marks.js';
import { parsePage } from '../../pages/parse.js';
import type { RecordState } from '../../record-state.js';
import type { Submission } from '../../request.js';
import { Comparison, type ShownValues } from './comparison.js';
import { ServerPage } from './server-page.js';

export interface Evidence {
  facts: Facts;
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

function mayHaveCreated(
  { request, baseline }: Submission,
  record: RecordState,
  { url }: ServerPage,
): boolean {
  const isUpdate = request.entries.some(([name]) => name === '_method');
  const wasBlank =
    !textsIn(baseline?.values ?? []).length &&
    !record.pageUrl.pathname.startsWith(`${url.pathname.replace(/\/$/, '')}/`);
  return record.creates || (!isUpdate && (wasBlank || isMemberOf(record.urlOf(request), url)));
}

function mentionsEdits({ request, edits }: Submission, { document: page }: ServerPage): boolean {
  const typed = textsIn([...request.snapshot.values].filter(([field]) => edits.includes(field)));
  const text = tidyText(page.body);
  return typed.some((it) => it.length > 2 && text.includes(it));
}

async function readBack(
  evidence: Evidence,
  submission: Submission,
  record: RecordState,
  echoed: FormField[],
  signal: AbortSignal,
): Promise<ReadBackFacts> {
  const { landing, facts, looksNew } = evidence;
  const { page, request, response } = facts;
  // After a validation error that the browser has opened, this page has the URL of the record itself.
  const editUrl =
    !request.isPressed && !landing?.form && (looksNew || landing?.isHere) && landing?.editUrl;
  const isRedirected = !!response!.redirect && response!.redirect !== 'slash';
  const url = editUrl || (isRedirected && page?.showsSentValues && landing?.url) || record.pageUrl;
  const fetched = await fetchPage(url, signal).catch(() => undefined);
  if (!fetched) return { found: 'failed' };
  const again = fetched.response.ok && fetched.page && new ServerPage(fetched.page, record);
  if (!again || !again.form) {
    // The page of a form with an `action` is rendered in the browser, and may well be public.
    const isSignIn = submission.request.settings.action && page?.asksForPassword && !page.hasForm;
    return { found: isSignIn ? 'signIn' : foundInstead(fetched, page, landing?.url) };
  }
  const comparison = new Comparison(submission, again.form);
  const earlier = lastShown.get(record);
  // After a save whose response was lost, any change may be that one's.
  const isEarlierKnown = !record.unsynced || record.unsynced.result!.type === 'saved';
  const isStored = (field: FormField) =>
    comparison.isEchoed(field) || (isEarlierKnown && comparison.isChanged(field, earlier));
  // A form that starts anew after a press, as for a comment, may keep some of its values.
  const edits =
    request.isPressed && isRedirected && echoed.length ? echoed : comparison.visibleEdits;
  evidence.again = again;
  lastShown.set(record, comparison.shown);
  return { found: 'form', showsEdits: edits.length ? edits.every(isStored) : undefined };
}

export async function gatherEvidence(
  submission: Submission,
  record: RecordState,
  facts: Facts,
  signal: AbortSignal,
): Promise<Evidence> {
  const { request, reply } = submission;
  const before = surroundingsOf(
    [record.pageUrl, record.urlOf(request)],
    request.settings.errorSelector,
  );
  // A redirect that was not followed has no page.
  const evidence: Evidence = { before, facts: { ...facts, page: { hasForm: false } } };
  let echoed: FormField[] = [];
  if (reply!.kind === 'html') {
    const landing = (evidence.landing = new ServerPage(
      parsePage(reply!.text, reply!.response!.url),
      record,
    ));
    const page = describePage(landing, landing.form, before);
    const isOpen = facts.response!.status < 300 && !request.isQuery && !page.isMarked;
    const comparison = isOpen && landing.form && new Comparison(submission, landing.form);
    if (comparison) {
      const edits = comparison.visibleEdits;
      echoed = edits.filter(comparison.isEchoed);
      page.showsSentValues = edits.length ? echoed.length > 0 : comparison.isSameRecord;
    }
    evidence.looksNew =
      isOpen && !!facts.response!.redirect && mayHaveCreated(submission, record, landing);
    page.mentionsEdits = record.creates && !landing.form && mentionsEdits(submission, landing);
    evidence.facts = { ...facts, page };
  }
  if (needsReadBack(evidence.facts))
    evidence.facts = {
      ...evidence.facts,
      readBack: await readBack(evidence, submission, record, echoed, signal),
    };
  return evidence;
}
