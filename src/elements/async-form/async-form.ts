import { unsafeCSS, type PropertyDeclaration, type TemplateResult } from 'lit';
import type { ActionState } from '../../actions/async-action.js';
import type { FormValues } from '../../actions/form-values.js';
import { failureOf, isSuccess } from '../../actions/interpret.js';
import type { FormSchema } from '../../actions/schema-validation.js';
import { givenErrors } from '../../actions/server-errors.js';
import { check } from '../../checks/arguments.js';
import { announcer } from '../../controllers/announcer/page-announcer.js';
import type { ActionEvents } from '../../controllers/async-state/action-events.js';
import { holdsFocus } from '../../dom/focus.js';
import { isHosted } from '../../dom/form-page.js';
import { hasRunningUploads, uploadsIn } from '../../dom/uploads.js';
import { warn } from '../../dom/warn.js';
import { rawOf } from '../../interop/vue.js';
import { AttuneElement, type States } from '../base/attune-element.js';
import { duration, isSet, oneOf, regions, selector, setting } from '../base/settings.js';
import sheets from './async-form.css?sheets';
import type { ErrorSource } from './errors.js';
import { optional, required, type Declaration, type FeatureView } from './features.js';
import { fieldsOf, nameOf } from './fields.js';
import { FormController } from './form-controller.js';
import type { Submission } from './record-state.js';
import type { FormAction, SendSettings } from './request.js';
import { revertTo } from './snapshot.js';
import { isFailure, noticeOf, renderForm, statusNews, statusOf, type Status } from './template.js';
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

const has =
  (setting: string): Declaration =>
  (host) =>
    Reflect.get(host, setting);
const hasFiles: Declaration = (host) => host.querySelector('[type=file], async-upload');
const hasOtherEncoding: Declaration = ({ form }) =>
  document.characterSet !== 'UTF-8' ||
  !/^(utf-?8)?$/i.test(form?.getAttribute('accept-charset') ?? '');
const mayNavigate: Declaration = (host) =>
  host.sendSettings.mode !== 'default' || hasOtherEncoding(host);
const mayLose: Declaration = (host) =>
  host.autosave || host.warnUnsaved || host.draft || host.record != null;
const meetsPages: Declaration = (host, submission) =>
  host.sendSettings.mode !== 'default' ||
  (submission?.facts ?? submission?.record.last?.facts)?.response?.kind === 'html' ||
  submission?.record.needsRefresh;

