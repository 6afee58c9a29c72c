// Brings a form's tokens, versions and rows' ids up to date before a save, when no response has done so.
import { isRetryableStatus } from '../../../../actions/retry.js';
import { SendError } from '../../../../actions/send-error.js';
import type { FormContext } from '../../features.js';
import { describePage, surroundingsOf } from '../../evidence.js';
import { fetchPage } from '../../../../controllers/pages/fetch-page.js';
import type { RecordState } from '../../record-state.js';
import { Comparison } from './comparison.js';
import { lastShown } from './read-back.js';
import { ServerPage } from './server-page.js';

async function fetchFormPage(
  url: URL,
  record: RecordState,
  signal: AbortSignal,
): Promise<ServerPage | undefined> {
  const { response, page: fetched } = await fetchPage(url, signal);
  if (isRetryableStatus(response.status))
    throw new SendError('failed', `HTTP ${response.status}`, response);
  const page = fetched && new ServerPage(fetched, record);
  if (page?.form) return response.ok ? page : undefined;
  const { asksForPassword, leadsBack } = page
    ? describePage(page, undefined, surroundingsOf([url], ''))
    : { asksForPassword: false, leadsBack: false };
  if (response.status === 401 || (response.redirected && (asksForPassword || leadsBack)))
    throw new SendError('signedOut', 'The sign-in has expired', response);
  // After a validation error that the browser has opened, this page has the URL of the record itself.
  if (page?.editUrl && url === record.pageUrl) return fetchFormPage(page.editUrl, record, signal);
  return response.ok ? page : undefined;
}

/** Resolves to whether the server's page has the form. One that is rendered in the browser is in none. */
export async function refresh(
  record: RecordState,
  context: FormContext,
  signal: AbortSignal,
): Promise<boolean> {
  const page = await fetchFormPage(record.pageUrl, record, signal);
  const { unsynced, ownsForm } = record;
  record.needsTokens = false;
  record.unsynced = undefined;
  if (!page || !ownsForm) return !!page?.form;
  context.apply(record, () => {
    page.giveTokens();
    if (!page.form || !unsynced) return;
    const comparison = new Comparison(unsynced, page.form);
    const edits = comparison.visibleEdits;
    const hasLanded = edits.length ? edits.every(comparison.isEchoed) : comparison.showsFiles;
    lastShown.set(record, comparison.shown);
    if (unsynced.result!.type !== 'saved' && !hasLanded) return;
    // By now somebody else may have saved too, whose version must lead to a conflict.
    page.giveHiddenFields(
      unsynced.request,
      true,
      comparison.showsOnlyOurs ? 'bookkeeping' : 'rows',
    );
    context.features.run('stored', unsynced);
  });
  return !!page.form;
}
