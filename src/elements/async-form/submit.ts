// One submission: prepare → send → interpret → commit.
import { AsyncAction, type ActionContext } from '../../actions/async-action.js';
import { pathOf } from '../../actions/field-paths.js';
import { canRetry, interpret, isSuccess, leadsOn } from '../../actions/interpret.js';
import type { Facts, RequestFacts, ResponseFacts, Result } from '../../actions/interpret.js';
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
import { renderTurboStream } from '../../interop/turbo-session.js';
import { clock } from '../../timing/clock.js';
import { DEADLINE_MS, withDeadline } from '../../timing/deadline.js';
import { deferred } from '../../timing/deferred.js';
import { download } from './download.js';
import { announceErrors } from './errors.js';
import type { FormContext } from './features.js';
import { fieldsOf, isHidden, isPassword, nameOf, titleOf } from './fields.js';
import { submitNatively } from './native.js';
import type { RecordState, Submission } from './record-state.js';
import type { FormRequest, Reply } from './request.js';
import { diff, hasChanged, type Snapshot } from './snapshot.js';
import { byAction, byFetch, isSlashMove, sizeOf } from './transport.js';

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

function deadlineOf({ settings, isPressed, entries }: FormRequest): number {
  if (isPressed || settings.timeout !== undefined) return 0;
  return DEADLINE_MS + Math.floor(sizeOf(entries) / UPLOAD_STEP.bytes) * UPLOAD_STEP.ms;
}

function describeRequest({ request, record, edits }: Submission): RequestFacts {
  const { trigger, settings, snapshot, isPressed, isQuery, isDiverted, hasUnknownMethod } = request;
  return {
    ...{ isPressed, isQuery, isDiverted, hasUnknownMethod },
    isAutosave: trigger === 'autosave',
    creates: record.creates,
    hasEdits: edits.length > 0,
    hasPassword: [...snapshot.values.keys()].some(isPassword),
    wantsPage: settings.mode === 'swap',
  };
}

function describeResponse({ reply, request, record }: Submission): ResponseFacts {
  const { response, kind, errors, isRejection } = reply!;
  const isAboutVersion = errors.every(({ path }) => isVersionName(path.join()));
  const facts = { status: response?.status ?? 200, kind, errors, isRejection, isAboutVersion };
  if (response?.type === 'opaqueredirect')
    return { ...facts, status: 200, kind: 'html', redirect: 'unseen' };
  const declared = response?.headers.get('attune-result')?.trim().toLowerCase();
  // A GET never has the status 201.
  if (!response?.redirected || response.status === 201) return { ...facts, declared };
  const landing = new URL(response.url);
  const isHere = landing.origin === location.origin && isSamePath(landing, record.pageUrl);
  const isMove = !request.isQuery && isSlashMove(record.urlOf(request), response);
  return { ...facts, declared, redirect: isMove ? 'slash' : isHere ? 'here' : 'elsewhere' };
}

function errorOf(result: Result, { response, errors }: Reply): SendError {
  const status = `HTTP ${response?.status ?? 200}`;
  if (result.type === 'failed') return new SendError(result.reason, status, response, errors);
  if (result.type === 'invalid') return new SendError('refused', status, response, errors);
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
  const { status, redirect, kind } = facts?.response ?? {};
  if (trigger === 'autosave' || (settings.isInDialog && !isQuery)) return undefined;
  const url = reply?.response?.url;
  // This site may have a page where it has given us JSON. Another's API has none.
  const hasPage = kind === 'html' || (kind === 'data' && url?.startsWith(`${location.origin}/`));
  const ledOn = leadsOn(redirect) && hasPage && status !== 204;
  const { page, readBack } = facts ?? {};
  // We have used up the flash message that says why, and a page that was read back may be a sign-in.
  const isAsBrowser =
    result!.type === 'unconfirmed' && !page?.hasNewError && !page?.showsOldValues && !readBack;
  const isPage = kind === 'html' && (isQuery || redirect === 'slash');
  return (isSuccess(result) ? ledOn || isPage : ledOn && isAsBrowser) ? url : undefined;
}