/** @internal Their hooks run in this order. */
export const FEATURES = [
  required('schemas', () => import('./features/schema/schema.js'), has('schema')),
  required('pages', () => import('./features/html/html.js'), meetsPages),
  optional('uploads', () => import('./features/uploads.js'), hasFiles),
  required('encodings', () => import('./features/encoding.js'), hasOtherEncoding),
  required('navigate', () => import('./features/navigate.js'), mayNavigate),
  optional('enhance', () => import('./features/enhance/enhancer.js'), has('enhance')),
  optional('autosave', () => import('./features/autosave/autosave.js'), has('autosave')),
  optional('live', () => import('./features/live.js'), has('live')),
  optional('drafts', () => import('./features/draft/draft.js'), has('draft')),
  optional('leaving', () => import('./features/leaving/leaving.js'), mayLose),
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
 * @csspart floating-status - That line while it stays in view, after an autosave has failed.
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

  readonly #controller = new FormController(this, this.localizer, FEATURES);

  constructor() {
    super('async-form');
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
    return this.#controller.state;
  }

  /** Whether the form has edits that the server may lack. */
  get dirty(): boolean {
    return !!this.#controller.record?.isDirty;
  }

  /** @internal */
  get lastSubmission(): Submission | undefined {
    return this.#controller.record?.last;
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
    const { features } = this.#controller;
    if (!this.#controller.sync()) return true;
    const loading = features.load();
    if (loading) await loading;
    const results = await Promise.all(features.run('flush'));
    await this.#controller.record.open.at(-1)?.ended;
    return !results.includes(false) && !this.dirty;
  }

  /** Takes the values for the server's own, as after loading them. Nothing is sent until the next edit. */
  markSaved(): void {
    this.#controller.markSaved();
  }

  /** Shows `{ field: message }`, or errors in any format that it reads, in place of earlier ones. Focuses the first field. */
  setErrors(errors: FormErrors | object): void {
    const isObject = typeof errors === 'object' && !!errors;
    check(isObject, 'errors', 'an object of fields and messages', errors);
    const { form, last } = this.#controller.sync() ?? {};
    if (!form) return;
    if (last) last.isExplained = true;
    this.#controller.errors.place(form, givenErrors(errors, fieldsOf(form).map(nameOf)));
    this.revealErrors('server');
  }

  /** @internal The user has given the edits up. Gives the save that is under way, which cannot be taken back. */
  discardEdits(): Submission | undefined {
    const record = this.#controller.sync();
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
    this.#controller.features.run('morphing', serverForm);
  }

  /** @internal A swap has made the form that of another page. */
  followPage(): void {
    this.#controller.sync()?.fixUrl();
  }

  /** @internal */
  revealErrors(source: ErrorSource): void {
    const first = this.#controller.errors.reveal(source);
    const hadFocus = !!first && holdsFocus(first);
    this.requestUpdate();
    this.renderNow();
    const places = first ? '[part=errors]' : '[part=errors], [part=status]';
    this.shadowRoot?.querySelector(places)?.scrollIntoView?.({ block: 'nearest' });
    first?.focus();
    if (first && !hadFocus) announcer.focused(first);
  }

  /** @internal The fields may get the next record's values at any moment after `record` has changed. */
  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    if (name === 'record' && this.#controller.record) this.#controller.sync();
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
    if (!this.#controller.sync()) return;
    this.#controller.features.sync();
    if (this.live && !this.sendSettings.isLive)
      warn(this, 'live needs swap, and a form whose method is GET; ignoring it');
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { record, errors, isSlow, localizer } = this.#controller;
    const features = this.#featureView;
    const status = this.#statusOf(features);
    const notice = record && noticeOf(record);
    const { request, action } = record?.open.at(-1) ?? {};
    const isUploading = !request?.settings.action && (action?.progress ?? 1) < 1;
    const view = {
      ...features,
      localizer,
      status,
      notice,
      messages: [...(notice ? [localizer.get(notice.message)] : []), ...errors.summary],
      skin: this.skins.current,
      onRetry: isFailure(status) && (features.retry ?? (this.#mayRetry && this.#retry)),
      onCancel: (isSlow || isUploading) && this.#cancel,
      onSlotChange: this.#onSlotChange,
    };
    this.announce('status', statusNews(view));
    this.announce('errors', { text: view.messages.join(' ') });
    this.announce('results', { text: features.announcement ?? '' });
    this.announce('draft', { text: features.offer?.text ?? '' });
    return renderForm(view);
  }

  get #featureView(): FeatureView {
    return Object.assign({}, ...this.#controller.features.run('view'));
  }

  /** Without the button that was pressed, the form might go elsewhere. */
  get #mayRetry(): boolean {
    const { last, creation } = this.#controller.record;
    if (!last || isSuccess(last.result) || last.result!.type === 'invalid') return false;
    const wouldHarm = failureOf(last.result) === 'conflict' || (this.autosave && !!creation?.url);
    return (
      !wouldHarm && !this.#featureView.invalidField && last.request.submitter?.isConnected !== false
    );
  }

  #statusOf(features: FeatureView): Status | undefined {
    const { isSlow, record } = this.#controller;
    return isSlow ? 'stillWaiting' : record && statusOf(record, features);
  }

  /** The button that has the focus is about to go. */
  #focusStatus(): void {
    this.shadowRoot!.getElementById('status')!.focus({ preventScroll: true });
    this.requestUpdate();
  }

  readonly #retry = () => {
    const { record } = this.#controller;
    const { submitter, trigger, link } = record.last!.request;
    this.#focusStatus();
    for (const topic of ['status', 'errors']) announcer.forget(this, topic);
    if (!this.#mayRetry) return;
    if (trigger === 'press') return record.form.requestSubmit(submitter);
    record.creation = undefined;
    if (link || record.form.noValidate || record.form.reportValidity())
      this.#controller.submit({ trigger, link });
  };

  readonly #cancel = () => {
    this.#focusStatus();
    for (const { action } of this.#controller.record.open.toReversed()) action.abort();
  };

  readonly #onSlotChange = () => this.requestUpdate();
}
