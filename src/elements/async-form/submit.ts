// One submission: prepare → send → interpret → commit.
import { AsyncAction, type ActionChange, type ActionContext } from '../../actions/async-action.js';
import { pathOf } from '../../actions/field-paths.js';
import { mediaTypeOf } from '../../actions/response-body.js';
import { isRetryable, isRetryableStatus, responseOf } from '../../actions/retry.js';
import { reasonOf, SendError, type FailureReason } from '../../actions/send-error.js';
import { reportUnlessHandled } from '../../controllers/async-state/unhandled.js';
import { closest } from '../../dom/element-methods.js';
import { emit } from '../../dom/events.js';
import { closeDialog } from '../../dom/forms.js';
import { GIVE_UP_MS, whenPageStays } from '../../dom/navigation.js';
import { warn } from '../../dom/warn.js';
import { isUnanswered } from '../../interop/http-clients.js';
import { isSamePath } from '../../interop/routes.js';
import { isRowSetName, isVersionName } from '../../interop/server-markup.js';
import { renderTurboStream } from '../../interop/turbo.js';
import { clock } from '../../timing/clock.js';
import { DEADLINE_MS, withDeadline } from '../../timing/deadline.js';
import { deferred } from '../../timing/deferred.js';
import { download } from './download.js';
import { announceErrors } from './errors.js';
import type { FormContext } from './features.js';
import { fieldsOf, isHidden, isPassword, nameOf, titleOf } from './fields.js';
import {
  canRetry,
  interpret,
  isSuccess,
  type Facts,
  type ResponseFacts,
  type Result,
} from './interpret.js';
import { submitNatively } from './native.js';
import type { RecordState } from './record-state.js';
import type { FormRequest, Reply, Submission } from './request.js';
import { diff, hasChanged, type Snapshot } from './snapshot.js';
import { byAction, byFetch, isSlashMove, sizeOf, type Transfer } from './transport.js';

/** Not every request reports a body going up, so each 100 kB get as long as on a poor link. */
const UPLOAD_STEP = { bytes: 100_000, ms: 10_000 };
/** These are for the user, and no errors of the page's. */
const EXPECTED: FailureReason[] = ['invalid', 'refused', 'signedOut', 'conflict', 'unconfirmed'];
const NO_EVIDENCE =
  'Nothing shows that the form was saved. The server can say so by the header "Attune-Result: saved"';

interface SubmitButton extends Element {
  showSubmission?(action: AsyncAction): void;
}

/** Has the `<async-button>` around a submitter, if there is one, show work that is not its own. */
export function showOnButton({ submitter }: FormRequest, action: AsyncAction): void {
  closest<SubmitButton>(submitter, 'async-button')?.showSubmission?.(action);
}

function deadlineOf({ settings, trigger, entries }: FormRequest): number {
  if (trigger === 'press' || settings.timeout !== undefined) return 0;
  return DEADLINE_MS + Math.floor(sizeOf(entries) / UPLOAD_STEP.bytes) * UPLOAD_STEP.ms;
}

function describeResponse(reply: Reply, request: FormRequest, record: RecordState): ResponseFacts {
  const { response, kind, errors, isRejection } = reply;
  const isAboutVersion = errors.every(({ path }) => isVersionName(path.join()));
  const facts = { status: response?.status ?? 200, kind, errors, isRejection, isAboutVersion };
  if (response?.type === 'opaqueredirect')
    return { ...facts, status: 200, kind: 'html', redirect: 'here' };
  const declared = response?.headers.get('attune-result')?.trim().toLowerCase();
  // No GET is answered by 201.
  if (!response?.redirected || response.status === 201) return { ...facts, declared };
  const landing = new URL(response.url);
  const isHere = landing.origin === location.origin && isSamePath(landing, record.pageUrl);
  const isMove = !request.isQuery && isSlashMove(record.urlOf(request), response);
  return { ...facts, declared, redirect: isMove ? 'slash' : isHere ? 'here' : 'elsewhere' };
}

function errorOf(result: Result, reply?: Reply): SendError {
  const { response, errors } = reply ?? {};
  const status = `HTTP ${response?.status ?? 200}`;
  if (result.type === 'invalid')
    return new SendError('refused', `${status}, with validation errors`, response, [
      ...result.errors,
    ]);
  if (result.type === 'failed') return new SendError(result.reason, status, response, errors);
  return new SendError('unconfirmed', `${status}. ${NO_EVIDENCE}`, response);
}

