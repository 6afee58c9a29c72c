import { unsafeCSS, type PropertyValues, type TemplateResult } from 'lit';
import { DebounceController } from '../../controllers/async-state/debounce.js';
import { hasPicker } from '../../controllers/native-control/native-field.js';
import { TextControlController } from '../../controllers/native-control/text-control.js';
import { ENHANCED } from '../../controllers/native-control/wrapping.js';
import type { Attributes } from '../../dom/attributes.js';
import { byDefault, isComposing } from '../../dom/events.js';
import { submitImplicitly } from '../../dom/forms.js';
import { stylePage } from '../../dom/page-sheet.js';
import { warn } from '../../dom/warn.js';
import { ADD_ON } from '../../interop/stock-fields.js';
import type { States } from '../base/attune-element.js';
import type { Problem } from '../base/field/field.js';
import { AutogrowController } from './autogrow.js';
import { DATALIST_ID, DatalistController } from './datalist.js';
import sheets from './debounced-input.css?sheets';
import { NativeInputApi } from './native-api.js';
import pickerSheets from './picker.css?sheets';
import { renderInput } from './template.js';
import { readTraits, type Traits } from './traits.js';

export interface DebouncedInputEvents {
  'debounced-change': CustomEvent<{ value: string }>;
  'input-submit': CustomEvent<{ value: string }>;
  'validator-error': CustomEvent<{ error: unknown }>;
}

/**
 * A text field that tells when typing pauses, and keeps its errors until then.
 *
 * @tag debounced-input
 * @slot - A native `<input>` or `<textarea>` to wrap, and its `<label>`.
 * @slot prefix - Before the text.
 * @slot suffix - After the text.
 * @event {CustomEvent<{ value: string }>} debounced-change - Typing paused.
 * @event {CustomEvent<{ value: string }>} input-submit - Enter was pressed. Prevent its default to keep the form from submitting.
 * @event {CustomEvent<{ error: unknown }>} validator-error - The validator threw or rejected.
 * @csspart container - Everything: the label, the field and the text below.
 * @csspart label - The label.
 * @csspart field - The box around the text.
 * @csspart outline - A border for the field that can have a gap. Hidden unless a skin shows it.
 * @csspart notch - The gap in the outline, as wide as the label.
 * @csspart reveal - The button that shows a password.
 * @csspart verdict - Holds the icon for success or an error, or the spinner.
 * @csspart counter - The count of characters.
 * @cssstate pending - A `debounced-change` is waiting.
 * @cssstate checking - The validator is at work.
 * @cssstate user-valid - Success shows.
 * @cssstate has-prefix - The `prefix` slot is filled.
 * @cssstate has-picker - It is for a date or a time, which the device has a picker for.
 * @cssstate multiline - It has several lines.
 */
export class DebouncedInput extends NativeInputApi<DebouncedInputEvents> {
  /** @internal */
  static override styles = [unsafeCSS(sheets.join(''))];

  /** @internal */
  protected readonly control: TextControlController = new TextControlController(this, {
    kind: 'field',
    isMultiline: () => this.multiline,
    internals: this.internals,
    attributes: (forwarded) => this.#completeAttributes(forwarded),
    onValue: (byUser) => this.#valueChanged(byUser),
    onKey: (event) => this.#onKey(event),
    onLeave: () => this.#finishTyping(),
  });
  /** Made at the first edit. */
  #changes?: DebounceController;
  #datalist?: DatalistController;
  #autogrow?: AutogrowController;
  #revealed = false;

