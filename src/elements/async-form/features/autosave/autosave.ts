import type { ReactiveController } from 'lit';
import { Autosave, type Readiness } from '../../../../actions/autosave.js';
import { awaitsVerdict, validityListeners } from '../../../../controllers/form-association/form.js';
import { warn } from '../../../../dom/warn.js';
import { saveTinyMce } from '../../../../interop/tinymce.js';
import type { Feature, FeatureView, FormContext } from '../../features.js';
import { blockingFieldOf, type FormField } from '../../fields.js';
import { canRetry, failureOf, isSuccess } from '../../../../actions/interpret.js';
import { PointerWatch } from '../../../../dom/pointer.js';
import { Timer } from '../../../../timing/timer.js';
import { isSameId, type RecordState, type Submission } from '../../record-state.js';
import { FloatingStatus } from './floating-status.js';
import { LoadWatch } from './load-watch.js';

const NO_EDIT_PAGE =
  'has stopped autosave: a new record has to lead to its edit page, or each save would make another';

/** Decides when a form sends itself: after a pause, after a failure, and as the page goes. */
export default class AutosaveFeature implements Feature, ReactiveController {
  readonly #context: FormContext;
  readonly #machine: Autosave;
  readonly #loads: LoadWatch;
  readonly #pointer: PointerWatch;
  readonly #floating: FloatingStatus;
  readonly #nextTask = new Timer();
  /** The saves of this record that the machine is following. */
  readonly #saves = new Set<Submission>();
  /** What blocks the save, while the machine's state is `invalid`. */
  #invalidField?: FormField;
  /** Whether fields have changed under a pointer that is still down. */
  #isDragging = false;
  #isPageGoing = false;
  #wasOn = false;
  #listening?: AbortController;