/** Gives the form the version numbers in a save's JSON. Returns whether it then needs nothing more from the server. */
function takeVersions(form: HTMLFormElement, json: unknown): boolean {
  const fields = fieldsOf(form);
  const versions = fields.filter((field) => isHidden(field) && isVersionName(field.name));
  const values = versions.map(({ name }) => Object(json)[pathOf(name).at(-1)!]);
  if (!values.every(Number.isInteger)) return false;
  versions.forEach((field, i) => (field.value = values[i]));
  return !fields.map(nameOf).some(isRowSetName);
}

/** The URL that the browser has to open, unless a feature shows that page. */
function destinationOf({ request, result, facts, reply }: Submission): string | undefined {
  const { trigger, isQuery, settings } = request;
  const url = reply?.response?.url;
  if (!url || trigger === 'autosave' || (settings.isInDialog && !isQuery)) return undefined;
  const { status, redirect, kind } = facts!.response ?? {};
  const isPage = kind === 'html';
  const ledOn = !!redirect && redirect !== 'slash' && kind !== 'file' && status !== 204;
  if (isSuccess(result)) return ledOn || (isPage && (isQuery || redirect)) ? url : undefined;
  // Only the browser can show a broken page, another site's, or one that we could not read.
  const needsBrowser = status! >= 400 || !url.startsWith(`${location.origin}/`) || !facts!.page;
  return result!.type === 'unconfirmed' && ledOn && needsBrowser ? url : undefined;
}

class Submit implements Submission {
  readonly action: AsyncAction;
  readonly ended: Promise<void>;
  edits: readonly Element[];
  baseline?: Snapshot;
  wasSent = false;
  reply?: Reply;
  facts?: Facts;
  result?: Result;
  error?: unknown;
  destination?: string;
  isLeaving = false;
  readonly #context: FormContext;
  readonly #record: RecordState;
  readonly #outcome = deferred<unknown>();
  readonly #end = deferred<void>();
  readonly #queuedAt = clock.now();
  #task!: ActionContext<void>;

  constructor(
    public request: FormRequest,
    record: RecordState,
    context: FormContext,
  ) {
    this.#record = record;
    this.#context = context;
    this.ended = this.#end.promise;
    this.edits = record.edits;
    this.action = new AsyncAction((task) => {
      this.#task = task;
      return this.#outcome.promise;
    });
    this.action.subscribe((change) => this.#changed(change));
  }

  send(): Promise<void> {
    const { action, request } = this;
    if (action.state !== 'loading') return this.ended;
    this.baseline = this.#record.baseline;
    this.edits = this.#record.edits;
    const { timeout } = request.settings;
    // The time in the queue does not count.
    this.#limitTo(timeout && timeout + clock.now() - this.#queuedAt);
    this.#perform().then(this.#outcome.resolve, this.#outcome.reject);
    return this.ended;
  }

  drop(): void {
    this.result ??= { type: 'ignored' };
    this.action.reset();
  }

  async #perform(): Promise<unknown> {
    const { features } = this.#context;
    const record = this.#record;
    const { signal } = this.#task;
    // With nothing to wait for, the request starts in this very task, which may be the page's last.
    const loading = features.load(this);
    if (loading) await loading;
    this.#check();
    for (const feature of features.all) {
      const prepared = feature.prepare?.(this, record, signal);
      this.request = (prepared instanceof Promise ? await prepared : prepared) ?? this.request;
      signal.throwIfAborted();
    }
    if (this.#sendOtherwise()) return new Promise(() => {});
    const reply = await withDeadline(deadlineOf(this.request), signal, (deadline) =>
      (this.request.settings.action ? byAction : byFetch)(
        this.request,
        record,
        this.#transfer(deadline),
      ),
    );
    signal.throwIfAborted();
    this.reply = reply;
    let facts: Facts = {
      ...this.#knownFacts,
      response: describeResponse(reply, this.request, record),
      value: reply.value,
    };
    this.facts = facts;
    if (facts.response!.kind === 'html' && !isRetryableStatus(facts.response!.status))
      await features.load(this);
    for (const feature of features.all)
      if (feature.interpret) facts = await feature.interpret(this, record, facts, signal);
    if (reply.kind === 'file' && this.request.trigger === 'press' && !this.request.settings.action)
      await download(reply.response!);
    signal.throwIfAborted();
    this.facts = facts;
    const result = interpret(facts);
    const { isQuery, method, trigger } = this.request;
    if (result.type === 'saved' && isQuery && !/^(get)?$/.test(method))
      throw new SendError(
        'failed',
        `A form whose method is ${method} is sent by GET`,
        reply.response,
      );
    if (result.type === 'ignored' && trigger === 'autosave')
      throw new SendError(
        'failed',
        'A GET that is answered with a page saves nothing',
        reply.response,
      );
    this.result = result;
    if (result.type === 'saved') return result.value;
    if (result.type !== 'ignored') throw features.failure ?? errorOf(result, reply);
  }

  get #knownFacts(): Facts {
    const { trigger, isQuery, isDiverted, settings, snapshot } = this.request;
    const request = {
      isQuery,
      isDiverted,
      isPressed: trigger === 'press',
      creates: this.#record.creates,
      hasEdits: this.edits.length > 0,
      hasPassword:
        this.reply?.response?.status === 401 && [...snapshot.values.keys()].some(isPassword),
      wantsPage: settings.mode === 'swap',
    };
    return { request };
  }