  constructor() {
    super('debounced-input');
    // A check that has failed says nothing about the value, so it must not block every later submit.
    this.formControl.hooks.onSubmitAttempt = () => {
      if (this.#checkStatus === 'failed') void this.validate();
    };
  }

  /** Whether a `debounced-change` is waiting. */
  get pending(): boolean {
    return !!this.#changes?.pending;
  }

  /** Fires a waiting `debounced-change` now. */
  flush(): void {
    this.#changes?.flush();
  }

  /** Drops a waiting `debounced-change`. */
  cancel(): void {
    this.#changes?.cancel();
  }

  /** Asks the validator again and shows the outcome. Resolves to whether the field is valid. */
  validate(): Promise<boolean> {
    this.renderNow();
    return this.needValidation().revalidate();
  }

  /** @internal */
  protected override formReset(): void {
    super.formReset();
    this.#revealed = false;
    this.cancel();
  }

  /** @internal */
  protected get errorDelay(): number {
    return this.delay;
  }

  /** @internal */
  protected get savedState(): string | null {
    const isKept = !this.control.child && this.type !== 'password';
    return isKept && this.value !== this.defaultValue ? this.value : null;
  }

  /** @internal */
  protected findProblem(isBarred: boolean): Problem | undefined {
    const { validator, value } = this;
    if (!this.control.element) return this.problemOfRequired(value);
    const checks = (validator ? this.needValidation() : this.validation)?.checks;
    checks?.track(isBarred ? undefined : validator, value);
    const message =
      checks?.status === 'failed' ? this.localizer.get('checkFailed') : checks?.message;
    return message ? { message, flags: { customError: true } } : undefined;
  }

  /** @internal */
  protected override syncForm(): void {
    super.syncForm();
    this.#tellOfCheck();
  }

  /** @internal */
  protected override checkChanged(error?: unknown): void {
    super.checkChanged();
    if (this.#checkStatus === 'failed')
      queueMicrotask(() => this.emit('validator-error', { error }));
  }

  /** @internal */
  protected override formSubmitting(event: SubmitEvent): void {
    // A browser would remember what it posts from a text field.
    if (this.control.child && this.#revealed) this.#toggleReveal();
    // A rule may have been set just now.
    this.renderNow();
    this.flush();
    this.needValidation().guard(event);
  }

  /** @internal */
  protected override get cssStates(): States {
    const { type, multiline } = this.#traits;
    // Date fields always show their pattern, and file fields their button.
    const showsPattern = hasPicker(type) || type === 'file';
    return Object.assign(super.cssStates, {
      multiline,
      'has-picker': hasPicker(type),
      checking: this.#checkStatus === 'checking',
      pending: this.pending,
      populated: this.value || showsPattern || this.control.element?.validity.badInput,
      'has-prefix':
        this.filled.has('prefix') || this.control.child?.previousElementSibling?.matches(ADD_ON),
      'user-valid': this.#showsSuccess,
    });
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.control.child?.type === 'file')
      warn(this, 'is for text. For files, use <async-upload>');
    if (this.control.child && hasPicker(this.#traits.type)) stylePage(this, pickerSheets.join(''));
    if (this.maxRows) this.#autogrow ??= new AutogrowController(this, this.control);
    if (!this.hasAttribute('list')) return;
    this.#datalist ??= new DatalistController(this, () => (this.control.child ? null : this.list));
  }

  /** @internal */
  protected override render(): TemplateResult {
    return renderInput(this, {
      label: this.labelText,
      hasLabelChild: !!this.labelHolder,
      skin: this.skins.current,
      localizer: this.localizer,
      filled: this.filled,
      control: this.control.content,
      description: this.renderDescription(),
      disabled: this.isDisabled,
      error: this.shownError,
      checking: this.#checkStatus === 'checking',
      valid: this.#showsSuccess,
      revealed: this.#revealed,
      onReveal: this.#toggleReveal,
      onRetry: this.#checkStatus === 'failed' ? this.#retry : undefined,
      ...this.#traits,
    });
  }

  /** @internal */
  protected override updated(): void {
    super.updated();
    this.#autogrow?.fit();
    this.#announceVerdict();
  }

  /** That a required field has been filled in is no news. */
  #announceVerdict(): void {
    const isChecking = this.#checkStatus === 'checking';
    const word = isChecking ? 'checking' : this.validator && this.#showsSuccess && 'valid';
    this.announce('verdict', {
      text: word ? this.localizer.get(word) : '',
      kind: isChecking ? 'progress' : undefined,
      subject: word ? this.labelText : '',
    });
  }

  get #traits(): Traits {
    return readTraits(this, this.control);
  }

  get #checkStatus(): string | undefined {
    return this.validation?.checks.status;
  }

  get #showsSuccess(): boolean {
    const isMarked = this.isMarkedInvalid || this.getAttribute('aria-invalid') === 'true';
    const isRefused = this.error || this.schemaIssue || isMarked;
    // A stock field's markup tells few of its server's rules, so to pass those proves nothing.
    const canJudge = this.hasAttribute(ENHANCED) ? !!this.validator : this.#traits.hasRules;
    return !!this.validation?.showsSuccess && !!this.value && !isRefused && canJudge;
  }

