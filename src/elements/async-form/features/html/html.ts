import { isRetryableStatus } from '../../../../actions/retry.js';
import { contains } from '../../../../dom/element-methods.js';
import { isSamePath } from '../../../../interop/routes.js';
import type { Feature, FormContext } from '../../features.js';
import { fieldsOf } from '../../fields.js';
import { isSuccess, type Facts } from '../../interpret.js';
import { isForBrowser } from '../../native.js';
import { newErrorsIn } from '../../pages/evidence.js';
import { tidyText } from '../../pages/marks.js';
import type { RecordState } from '../../record-state.js';
import type { Submission } from '../../request.js';
import { isSameValue } from '../../snapshot.js';
import { Comparison } from './comparison.js';
import type { FieldPairs } from './field-pairs.js';
import { gatherEvidence, type Evidence } from './read-back.js';
import { refresh } from './refresh.js';
import type { ServerPage } from './server-page.js';
import { allMarksIn, removeMarks, shownErrorsIn, textOfMark } from './shown-errors.js';
import { swap, type SwapOptions, type SwapResult } from './swap.js';

export { fetchDialogPage, refreshPage, takeForm } from './dialog-pages.js';

type Showing = Pick<SwapOptions, 'occasion' | 'hasUrl' | 'needsForm'>;

/** Whether the user stays with the form after this save, wherever the response leads. */
function stays({ request, result }: Submission, record: RecordState): boolean {
  const { trigger, settings, saves, isQuery, revision } = request;
  if (result!.type !== 'saved' || !saves || isQuery) return false;
  // To leave would lose what has been typed since the press.
  const isStillEditing = settings.autosave && revision !== record.revision && !record.creates;
  return trigger !== 'press' || isStillEditing;
}

/** Reads a server's pages: as evidence for a save, for their hidden fields and errors, and with `swap` to show them. */
export default class HtmlFeature implements Feature {
  readonly #context: FormContext;
  readonly #evidence = new WeakMap<Submission, Evidence>();
  /** Those whose form is the server's rendering of a rejection, with marks that are not ours. */
  readonly #marked = new WeakSet<RecordState>();
  /** Those whose page has turned out not to have the form. */
  readonly #unrendered = new WeakSet<RecordState>();

  constructor(context: FormContext) {
    this.#context = context;
  }