  /** Throws for an autosave that has waited, and must not go after all. */
  #check(): void {
    const { trigger, invalidField } = this.request;
    const query = invalidField && titleOf(invalidField);
    const errors = query
      ? [{ path: [], message: this.#context.localizer.get('checkField', { query }) }]
      : [];
    if (query || (trigger === 'autosave' && this.#record.blocksAutosave))
      throw new SendError('invalid', 'The edits cannot be saved as they are', undefined, errors);
  }

  /** Returns whether the browser has it. That ends with the page, or by an abort. */
  #sendOtherwise(): boolean {
    const { features } = this.#context;
    const { request } = this;
    const record = this.#record;
    const { signal } = this.#task;
    if (features.failure) {
      if (request.trigger !== 'press' || request.settings.action) throw features.failure;
      // Our code is out of reach, as after a deploy, so the form works as it would without it.
      this.isLeaving = true;
      whenPageStays(() => this.drop(), signal);
      submitNatively(request, record.urlOf(request));
    } else if (!features.all.some((it) => it.send?.(this, record, signal))) return false;
    this.#limitTo(0);
    return (this.wasSent = true);
  }

  #limitTo(timeout = 0): void {
    this.action.fallbacks.timeout = timeout;
    this.action.rewind();
  }

  #transfer({ signal, extend }: Pick<Transfer, 'signal' | 'extend'>): Transfer {
    const record = this.#record;
    const { request } = this;
    return {
      signal,
      extend,
      progress: (fraction) => {
        extend();
        this.#task.progress(fraction);
      },
      onSend: () => (this.wasSent = navigator.onLine),
      onOverdue(response) {
        function resend() {
          let newest = record;
          while (newest.successor) newest = newest.successor;
          newest.resend?.(request.snapshot);
        }
        if (request.trigger === 'autosave')
          void response.then(resend, () => {}).finally(record.retain());
      },
    };
  }

