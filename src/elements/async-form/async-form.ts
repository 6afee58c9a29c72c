import { unsafeCSS, type PropertyDeclaration, type TemplateResult } from 'lit';
import { AsyncAction, type ActionState } from '../../actions/async-action.js';
import type { FormValues } from '../../actions/form-values.js';
import type { FormSchema } from '../../actions/schema-validation.js';
import { givenErrors } from '../../actions/server-errors.js';
import { check } from '../../checks/arguments.js';
import { announcer } from '../../controllers/announcer/page-announcer.js';
import { emitState, type ActionEvents } from '../../controllers/async-state/action-events.js';
import { writeAttribute } from '../../dom/attributes.js';
import { hasRunningUploads, uploadsIn } from '../../dom/uploads.js';
import { holdsFocus } from '../../dom/focus.js';
import { isHosted } from '../../dom/form-page.js';
import { warn } from '../../dom/warn.js';
import { isMemberOf } from '../../interop/routes.js';
import { rawOf } from '../../interop/vue.js';
import { deadlineClock } from '../../timing/clock.js';
import { DEADLINE_MS } from '../../timing/deadline.js';
import { LateModule } from '../../timing/late-module.js';
import { Timer } from '../../timing/timer.js';
import { AttuneElement, type States } from '../base/attune-element.js';
import { duration, isSet, oneOf, regions, selector, setting } from '../base/settings.js';
import sheets from './async-form.css?sheets';
import { EditWatcher } from './edits.js';
import { ErrorStore, type ErrorSource } from './errors.js';
import { FeatureSet, type FeatureEntry, type FeatureView, type FormContext } from './features.js';
import { fieldsOf, nameOf } from './fields.js';
import { failureOf, isSuccess } from './interpret.js';
import { PressGate } from './press.js';
import { isSameId, RecordState } from './record-state.js';
import type { FormAction, FormRequest, SendSettings, Submission } from './request.js';
import { read, revertTo } from './snapshot.js';
import { showOnButton, submit } from './submit.js';
import { isFailure, noticeOf, renderForm, statusOf, statusText, type Status } from './template.js';
import { FieldValues } from './values.js';

/** Messages by the names of fields, or by paths such as `address.city`. */
export type FormErrors = Record<string, string | readonly string[]>;

export interface SwapDetail {
  /** The server's page. A `before-swap` listener may still change it. */
  document: Document;
  /** Where it came from. */
  url: string;
  /** The elements of this page that it changes. */
  regions: Element[];
}

export interface AsyncFormEvents extends ActionEvents {
  'action-error': CustomEvent<{ error: unknown; reason?: string; record?: unknown }>;
  'before-swap': CustomEvent<SwapDetail>;
  'after-swap': CustomEvent<SwapDetail>;
}

/** A filter has to feel quicker than a save. */
const LIVE_DELAY_MS = 300;

const hasOtherEncoding = ({ record }: FormContext) =>
  document.characterSet !== 'UTF-8' ||
  !/^(utf-?8)?$/i.test(record.form.getAttribute('accept-charset') ?? '');

const feature = (
  name: string,
  load: () => Promise<NonNullable<FeatureEntry['module']['module']>>,
  isDeclared: FeatureEntry['isDeclared'],
  isRequired = false,
): FeatureEntry => ({
  module: new LateModule(`the code for ${name}`, load),
  isDeclared,
  isRequired,
});

/** @internal Their hooks run in this order. */
export const FEATURES = [
  feature(
    'schemas',
    () => import('./features/schema/schema.js'),
    ({ host }) => host.sendSettings.schema,
    true,
  ),
  feature(
    'pages',
    () => import('./features/html/html.js'),
    ({ host, record }, submission) =>
      host.sendSettings.mode !== 'default' ||
      (submission &&
        ((submission.facts ?? record.last?.facts)?.response?.kind === 'html' ||
          record.needsRefresh)),
    true,
  ),
  feature(
    'uploads',
    () => import('./features/uploads.js'),
    ({ host }) => host.querySelector('[type=file], async-upload'),
  ),
  feature('encodings', () => import('./features/encoding.js'), hasOtherEncoding, true),
  feature(
    'navigate',
    () => import('./features/navigate.js'),
    (context) => context.host.sendSettings.mode !== 'default' || hasOtherEncoding(context),
    true,
  ),
  feature(
    'enhance',
    () => import('./features/enhance/enhancer.js'),
    ({ host }) => host.enhance,
  ),
  feature(
    'autosave',
    () => import('./features/autosave/autosave.js'),
    ({ host }) => host.autosave,
  ),
  feature(
    'live',
    () => import('./features/live.js'),
    ({ host }) => host.sendSettings.isLive,
  ),
  feature(
    'drafts',
    () => import('./features/draft/draft.js'),
    ({ host }) => host.draft,
  ),
  feature(
    'leaving',
    () => import('./features/leaving/leaving.js'),
    ({ host }) => host.autosave || host.warnUnsaved || host.draft || host.record != null,
  ),
];