  constructor(context: FormContext) {
    const { host } = context;
    this.#context = context;
    this.#machine = new Autosave({
      isDirty: () => this.#isOn && context.record.isDirty && !context.record.isInBackground,
      revision: () => context.record.revision,
      readiness: (isLastMoment) => this.#readiness(isLastMoment),
      save: () => this.#save(),
      timing: () => host,
      onChange: () => host.requestUpdate(),
    });
    this.#loads = new LoadWatch(context);
    this.#floating = new FloatingStatus(host);
    this.#pointer = new PointerWatch(host, () => {
      if (this.#isDragging) this.#machine.edited();
      this.#isDragging = false;
    });
    host.addController(this);
  }

  approached(): void {
    this.#loads.check();
  }

  edited(control: Element): void {
    this.#isDragging ||= this.#pointer.isDown && control === this.#context.record.form;
    this.#loads.edited();
    this.#machine.edited();
  }

  restarted(cause: string): void {
    if (cause !== 'loaded') return;
    this.#loads.loaded();
    if (!this.#saves.size) this.#machine.reset();
  }

  left(record: RecordState): void {
    if (record !== this.#context.record) this.#loads.turned(record);
    this.#saves.clear();
    this.#machine.reset();
  }

  unblocked(): void {
    const machine = this.#machine;
    machine.recheck();
    if (machine.state === 'invalid' && this.#readiness(false) !== 'invalid') machine.edited();
  }

  /** The fields may still show the last record. */
  pressed(): boolean {
    this.#loads.check();
    return !(this.#isOn && this.#context.record.awaitsLoad) || this.#loads.isOverdue;
  }

  async flush(): Promise<void> {
    const machine = this.#machine;
    if (this.#context.record.last?.result?.type !== 'invalid' && machine.state === 'idle')
      this.#resume();
    await machine.settle();
    // The app may have had a render to do first.
    if (machine.state === 'waiting') await machine.settle();
  }

  started(submission: Submission): void {
    if (submission.record !== this.#context.record) return;
    // The response to a button such as Preview may take the form away.
    if (!submission.request.saves) return this.#machine.flush();
    this.#saves.add(submission);
    this.#machine.started();
  }

  settled(submission: Submission): void {
    if (!this.#saves.delete(submission)) return;
    const { request, result, error, facts, record } = submission;
    // A submit that the user pressed is never repeated unasked.
    const isRepeatable = !request.isPressed && !record.isInBackground && !record.creation;
    const mayPass = canRetry(result) || facts?.readBack?.found === 'failed';
    this.#machine.ended(isRepeatable && mayPass ? { error } : undefined);
  }

  finished({ record }: Submission): void {
    this.#context.sync();
    const current = this.#context.record;
    if (record.next?.isItself && isSameId(record.id, current.id)) {
      current.awaitsLoad = false;
      this.unblocked();
    }
    if (record === current && record.creation) this.#pressAgain(record);
    this.#machine.recheck();
  }

  view(): FeatureView {
    const { state } = this.#machine;
    if (!this.#isOn) return {};
    return {
      status: ['waiting', 'pending', 'saving'].includes(state) ? 'saving' : 'notSaved',
      invalidField: state === 'invalid' ? this.#invalidField : undefined,
      isStatusFloating: this.#floating.isOutOfView,
      retry: this.#loads.isOverdue ? () => this.#loads.giveUp() : undefined,
    };
  }

  hostConnected(): void {
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    const onVisibility = () => {
      if (document.hidden) this.#machine.hurry();
      else if (failureOf(this.#context.record.last?.result) === 'signedOut') this.#resume();
    };
    document.addEventListener('visibilitychange', onVisibility, options);
    addEventListener('online', () => this.#machine.hurry(), options);
    addEventListener('pagehide', () => this.#saveAsPageGoes(), options);
    // Half a year blocks a save only while its field has the focus.
    this.#context.host.addEventListener('focusout', this.#onValidity, options);
    validityListeners.add(this.#onValidity);
    this.#loads.watch(options.signal);
    this.#wasOn = false;
  }

  hostUpdate(): void {
    this.#machine.retime();
    if (this.#isOn !== this.#wasOn) this.#machine.edited();
    this.#wasOn = this.#isOn;
  }

  hostUpdated(): void {
    const { last, isDirty, isInBackground } = this.#context.record;
    this.#floating.follow(
      this.#isOn && isDirty && !isInBackground && !!last && !isSuccess(last.result),
    );
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    validityListeners.delete(this.#onValidity);
    this.#floating.follow(false);
  }

  get #isOn(): boolean {
    return this.#context.host.sendSettings.autosave;
  }

  #readiness(isLastMoment: boolean): Readiness {
    const { host, record, edits, features } = this.#context;
    const { form, creation } = record;
    const [obstacle] = features.run('obstacle').filter(Boolean);
    const field = blockingFieldOf(form) ?? obstacle?.field;
    if (field !== this.#invalidField) host.requestUpdate();
    this.#invalidField = field;
    if (creation?.isCertain && !host.sendSettings.action) warn(host, NO_EDIT_PAGE);
    if (field || obstacle?.state === 'invalid' || record.awaitsLoad || record.blocksAutosave)
      return 'invalid';
    if (this.#isDragging) return 'pending';
    // Half a word, or one that is not yet validated, is better than none.
    if (isLastMoment) return 'ready';
    const isTyping = edits.isComposing && !document.hidden;
    const isValidating = !!obstacle || (!form.hasAttribute('novalidate') && awaitsVerdict(form));
    // Back may bring the page from the cache, after a save has left it.
    const isLeaving = !!record.last?.destination && record.last.action.state !== 'ready';
    const isBusy = record.open.length > 0 || isLeaving;
    return isTyping || isValidating || isBusy ? 'pending' : 'ready';
  }

  #save(): void {
    const { record } = this.#context;
    // No response will be read any more, so the newest data takes the place of a save under way.
    if (this.#isPageGoing && record.open.length) {
      const isPressed = record.open.some(({ request }) => request.isPressed);
      const needsOrder =
        record.creates || (!this.#context.host.sendSettings.action && record.goesStale);
      if (isPressed || needsOrder) return;
      for (const submission of record.open) submission.drop();
    }
    saveTinyMce(record.form);
    this.#context.submit({ trigger: 'autosave', isLast: this.#isPageGoing });
  }

  /** A press that has waited behind a create would make a second record. It starts anew once the app has had its turn. */
  #pressAgain({ open, form }: RecordState): void {
    const press = open.find(({ request }) => request.isPressed);
    if (!press || !this.#isOn) return;
    const { submitter } = press.request;
    press.drop();
    this.#nextTask.start(0, () => {
      if (form.isConnected && (!submitter || submitter.isConnected))
        HTMLFormElement.prototype.requestSubmit.call(form, submitter);
    });
  }

  #resume(): void {
    const { last } = this.#context.record;
    if (last && !isSuccess(last.result) && !last.request.isPressed) this.#machine.resume();
  }

  /** A validator's result comes with no edit. A field that is in mid-edit has more to report. */
  readonly #onValidity = () => {
    const { state } = this.#machine;
    if (state === 'pending' || state === 'invalid') queueMicrotask(() => this.#machine.recheck());
  };

  #saveAsPageGoes(): void {
    this.#isPageGoing = true;
    this.#machine.flush();
    this.#isPageGoing = false;
  }
}
