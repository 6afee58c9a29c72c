import { unsafeCSS, type PropertyValues, type TemplateResult } from 'lit';
import type { ActionState } from '../../actions/async-action.js';
import type { FormValues } from '../../actions/form-values.js';
import { givenErrors } from '../../actions/server-errors.js';
import { check } from '../../checks/arguments.js';
import type { ActionEvents } from '../../controllers/async-state/action-events.js';
import { announcer } from '../../controllers/announcer/page-announcer.js';
import { ReconnectController } from '../../controllers/async-state/reconnect.js';
import { insteadOfDefault, swallow } from '../../dom/events.js';
import { holdsFocus } from '../../dom/focus.js';
import { submissionSetting, targetOf } from '../../dom/forms.js';
import type { States } from '../base/attune-element.js';
import type { Outcome } from './answer/outcome.js';
import sheets from './async-form.css?sheets';
import { AutosaveController } from './autosave.js';
import { DraftController } from './editing/draft.js';
import { EditsController } from './editing/edits.js';
import { LeaveGuardController } from './editing/leave-guard.js';
import { revertTo } from './editing/revert.js';
import { FieldErrors } from './fields/field-errors.js';
import { fieldsOf, isHidden, labelOf, nameOf } from './fields/fields.js';
import { SubmissionFlow } from './flow.js';
import { LateEnhancer } from './late-enhancer.js';
import { LiveController } from './live.js';
import { newsOfStatus } from './news.js';
import type { SwapDetail } from './pages/swap.js';
import { FormProperties } from './properties.js';
import { LeftRecords } from './record/left-records.js';
import { RecordController } from './record/record.js';
import type { EditedForm } from './record/waiting-edits.js';
import { SchemaController } from './schema/schema.js';
import { SOON_SAVED, statusOf, type Status } from './status.js';
import { renderForm } from './template.js';
import { clearUploads, hasRunningUploads } from './uploads.js';

/** Messages by the names of fields, or by paths such as `address.city`. */
export type FormErrors = Record<string, string | readonly string[]>;

export interface AsyncFormEvents extends ActionEvents {
  'action-error': CustomEvent<{ error: unknown; record?: unknown }>;
  'before-swap': CustomEvent<SwapDetail>;
  'after-swap': CustomEvent<SwapDetail>;
}

const ICONS = {
  saved: 'success',
  notSaved: 'error',
  unconfirmed: 'error',
  searchFailed: 'error',
} as const;

/**
 * Sends the form inside it without leaving the page, once at a time, and shows the server's errors.
 *
 * @tag async-form
 * @slot - A native `<form>`, with any controls.
 * @event {CustomEvent<{ state: string, previous: string }>} state-change - `state` changed.
 * @event {CustomEvent<{ result: unknown }>} action-success - The form has been sent. The result is the `Response`, or what `action` gave.
 * @event {CustomEvent<{ error: unknown, record?: unknown }>} action-error - It could not be sent, or was refused. The error is what `action` rejected with, or else has the `Response` as its `cause`, if one came.
 * @event {CustomEvent<{ document: Document, url: string, regions: Element[] }>} before-swap - A server's page is about to be morphed into this one. Prevent its default to leave the page as it is.
 * @event {CustomEvent<{ document: Document, url: string, regions: Element[] }>} after-swap - That is done. If the element has gone with it, the event fires on the document.
 * @csspart errors - The box above the form, for messages that have no field.
 * @csspart error - Each message in it.
 * @csspart sign-in - The link in that box, once the sign-in has expired.
 * @csspart reload - The button in that box, after a conflict.
 * @csspart draft - The box that offers a draft.
 * @csspart restore - The button that brings the draft back.
 * @csspart discard - The button that drops it.
 * @csspart status - The line below the form: Saving, Saved or Not saved.
 * @csspart retry - The button in that line after a failure.
 * @csspart cancel - The button in that line during a long wait, or while files go up.
 * @csspart action - Each of these buttons and links.
 * @cssstate loading - The form is being sent.
 * @cssstate success - It has just been sent.
 * @cssstate error - That has just failed.
 * @cssstate dirty - It has edits that are not saved.
 * @cssstate enhanced - With `enhance`, each control has its element by now.
 * @cssstate saved - The status says Saved.
 * @cssstate not-saved - The status says Not saved.
 */