export class Submit implements Submission {
  readonly #outcome = deferred<unknown>();
  readonly #end = deferred<void>();
  readonly #queuedAt = clock.now();
  readonly #context: FormContext;
  #task!: ActionContext<void>;
  readonly ended = this.#end.promise;
  readonly action = new AsyncAction((task) => {
    this.#task = task;
    return this.#outcome.promise;
  });
  edits: readonly Element[] = [];
  baseline?: Snapshot;
  wasSent = false;
  reply?: Reply;
  facts?: Facts;
  result?: Result;
  error?: unknown;
  destination?: string;
  isLeaving = false;

  constructor(
    public request: FormRequest,
    readonly record: RecordState,
    context: FormContext,
  ) {
    this.#context = context;
    this.action.subscribe(({ state, previous }) => {
      if (previous !== 'loading' || state === 'loading') return context.report(this);
      // Its successors go on even if the commit throws.
      this.#end.resolve();
      this.#commit();
    });
    if (request.hasUnknownMethod)
      warn(context.host, 'has a form whose method is not GET or POST, which is sent as GET');
  }

  get signal(): AbortSignal {
    return this.#task.signal;
  }

  send(): Promise<void> {
    const { timeout } = this.request.settings;
    if (this.action.state !== 'loading') return this.ended;
    this.baseline = this.record.baseline;
    this.edits = this.record.edits;
    // The time in the queue does not count.
    this.#limitTo(timeout && timeout + clock.now() - this.#queuedAt);
    this.#perform().then(this.#outcome.resolve, this.#outcome.reject);
    return this.ended;
  }

  drop(): void {
    this.result ??= { type: 'ignored' };
    this.action.reset();
  }

  resend(overtaken: Snapshot): void {
    const { request, record } = this;
    const changes = diff(overtaken, request.snapshot);
    if (!changes.length) return;
    const again = { ...request, trigger: 'autosave', isPressed: false } as const;
    if (record.isInBackground) return this.#context.send(again, record);
    record.doubt(changes);
    record.revision++;
    this.#context.edits.edited();
  }

  async #perform(): Promise<unknown> {
    const { features } = this.#context;
    // With nothing to wait for, the request starts in this very task, which may be the page's last.
    const loading = features.load(this);
    if (loading) await loading;
    this.#check();
    for (const feature of features.all) {
      const prepared = feature.prepare?.(this);
      this.request = (prepared instanceof Promise ? await prepared : prepared) ?? this.request;
      this.signal.throwIfAborted();
    }
    if (this.#leaveToBrowser()) return new Promise(() => {});

    const reply = await this.#transmit();
    this.signal.throwIfAborted();
    this.reply = reply;
    const response = describeResponse(this);
    this.facts = { response, request: describeRequest(this), value: reply.value };
    if (response.kind === 'html' && !isRetryableStatus(response.status)) {
      await features.load(this);
      await Promise.all(features.run('interpret', this));
    }
    const { isPressed, settings } = this.request;
    if (reply.kind === 'file' && isPressed && !settings.action) await download(reply.response!);
    this.signal.throwIfAborted();

    const result = (this.result = interpret(this.facts));
    if (!isSuccess(result)) throw features.failure ?? errorOf(result, reply);
    return result.type === 'saved' ? result.value : undefined;
  }

  /** Throws for an autosave that has waited, and must not go after all. */
  #check(): void {
    const { trigger, invalidField } = this.request;
    if (!invalidField && !(trigger === 'autosave' && this.record.blocksAutosave)) return;
    const query = invalidField && titleOf(invalidField);
    const errors = query
      ? [{ path: [], message: this.#context.localizer.get('checkField', { query }) }]
      : [];
    throw new SendError('invalid', 'The edits cannot be saved as they are', undefined, errors);
  }

  /** Returns whether the browser has it. That ends with the page, or by an abort. */
  #leaveToBrowser(): boolean {
    const { failure, all } = this.#context.features;
    const { request } = this;
    if (failure) {
      if (!request.isPressed || request.settings.action) throw failure;
      // Our code is out of reach, as after a deploy, so the form works as it would without it.
      this.isLeaving = true;
      whenPageStays(() => this.drop(), this.signal);
      submitNatively(request, this.record.urlOf(request));
    } else if (!all.some((feature) => feature.send?.(this))) return false;
    this.#limitTo(0);
    return (this.wasSent = true);
  }

