// With `navigate`, only the next page can see whether a draft has been saved. It goes by the same table as a form.
import { isSamePath } from '../../../../interop/routes.js';
import { valueOf } from '../../fields.js';
import { interpret, needsReadBack, type Facts } from '../../../../actions/interpret.js';
import { hasSentDraft, SENT_DRAFT_KEY } from '../../next-page.js';
import { asShown, describePage, foundInstead, type Surroundings } from '../../evidence.js';
import { fetchPage } from '../../../../controllers/pages/fetch-page.js';
import { locate } from './draft-fields.js';
import { attempt, DraftStore, type DraftField } from './draft-store.js';

export interface SentDraft {
  key: string;
  id: string;
  /** That of the form's page. */
  url: string;
  /** When the browser was given the form, in ms since 1970. */
  at: number;
  creates: boolean;
  before: Surroundings;
}

/** A navigation that started further than this from the submit is another one. */
const SLACK_MS = 3000;

let settling: Promise<void> | undefined;

export const noteSentDraft = (sent: SentDraft): void =>
  attempt(() => sessionStorage.setItem(SENT_DRAFT_KEY, JSON.stringify(sent)));

/** The form of a page that has the draft's fields, and for each of those whether it shows the draft's value. */
function findForm(page: Document, fields: DraftField[]) {
  for (const form of page.querySelectorAll<HTMLFormElement>('form[method=post i]')) {
    const located = locate(form, fields).filter(({ field }) => field);
    const matches = located.map(({ field, value }) => asShown(valueOf(field!)) === asShown(value));
    if (located.length * 2 >= fields.length) return { form, matches };
  }
}

async function isSaved(
  { url, at, creates, before }: SentDraft,
  fields: DraftField[],
): Promise<boolean> {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (!navigation || !(Math.abs(performance.timeOrigin - at) < SLACK_MS)) return false;
  const here = new URL(location.href);
  const [, target] = before.paths;
  const { form, matches = [] } = findForm(document, fields) ?? {};
  const isMove = here.pathname !== target && isSamePath(here, { pathname: target });
  const landing = isMove ? 'slash' : isSamePath(here, new URL(url)) ? 'here' : 'elsewhere';
  const page = {
    ...describePage({ document, url: here }, form, before),
    showsSentValues: matches.includes(true),
  };
  const facts: Facts = {
    page,
    request: { creates, isPressed: true, hasEdits: true },
    response: {
      kind: 'html',
      errors: [],
      status: navigation.responseStatus || 200,
      redirect: navigation.redirectCount ? landing : undefined,
    },
  };
  if (needsReadBack(facts)) {
    const fetched = await fetchPage(url);
    const again = fetched.page && findForm(fetched.page.document, fields);
    const showsEdits = again?.matches.every(
      (isSame, i) => isSame || (matches[i] === false && page.showsSentValues),
    );
    facts.readBack = again
      ? { found: 'form', showsEdits }
      : { found: foundInstead(fetched.response, page, here) };
  }
  return interpret(facts).type === 'saved';
}

async function settle(): Promise<void> {
  const sent: SentDraft | null = JSON.parse(sessionStorage.getItem(SENT_DRAFT_KEY)!);
  sessionStorage.removeItem(SENT_DRAFT_KEY);
  const store = new DraftStore(sent!.key);
  const draft = store.drafts.find(({ id }) => id === sent!.id);
  if (document.readyState === 'loading')
    await new Promise((resolve) => addEventListener('DOMContentLoaded', resolve));
  if (draft && (await isSaved(sent!, draft.fields))) store.remove(draft.id, true);
}

/** Deletes the draft that the last page sent, if this page shows that it was saved. Whatever goes wrong, it stays. */
export const settleSentDraft = (): Promise<void> | undefined =>
  hasSentDraft() ? (settling ??= settle().catch(() => {})) : settling;