  prepare(
    { request }: Submission,
    record: RecordState,
    signal: AbortSignal,
  ): Promise<void> | undefined {
    const isInVain = !record.ownsForm || (this.#unrendered.has(record) && !record.needsTokens);
    if (isInVain || request.isQuery || !record.needsRefresh) return undefined;
    return refresh(record, this.#context, signal).then(
      (hasForm) => void (hasForm || this.#unrendered.add(record)),
      (error) => {
        // The browser shows a sign-in by itself.
        if (!isForBrowser(request, record.urlOf(request))) throw error;
      },
    );
  }

  async interpret(
    submission: Submission,
    record: RecordState,
    facts: Facts,
    signal: AbortSignal,
  ): Promise<Facts> {
    const { kind, status } = facts.response!;
    if (kind !== 'html' || isRetryableStatus(status)) return facts;
    try {
      const evidence = await gatherEvidence(submission, record, facts, signal);
      this.#evidence.set(submission, evidence);
      return evidence.facts;
    } catch (error) {
      if (signal.aborted) throw error;
      // As when Trusted Types forbid it. The result is then that of a page that could not be read.
      reportError(error);
      return facts;
    }
  }

  show(submission: Submission, record: RecordState): void {
    const { result, request, reply } = submission;
    const { landing, again, looksNew, facts } = this.#evidence.get(submission) ?? {};
    const hasMarks = this.#marked.has(record);
    if (result!.type === 'invalid' || result!.type === 'unconfirmed')
      this.#showFailure(submission, record);
    else if (isSuccess(result) && reply!.kind !== 'file') this.#showSuccess(submission, record);
    // Each rendering may have a token of its own, and only the newest is sure to hold.
    again?.giveTokens();
    if (result!.type === 'unconfirmed' && facts?.readBack?.showsEdits === false) {
      record.unsynced = undefined;
      // The form is blank again, and yet the server has led on as after a save.
      if (looksNew && facts.response!.redirect === 'elsewhere')
        record.creation = { isCertain: false, url: landing!.url.href };
    }
    if (
      result!.type !== 'saved' ||
      !hasMarks ||
      submission.destination ||
      !this.#marked.delete(record)
    )
      return;
    removeMarks(record.form, request.settings.errorSelector);
  }

  /** A page that lacks the form is shown only now, so that the result's events could still bubble. */
  finished(submission: Submission, record: RecordState): void {
    const { request, result } = submission;
    const { landing } = this.#evidence.get(submission) ?? {};
    const isShown = isSuccess(result)
      ? !stays(submission, record)
      : result!.type === 'unconfirmed' &&
        request.trigger === 'press' &&
        submission.reply?.response?.ok;
    const canShow = request.settings.regions && landing && !landing.form && !landing.isForeign;
    if (!isShown || !canShow || record.isInBackground) return;
    this.#context.apply(record, () => this.#showPage(landing, submission, record));
  }

  #showSuccess(submission: Submission, record: RecordState): void {
    const { request, facts } = submission;
    const { landing, again, looksNew } = this.#evidence.get(submission) ?? {};
    const { redirect } = facts!.response!;
    const leadsOn = !!submission.destination && !request.settings.regions;
    if (leadsOn || !(landing ?? again)) return;
    if (
      !stays(submission, record) &&
      (redirect || request.settings.mode !== 'default' || request.isQuery)
    )
      return void (landing?.form && this.#showPage(landing, submission, record));
    const isOwn =
      landing?.form && (!redirect || facts!.page!.showsSentValues || (landing.isHere && !looksNew));
    const page = isOwn ? landing : looksNew && !facts!.readBack?.showsEdits ? undefined : again;
    submission.destination = undefined;
    if (!page) return;
    const isSaved = submission.result!.type === 'saved' && request.saves;
    const giveHiddenFields = () =>
      page.giveHiddenFields(request, isSaved, page === landing ? 'all' : 'bookkeeping');
    const isOtherPage = !page.isHere || (looksNew && page.url.search !== record.pageUrl.search);
    // Back or a link may have changed the URL already, and the page behind it is not ours to change.
    const isHere =
      !record.isInBackground &&
      (request.settings.isInDialog || isSamePath(location, record.pageUrl));
    if (isSaved) record.unsynced = undefined;
    if (redirect && isOtherPage) page.giveUrl();
    const showing = {
      occasion: 'editing',
      hasUrl: false,
      needsForm: this.#marked.has(record),
    } as const;
    if (!isHere) giveHiddenFields();
    else if (this.#swap(page, submission, showing, giveHiddenFields) === 'with-form')
      this.#marked.delete(record);
  }

  /** Shows the page that a press or a filter has led to. If only the browser can, that is its `destination`. */
  #showPage(page: ServerPage, submission: Submission, record: RecordState): void {
    const { request, result, facts } = submission;
    const { isQuery, link, settings, saves } = request;
    const isPreview = result!.type === 'ignored' && !isQuery && !!page.form;
    const occasion = isPreview ? 'echoed' : settings.isLive && !link ? 'editing' : 'fresh';
    const hasUrl = !settings.isInDialog && (isQuery || !!facts!.response!.redirect);
    const needsForm = this.#marked.has(record) || !!link || settings.isInDialog;
    const isSaved = result!.type === 'saved' && saves;
    const isAnothers = () =>
      occasion === 'fresh' &&
      hasUrl &&
      !page.isHere &&
      !new Comparison(submission, page.form!).isSameRecord;
    const pairFields = () =>
      isAnothers() ? page.pairFields(request, false) : page.giveHiddenFields(request, isSaved);
    if (record.isInBackground) return;
    const swapped = this.#swap(page, submission, { occasion, hasUrl, needsForm }, pairFields);
    submission.destination = swapped === 'unfit' ? page.url.href : undefined;
    if (swapped === 'with-form') this.#marked.delete(record);
    if (isSaved && page.form) record.unsynced = undefined;
  }

  /** Shows the server's rendering of the form, which may say why in markup that we do not know. */
  #showFailure(submission: Submission, record: RecordState): void {
    const { request, result } = submission;
    const { landing: page, before } = this.#evidence.get(submission) ?? {};
    if (!page || page.isForeign || record.isInBackground) return;
    const { errors } = this.#context;
    const { errorSelector, regions } = request.settings;
    const flashes = newErrorsIn(page.document, page.form, before!);
    const [outside, inside] = [false, true].map((isInside) =>
      flashes.filter((it) => !!contains(page.form, it) === isInside),
    );
    const texts = outside.map((it) => [tidyText(it), textOfMark(it)]);
    const own = page.form
      ? [...allMarksIn(page.form, errorSelector), ...inside].map(textOfMark)
      : [];
    const occasion = request.trigger === 'press' ? 'echoed' : 'editing';
    // A page that was fetched by itself may have somebody else's version.
    const isEcho = !submission.facts!.response!.redirect;
    const pairFields = () => page.giveHiddenFields(request, false, isEcho ? 'all' : 'rows');
    const isOfForm =
      page.form &&
      (result!.type === 'invalid' ||
        submission.facts!.page!.showsSentValues ||
        !submission.facts!.response!.redirect);
    const swapped = isOfForm
      ? this.#swap(page, submission, { occasion, hasUrl: false, needsForm: true }, pairFields)
      : undefined;
    if (swapped === 'prevented') return void (submission.isExplained = true);
    const isMorphed = swapped === 'with-form';
    const shown = isMorphed ? shownErrorsIn(record.form, errorSelector) : [];
    const pageText = isMorphed && regions && texts.length ? tidyText(document.body) : '';
    const unseen = texts.filter(([text]) => !pageText.includes(text)).map(([, message]) => message);
    const messages = [...unseen, ...(isMorphed ? [] : own)]
      .filter(Boolean)
      .map((message) => ({ message }));
    if (isMorphed) this.#marked.add(record);
    errors.set('server', [...errors.get('server'), ...shown, ...messages]);
    // The page around the form may say why.
    submission.isExplained =
      shown.length + messages.length + flashes.length > 0 || (isMorphed && !!regions);
  }

  /** `pairFields` is called if the page holds the form. */
  #swap(
    page: ServerPage,
    { request }: Submission,
    showing: Showing,
    pairFields: () => FieldPairs,
  ): SwapResult {
    const { host, edits, record } = this.#context;
    const { form, values } = request.snapshot;
    const isFormBusy = edits.isComposing || !isSameValue([...values.keys()], fieldsOf(form));
    const fields = page.form && pairFields();
    page.giveTokens();
    return swap(page, { ...showing, host, request, isFormBusy, fields, creates: record.creates });
  }
}
