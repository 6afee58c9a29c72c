import { html, unsafeCSS, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { AsyncAction } from '../../actions/async-action.js';
import { isNetworkFailure } from '../../actions/retry.js';
import { announcer } from '../../controllers/announcer/page-announcer.js';
import { ReconnectController } from '../../controllers/async-state/reconnect.js';
import type { FormValue } from '../../controllers/form-association/form-value.js';
import { HeldSubmitController } from '../../controllers/form-association/held-submit.js';
import { missingValue } from '../../controllers/form-association/native-problem.js';
import { inherited } from '../../controllers/host/ancestry.js';
import { BatchController } from '../../controllers/host/batches.js';
import { setErrorSilently } from '../../controllers/native-control/child-changes.js';
import { InputControlController } from '../../controllers/native-control/input-control.js';
import type { Attributes } from '../../dom/attributes.js';
import { childHolding } from '../../dom/children.js';
import { swallow } from '../../dom/events.js';
import { stylePage } from '../../dom/page-sheet.js';
import { warn } from '../../dom/warn.js';
import type { States } from '../base/attune-element.js';
import type { Problem } from '../base/field/field.js';
import { renderNote } from '../base/field/shell.js';
import { isSet } from '../base/settings.js';
import sheets from './async-upload.css?sheets';
import { DroppingController } from './dropping.js';
import pageSheets from './file-input.css?sheets';
import { sortOut, type Refusal } from './limits.js';
import { postFile } from './post-file.js';
import { writeIdInputs } from './posted-ids.js';
import { Previews } from './previews.js';
import { UploadProperties } from './properties.js';
import { formatSize } from './sizes.js';
import { renderUpload } from './template.js';
import { UploadQueue, type Upload, type UploadAction } from './upload-queue.js';
import { additionOf, endOf, refusalLines, removalOf } from './words.js';

export interface AsyncUploadEvents {
  'action-success': CustomEvent<{ result: string; file: File }>;
  'action-error': CustomEvent<{ error: unknown; file: File }>;
}

/** The sending of the form that its files go with. */
interface FormSending {
  progressOf(file: File): number | undefined;
  cancel(): void;
}

const ROWS_PER_RENDER = { first: 12, later: 40 };

const areSame = (a: readonly unknown[], b: readonly unknown[]) =>
  a.length === b.length && a.every((it, i) => it === b[i]);

/**
 * A file field. Its files go with the form or, given `url` or `action`, each at once.
 *
 * @tag async-upload
 * @slot - A native `<input type="file">` to wrap, and its `<label>`.
 * @event {Event} input - The user added or removed files, or an upload has its id.
 * @event {Event} change - Likewise.
 * @event {CustomEvent<{ result: string, file: File }>} action-success - A file has been uploaded. The result is its id.
 * @event {CustomEvent<{ error: unknown, file: File }>} action-error - A file could not be uploaded.
 * @csspart container - Everything: the label, the field and the text below.
 * @csspart label - The label.
 * @csspart group - The drop area and the list together.
 * @csspart area - The drop area, which opens the picker.
 * @csspart input - The native input that the element renders itself. Under a skin it is unseen.
 * @csspart choose - The words "Choose a file".
 * @csspart drop-hint - The words "or drop here".
 * @csspart list - The rows.
 * @csspart file - Each row. It is also `chosen`, `uploading`, `done`, `failed` or `cancelled`.
 * @csspart chosen - A row whose file goes with the form.
 * @csspart uploading - A row whose file is being sent, or waits for its turn.
 * @csspart done - A row whose file has been uploaded.
 * @csspart failed - A row whose upload has failed.
 * @csspart cancelled - A row whose upload was cancelled.
 * @csspart preview - A row's picture or icon.
 * @csspart text - A row's name and status.
 * @csspart name - A file's name.
 * @csspart status - A file's size, its progress, or what went wrong.
 * @csspart progress - Holds a row's bar and ring, of which a skin shows one.
 * @csspart rail - The whole length of the bar.
 * @csspart fill - The part of the bar that is done.
 * @csspart spinner - The ring. It is also `determinate` or `indeterminate`.
 * @csspart determinate - A ring that shows how much is done.
 * @csspart indeterminate - A ring with no known progress.
 * @csspart track - What is behind the ring's stroke.
 * @csspart indicator - The ring's stroke.
 * @csspart verdict - Holds the tick of a row that is done.
 * @csspart control-button - A row's last button. It is also `cancel` or `remove`.
 * @csspart cancel - The button that stops an upload.
 * @csspart remove - The button that removes a file.
 * @csspart retry - The button that tries an upload again.
 * @csspart refusal - A line that names files that were not taken. It is also `error`.
 * @cssstate populated - It has rows.
 * @cssstate dragging - Files are being dragged over it.
 * @cssstate uploading - A file is being uploaded by itself.
 */
export class AsyncUpload extends UploadProperties<AsyncUploadEvents> {
  /** @internal */
  static override styles = [unsafeCSS(sheets.join(''))];

  /** @internal */
  protected readonly control: InputControlController = new InputControlController(this, {
    kind: 'file',
    internals: this.internals,
    attributes: (forwarded) => this.#completeAttributes(forwarded),
    // A script that stands in for a user sets the files, and then fires an event.
    onValue: () => this.requestUpdate(),
  });
  readonly #queue: UploadQueue = new UploadQueue({
    action: () => this.#action,
    timeout: () => (isSet(this, 'timeout') ? this.timeout : undefined),
    onChange: () => this.#filesChanged(),
    onEnd: (upload) => this.#ended(upload),
  });
  readonly #previews = new Previews(
    (file) => this.#queue.uploads.some((it) => it.file === file),
    () => this.requestUpdate(),
  );
  readonly #dropping = new DroppingController(this, {
    isDisabled: () => this.isDisabled,
    takesFolders: () => this.#isMultiple,
    onFiles: (files, folders) => this.#take(files, folders) && this.#fireChange(),
  });
  readonly #heldSubmit = new HeldSubmitController(this, () => this.uploading);
  readonly #batches = new BatchController(this, ROWS_PER_RENDER);
  /** The input, and what we last saw in it or wrote into it. */
  #written?: { input: HTMLInputElement; files: File[] };
  #refusals: Refusal[] = [];
  #news = '';
  #formSending?: FormSending;
  #stopFollowing?: () => void;

  constructor() {
    super('async-upload');
    new ReconnectController(this, () => {
      for (const it of this.#queue.failed) if (isNetworkFailure(it.error)) this.#queue.retry(it);
    });
  }

  /** The chosen files, less those whose upload was cancelled. Setting it fires no event, and refuses nothing. */
  @property({ attribute: false })
  get files(): File[] {
    this.#syncWithInput();
    return this.#queue.files;
  }

  set files(files: Iterable<File> | null | undefined) {
    const given = [...(files ?? [])];
    if (given.every((it) => it instanceof Blob)) this.#replace(given);
    else warn(this, 'files must be a list of File objects; ignoring it');
  }

  /** The ids of the files that have been uploaded, in the order of the rows. */
  get ids(): string[] {
    return this.#queue.ids;
  }

  /** Whether a file is being uploaded by itself. */
  get uploading(): boolean {
    return this.#queue.isBusy;
  }

  /** The first file's name. As on a native input, setting it to an empty text removes the files. */
  get value(): string {
    return this.files[0]?.name ?? '';
  }

  set value(value: string) {
    if (!value) this.#replace([]);
  }

  /** @internal A form treats it as a native file input. */
  get type(): 'file' {
    return 'file';
  }

  /** @internal What a form's `values` has for it. */
  get typedValue(): unknown {
    const values = this.#action ? this.ids : this.files;
    return this.#isMultiple ? values : (values[0] ?? null);
  }

  /** @internal Shows the progress of a submission that an `<async-form>` sends. */
  showSubmission(
    action: AsyncAction,
    progressOf: FormSending['progressOf'],
    cancel: () => void,
  ): void {
    this.#stopFollowing?.();
    this.#formSending = { progressOf, cancel };
    this.#stopFollowing = action.subscribe(() => this.requestUpdate());
  }

  /** @internal */
  protected get errorDelay(): number {
    return 0;
  }

  /** @internal */
  protected get savedState(): null {
    return null;
  }

  /** @internal With no file, a native input posts an empty one. */
  protected get formValue(): FormValue {
    const { files, ids } = this.#queue;
    if (this.pageControl || !this.name) return null;
    const none = new File([], '', { type: 'application/octet-stream' });
    const data = new FormData();
    for (const value of this.#action ? ids : files.length ? files : [none])
      data.append(this.name, value);
    return data;
  }

  /** @internal */
  protected override get cssStates(): States {
    return Object.assign(super.cssStates, {
      populated: this.#queue.uploads.length,
      dragging: this.#dropping.isOver,
      uploading: this.uploading,
    });
  }

  /** @internal */
  protected override syncForm(): void {
    const { customError, pageControl } = this;
    this.giveValueToForm();
    if (pageControl) setErrorSilently(pageControl, '');
    const problem = this.#problem;
    const flags = { ...problem?.flags, ...(customError && { customError: true }) };
    this.formControl.setValidity(
      customError || problem?.message || '',
      flags,
      this.control.element,
    );
    this.formControl.setAwaitsVerdict(this.uploading);
  }

  /** @internal */
  protected override formReset(): void {
    this.#heldSubmit.drop();
    this.#replace([]);
    super.formReset();
  }

  /** @internal A failed upload refuses a submit also under `novalidate`, which would lose that file unseen. */
  protected override formSubmitting(event: SubmitEvent): void {
    if (this.isDisabled || event.submitter?.hasAttribute('formnovalidate')) return;
    if (!this.#queue.failed.length) return this.#heldSubmit.guard(event);
    swallow(event);
    this.reportValidity();
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    for (const type of ['input', 'change']) root.addEventListener(type, this.#onPick, true);
    return root;
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#syncWithInput();
    if (changed.has('url') || changed.has('action')) this.#queue.advance();
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { localizer, labelText, isSkinned } = this;
    const { uploads } = this.#queue;
    const lang = inherited(this, 'lang');
    const limits = { query: formatSize(+(this.maxSize ?? 0), lang), count: this.#mostFiles };
    const refusals = refusalLines(this.#refusals, localizer, limits);
    const wait = this.#heldSubmit.isHolding ? localizer.get('uploadsAwaited') : '';
    this.announce('files', { text: [this.#news, ...refusals, wait].filter(Boolean).join('. ') });
    return renderUpload({
      localizer,
      lang,
      refusals,
      isSkinned,
      skin: this.skins.current,
      disabled: this.isDisabled,
      isMultiple: this.#isMultiple,
      label: this.labelHolder ? html`<slot id="label"></slot>` : labelText,
      input: this.control.child ? html`<slot id="control"></slot>` : this.control.own,
      uploads: uploads.slice(0, this.#batches.countFor(uploads.length)),
      below: [renderNote({ ...this.note, hint: wait || this.hint }), this.renderDescription()],
      previewOf: (file) => this.#previews.of(file),
      sentOf: (file) => this.#formSending?.progressOf(file),
      onLabelClick: () => this.labelHolder || this.control.input.click(),
      onRemove: (upload) => this.#remove(upload),
      onCancel: (upload) => this.#cancel(upload),
      onRetry: (upload) => {
        // Its button is about to go.
        this.#focusRow(upload);
        this.#queue.retry(upload);
      },
    });
  }

  /** @internal */
  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const { child } = this.control;
    const box = this.shadowRoot!.getElementById('control');
    const holder = child && childHolding(this, child);
    if (holder && holder.assignedSlot !== box) (box as HTMLSlotElement).assign?.(holder);
    if (holder !== child) stylePage(this, pageSheets.join(''));
  }

  get #name(): string {
    return this.control.childAttribute('name') || this.name;
  }

  get #action(): UploadAction | undefined {
    return this.action ?? (this.url ? postFile(this.url, this.#name, this.form) : undefined);
  }

  get #isMultiple(): boolean {
    return this.multiple || this.control.childAttribute('multiple') !== null;
  }

  get #mostFiles(): number {
    return this.#isMultiple ? (this.maxFiles ?? Infinity) : 1;
  }

  get #problem(): Problem | undefined {
    const isRequired = this.required || this.control.childAttribute('required') !== null;
    if (this.#queue.failed.length)
      return { message: this.localizer.get('uploadsFailed'), flags: { customError: true } };
    return isRequired && !this.#queue.files.length ? missingValue('file') : undefined;
  }

  #completeAttributes(attributes: Attributes): Attributes {
    const hasNote = this.hint || this.shownError || this.control.naming.description;
    if (hasNote) attributes['aria-describedby'] = 'note description';
    // With no name, it posts no bytes.
    if (this.control.child && this.#action) attributes.name = true;
    return this.describeControl(attributes, this.labelText);
  }

  /** The files that the input has, if that is news: code has set them, or they were there before us. */
  get #unseenFiles(): File[] | undefined {
    const { input } = this.control;
    const files = [...(input.files ?? [])];
    const last = this.#written?.input === input ? this.#written.files : [];
    return areSame(files, last) ? undefined : files;
  }

  #syncWithInput(): void {
    const files = this.#unseenFiles;
    if (files) this.#replace(files);
    // An input that has taken another's place gets its files.
    else if (this.#written && this.#written.input !== this.control.input) this.#filesChanged();
  }

  /** Before the page hears of a pick, the input has all the files, and only those that were taken. */
  readonly #onPick = (event: Event) => {
    if (event.target !== this.control.input) return;
    const files = this.#unseenFiles;
    const known = new Set(this.#queue.files);
    if (files) this.#take(files.filter((file) => !known.has(file)));
    if (!this.control.child && !event.composed) this.#fire(event.type);
  };

  /** Tells whether it has taken any. */
  #take(files: File[], folders: Refusal[] = []): boolean {
    const queue = this.#queue;
    const { taken, refusals } = sortOut(files, {
      accept: this.control.childAttribute('accept') ?? this.accept,
      maxSize: this.maxSize as number | undefined,
      room: this.#mostFiles - (this.#isMultiple ? queue.uploads.length : 0),
    });
    this.#refusals = [...folders, ...refusals];
    this.#news = additionOf(taken, this.localizer);
    if (taken.length) this.dropServerError();
    if (taken.length && !this.#isMultiple) queue.remove(...queue.uploads);
    queue.add(taken);
    return taken.length > 0;
  }

  /** Files that it has already keep their uploads. */
  #replace(files: File[]): void {
    const queue = this.#queue;
    const known = queue.files;
    this.#refusals = [];
    this.#news = '';
    queue.remove(...queue.uploads.filter(({ file }) => !files.includes(file)));
    queue.add(files.filter((file) => !known.includes(file)));
  }

  #remove(upload: Upload): void {
    const { uploads } = this.#queue;
    const place = uploads.indexOf(upload);
    this.#focusRow(uploads[place + 1] ?? uploads[place - 1]);
    this.#refusals = [];
    this.#news = removalOf(upload.file, this.localizer);
    this.dropServerError();
    this.#queue.remove(upload);
    this.#fireChange();
  }

  #cancel(upload: Upload): void {
    if (upload.state === 'chosen') return this.#formSending?.cancel();
    // The user has had second thoughts.
    this.#heldSubmit.drop();
    this.#queue.cancel(upload);
    this.#news = endOf(upload, this.localizer);
    this.#fireChange();
  }

  #ended(upload: Upload): void {
    const { file, id, error } = upload;
    // Several may end at once, and each has to be told.
    this.#news = '';
    announcer.forget(this, `end of ${file.name}`);
    this.announce(`end of ${file.name}`, { text: endOf(upload, this.localizer) });
    if (id === undefined) return void this.emit('action-error', { error, file });
    this.#fireChange();
    this.emit('action-success', { result: id, file });
  }

  #filesChanged(): void {
    const { input, child } = this.control;
    const { files, ids } = this.#queue;
    // The DOMs that unit tests run in may have no `DataTransfer`.
    if (!areSame(files, [...(input.files ?? [])]) && globalThis.DataTransfer) {
      const transfer = new DataTransfer();
      for (const file of files) transfer.items.add(file);
      input.files = transfer.files;
    }
    this.#written = { input, files: [...(input.files ?? [])] };
    writeIdInputs(this, this.#name, child ? ids : [], input.getAttribute('form'));
    this.syncForm();
    this.requestUpdate();
  }

  /** With no row, the input takes the focus. */
  #focusRow(upload?: Upload): void {
    const buttons = this.renderRoot.querySelectorAll<HTMLElement>('[part~=control-button]');
    (buttons[this.#queue.uploads.indexOf(upload!)] ?? this).focus();
  }

  #fireChange(): void {
    for (const type of ['input', 'change']) this.#fire(type);
  }

  #fire(type: string): void {
    (this.pageControl ?? this).dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }
}