  #changed({ state, previous }: ActionChange): void {
    if (previous !== 'loading' || state === 'loading') return this.#context.report();
    try {
      this.#commit();
    } finally {
      this.#end.resolve();
    }
  }

  /** The result of a submission that has no response to go by. */
  #resultOfFailure(): Result {
    const { error, progress, state } = this.action;
    const isAborted = state === 'aborted';
    const { reason, retryable } = isAborted
      ? ({ reason: 'failed', retryable: false } as const)
      : { reason: reasonOf(error), retryable: isRetryable(error) || isUnanswered(error) };
    const isUnknown = isAborted
      ? (progress ?? 1) === 1
      : retryable || !!this.reply || !!responseOf(error)?.ok;
    const errors = reason === 'invalid' ? (error as SendError).errors : undefined;
    this.facts = {
      ...this.#knownFacts,
      failure: { reason, retryable, errors, mayHaveArrived: this.wasSent && isUnknown },
    };
    return interpret(this.facts);
  }

  #commit(): void {
    const context = this.#context;
    const { features, errors } = context;
    const record = this.#record;
    const result = (this.result ??= this.#resultOfFailure());
    const { request, reply } = this;
    const isPressed = request.trigger === 'press';
    if (this.action.state === 'error') this.error = this.action.error;
    this.destination = destinationOf(this);
    record.finish(this);
    if (result.type === 'saved') features.run('stored', request, record);
    if (record === context.record && (!isSuccess(result) || (reply && reply.kind !== 'file'))) {
      const messages = this.error instanceof SendError ? this.error.errors : [];
      errors.place(record.form, messages, (field) => hasChanged(request.snapshot, field));
    }
    if (record.ownsForm && reply) {
      context.apply(record, () => {
        if (result.type === 'saved' && takeVersions(record.form, reply.json))
          record.unsynced = undefined;
        features.run('show', this, record);
      });
    }
    record.updateBaseline(this);
    features.run('settled', this, record);
    if (!isSuccess(result) && !record.isInBackground) {
      announceErrors(errors.get('server'), isPressed);
      if (isPressed) context.revealErrors('server');
    }
    if (isPressed && result.type === 'saved') closeDialog(record.form, request.submitter ?? null);
    // The page may renew a token or a version in answer, which a waiting request needs too.
    record.updateWaiting(() => this.#emit(result));
    context.edits.ignoreRecent();
    if (reply?.response) renderTurboStream(mediaTypeOf(reply.response), reply.text);
    features.run('finished', this, record);
    if (this.destination && !record.isInBackground) this.#leaveFor(this.destination);
  }

  #emit(result: Result): void {
    const { host, report } = this.#context;
    const record = this.#record;
    const { trigger, settings } = this.request;
    // A page that took it for an event of the record that it shows now might mix the two.
    const isOfOther = !!record.next && host.isConnected;
    report();
    if (result.type === 'saved' && !isOfOther)
      emit(host, 'action-success', { result: result.value });
    if (this.action.state !== 'error' || (record.isInBackground && record.open.length)) return;
    const reason = result.type === 'unconfirmed' ? result.type : reasonOf(this.error);
    const detail = {
      // The page gets back its own client's error, whatever we have read in it.
      error: this.reply?.rejection ?? this.error,
      ...(reason !== 'failed' && { reason }),
      ...(record.id != null && { record: record.id }),
    };
    const targets = host.isConnected ? [host] : [host, document];
    const isPrevented = targets.map((it) => emit(it, 'action-error', detail, true)).includes(false);
    const mayBeOfSchema = !!settings.schema && !this.wasSent && navigator.onLine;
    const willRetry = trigger !== 'press' && canRetry(result) && !mayBeOfSchema;
    reportUnlessHandled(
      this,
      detail.error,
      isPrevented || willRetry || EXPECTED.includes(reasonOf(this.error)),
    );
  }

  /** Has the browser open a URL. The outcome stays meanwhile, so that nothing is sent again. */
  #leaveFor(url: string): void {
    const { action } = this;
    this.isLeaving = true;
    action.fallbacks = { successDuration: GIVE_UP_MS, errorDuration: GIVE_UP_MS };
    action.rewind();
    addEventListener('pagehide', () => action.reset(), { once: true });
    location.assign(url);
  }
}

/** `onQueued` gets the submission before its first state is reported. */
export function submit(
  request: FormRequest,
  record: RecordState,
  context: FormContext,
  onQueued: (submission: Submission) => void,
): void {
  const { host, features, edits } = context;
  const submission = new Submit(request, record, context);
  if (request.isQuery && !/^(get)?$/.test(request.method))
    warn(host, `has a form whose method is "${request.method}", which is sent as GET`);
  features.run('started', submission, record);
  record.enqueue(submission);
  if (request.saves) {
    if (record === context.record) edits.sent();
    record.resend = (overtaken) => {
      const changes = diff(overtaken, request.snapshot);
      if (!changes.length) return;
      if (record.isInBackground) return context.send({ ...request, trigger: 'autosave' }, record);
      record.doubt(changes);
      record.revision++;
      edits.edited();
    };
  }
  onQueued(submission);
  void submission.action.run();
  if (record === context.record) showOnButton(request, submission.action);
  record.run();
}
