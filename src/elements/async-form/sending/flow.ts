import type { AsyncAction } from '../../../actions/async-action.js';
import { isNetworkFailure, responseOf } from '../../../actions/retry.js';
import { reasonOf, SendError, type FailureReason } from '../../../actions/send-error.js';
import { showOnButton } from '../../../controllers/action/mirror.js';
import { GIVE_UP_MS, whenPageStays } from '../../../controllers/action/native-submission.js';
import { warn } from '../../../controllers/dom/warn.js';
import { closeDialog } from '../../../controllers/form/submission.js';
import type { ElementHost } from '../../../controllers/host.js';
import { isNewPage } from '../../../interop/routes.js';
import { Timer } from '../../../timing/timer.js';
import { deadlineClock } from '../../../timing/clock.js';
import type { AutosaveController } from '../autosave.js';
import type { DraftController } from '../editing/draft.js';
import type { EditsController } from '../editing/edits.js';
import type { FieldErrors } from '../field-errors.js';
import type { FilterController } from '../filter.js';
import { Exchange } from './exchange.js';
import { HiddenState } from './hidden-state.js';
import { PageDisplay } from './page-display.js';
import { SenderController } from './sender.js';
import { SentFiles } from './sent-files.js';
import { Submission, type SendSettings, type SubmissionInit } from './submission.js';

interface FlowHost extends ElementHost {
  readonly form: HTMLFormElement | null;
  readonly sendSettings: SendSettings;
}

export interface FlowParts {
  edits: EditsController;
  errors: FieldErrors;
  autosave: AutosaveController;
  filter: FilterController;
  draft: DraftController;
  /** Takes the user to what is wrong. */
  revealErrors(): void;
}

/** How the last submission ended. */
export interface Outcome {
  submission: Submission;
  isSaved: boolean;
  failure?: FailureReason;
  /** Whether the failure has to be told in our words, as the server has none for it. */
  needsWords?: boolean;
  lacksNetwork?: boolean;
  signInUrl?: string;
}

/** Takes each submission from its start to its outcome, and tells each part of the form of it. */
export class SubmissionFlow {
  readonly sender: SenderController;
  last?: Outcome;
  /** Whether the browser is about to leave the page for a submission that it sends itself. */
  isUnloading = false;
  readonly #host: FlowHost;
  readonly #parts: FlowParts;
  readonly #files = new SentFiles();
  readonly #hiddenState = new HiddenState(this.#files);
  readonly #display: PageDisplay;

  constructor(host: FlowHost, parts: FlowParts) {
    this.#host = host;
    this.#parts = parts;
    this.sender = new SenderController(host);
    this.#display = new PageDisplay(host, { ...parts, hiddenState: this.#hiddenState });
  }

  /**
   * Whether the browser is sending something that may well leave the page in place, such as a
   * download. No browser tells of that, so the user's next act ends it.
   */
  get isAside(): boolean {
    const { current } = this.sender;
    return !!current?.isNative && current.isSent && (current.isDiverted || current.isQuery);
  }

  get isBusy(): boolean {
    return (!!this.sender.current && !this.isAside) || this.sender.isLeaving;
  }

