import { isSuccess } from '../../../../actions/interpret.js';
import { contains } from '../../../../dom/element-methods.js';
import { isSamePath } from '../../../../interop/routes.js';
import { newErrorsIn } from '../../evidence.js';
import type { FormContext } from '../../features.js';
import { fieldsOf } from '../../fields.js';
import { tidyText } from '../../marks.js';
import type { RecordState, Submission } from '../../record-state.js';
import { isSameValue } from '../../snapshot.js';
import { Comparison } from './comparison.js';
import type { FieldPairs } from './field-pairs.js';
import type { Evidence } from './read-back.js';
import type { ServerPage } from './server-page.js';
import { allMarksIn, removeMarks, shownErrorsIn, textOfMark } from './shown-errors.js';
import { swap, type SwapOptions, type SwapResult } from './swap.js';

type Showing = Pick<SwapOptions, 'occasion' | 'hasUrl' | 'needsForm'>;

/** The records whose form is the server's rendering of a rejection, with marks that are not ours. */
const marked = new WeakSet<RecordState>();

/** Decides how much of a server's page to show, for one submission's result. */
export class PageDisplay {
  readonly #context: FormContext;
  readonly #submission: Submission;
  readonly #evidence: Partial<Evidence>;

  constructor(context: FormContext, submission: Submission, evidence: Partial<Evidence>) {
    this.#context = context;
    this.#submission = submission;
    this.#evidence = evidence;
  }