export class AsyncForm<Values = FormValues, Id = unknown> extends FormProperties<
  Values,
  Id,
  AsyncFormEvents
> {
  /** @internal */
  static override styles = [unsafeCSS(sheets.join(''))];

  readonly #errors = new FieldErrors();
  readonly #edits: EditsController = new EditsController(this, {
    onSync: () => this.#record.sync(),
    onApproach: () => this.#approached(),
    onEnter: (field) => this.#record.entered(field),
    onReplaced: () => this.#wasReplaced(),
    onEdit: (control) => this.#edited(control),
    onReset: () => this.#wasReset(),
  });
  readonly #record: RecordController = new RecordController(this, this.#edits, {
    isDue: () => this.#autosave.machine.isDue,
    isHeld: () => !SOON_SAVED.includes(this.#autosave.machine.state),
    isSending: () => !!this.#flow.sender.current,
    saved: () => (this.#flow.last?.isSaved ? this.#flow.last : undefined),
    onLeave: (waiting) => this.#leaveRecord(waiting),
  });
  readonly #enhancer = new LateEnhancer(this, (change) => this.#edits.ignoring(change));
  readonly #leftRecords = new LeftRecords(this, this.#edits);
  readonly #schema: SchemaController = new SchemaController(this, this.#edits, () =>
    this.#autosave.judged(),
  );
  readonly #autosave: AutosaveController = new AutosaveController(this, this.#edits, {
    schema: this.#schema,
    awaitsLoad: () => this.#record.awaitsLoad,
    isBusy: () => this.#flow.isBusy,
    save: (isPageGoing) => this.#flow.autosave(isPageGoing),
    onReturn: () => this.#flow.last?.failure === 'signedOut' && this.#resumeAutosave(),
  });
  readonly #live: LiveController = new LiveController(this, this.#edits, {
    send: (init) => this.#flow.send(init),
    abort: () => this.#flow.sender.current && this.#flow.sender.reset(),
  });
  readonly #draft = new DraftController(this, this.#edits);
  readonly #flow: SubmissionFlow = new SubmissionFlow(this, {
    edits: this.#edits,
    errors: this.#errors,
    autosave: this.#autosave,
    live: this.#live,
    draft: this.#draft,
    record: this.#record,
    schema: this.#schema,
    revealErrors: () => this.#revealErrors(),
    revealIssues: (isPressed) =>
      this.#schema.showAll() && isPressed && this.#revealErrors(this.#schema.errors),
  });
  #isDirty = false;

  constructor() {
    super('async-form');
    const wouldLose = () => !this.#flow.isLeaving && (this.dirty || hasRunningUploads(this.form));
    new LeaveGuardController(this, {
      localizer: this.localizer,
      holdsUnload: () => (this.autosave || this.warnUnsaved) && wouldLose(),
      holdsVisit: () => (this.autosave || this.warnUnsaved || !!this.draft) && wouldLose(),
    });
    new ReconnectController(
      this,
      () => this.isLive && this.#flow.last?.lacksNetwork && this.#sendAgain(),
    );
    this.addEventListener('submit', (event) => this.#onSubmit(event), true);
  }

  /** Where sending is: `ready`, `loading`, `success`, `error` or `aborted`. */
  get state(): ActionState {
    return this.#flow.sender.state;
  }

  /** Whether the form has edits that the server may lack. */
  get dirty(): boolean {
    this.#record.sync();
    return this.#edits.isDirty;
  }

  /** @internal How the last submission ended. */
  get outcome(): Outcome | undefined {
    return this.#flow.last;
  }

  /** Has an autosave send its edits now, and waits for each save under way. Resolves to whether everything is saved. */
  async flush(): Promise<boolean> {
    const { machine } = this.#autosave;
    this.#edits.sync();
    if (this.#schema.judge()?.state !== 'valid' && this.dirty) this.#schema.showAll();
    if (this.#mayRetry && machine.state === 'idle') this.#resumeAutosave();
    await machine.settle();
    // The app may have had a render to do first.
    if (machine.state === 'waiting') await machine.settle();
    return (await this.#leftRecords.settle()) && !this.dirty;
  }

  /** Takes the values for the server's own, as after loading them. Nothing is sent until the next edit. */
  markSaved(): void {
    const { machine } = this.#autosave;
    this.#edits.sync();
    this.#record.loaded();
    if (this.#flow.last?.failure) this.#flow.last = undefined;
    this.#startClean();
    if (machine.state !== 'saving') machine.reset();
    this.#draft.saved(false);
  }

  /** @internal The user has given the edits up. */
  discardEdits(): void {
    const { saved } = this.#edits;
    if (!this.dirty && !hasRunningUploads(this.form)) return;
    if (saved) revertTo(saved);
    clearUploads(this.form);
    this.markSaved();
  }

  /** Shows `{ field: message }`, or errors in any format that it reads, in place of earlier ones. Focuses the first field. */
  setErrors(errors: FormErrors | object): void {
    const isObject = typeof errors === 'object' && !!errors;
    check(isObject, 'errors', 'an object of fields and messages', errors);
    const { form } = this;
    if (!form) return;
    if (this.#flow.last) this.#flow.last.needsMessage = false;
    this.#errors.show(form, givenErrors(errors, fieldsOf(form).map(nameOf)));
    this.#revealErrors();
  }

  /** @internal */
  protected override get cssStates(): States {
    const { state } = this;
    const status = this.#status;
    return {
      loading: state === 'loading',
      success: state === 'success',
      error: state === 'error',
      dirty: this.#isDirty,
      enhanced: this.#enhancer.current?.isDone,
      saved: status === 'saved',
      'not-saved': status === 'notSaved',
    };
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('autosave')) this.#autosave.machine.edited();
    this.#isDirty = this.dirty;
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { localizer } = this;
    const { last, sender } = this.#flow;
    const { offer } = this.#draft;
    const status = this.#status;
    const failure = last?.needsMessage && status !== 'searchFailed' ? last.failure : undefined;
    const icon = ICONS[status as keyof typeof ICONS];
    const messages = [
      ...(failure ? [localizer.get(failure)] : []),
      ...(this.#enhancer.current?.messages ?? []),
      ...this.#errors.summary,
      ...this.#schema.errors.summary,
    ];
    const text = this.#textOf(status);
    this.announce('status', newsOfStatus(status, text));
    this.announce('errors', { text: messages.join(' ') });
    this.announce('results', { text: this.#live.announcement });
    this.announce('draft', { text: offer ? localizer.get('draftFound') : '' });
    return renderForm({
      localizer,
      icon,
      messages,
      skin: this.skins.current,
      signInUrl: failure === 'signedOut' ? last!.signInUrl : undefined,
      status: text,
      onReload: failure === 'conflict' && (() => location.reload()),
      onRetry: icon === 'error' && this.#mayRetry && this.#retry,
      onCancel: (sender.isSlow || sender.isUploading) && this.#cancel,
      onRestore: offer && this.#restore,
      onDiscard: offer && this.#discard,
      onSlotChange: this.#onSlotChange,
    });
  }

  get #status(): Status | undefined {
    const { last, sender } = this.#flow;
    const autosave = this.autosave && !this.isLive ? this.#autosave.machine.state : undefined;
    return statusOf({
      last,
      autosave,
      current: sender.current,
      isSlow: sender.isSlow,
      isDirty: this.#isDirty,
    });
  }

  get #isHeld(): boolean {
    return this.#autosave.machine.state === 'invalid';
  }

  /** Without the button that was pressed, the form might go elsewhere. */
  get #mayRetry(): boolean {
    const { failure, submission } = this.#flow.last ?? {};
    if (!failure || failure === 'refused' || failure === 'conflict') return false;
    return submission!.submitter?.isConnected !== false && !this.#isHeld;
  }

  #textOf(status: Status | undefined): string {
    const { localizer } = this;
    const field = status === 'notSaved' && this.#isHeld && this.#autosave.invalidField;
    if (!field) return status ? localizer.get(status) : '';
    return `${localizer.get('notSaved')} · ${localizer.get('checkField', { query: labelOf(field) || nameOf(field) })}`;
  }

  #onSubmit(event: SubmitEvent): void {
    const { form, action } = this;
    const { submitter, target } = event;
    if (!form || target !== form) return;
    const goesElsewhere = !/^(_self)?$/.test(targetOf(form, submitter));
    const closesDialog = submissionSetting(form, submitter, 'method') === 'dialog' && !action;
    if (goesElsewhere || closesDialog) return;
    this.#edits.sync();
    if (this.#flow.holdsPress(submitter)) return swallow(event);
    this.#forgetNews();
    if (submitter?.hasAttribute('formnovalidate') || !this.#schema.showAll())
      return insteadOfDefault(event, () => this.#flow.send({ trigger: 'press', submitter }));
    swallow(event);
    this.#revealErrors(this.#schema.errors);
  }

  #revealErrors(errors = this.#errors): void {
    this.#enhancer.current?.sync();
    const first = errors.reveal();
    const hadFocus = !!first && holdsFocus(first);
    this.requestUpdate();
    this.renderNow();
    this.shadowRoot!.querySelector('[part=errors]')?.scrollIntoView?.({ block: 'nearest' });
    first?.focus();
    if (first && !hadFocus) announcer.focused(first);
  }

  /** A press is answered, also by the same words as the last. */
  #forgetNews(): void {
    for (const topic of ['status', 'errors']) announcer.forget(this, topic);
  }

  #approached(): void {
    this.#record.approached();
    this.#schema.approached();
  }

  #edited(control: Element): void {
    if (control !== this.form && this.dirty) this.#flow.carryOn();
    this.#errors.drop(control);
    this.#record.edited();
    this.#schema.edited(control);
    this.#autosave.machine.edited();
    this.#live.edited(control);
    this.#draft.edited();
    this.requestUpdate();
  }

  /** With autosave or in a filter, the values that a reset brings back are an edit like any other. */
  #wasReset(): void {
    this.#errors.clear();
    if (this.#flow.last) this.#flow.last.needsMessage = false;
    if (this.autosave || this.isLive) this.#edits.touch();
    else this.#edits.forget();
    this.#edited(this);
    this.#schema.reset();
  }

  #leaveRecord(waiting: EditedForm | undefined): void {
    const { machine } = this.#autosave;
    const { state } = machine;
    const onSaved = this.#draft.leave();
    const unfinished = this.#flow.leave();
    this.#startClean();
    machine.reset();
    this.#leftRecords.add({
      ...unfinished,
      onSaved,
      // Another save would do harm.
      waiting: state === 'stopped' ? undefined : waiting,
      isRetrying: state === 'retrying',
    });
  }

  #startClean(): void {
    this.#edits.restart();
    this.#errors.clear();
    this.#schema.reset();
    this.requestUpdate();
  }

  #wasReplaced(): void {
    const { machine } = this.#autosave;
    machine.flush();
    if (machine.state === 'stopped') queueMicrotask(() => machine.resume());
  }

  /** A submit that the user pressed is never repeated unasked. */
  #resumeAutosave(): void {
    if (!this.#flow.last!.submission.isPressed) this.#autosave.machine.resume();
  }

  #sendAgain(): void {
    const { form, submitter, trigger, address } = this.#flow.last!.submission;
    if (trigger === 'press') form.requestSubmit(submitter);
    else if (address || form.noValidate || form.reportValidity())
      this.#flow.send({ trigger, address });
  }

  /** The button that has the focus is about to go. */
  #focusStatus(): void {
    this.shadowRoot!.getElementById('status')!.focus();
    this.requestUpdate();
  }

  readonly #retry = () => {
    this.#focusStatus();
    this.#forgetNews();
    if (this.#mayRetry) this.#sendAgain();
  };

  readonly #cancel = () => {
    this.#focusStatus();
    this.#flow.cancel();
  };

  readonly #restore = () => {
    this.#edits.approach();
    const { first, lost } = this.#draft.restore();
    this.#errors.add(
      lost.map(({ name, value }) =>
        this.localizer.get('notRestored', { query: `${name} = ${value}` }),
      ),
    );
    first?.focus();
  };

  readonly #discard = () => {
    this.#draft.discard();
    fieldsOf(this.form!)
      .find((field) => !isHidden(field))
      ?.focus();
  };

  readonly #onSlotChange = () => this.requestUpdate();
}
