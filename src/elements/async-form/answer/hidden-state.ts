import { isHtml } from '../../../actions/response-body.js';
import { isPassing, isPassingStatus, responseOf } from '../../../actions/retry.js';
import { reasonOf, SendError } from '../../../actions/send-error.js';
import { csrfHeaders, isTokenName } from '../../../interop/csrf.js';
import { isMemberOf, isNewPage, leadsBackTo } from '../../../interop/routes.js';
import { isVersionName, tellsOfRows } from '../../../interop/server-markup.js';
import { fieldsOf, isHidden, nameOf } from '../fields/fields.js';
import type { ServerPage } from '../pages/server-page.js';
import { pageUrlOf } from '../request/page-url.js';
import { fetchPage } from '../request/request.js';
import type { SentFiles } from '../request/sent-files.js';
import type { Submission } from '../request/submission.js';
import type { Answer } from './answer.js';
import { parsePage, readText, type Transfer } from './reading.js';

/** A save that the form's hidden fields know nothing of. */
interface Unsynced {
  submission: Submission;
  /** If not, no answer came, and the server may or may not have it. */
  isSaved: boolean;
  /** Where the form is to be found, if not at this page's address. */
  editUrl?: string;
}

interface FormAfterSave {
  page?: ServerPage;
  /** Whether the save has made a record which this form cannot edit. */
  isFinal?: boolean;
}

const hiddenNamesOf = (form: HTMLFormElement) => fieldsOf(form).filter(isHidden).map(nameOf);

/** Whether a second save with the same hidden fields would conflict, or make rows twice. */
const goesStale = (form: HTMLFormElement) =>
  hiddenNamesOf(form).some(isVersionName) || fieldsOf(form).map(nameOf).some(tellsOfRows);

/** Whether the addresses say that a save has made a record, so that each further one would make another. */
const hasCreated = ({ url, pageUrl, formData }: Submission, landing?: ServerPage) =>
  isNewPage(new URL(pageUrl)) ||
  (!!landing && isMemberOf(url, landing.url) && !formData.has('_method'));

async function fetchFormPage(
  url: string,
  form: HTMLFormElement,
  transfer: Transfer,
): Promise<ServerPage | undefined> {
  const response = await fetchPage(url, transfer.signal);
  if (isPassingStatus(response.status))
    throw new SendError('failed', `HTTP ${response.status}`, response);
  const page = isHtml(response)
    ? await parsePage(await readText(response, transfer), response, form)
    : undefined;
  const isSignIn = page?.asksForPassword || leadsBackTo(new URL(response.url), [pageUrlOf(form)]);
  if (!page?.form && (response.status === 401 || (response.redirected && isSignIn))) {
    throw new SendError('signedOut', 'The sign-in has expired', response);
  }
  if (!response.ok || !page || page.isForeign) return undefined;
  // After a refusal that the browser has opened, this page has the address of the record.
  return !page.form && page.editUrl && url === pageUrlOf(form).href
    ? fetchFormPage(page.editUrl, form, transfer)
    : page;
}

/**
 * Keeps a form's tokens, versions and rows' ids current when no answer brings them: it fetches the
 * form's page again.
 */
export class HiddenState {
  readonly #files: SentFiles;
  #needsTokens = false;
  #unsynced?: Unsynced;
  /** A form that is rendered in the browser is in no page of the server's. */
  #isInPage = true;

  constructor(files: SentFiles) {
    this.#files = files;
  }

  /** Whether `catchUp()` has to come before the next save. */
  get isBehind(): boolean {
    return this.#needsTokens || !!this.#unsynced;
  }

  /** Whether a save that is sent with no answer to the last might make a row or a record twice. */
  needsOrder({ form, settings }: Submission): boolean {
    return (
      !settings.action &&
      (goesStale(form) || (settings.mode !== 'default' && isNewPage(pageUrlOf(form))))
    );
  }

  noteFailure(submission: Submission, error: unknown): void {
    const { form, snapshot, settings, isSent, isQuery } = submission;
    const reason = reasonOf(error);
    // Rails answers a stale token with 422.
    const mayBeToken = reason === 'failed' && responseOf(error)?.status === 422;
    if (reason === 'signedOut' || reason === 'forbidden' || mayBeToken) {
      this.#needsTokens = hiddenNamesOf(form).some(isTokenName) || csrfHeaders().length > 0;
    }
    const isUnknown =
      !error ||
      reason === 'tooLarge' ||
      responseOf(error)?.type === 'opaqueredirect' ||
      (isPassing(error) && responseOf(error)?.status !== 429);
    if (!isSent || !isUnknown || isQuery || settings.action || !this.#isInPage) return;
    if (goesStale(form) || this.#files.hasNewIn(snapshot)) {
      this.#unsynced = { submission, isSaved: false };
    }
  }

  /** Fetches what the next save needs. Gives a function that puts it into the form. */
  async catchUp({ form, pageUrl }: Submission, transfer: Transfer): Promise<() => void> {
    const unsynced = this.#unsynced?.submission.form === form ? this.#unsynced : undefined;
    const page = await fetchFormPage(unsynced?.editUrl ?? pageUrl, form, transfer);
    return () => {
      this.#needsTokens = false;
      this.#unsynced = undefined;
      page?.giveTokens();
      if (page?.form && unsynced) this.#takeOverLate(page, unsynced);
    };
  }

  /** Finds the page that has the form as it is after a save that stays here. */
  async pageAfter(
    submission: Submission,
    { page, isRedirect }: Answer,
    transfer: Transfer,
    showsErrors: boolean,
  ): Promise<FormAfterSave> {
    const { form, settings, isPressed, pageUrl } = submission;
    const mayBeNew = !!isRedirect && !isPressed;
    const isNew = mayBeNew && hasCreated(submission, page);
    const isSameRecord = (it?: ServerPage) => !!it?.form && it.compare(submission).isSameRecord;
    if (page?.form && isNew)
      return page.isHere && !isSameRecord(page) ? { isFinal: true } : { page };
    if (page?.form && (!isRedirect || page.isHere || isSameRecord(page))) return { page };
    const editUrl = mayBeNew && page?.editUrl !== pageUrl ? page?.editUrl : undefined;
    const isNeeded = isNew || editUrl || showsErrors || goesStale(form);
    if (!isNeeded || settings.action || !this.#isInPage) return {};
    try {
      let own = isNew && editUrl ? undefined : await fetchFormPage(pageUrl, form, transfer);
      // A form that is blank again was for a new record, whatever its address.
      if ((isNew || editUrl) && !isSameRecord(own)) {
        own = editUrl ? await fetchFormPage(editUrl, form, transfer) : undefined;
        if (!own?.form) return { isFinal: true };
      }
      this.#isInPage = !!own?.form;
      return own?.form ? { page: own } : {};
    } catch {
      // The save itself has landed.
      if (isNew && !editUrl) return { isFinal: true };
      this.#unsynced = { submission, isSaved: true, editUrl: isNew ? editUrl : undefined };
      return {};
    }
  }

  /** By now somebody else may have saved too, whose version must lead to a conflict. */
  #takeOverLate(page: ServerPage, { submission, isSaved, editUrl }: Unsynced): void {
    const comparison = page.compare(submission);
    if (!isSaved && !comparison.showsEdits) return;
    page.giveHiddenFields(submission, true, comparison.showsOnlyOurs ? 'bookkeeping' : 'rows');
    if (editUrl) page.giveAddress();
    if (submission.settings.autosave) this.#files.note(submission.snapshot);
  }
}
