import type { ReactiveController } from 'lit';
import { AsyncAction, type ActionState } from '../../actions/async-action.js';
import { isSuccess } from '../../actions/interpret.js';
import { emitState } from '../../controllers/async-state/action-events.js';
import type { Localizer } from '../../controllers/host/localizer.js';
import { writeAttribute } from '../../dom/attributes.js';
import { hasRunningUploads } from '../../dom/uploads.js';
import { isMemberOf } from '../../interop/routes.js';
import { deadlineClock } from '../../timing/clock.js';
import { DEADLINE_MS } from '../../timing/deadline.js';
import { Timer } from '../../timing/timer.js';
import { EditWatcher } from './edits.js';
import { ErrorStore } from './errors.js';
import { FeatureSet, type FeatureEntry, type FormContext, type FormHost } from './features.js';
import { PressGate } from './press.js';
import { isSameId, RecordState, type Submission } from './record-state.js';
import type { FormRequest, RequestOptions } from './request.js';
import { read } from './snapshot.js';
import { showOnButton, Submit } from './submit.js';

/** Keeps the `RecordState` of what a form shows, and passes edits and submits on to that and to the features. */
export class FormController implements FormContext, ReactiveController {
  readonly errors: ErrorStore;
  readonly edits: EditWatcher;
  readonly features: FeatureSet;
  /** There is none until there is a form, and no feature is built before. */
  record!: RecordState;
  /** Whether a pressed submit has waited for long enough to say so. */
  isSlow = false;
  readonly #patience = new Timer(deadlineClock);
  readonly #afterLoad = new Timer();
  #observer?: MutationObserver;
  /** The newest submission of this record. */
  #latest?: Submission;
  #reported: ActionState = 'ready';
  /** Whether a response is changing the form, which then stays that of the same record. */
  #isApplying = false;

  constructor(
    readonly host: FormHost,
    readonly localizer: Localizer,
    features: FeatureEntry[],
  ) {
    this.errors = new ErrorStore(() => queueMicrotask(() => host.requestUpdate()));
    this.features = new FeatureSet(features, this);
    host.addController(this);
    this.edits = new EditWatcher(host, {
      record: () => this.sync(),
      onApproach: () => this.features.run('approached'),
      onEdit: (control) => this.#edited(control),
      onReset: () => this.#wasReset(),
    });
    new PressGate(this);
  }

  get state(): ActionState {
    return this.#latest?.action.state ?? 'ready';
  }

  get isBusy(): boolean {
    return this.#isLeaving || this.record.open.some(({ request }) => request.isPressed);
  }

  get wouldLose(): boolean {
    const { record } = this;
    return !!record && !this.#isLeaving && (record.isDirty || hasRunningUploads(record.form));
  }

  /** Starts a new `RecordState` if the page has given the element another form, `record` or URL. */
  sync(): RecordState | undefined {
    const { form, record: id, hasUpdated } = this.host;
    const old = this.record as RecordState | undefined;
    if (!old) return form ? (this.record = new RecordState(form, id)) : undefined;
    const action = form?.getAttribute('action');
    if (this.#isApplying || (form === old.form && action === old.action && isSameId(id, old.id)))
      return old;
    const saved = old.last?.result?.type === 'saved';
    // A new record keeps its edits as it gets its id or its URL.
    const isSameRecord = isSameId(id, old.id)
      ? this.host.sendSettings.isLive ||
        (saved && isMemberOf(old.urlOf({}), old.urlOf({ link: action ?? '' })))
      : old.isNamedBy(old.last, id);
    if (!form) this.#drain(old);
    // A `record` that was set before the upgrade arrives late.
    else if (form === old.form && (isSameRecord || !hasUpdated)) {
      old.id = id;
      old.fixUrl();
      queueMicrotask(() => this.features.run('unblocked'));
    } else this.#leave(old, new RecordState(form, id));
    return this.record;
  }

  submit(options: RequestOptions): void {
    const record = this.sync()!;
    this.send(record.createRequest(this.host.sendSettings, options), record);
  }

  send(request: FormRequest, record: RecordState): void {
    const submission = new Submit(request, record, this);
    this.features.run('started', submission);
    record.enqueue(submission);
    if (record === this.record) this.#latest = submission;
    if (record === this.record && request.saves) this.edits.sent();
    // An outcome that nobody sees holds no timer.
    void submission.ended.then(() => this.host.isConnected || submission.action.reset());
    void submission.action.run();
    if (record === this.record) showOnButton(request, submission.action);
    record.run();
  }

  apply(record: RecordState, change: () => void): void {
    this.#isApplying = true;
    try {
      this.edits.ignoring(() => record.updateWaiting(change));
    } finally {
      this.#isApplying = false;
    }
    record.action = record.form.getAttribute('action');
    if (record === this.record) record.id = this.host.record;
    if (record.current && record.isDirty) record.current = read(record.form);
  }

  report(submission?: Submission): void {
    const { state, host } = this;
    if (submission && submission !== this.#latest) return host.requestUpdate();
    const previous = this.#reported;
    this.#reported = state;
    this.isSlow = false;
    // Progress comes here too, and is a sign of life.
    const isWaiting = state === 'loading' && this.#latest!.request.isPressed;
    this.#patience.start(isWaiting ? DEADLINE_MS : Infinity, () => {
      this.isSlow = true;
      host.requestUpdate();
    });
    if (state !== previous) writeAttribute(host, 'state', state);
    host.requestUpdate();
    emitState(host, { state, previous });
  }