  #transmit(): Promise<Reply> {
    const { request, record } = this;
    const transport = request.settings.action ? byAction : byFetch;
    return withDeadline(deadlineOf(request), this.signal, ({ signal, extend }) =>
      transport(request, record, {
        signal,
        extend,
        progress: (fraction) => (extend(), this.#task.progress(fraction)),
        onSend: () => (this.wasSent = navigator.onLine),
        onOverdue: (response) =>
          request.trigger === 'autosave' && record.awaitOverdue(request, response),
      }),
    );
  }

  #limitTo(timeout = 0): void {
    this.action.fallbacks.timeout = timeout;
    this.action.rewind();
  }

  /** The result of a submission that has no response to go by. */
  #resultOfFailure(): Result {
    const { error } = this;
    const reason = reasonOf(error);
    const retryable = isRetryable(error) || isUnanswered(error);
    // An upload that is cancelled on its way up cannot have arrived.
    const isUnknown = error
      ? retryable || !!responseOf(error)?.ok
      : (this.action.progress ?? 1) === 1;
    const errors = reason === 'invalid' ? (error as SendError).errors : undefined;
    const failure = {
      reason,
      retryable,
      errors,
      mayHaveArrived: this.wasSent && (isUnknown || !!this.reply),
    };
    return interpret((this.facts = { failure, request: describeRequest(this) }));
  }

  #commit(): void {
    const context = this.#context;
    const { features, errors } = context;
    const { request, reply, record } = this;
    if (this.action.state === 'error') this.error = this.action.error;
    const result = (this.result ??= this.#resultOfFailure());
    const isSaved = result.type === 'saved';
    this.destination = destinationOf(this);
    record.finish(this);
    if (isSaved) features.run('stored', this);
    if (record === context.record && (!isSuccess(result) || (reply && reply.kind !== 'file'))) {
      const messages = this.error instanceof SendError ? this.error.errors : [];
      errors.place(record.form, messages, (field) => hasChanged(request.snapshot, field));
    }
    if (record.ownsForm && reply) {
      context.apply(record, () => {
        if (isSaved && takeVersions(record.form, reply.json)) record.unsynced = undefined;
        features.run('show', this);
      });
    }
    record.updateBaseline(this);
    features.run('settled', this);
    if (!isSuccess(result) && !record.isInBackground) {
      announceErrors(errors.get('server'), request.isPressed);
      if (request.isPressed) context.host.revealErrors('server');
    }
    if (isSaved && request.isPressed) closeDialog(record.form, request.submitter ?? null);
    // The page may renew a token or a version in its listeners, which a waiting request needs too.
    record.updateWaiting(() => this.#emit(result));
    context.edits.ignoreRecent();
    if (reply?.response) renderTurboStream(mediaTypeOf(reply.response), reply.text);
    features.run('finished', this);
    if (this.destination && !record.isInBackground) this.#leaveFor(this.destination);
  }

  #emit(result: Result): void {
    const { host } = this.#context;
    const { record, request, error } = this;
    // A page that took it for an event of the record that it shows now might mix the two.
    const isOfOther = !!record.next && !record.next.isItself && host.isConnected;
    this.#context.report(this);
    if (result.type === 'saved' && !isOfOther)
      emit(host, 'action-success', { result: result.value });
    if (this.action.state !== 'error' || (record.isInBackground && record.open.length)) return;
    const reason = result.type === 'unconfirmed' ? result.type : reasonOf(error);
    const detail = {
      // The page gets back its own client's error, whatever we have read in it.
      error: this.reply?.rejection ?? error,
      ...(reason !== 'failed' && { reason }),
      ...(record.id != null && { record: record.id }),
    };
    const targets = host.isConnected ? [host] : [host, document];
    const isPrevented = targets.map((it) => emit(it, 'action-error', detail, true)).includes(false);
    const mayBeOfSchema = !!request.settings.schema && !this.wasSent && navigator.onLine;
    const willRetry = !request.isPressed && canRetry(result) && !mayBeOfSchema;
    const isExpected = willRetry || EXPECTED.includes(reasonOf(error));
    reportUnlessHandled(this, detail.error, isPrevented || isExpected);
  }

  /** Has the browser open a URL. The outcome stays meanwhile, so that nothing is sent again. */
  #leaveFor(url: string): void {
    const { action } = this;
    this.isLeaving = true;
    this.#context.host.requestUpdate();
    action.fallbacks = { successDuration: GIVE_UP_MS, errorDuration: GIVE_UP_MS };
    action.rewind();
    addEventListener('pagehide', () => action.reset(), { once: true });
    location.assign(url);
  }
}
