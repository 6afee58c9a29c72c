import { AsyncAction } from '../../actions/async-action.js';
import { SendError } from '../../actions/send-error.js';
import type { ElementHost } from '../../controllers/host/host.js';
import { closeDialog } from '../../dom/forms.js';
import { warn } from '../../dom/warn.js';
import { isNewPage } from '../../interop/routes.js';
import { Exchange } from './answer/exchange.js';
import { HiddenState } from './answer/hidden-state.js';
import { announceErrors } from './news.js';
import { PageDisplay } from './page-display.js';
import type { AutosaveController } from './autosave.js';
import { BrowserSend } from './browser-send.js';
import type { DraftController } from './editing/draft.js';
import type { EditsController } from './editing/edits.js';
import type { FieldErrors } from './fields/field-errors.js';
import type { LiveController } from './live.js';
import { failureOutcome, type Outcome } from './answer/outcome.js';
import { LeftRecord } from './record/left-record.js';
import type { Unfinished } from './record/left-records.js';
import type { RecordController } from './record/record.js';
import { Redirects } from './request/redirects.js';
import { SentFiles } from './request/sent-files.js';
import { Submission, type SendSettings, type SubmissionInit } from './request/submission.js';
import type { SchemaController } from './schema/schema.js';
import { SenderController } from './sender.js';
import { showOnSubmitButton } from './submit-button.js';
import { showOnUploads } from './uploads.js';

interface FlowHost extends ElementHost {
  readonly form: HTMLFormElement | null;
  readonly sendSettings: SendSettings;
}

export interface FlowParts {
  edits: EditsController;
  errors: FieldErrors;
  autosave: AutosaveController;
  live: LiveController;
  draft: DraftController;
  record: RecordController;
  schema: SchemaController;
  /** Takes the user to what is wrong. */
  revealErrors(): void;
  /** Shows what the schema has found, and for a press takes the user there. */
  revealIssues(isPressed: boolean): void;
}

const NO_EDIT_PAGE =
  'has stopped autosave: a new record has to lead to its edit page, or each save would make another';

/** Takes each submission from its start to its outcome, and tells each part of the form of it. */
export class SubmissionFlow {
  readonly sender: SenderController;
  last?: Outcome;
  readonly #host: FlowHost;
  readonly #parts: FlowParts;
  #files = new SentFiles();
  readonly #redirects = new Redirects();
  #hiddenState = new HiddenState(this.#files);
  readonly #display: PageDisplay;
  #browserSend?: BrowserSend;

  constructor(host: FlowHost, parts: FlowParts) {
    this.#host = host;
    this.#parts = parts;
    this.sender = new SenderController(host);
    this.#display = new PageDisplay(host, parts);
  }

  /** Whether the page is being left for a submission or its answer, so that nothing is lost. */
  get isLeaving(): boolean {
    return this.sender.isLeaving || !!this.#browserSend?.isUnloading;
  }