  markSaved(): void {
    const record = this.sync();
    if (!record) return;
    const { unsent } = record;
    // An app may say this just before it names the next record, when the edits are still the last one's.
    this.#afterLoad.start(0, () => record.unsent === unsent && (record.unsent = undefined));
    if (unsent?.invalidField) record.unsent = undefined;
    if (!isSuccess(record.last?.result)) record.last = undefined;
    record.markSaved();
    record.isFresh = true;
    this.edits.restart();
    this.errors.clear();
    this.features.run('restarted', 'loaded');
    this.host.requestUpdate();
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver(() => this.sync());
    this.#observer.observe(this.host, {
      subtree: true,
      childList: true,
      attributeFilter: ['action'],
    });
    this.sync();
  }

  /** It listens only when it has to: a listener keeps some browsers from caching the page. */
  hostUpdated(): void {
    const { autosave, warnUnsaved, isConnected } = this.host;
    const mayLose = (autosave || warnUnsaved) && isConnected && this.wouldLose;
    globalThis[mayLose ? 'addEventListener' : 'removeEventListener']('beforeunload', this.#guard);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    removeEventListener('beforeunload', this.#guard);
    // With a `record`, the fields may be another's by now.
    if (this.host.record == null) this.edits.settle();
    // A move is no removal.
    queueMicrotask(() => {
      if (this.host.isConnected) return this.host.requestUpdate();
      if (this.state !== 'loading') this.#latest?.action.reset();
      if (this.record) this.#drain(this.record);
    });
  }

  get #isLeaving(): boolean {
    return !!this.#latest?.isLeaving && this.state !== 'ready';
  }

  #leave(old: RecordState, record: RecordState): void {
    const running = old.open.at(-1);
    old.next = { id: record.id, hasSameForm: old.form === record.form };
    record.isFresh = true;
    this.record = record;
    this.#afterLoad.stop();
    this.edits.restart(old);
    this.errors.clear();
    // Its button is for the next record now.
    if (running) showOnButton(running.request, new AsyncAction((): unknown => undefined));
    else this.#latest?.action.reset();
    this.#latest = undefined;
    this.#drain(old);
    this.report();
  }

  /** Sends the last edits of a record that the user can no longer see. */
  #drain(record: RecordState): void {
    const { id, ownsForm, isFresh, next } = record;
    // `markSaved()` has discarded them, unless it was for the next record.
    const unsent = (next || !isFresh) && record.unsent;
    // With no `record`, it goes with its page, and the user has been asked about invalid edits.
    if (unsent && (!unsent.invalidField || !ownsForm || id != null)) this.send(unsent, record);
    this.features.run('left', record);
  }

  #edited(control: Element): void {
    const { request, isLeaving, action } = this.#latest ?? {};
    // The user is carrying on. The last press is over then, and its button has to take the next.
    const showsSuccess = action?.state === 'success' && request!.isPressed && !isLeaving;
    if (showsSuccess && control !== this.record.form && this.record.isDirty) action.reset();
    this.errors.edited(control);
    this.features.run('edited', control);
    this.host.requestUpdate();
  }

  /** With autosave or in a filter, the values that a reset brings back are an edit like any other. */
  #wasReset(): void {
    const record = this.sync()!;
    const { autosave, isLive } = this.host.sendSettings;
    this.errors.clear();
    if (record.last) record.last.isExplained = true;
    if (!autosave && !isLive) record.markSaved(read(record.form));
    this.edits.edited(this.host);
    this.features.run('restarted', 'reset');
    this.host.requestUpdate();
  }

  readonly #guard = (event: Event) => this.wouldLose && event.preventDefault();
}