  /** Whether `swap` shows a page that lacks the form. */
  get replacesForm(): boolean {
    const { request, result, reply, facts } = this.#submission;
    const { landing } = this.#evidence;
    if (!request.settings.regions || !landing || landing.form || landing.isForeign) return false;
    // A page that had to be read back may be a sign-in.
    const isUnconfirmed =
      result!.type === 'unconfirmed' &&
      request.isPressed &&
      reply!.response!.ok &&
      !facts!.readBack;
    return isUnconfirmed || (isSuccess(result) && !this.#stays);
  }

  showSuccess(): void {
    const { request, record, destination } = this.#submission;
    const { regions, errorSelector } = request.settings;
    if (destination && !regions) return;
    if (this.#stays) this.#showInPlace();
    else if (this.#evidence.landing?.form) this.showPage();
    if (this.#isSaved && marked.delete(record)) removeMarks(record.form, errorSelector);
  }

  /** Shows the page that a press or a filter has led to. If only the browser can, that is its `destination`. */
  showPage(): void {
    const submission = this.#submission;
    const { request, result, facts, record } = submission;
    const { isQuery, link, settings } = request;
    const page = this.#evidence.landing!;
    if (record.isInBackground) return;
    const isPreview = result!.type === 'ignored' && !isQuery && !!page.form;
    const occasion = isPreview ? 'echoed' : settings.isLive && !link ? 'editing' : 'fresh';
    const hasUrl = !settings.isInDialog && (isQuery || !!facts!.response!.redirect);
    const needsForm = marked.has(record) || !!link || settings.isInDialog;
    const mayBeAnothers = occasion === 'fresh' && hasUrl && !page.isHere;
    const swapped = this.#swap(page, { occasion, hasUrl, needsForm }, () =>
      mayBeAnothers && !new Comparison(submission, page.form!).isSameRecord
        ? page.pairFields(request, false)
        : this.#giveHiddenFields(page),
    );
    submission.destination = swapped === 'unfit' ? page.url.href : undefined;
  }

  /** Shows the server's rendering of the form, which may say why in markup that we do not know. */
  showFailure(): void {
    const submission = this.#submission;
    const { request, result, record, facts } = submission;
    const { landing: page, before, looksNew } = this.#evidence;
    const { errorSelector, regions } = request.settings;
    if (!page || page.isForeign || record.isInBackground) return;
    const { redirect } = facts!.response!;
    if (facts!.readBack?.showsEdits === false) {
      record.unsynced = undefined;
      // The form is blank again, and yet the server has led on as after a save.
      if (looksNew && redirect === 'elsewhere')
        record.creation = { isCertain: false, url: page.url.href };
    }
    const flashes = newErrorsIn(page.document, page.form, before!);
    const marks = [...flashes, ...(page.form ? allMarksIn(page.form, errorSelector) : [])].map(
      (mark) => ({
        message: textOfMark(mark),
        text: tidyText(mark),
        isInForm: contains(page.form, mark),
      }),
    );
    const isEcho =
      page.form && (result!.type === 'invalid' || facts!.page!.showsSentValues || !redirect);
    const occasion = request.isPressed ? 'echoed' : 'editing';
    // A page that was fetched by itself may have somebody else's version.
    const pairFields = () => page.giveHiddenFields(request, false, redirect ? 'rows' : 'all');
    const swapped =
      isEcho && this.#swap(page, { occasion, hasUrl: false, needsForm: true }, pairFields);
    const isMorphed = swapped === 'with-form';
    const pageText = isMorphed && regions && flashes.length ? tidyText(document.body) : '';
    const unseen = marks.filter(({ text, isInForm }) =>
      isInForm ? !isMorphed : !pageText.includes(text),
    );
    const shown = isMorphed ? shownErrorsIn(record.form, errorSelector) : [];
    const { errors } = this.#context;
    if (isMorphed) marked.add(record);
    if (swapped !== 'prevented')
      errors.set('server', [...errors.get('server'), ...shown, ...unseen]);
    // With regions, the page around the form may say why.
    submission.isExplained =
      swapped === 'prevented' ||
      shown.length > 0 ||
      marks.some((it) => it.message) ||
      (isMorphed && !!regions);
  }

  get #isSaved(): boolean {
    return this.#submission.result!.type === 'saved' && this.#submission.request.saves;
  }

  /** Whether the user stays with the form after this save, wherever the response leads. */
  get #stays(): boolean {
    const { request, record, facts } = this.#submission;
    const { isPressed, isQuery, settings, revision } = request;
    // To leave would lose what has been typed since the press.
    const isStillEditing = settings.autosave && revision !== record.revision && !record.creates;
    const leadsOn = settings.mode !== 'default' || facts!.response!.redirect;
    return this.#isSaved && !isQuery && (!isPressed || isStillEditing || !leadsOn);
  }

  /** Takes what it can from the page that has the form as it is after the save. */
  #showInPlace(): void {
    const { request, record, facts } = this.#submission;
    const { landing, again, looksNew } = this.#evidence;
    const { redirect } = facts!.response!;
    const isOwn = !redirect || facts!.page?.showsSentValues || (landing?.isHere && !looksNew);
    const isBlankAgain = looksNew && !facts!.readBack?.showsEdits;
    const page = landing?.form && isOwn ? landing : !isBlankAgain && again;
    this.#submission.destination = undefined;
    if (!page) return;
    // Back or a link may have changed the URL already, and that page is not ours to change.
    const isCurrent = request.settings.isInDialog || isSamePath(location, record.pageUrl);
    const hasMoved = !page.isHere || (looksNew && page.url.search !== record.pageUrl.search);
    if (redirect && hasMoved) page.giveUrl();
    const showing = { occasion: 'editing', hasUrl: false, needsForm: marked.has(record) } as const;
    if (isCurrent && !record.isInBackground)
      this.#swap(page, showing, () => this.#giveHiddenFields(page));
    else this.#giveHiddenFields(page);
  }

  #giveHiddenFields(page: ServerPage): FieldPairs {
    const { request, record } = this.#submission;
    if (this.#isSaved) record.unsynced = undefined;
    return page.giveHiddenFields(
      request,
      this.#isSaved,
      page === this.#evidence.again ? 'bookkeeping' : 'all',
    );
  }

  /** `pairFields` is called if the page holds the form. */
  #swap(page: ServerPage, showing: Showing, pairFields: () => FieldPairs): SwapResult {
    const { host, edits } = this.#context;
    const { request, record } = this.#submission;
    const hasSameFields = isSameValue([...request.snapshot.values.keys()], fieldsOf(record.form));
    const isFormBusy = edits.isComposing || !hasSameFields;
    const fields = page.form && pairFields();
    page.giveTokens();
    const result = swap(page, {
      ...showing,
      host,
      request,
      isFormBusy,
      fields,
      creates: record.creates,
    });
    if (result === 'with-form') marked.delete(record);
    return result;
  }
}
