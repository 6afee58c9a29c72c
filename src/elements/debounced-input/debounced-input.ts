import { unsafeCSS, type TemplateResult } from 'lit';
import { TextControlController } from '../../controllers/control/text-control.js';
import { DebounceController } from '../../controllers/debounce.js';
import type { Attributes } from '../../controllers/dom/attributes.js';
import { byDefault, isComposing } from '../../controllers/dom/events.js';
import { submitImplicitly } from '../../controllers/form/submission.js';
import type { States } from '../shared/attune-element.js';
import { focusFromBox } from '../shared/field/shell.js';
import sheets from './debounced-input.css?sheets';
import { InputProperties } from './properties.js';
import { renderInput } from './template.js';

export interface DebouncedInputEvents {
  'debounced-change': CustomEvent<{ value: string }>;
  'input-submit': CustomEvent<{ value: string }>;
  'validator-error': CustomEvent<{ error: unknown }>;
}

/**
 * A text field that tells when typing pauses, and keeps its errors until then.
 *
 * @tag debounced-input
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
 * @csspart supporting - The line below the field.
 * @csspart hint - The hint.
 * @csspart error - The error message.
 * @csspart counter - The count of characters.
 * @cssstate pending - A `debounced-change` is waiting.
 * @cssstate checking - The validator is at work.
 * @cssstate user-invalid - An error shows.
 * @cssstate user-valid - Success shows.
 * @cssstate has-prefix - The `prefix` slot is filled.
 * @cssstate multiline - It has several lines.
 */
export class DebouncedInput extends InputProperties<DebouncedInputEvents> {
  /** @internal */
  static override styles = [unsafeCSS(sheets.join(''))];

  /** @internal */
  protected readonly control: TextControlController = new TextControlController(this, {
    kind: 'field',
    isMultiline: () => this.multiline,
    internals: this.internals,
    attributes: (forwarded) => this.#completeAttributes(forwarded),
    onValue: (byUser) => this.#valueChanged(byUser),
    onKeyDown: (event) => this.#onKeyDown(event),
    onLeave: () => this.#finishTyping(),
  });
  /** Made at the first edit. */
  #changes?: DebounceController;
  #revealed = false;

  constructor() {
    super('debounced-input');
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
  override formResetCallback(): void {
    super.formResetCallback();
    this.#revealed = false;
    this.cancel();
  }

  /** @internal */
  protected get pause(): number {
    return this.delay;
  }

  /** @internal */
  protected override syncForm(): void {
    const { value, customError, formControl, validator } = this;
    const { element } = this.control;
    formControl.setValue(value, this.type === 'password' ? null : value);
    if (!element) return this.setOwnValidity(value);
    const nativeError = element.validationMessage;
    const isBarred = this.readonly || this.isDisabled;
    const checks = (validator ? this.needValidation() : this.validation)?.checks;
    checks?.track(nativeError || isBarred ? undefined : validator, value);
    const verdict = checks?.status === 'failed' ? this.words.get('checkFailed') : checks?.message;
    const flags = nativeError && !customError ? element.validity : { customError: true };
    formControl.setValidity(customError || nativeError || verdict || '', flags, element);
  }

  /** @internal */
  protected override checkChanged(error?: unknown): void {
    super.checkChanged();
    if (this.#checkStatus === 'failed')
      queueMicrotask(() => this.emit('validator-error', { error }));
  }

  /** @internal */
  protected override formSubmitting(event: SubmitEvent): void {
    // A rule may have been set just now.
    this.renderNow();
    this.flush();
    this.needValidation().guard(event);
  }

  /** @internal */
  protected override firstUsed(): void {
    super.firstUsed();
    focusFromBox(this);
  }

  /** @internal */
  protected override get states(): States {
    // Date fields always show their pattern.
    const showsPattern = /date|time|month|week/.test(this.type);
    return {
      checking: this.#checkStatus === 'checking',
      disabled: this.isDisabled,
      multiline: this.multiline,
      pending: this.pending,
      populated: this.value || showsPattern || this.control.element?.validity.badInput,
      'has-prefix': this.filled.has('prefix'),
      'user-invalid': this.shownError,
      'user-valid': this.#showsSuccess,
    };
  }

  /** @internal */
  protected override render(): TemplateResult {
    return renderInput(this, {
      skin: this.skins.current,
      words: this.words,
      filled: this.filled,
      control: this.control.content,
      used: this.use.hasBegun,
      description: this.renderDescription(),
      disabled: this.isDisabled,
      error: this.shownError,
      hasRules: this.#hasRules,
      checking: this.#checkStatus === 'checking',
      valid: this.#showsSuccess,
      revealed: this.#revealed,
      onReveal: this.#toggleReveal,
      onRetry: this.#checkStatus === 'failed' ? this.#retry : undefined,
    });
  }

  get #checkStatus(): string | undefined {
    return this.validation?.checks.status;
  }

  get #showsSuccess(): boolean {
    return !!this.validation?.showsSuccess && !!this.value && this.#hasRules;
  }

  get #hasRules(): boolean {
    const { required, minLength, pattern, min, max, validator, type } = this;
    const hasRange = `${min ?? ''}${max ?? ''}` !== '';
    return !!(required || minLength || pattern || hasRange || validator) || /email|url/.test(type);
  }

  #completeAttributes(attributes: Attributes): Attributes {
    if (this.type === 'password') {
      // A revealed password must not go to a spelling service.
      Object.assign(attributes, { spellcheck: 'false', autocapitalize: 'off' });
      if (this.#revealed) attributes.type = 'text';
    }
    if (this.multiline) Object.assign(attributes, { type: null, rows: this.rows });
    const { name, description } = this.control.naming;
    const isDescribed = description || this.hint || this.shownError || this.maxLength !== undefined;
    return Object.assign(attributes, {
      disabled: this.isDisabled,
      'aria-label': name,
      // Without `false`, an untouched required field would be announced as invalid.
      'aria-invalid': (this.validation || this.#hasRules || this.value) && `${!!this.shownError}`,
      'aria-describedby': (isDescribed || this.validator) && 'note counter description',
    });
  }

  #valueChanged(byUser: boolean): void {
    const isWholeEdit = byUser && !this.control.isComposing;
    this.syncForm();
    if (byUser) this.needValidation();
    this.validation?.valueChanged(byUser, isWholeEdit);
    if (!isWholeEdit) return this.cancel();
    this.#changes ??= new DebounceController(this, () => ({
      delay: this.delay,
      maxWait: this.maxWait,
      leading: this.leading,
      trailing: !this.noTrailing,
    }));
    void this.#changes.call(() => void this.emit('debounced-change', { value: this.value }));
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || isComposing(event)) return;
    if (this.multiline && !event.ctrlKey && !event.metaKey) return;
    byDefault(event, () => {
      event.preventDefault();
      if (event.repeat) return;
      this.control.commit();
      this.#finishTyping();
      if (this.emit('input-submit', { value: this.value }, true)) submitImplicitly(this.form);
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