/** Text that is no JSON is kept, so that the request fails and says why. */
function jsonOrText(text: string | null): unknown {
  try {
    return text ? JSON.parse(text) : undefined;
  } catch {
    return text;
  }
}

/**
 * Sends the form inside it without leaving the page, once at a time, and shows the server's errors.
 *
 * @tag async-form
 * @slot - A native `<form>`, with any controls.
 * @event {CustomEvent<{ state: string, previous: string }>} state-change - `state` changed.
 * @event {CustomEvent<{ result: unknown }>} action-success - The form has been saved. The result is the `Response`, or what `action` gave.
 * @event {CustomEvent<{ error: unknown, reason?: string, record?: unknown }>} action-error - It was not saved, or with the `reason` `unconfirmed`, nothing shows that it was. The error is what `action` rejected with, or else has the `Response` as its `cause`, if one came.
 * @event {CustomEvent<{ document: Document, url: string, regions: Element[] }>} before-swap - A server's page is about to be morphed into this one. Prevent its default to leave the page as it is.
 * @event {CustomEvent<{ document: Document, url: string, regions: Element[] }>} after-swap - That is done. If the element has gone with it, the event fires on the document.
 * @csspart errors - The box above the form, for messages that have no field.
 * @csspart error - Each message in it.
 * @csspart sign-in - The link in that box, once the sign-in has expired.
 * @csspart link - The link in that box to the page that a save has led to.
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
 * @cssstate unconfirmed - The status says Sent, but not confirmed.
 */
export class AsyncForm<Values = FormValues, Id = unknown> extends AttuneElement<AsyncFormEvents> {
  /** @internal */
  static override styles = [unsafeCSS(sheets.join(''))];

  /** Sends the form in place of `fetch`: `({ values, record, formData, signal, progress }) => promise`. */
  @setting({ attribute: false }) action: FormAction<Values, Id> | undefined = undefined;

  /** Names what is being edited. When it changes, waiting edits go to the old record, and the form starts clean. */
  @setting() record: Id | undefined = undefined;

  /** A Standard Schema, as of Zod, Valibot or ArkType. Its issues block a submit, and `action` gets its output as `values`. */
  @setting({ attribute: false }) schema: FormSchema<Values> | undefined = undefined;

  /** Wraps each stock control in the element for it, which takes over its label, help text and errors. */
  @setting({ type: Boolean, reflectNow: true }) enhance = false;

  /** Asks for HTML, and morphs the regions that these selectors name into the page. Empty, it means `body`. */
  @setting({ parse: regions }) swap: string | undefined = undefined;

  /** Leaves a pressed submit to the browser, which opens the response. Autosave asks for HTML. */
  @setting({ type: Boolean }) navigate = false;

  /** Makes a GET form with `swap` a filter, which sends itself at each edit. */
  @setting({ type: Boolean }) live = false;

  /** What marks an error in the server's pages, beside the marks of common frameworks. `<meta name="attune-error-selector">` gives its default. */
  @setting({ attribute: 'error-selector', parse: selector }) errorSelector = '';

  /** More headers for each request. The attribute takes JSON. */
  @setting({ converter: jsonOrText }) headers: HeadersInit | undefined = undefined;

  /** Which requests carry cookies, as for `fetch`. */
  @setting({ parse: oneOf('same-origin', 'include', 'omit') })
  credentials: 'same-origin' | 'include' | 'omit' = 'same-origin';