  send(init: SubmissionInit): void {
    const { edits, autosave, filter } = this.#parts;
    const { sendSettings: settings } = this.#host;
    if (this.isAside || (settings.isFilter && this.sender.current)) this.sender.reset();
    const submission = new Submission(edits.form!, settings, init, { edits, files: this.#files });
    if (submission.isQuery && !/^(get)?$/.test(submission.method)) {
      warn(this.#host, `has a form whose method is "${submission.method}", which is sent as GET`);
    }
    const unmark = submission.saves ? edits.markSending(submission.snapshot) : undefined;
    submission.baseline = edits.saved;
    if (submission.saves) autosave.machine.started();
    if (settings.isFilter) filter.started();
    const exchange = this.#exchangeFor(submission);
    const action = this.sender.send(submission, {
      perform: (context) => exchange.run(context),
      onEnd: (ended) => this.#ended(submission, exchange, ended, unmark),
    });
    showOnButton(submission.submitter, action);
  }

  /** As the page goes no answer will be heard, so the newest data takes the place of a save under way. */
  autosave(isPageGoing: boolean): void {
    const { sender } = this;
    if (this.#display.isMorphing || sender.isLeaving) return;
    if (isPageGoing && sender.current && !this.isAside) {
      if (sender.holdsPress || this.#hiddenState.needsOrder(sender.current)) return;
      sender.abort();
    }
    this.send({ trigger: 'autosave' });
  }

  cancel(): void {
    if (this.sender.current?.isNative) stop();
    this.sender.abort();
  }

  #exchangeFor(submission: Submission): Exchange {
    const { edits, autosave } = this.#parts;
    const { isPressed, settings, snapshot } = submission;
    return new Exchange(submission, {
      hiddenState: this.#hiddenState,
      change: (change) => edits.ignoring(change),
      maySend: () => submission.trigger !== 'autosave' || autosave.readiness(true) === 'ready',
      // To leave would lose what has been typed since the press.
      stays: () =>
        !isPressed || (settings.autosave && edits.isEditedSince(snapshot) && !isNewPage(location)),
      showsErrors: () => this.#display.showsErrors,
      onNative: (signal) => this.#followNative(submission, signal),
      abort: () => this.sender.reset(),
    });
  }

  #followNative(submission: Submission, signal: AbortSignal): void {
    const { edits, draft } = this.#parts;
    const timer = new Timer(deadlineClock);
    const end = () => this.sender.reset();
    const settle = () => {
      this.isUnloading = false;
      this.#host.requestUpdate();
    };
    const onPageHide = () => {
      if (this.isAside) return;
      draft.markSent();
      edits.markSaved(submission.snapshot);
    };
    this.isUnloading = true;
    whenPageStays(end, signal);
    addEventListener('pagehide', onPageHide, { signal });
    signal.addEventListener('abort', () => {
      timer.stop();
      settle();
    });
    if (!this.isAside) return;
    timer.start(GIVE_UP_MS - 1, end);
    addEventListener('beforeunload', () => queueMicrotask(settle), { signal });
  }

  #ended(
    submission: Submission,
    exchange: Exchange,
    action: AsyncAction,
    unmark?: () => void,
  ): (() => void) | undefined {
    const { edits, errors, autosave, filter, draft } = this.#parts;
    const { form, snapshot, isPressed, settings, saves } = submission;
    const { answer } = exchange;
    const hasSucceeded = action.state === 'success';
    const kind = hasSucceeded ? (answer?.kind ?? 'saved') : 'failed';
    const isOurs = form === edits.form;
    const isShown = form === this.#host.form && this.#host.isConnected;
    const isEdited = !isOurs || edits.isEditedSince(snapshot);
    const page = isShown ? answer?.page : undefined;
    // The page has to hear of the outcome while the form is still in it.
    const leaves = hasSucceeded && !!page && !page.form;
    let destination = answer?.destination;
    const showSuccess = () => {
      if (!this.#display.showSuccess(page!, submission, exchange)) destination = page!.url.href;
    };

    this.last = { submission, isSaved: kind === 'saved' };
    if (hasSucceeded && isShown && kind !== 'file') errors.clear();
    if (hasSucceeded && page && !leaves) showSuccess();
    if (!hasSucceeded) this.#failed(submission, exchange, action);
    if (kind === 'saved' && saves && settings.autosave) this.#files.note(snapshot);
    if (isOurs && kind === 'file') unmark?.();
    else if (isOurs && hasSucceeded && saves) {
      edits.markSaved(isEdited ? snapshot : edits.snapshot(form));
      draft.saved(isPressed);
    }
    if (settings.isFilter) filter.ended(hasSucceeded);
    if (exchange.isFinal)
      warn(
        this.#host,
        'has stopped autosave: a new record has to lead to its edit page, or each save would make another',
      );
    if (saves) {
      const mayRepeat = !isPressed && isOurs && this.#host.isConnected && action.state === 'error';
      autosave.machine.ended({
        error: mayRepeat ? action.error : undefined,
        isAnswered: !isEdited && kind !== 'file' && (submission.isSent || action.state === 'error'),
        stops: isOurs && (exchange.isFinal || this.last?.failure === 'conflict'),
      });
    }
    if (isPressed && hasSucceeded) closeDialog(form, submission.submitter);

    return () => {
      if (leaves) {
        showSuccess();
        if (!form.isConnected) edits.forget();
      }
      if (destination && this.#host.isConnected) this.sender.leaveFor(destination);
      else autosave.machine.recheck();
    };
  }

  #failed(
    submission: Submission,
    { answer }: Exchange,
    { state, error: lastError }: AsyncAction,
  ): void {
    const { errors, revealErrors } = this.#parts;
    const { form, snapshot, isPressed, isNative, isSent, settings } = submission;
    const error = state === 'error' ? lastError : undefined;
    const reason = reasonOf(error);
    const response = responseOf(error);
    this.#hiddenState.noteFailure(submission, isNative && isSent ? new Error() : error);
    // These were dropped by us, or by the browser, and nothing has gone wrong.
    if (!error && (settings.isFilter || isNative || (!isPressed && !isSent)))
      return void (this.last = undefined);
    const last: Outcome = (this.last = {
      submission,
      isSaved: false,
      failure: reason,
      needsWords: !!error && reason !== 'unconfirmed' && (reason !== 'failed' || isPressed),
      lacksNetwork: isNetworkFailure(error),
      signInUrl: response?.redirected ? response.url : document.URL,
    });
    if (form !== this.#host.form) return;
    const serverErrors = error instanceof SendError ? error.errors : [];
    errors.show(form, serverErrors, (field) => snapshot.hasChanged(field));
    if (serverErrors.length) last.needsWords = reason !== 'refused';
    if (answer?.page && reason === 'refused' && this.#host.isConnected) {
      const messages = this.#display.showRefusal(answer.page, submission);
      errors.add(messages ?? []);
      last.needsWords = messages?.length === 0;
    }
    if (isPressed) revealErrors();
  }
}