  #tellOfCheck(): void {
    this.formControl.setAwaitsVerdict(!!this.validation?.awaitsVerdict);
  }

  #completeAttributes(attributes: Attributes): Attributes {
    const { type, multiline, maxLength, hasRules } = this.#traits;
    const { child, naming } = this.control;
    if (child || multiline) attributes.type = null;
    if (!child && multiline) Object.assign(attributes, { rows: this.rows, value: null });
    if (this.#datalist) attributes.list = child ? this.getAttribute('list') : DATALIST_ID;
    if (type === 'password' && !multiline) {
      // A revealed password must not go to a spelling service.
      const isExposed = !child || this.#revealed;
      if (isExposed) Object.assign(attributes, { spellcheck: 'false', autocapitalize: 'off' });
      if (this.#revealed) attributes.type = 'text';
    }
    // Without `false`, an untouched required field would be announced as invalid.
    const mayBeInvalid = child ? this.firstUse.hasBegun : this.validation || hasRules || this.value;
    if (mayBeInvalid) attributes['aria-invalid'] ??= 'false';
    const hasNote = this.hint || this.shownError || this.validator || maxLength !== undefined;
    if (hasNote || naming.description) attributes['aria-describedby'] = 'note counter description';
    return this.describeControl(attributes, child ? this.labelText : '');
  }

  #valueChanged(byUser: boolean): void {
    const isWholeEdit = byUser && !this.control.isComposing;
    this.syncForm();
    if (byUser) this.dropServerError();
    if (byUser) this.needValidation();
    this.validation?.valueChanged(byUser, isWholeEdit);
    this.#tellOfCheck();
    if (!isWholeEdit) return this.cancel();
    this.#changes ??= new DebounceController(this, () => ({
      delay: this.delay,
      maxWait: this.maxWait,
      leading: this.leading,
      trailing: !this.noTrailing,
    }));
    void this.#changes.call(() => void this.emit('debounced-change', { value: this.value }));
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || isComposing(event)) return;
    const { multiline } = this.#traits;
    if (multiline && !event.ctrlKey && !event.metaKey) return;
    byDefault(event, () => {
      // The browser commits and submits the page's own <input>, just as it would without us.
      const isBrowsers = !!this.control.child && !multiline;
      if (!isBrowsers || event.repeat) event.preventDefault();
      if (event.repeat) return;
      if (!isBrowsers) this.control.commit();
      this.#finishTyping();
      if (!this.emit('input-submit', { value: this.value }, true)) event.preventDefault();
      else if (!isBrowsers) submitImplicitly(this.form);
    });
  }

  #finishTyping(): void {
    this.flush();
    void this.needValidation().judge();
  }

  #toggleReveal(): void {
    const { selectionStart, selectionEnd } = this;
    this.#revealed = !this.#revealed;
    this.requestUpdate();
    this.setSelectionRange(selectionStart!, selectionEnd!);
  }

  #retry(): void {
    this.focus();
    void this.validate();
  }
}