  /** The longest that a request may take, in ms. Unless it is set, one that nobody pressed for fails after 30 s of silence. Set to 0, there is no limit. */
  @setting({ parse: duration, tracked: true }) timeout = 0;

  /** Sends the form by itself, whenever it has changed and is valid. */
  @setting({ type: Boolean }) autosave = false;

  /** The pause in editing before an autosave, in ms. Unless it is set, `live` waits 300. */
  @setting({ parse: duration, tracked: true }) delay = 1000;

  /** The longest that editing may delay an autosave, in ms. */
  @setting({ attribute: 'max-wait', parse: duration }) maxWait = 10_000;

  /** Asks before a page with unsaved edits is left. `autosave` does so too. */
  @setting({ type: Boolean, attribute: 'warn-unsaved' }) warnUnsaved = false;

  /** Keeps unsaved edits in `localStorage` under this key, and offers them when the form is next shown. */
  @setting() draft = '';

  readonly #errors = new ErrorStore(() => this.renderAgain());
  readonly #edits: EditWatcher = new EditWatcher(this, {
    record: () => this.#sync(),
    onApproach: () => this.#features.run('approached'),
    onEdit: (control) => this.#edited(control),
    onReset: () => this.#wasReset(),
  });
  readonly #context = this.#createContext();
  readonly #features = new FeatureSet(FEATURES, this.#context);
  readonly #patience = new Timer(deadlineClock);
  readonly #afterLoad = new Timer();
  #observer?: MutationObserver;
  /** There is none until there is a form. */
  #record?: RecordState;
  /** The newest submission of that record. */
  #latest?: Submission;
  #reported: ActionState = 'ready';
  /** Whether a pressed submit has waited for long enough to say so. */
  #isSlow = false;
  /** Whether a response is changing the form, which then stays that of the same record. */
  #isApplying = false;

  constructor() {
    super('async-form');
    new PressGate(this.#context, () => this.#isBusy);
  }

  /** The form inside it. */
  get form(): HTMLFormElement | null {
    return this.querySelector('form');
  }

  /** The fields as an object, nested by their names. No schema has touched it. */
  get values(): FormValues {
    return this.form ? new FieldValues(this.form).nest() : {};
  }

  /** Where sending is: `ready`, `loading`, `success`, `error` or `aborted`. */
  get state(): ActionState {
    return this.#latest?.action.state ?? 'ready';
  }

  /** Whether the form has edits that the server may lack. */
  get dirty(): boolean {
    return !!this.#record?.isDirty;
  }

  /** @internal */
  get lastSubmission(): Submission | undefined {
    return this.#record?.last;
  }

  /** @internal */
  get sendSettings(): SendSettings {
    const { headers, credentials, autosave, navigate, swap } = this;
    const isInDialog = isHosted(this);
    const mode =
      navigate && !isInDialog ? 'navigate' : navigate || swap != null ? 'swap' : 'default';
    const isLive =
      this.live && mode === 'swap' && /^(get)?$/i.test(this.form?.getAttribute('method') ?? '');
    const meta = document.querySelector<HTMLMetaElement>('head > meta[name=attune-error-selector]');
    return {
      mode,
      headers,
      credentials,
      isLive,
      autosave: autosave && !isLive,
      action: this.action as FormAction | undefined,
      schema: rawOf(this.schema) ?? undefined,
      errorSelector: this.errorSelector || selector(meta?.content ?? '') || '',
      isInDialog: isInDialog && !isLive,
      timeout: isSet(this, 'timeout') ? this.timeout : undefined,
      regions: mode === 'swap' && (isLive || !isInDialog) ? swap || 'body' : '',
    };
  }

  /** @internal */
  get liveDelay(): number {
    return isSet(this, 'delay') ? this.delay : LIVE_DELAY_MS;
  }

  /** Has an autosave send its edits now, and waits for each save under way. Resolves to whether everything is saved. */
  async flush(): Promise<boolean> {
    if (!this.#sync()) return true;
    const loading = this.#features.load();
    if (loading) await loading;
    const results = await Promise.all(this.#features.run('flush'));
    await this.#record!.open.at(-1)?.ended;
    return !results.includes(false) && !this.dirty;
  }

  /** Takes the values for the server's own, as after loading them. Nothing is sent until the next edit. */
  markSaved(): void {
    const record = this.#sync();
    if (!record) return;
    const { unsent } = record;
    // An app may say this just before it names the next record, when the edits are still the last one's.
    this.#afterLoad.start(0, () => record.unsent === unsent && (record.unsent = undefined));
    if (unsent?.invalidField) record.unsent = undefined;
    if (!isSuccess(record.last?.result)) record.last = undefined;
    record.markSaved();
    record.isFresh = true;
    this.#edits.restart();
    this.#errors.clear();
    this.#features.run('restarted', 'loaded');
    this.requestUpdate();
  }

  /** Shows `{ field: message }`, or errors in any format that it reads, in place of earlier ones. Focuses the first field. */
  setErrors(errors: FormErrors | object): void {
    const isObject = typeof errors === 'object' && !!errors;
    check(isObject, 'errors', 'an object of fields and messages', errors);
    const { form, last } = this.#sync() ?? {};
    if (!form) return;
    if (last) last.isExplained = true;
    this.#errors.place(form, givenErrors(errors, fieldsOf(form).map(nameOf)));
    this.#revealErrors('server');
  }

  /** @internal The user has given the edits up. Gives the save that is under way, which cannot be taken back. */
  discardEdits(): Submission | undefined {
    const record = this.#sync();
    if (!record || (!record.isDirty && !hasRunningUploads(record.form))) return undefined;
    const running = record.open.at(-1);
    const kept = running?.request.snapshot ?? record.baseline;
    if (kept) revertTo(kept);
    for (const upload of uploadsIn(record.form)) upload.value = '';
    record.unsent = undefined;
    if (!running) this.markSaved();
    return running;
  }

  /** @internal A swap is about to morph the server's rendering of the form into it. */
  prepareMorph(serverForm: HTMLFormElement): void {
    if (this.#record) this.#features.run('morphing', serverForm);
  }

  /** @internal A swap has made the form that of another page. */
  followPage(): void {
    this.#sync()?.fixUrl();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer ??= new MutationObserver(() => this.#sync());
    this.#observer.observe(this, { subtree: true, childList: true, attributeFilter: ['action'] });
    this.#sync();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer?.disconnect();
    removeEventListener('beforeunload', this.#guardUnload);
    // With a `record`, the fields may be another's by now.
    if (this.record == null) this.#edits.settle();
    // A move is no removal.
    queueMicrotask(() => {
      if (this.isConnected) return this.requestUpdate();
      if (this.state !== 'loading') this.#latest?.action.reset();
      if (this.#record) this.#drain(this.#record);
    });
  }

  /** @internal The fields may get the next record's values at any moment from now on. */
  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    if (name === 'record' && this.#record) this.#sync();
  }

  /** @internal */
  protected override get cssStates(): States {
    const { state } = this;
    const view = this.#featureView;
    const status = this.#statusOf(view);
    return {
      loading: state === 'loading',
      success: state === 'success',
      error: state === 'error',
      dirty: this.dirty,
      enhanced: view.isEnhanced,
      saved: status === 'saved',
      'not-saved': status === 'notSaved',
      unconfirmed: status === 'unconfirmed',
    };
  }

  /** @internal */
  protected override willUpdate(): void {
    if (!this.#sync()) return;
    this.#features.sync();
    if (this.live && !this.sendSettings.isLive)
      warn(this, 'live needs swap, and a form whose method is GET; ignoring it');
  }

  /** @internal It listens only when it has to: a listener keeps some browsers from caching the page. */
  protected override updated(): void {
    const mayLose =
      (this.autosave || this.warnUnsaved) && this.isConnected && this.#context.wouldLose;
    globalThis[mayLose ? 'addEventListener' : 'removeEventListener'](
      'beforeunload',
      this.#guardUnload,
    );
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { localizer } = this;
    const record = this.#record;
    const features = this.#featureView;
    const status = this.#statusOf(features);
    const notice = record && noticeOf(record);
    const messages = [...(notice ? [localizer.get(notice.message)] : []), ...this.#errors.summary];
    const { request, action } = record?.open.at(-1) ?? {};
    const isUploading = !request?.settings.action && (action?.progress ?? 1) < 1;
    const view = {
      ...features,
      localizer,
      status,
      notice,
      messages,
      skin: this.skins.current,
      onRetry: isFailure(status) && (features.retry ?? (this.#mayRetry(features) && this.#retry)),
      onCancel: (this.#isSlow || isUploading) && this.#cancel,
      onSlotChange: this.#onSlotChange,
    };
    const kind = isFailure(status)
      ? 'problem'
      : status === 'saved'
        ? 'outcome'
        : status === 'saving'
          ? 'progress'
          : undefined;
    this.announce('status', { kind, text: statusText(view) });
    this.announce('errors', { text: messages.join(' ') });
    this.announce('results', { text: features.announcement ?? '' });
    this.announce('draft', { text: features.offer?.text ?? '' });
    return renderForm(view);
  }

  get #featureView(): FeatureView {
    return Object.assign({}, ...this.#features.run('view'));
  }

  get #isBusy(): boolean {
    const isLeaving = !!this.#latest?.isLeaving && this.state !== 'ready';
    return isLeaving || !!this.#sync()?.open.some(({ request }) => request.trigger === 'press');
  }

  #statusOf(features: FeatureView): Status | undefined {
    return this.#isSlow ? 'stillWaiting' : this.#record && statusOf(this.#record, features);
  }

  #createContext(): FormContext {
    const form = () => ({ record: this.#record!, features: this.#features, latest: this.#latest });
    return {
      host: this,
      localizer: this.localizer,
      errors: this.#errors,
      edits: this.#edits,
      get features() {
        return form().features;
      },
      get record() {
        return form().record;
      },
      get wouldLose() {
        const { record, latest } = form();
        const isLeaving = latest?.isLeaving && latest.action.state !== 'ready';
        return !!record && !isLeaving && (record.isDirty || hasRunningUploads(record.form));
      },
      submit: (options) => {
        const record = this.#sync()!;
        this.#send(record.createRequest(this.sendSettings, options), record);
      },
      send: (request, record) => this.#send(request, record),
      apply: (record, change) => this.#apply(record, change),
      revealErrors: (source) => this.#revealErrors(source),
      report: () => this.#report(),
    };
  }

  /** Starts a new `RecordState` if the page has given the element another form, `record` or URL. */
  #sync(): RecordState | undefined {
    const { form, record: id } = this;
    const old = this.#record;
    if (this.#isApplying || (!form && !old)) return old;
    if (!old) return (this.#record = new RecordState(form!, id));
    if (!form) return (this.#drain(old), old);
    const action = form.getAttribute('action');
    const isSameForm = form === old.form;
    if (isSameForm && action === old.action && isSameId(id, old.id)) return old;
    const saved = old.last?.result?.type === 'saved' ? old.last.result : undefined;
    // A `record` that was set before the upgrade arrives late. A new one keeps its edits as it gets its id or URL.
    const isSameRecord =
      !this.hasUpdated ||
      (isSameId(id, old.id)
        ? this.sendSettings.isLive ||
          (saved && isMemberOf(old.urlOf({}), old.urlOf({ link: action ?? '' })))
        : saved && old.isNamedBy(saved.value, id));
    if (isSameForm && isSameRecord) {
      old.id = id;
      old.fixUrl();
      queueMicrotask(() => this.#features.run('unblocked'));
    } else this.#leave(old, new RecordState(form, id));
    return this.#record;
  }

  #leave(old: RecordState, record: RecordState): void {
    const running = old.open.at(-1);
    old.next = { id: record.id, hasSameForm: old.form === record.form };
    record.isFresh = true;
    this.#record = record;
    this.#afterLoad.stop();
    this.#edits.restart(old);
    this.#errors.clear();
    // Its button is for the next record now.
    if (running) showOnButton(running.request, new AsyncAction((): unknown => undefined));
    else this.#latest?.action.reset();
    this.#latest = undefined;
    this.#drain(old);
    this.#report();
  }

  /** Sends the last edits of a record that the user can no longer see. */
  #drain(record: RecordState): void {
    const { unsent, id, ownsForm } = record;
    // With no `record`, it goes with its page, and the user has been asked about invalid edits.
    if (unsent && (!unsent.invalidField || !ownsForm || id != null)) this.#send(unsent, record);
    this.#features.run('left', record);
  }

  #send(request: FormRequest, record: RecordState): void {
    submit(request, record, this.#context, (submission) => {
      if (record === this.#record) this.#latest = submission;
      // An outcome that nobody sees holds no timer.
      void submission.ended.then(
        () => record.isInBackground && !this.isConnected && submission.action.reset(),
      );
    });
  }

  #apply(record: RecordState, change: () => void): void {
    const wasApplying = this.#isApplying;
    this.#isApplying = true;
    try {
      this.#edits.ignoring(() => record.updateWaiting(change));
    } finally {
      this.#isApplying = wasApplying;
    }
    record.action = record.form.getAttribute('action');
    if (record === this.#record) record.id = this.record;
    if (record.current && record.isDirty) record.current = read(record.form);
  }

  #report(): void {
    const { state } = this;
    const previous = this.#reported;
    const isWaiting = state === 'loading' && this.#latest!.request.trigger === 'press';
    this.#reported = state;
    this.#isSlow = false;
    // Progress comes here too, and is a sign of life.
    this.#patience.start(isWaiting ? DEADLINE_MS : Infinity, () => {
      this.#isSlow = true;
      this.requestUpdate();
    });
    if (state !== previous) writeAttribute(this, 'state', state);
    this.renderAgain();
    emitState(this, { state, previous });
  }

  #edited(control: Element): void {
    const latest = this.#latest;
    // The user is carrying on. The last press is over then, and its button has to take the next.
    const showsSuccess =
      this.state === 'success' && latest!.request.trigger === 'press' && !latest!.isLeaving;
    if (showsSuccess && control !== this.form && this.dirty) latest!.action.reset();
    this.#errors.edited(control);
    this.#features.run('edited', control);
    this.requestUpdate();
  }

  /** With autosave or in a filter, the values that a reset brings back are an edit like any other. */
  #wasReset(): void {
    const record = this.#sync()!;
    this.#errors.clear();
    if (record.last) record.last.isExplained = true;
    if (!this.autosave && !this.sendSettings.isLive) record.markSaved(read(record.form));
    this.#edits.edited(this);
    this.#features.run('restarted', 'reset');
    this.requestUpdate();
  }

  #revealErrors(source: ErrorSource): void {
    const first = this.#errors.reveal(source);
    const hadFocus = !!first && holdsFocus(first);
    this.requestUpdate();
    this.renderNow();
    const box = this.shadowRoot?.querySelector(
      first ? '[part=errors]' : '[part=errors], [part=status]',
    );
    box?.scrollIntoView?.({ block: 'nearest' });
    first?.focus();
    if (first && !hadFocus) announcer.focused(first);
  }

  /** Without the button that was pressed, the form might go elsewhere. */
  #mayRetry({ invalidField }: FeatureView): boolean {
    const { last, creation } = this.#record!;
    if (!last || isSuccess(last.result) || last.result!.type === 'invalid' || invalidField)
      return false;
    const wouldHarm = failureOf(last.result) === 'conflict' || (this.autosave && !!creation?.url);
    return !wouldHarm && last.request.submitter?.isConnected !== false;
  }

  /** The button that has the focus is about to go. */
  #focusStatus(): void {
    this.shadowRoot!.getElementById('status')!.focus({ preventScroll: true });
    this.requestUpdate();
  }

  readonly #retry = () => {
    const record = this.#record!;
    const { submitter, trigger, link } = record.last!.request;
    this.#focusStatus();
    for (const topic of ['status', 'errors']) announcer.forget(this, topic);
    if (!this.#mayRetry(this.#featureView)) return;
    if (trigger === 'press') return record.form.requestSubmit(submitter);
    record.creation = undefined;
    if (link || record.form.noValidate || record.form.reportValidity())
      this.#context.submit({ trigger, link });
  };

  readonly #cancel = () => {
    this.#focusStatus();
    for (const { action } of this.#record!.open.toReversed()) action.abort();
  };

  readonly #guardUnload = (event: Event) => this.#context.wouldLose && event.preventDefault();

  readonly #onSlotChange = () => this.requestUpdate();
}