  /** Whether an autosave has to wait. */
  get isBusy(): boolean {
    return (!!this.sender.current && !this.#browserSend?.yields) || this.sender.isLeaving;
  }

  /** Whether a press on this button would send the form twice. */
  holdsPress(submitter: HTMLElement | null): boolean {
    const native = this.#browserSend;
    return this.sender.holdsPress && !(native?.yields && submitter !== native.submission.submitter);
  }

  /** The user is carrying on. The last press is over then, and its button has to take the next. */
  carryOn(): void {
    const { state, isLeaving } = this.sender;
    const showsSuccess = state === 'success' && !isLeaving && !!this.last?.submission.isPressed;
    if (showsSuccess || this.#browserSend?.yields) this.sender.reset();
  }

  send(init: SubmissionInit): void {
    const { edits, autosave, live, record, schema } = this.#parts;
    const { sendSettings: settings } = this.#host;
    if (this.#browserSend?.yields || (settings.isLive && this.sender.current)) this.sender.reset();
    const submission = new Submission(edits.form!, settings, init, edits);
    if (submission.hasUnknownMethod) {
      warn(this.#host, `has a form whose method is "${submission.method}", which is sent as GET`);
    }
    if (submission.isJudged) submission.verdict = schema.verdictToSend();
    if (submission.saves) submission.turn = LeftRecord.turnOf(submission);
    // Its answer may take the form away.
    if (!submission.saves) autosave.machine.flush();
    const unmark = submission.saves ? edits.markSending(submission.snapshot) : undefined;
    submission.baseline = edits.saved;
    if (submission.saves) autosave.machine.started();
    if (submission.saves) record.sent();
    if (settings.isLive) live.started();
    const exchange = this.#exchangeFor(submission);
    const action = this.sender.send(submission, {
      perform: (context) => exchange.run(context),
      onEnd: (ended) => this.#ended(exchange, ended, unmark),
      afterEnd: (ended) => this.#moveOn(exchange, ended),
    });
    showOnSubmitButton(submission.submitter, action);
    showOnUploads(submission, action, () => this.cancel());
  }

  /** As the page goes no answer will be heard, so the newest data takes the place of a save under way. */
  autosave(isPageGoing: boolean): void {
    const { sender } = this;
    if (this.#parts.record.sync() || this.#display.isMorphing || sender.isLeaving) return;
    if (isPageGoing && sender.current && this.isBusy) {
      if (sender.holdsPress || this.#hiddenState.needsOrder(sender.current)) return;
      sender.abort();
    }
    this.send({ trigger: 'autosave' });
  }

  /** Is ready for another record. Gives what it has not finished of the last. */
  leave(): Pick<Unfinished, 'running' | 'failed' | 'files'> {
    const { last } = this;
    const files = this.#files;
    if (this.#browserSend) this.sender.reset();
    const running = this.sender.release();
    // Its button is for the next record now.
    if (running)
      showOnSubmitButton(running.submission.submitter, new AsyncAction((): unknown => undefined));
    this.last = undefined;
    this.#files = new SentFiles();
    this.#hiddenState = new HiddenState(this.#files);
    this.#display.showsErrors = false;
    const isUnsaved =
      !!last?.error && last.submission.settings.autosave && this.#parts.edits.wasDirty;
    return { running, files, failed: isUnsaved ? last : undefined };
  }

  cancel(): void {
    if (this.#browserSend) stop();
    this.sender.abort();
  }

  #exchangeFor(submission: Submission): Exchange {
    const { edits, record } = this.#parts;
    const { isPressed, settings } = submission;
    // To leave would lose what has been typed since the press.
    const isStillEditing = () =>
      settings.autosave &&
      edits.isEditedSince(submission.snapshot) &&
      !isNewPage(new URL(submission.pageUrl));
    const hooks = {
      files: this.#files,
      redirects: this.#redirects,
      hiddenState: this.#hiddenState,
    };
    return new Exchange(submission, hooks, {
      change(change) {
        record.isAnswering = true;
        edits.ignoring(change);
        record.answered();
      },
      onInvalid: () => this.sender.current === submission && this.sender.reset(),
      stays: () => !isPressed || isStillEditing(),
      showsErrors: () => this.#display.showsErrors,
      leaveToBrowser: (signal) => this.#leaveToBrowser(submission, signal),
    });
  }

  #leaveToBrowser(submission: Submission, signal: AbortSignal): void {
    const { edits, draft } = this.#parts;
    this.#browserSend = new BrowserSend(submission, signal, {
      onStay: () => this.sender.reset(),
      onChange: () => this.#host.requestUpdate(),
      onLeave() {
        draft.markSent();
        edits.markSaved(submission.snapshot);
      },
    });
  }

  #isShown({ form }: Submission): boolean {
    return form === this.#host.form && this.#host.isConnected;
  }

  /** `unmark` is for an answer that shows the submission to have been no save. */
  #ended(exchange: Exchange, { state, error, result }: AsyncAction, unmark?: () => void): void {
    const { edits, autosave, live, record } = this.#parts;
    const { submission, isFinal } = exchange;
    const { form, snapshot, isPressed, settings, saves } = submission;
    const isOurs = form === edits.form;
    // Before the answer changes the form.
    const isEdited = !isOurs || edits.isEditedSince(snapshot);
    const isAside =
      state === 'success' && ['file', 'preview'].includes(exchange.answer?.kind ?? '');
    const isInvalid = submission.verdict?.state === 'invalid';
    record.isAnswering = true;
    if (submission === this.#browserSend?.submission) this.#browserSend = undefined;
    if (state === 'success') this.#succeeded(exchange, result);
    else if (isInvalid) this.#parts.revealIssues(isPressed);
    else this.#failed(exchange, state === 'error' ? error : undefined);
    if ((isAside || isInvalid) && isOurs) unmark?.();
    else if (state === 'success' && saves) this.#saved(submission, isEdited);
    if (settings.isLive) live.ended(state === 'success');
    if (isFinal) warn(this.#host, NO_EDIT_PAGE);
    if (!saves) return;
    const mayRepeat = state === 'error' && !isPressed && isOurs && this.#host.isConnected;
    autosave.machine.ended({
      error: mayRepeat ? error : undefined,
      isAnswered: !isEdited && !isAside && !isInvalid,
      stops: isOurs && (isFinal || this.last?.failure === 'conflict'),
    });
  }

  #succeeded(exchange: Exchange, result: unknown): void {
    const { submission, answer } = exchange;
    const kind = answer?.kind ?? 'saved';
    if (submission.saves || this.last?.failure)
      this.last = { submission, result, isSaved: kind === 'saved' && submission.saves };
    if (!this.#isShown(submission)) this.#display.takeOver(exchange);
    else {
      if (kind !== 'file') this.#parts.errors.clear();
      if (answer?.page?.form) this.#display.showSuccess(exchange);
    }
    if (submission.isPressed) closeDialog(submission.form, submission.submitter);
  }

  #saved({ form, snapshot, settings, isPressed }: Submission, isEdited: boolean): void {
    const { edits, draft } = this.#parts;
    if (settings.autosave) this.#files.note(snapshot);
    if (form !== edits.form) return;
    // The answer may have rewritten the form, which is no edit.
    edits.markSaved(isEdited ? snapshot : edits.snapshot(form));
    draft.saved(isPressed);
  }

  /** With no `error`, it was aborted. */
  #failed({ submission, answer }: Exchange, error: unknown): void {
    const { errors, revealErrors } = this.#parts;
    const { form, snapshot, isPressed, isNative, settings } = submission;
    if (error || !isNative) this.#hiddenState.noteFailure(submission, error);
    // These were dropped by us, or by the browser, and nothing has gone wrong.
    const isDropped = !error && (settings.isLive || isNative);
    this.last = isDropped ? undefined : failureOutcome(submission, error);
    if (!this.last || form !== this.#host.form) return;
    errors.show(form, error instanceof SendError ? error.errors : [], (field) =>
      snapshot.hasChanged(field),
    );
    if (answer?.page && this.#host.isConnected) {
      this.last.needsMessage = !this.#display.showRefusal(answer.page, submission);
    }
    announceErrors(errors.shown, isPressed);
    if (isPressed) revealErrors();
  }

  /** A page that lacks the form is shown only now, so that the outcome's events could still bubble. */
  #moveOn(exchange: Exchange, { state }: AsyncAction): void {
    const { edits, autosave, record } = this.#parts;
    const { submission, answer } = exchange;
    edits.ignoreRecentChanges();
    const leadsOn = !submission.settings.isInDialog || submission.isQuery;
    const lacksForm = state !== 'error' && answer?.page && !answer.page.form;
    if (lacksForm && leadsOn && this.#isShown(submission)) {
      this.#display.showSuccess(exchange);
      if (!submission.form.isConnected) edits.forget();
    }
    if (record.answered()) return;
    if (answer?.destination && leadsOn && this.#host.isConnected)
      this.sender.leaveFor(answer.destination);
    else autosave.machine.recheck();
  }
}
