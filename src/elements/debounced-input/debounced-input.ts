import { unsafeCSS, type PropertyValues, type TemplateResult } from 'lit';
import { DebounceController } from '../../controllers/debounce.js';
import { byDefault, isComposing } from '../../controllers/dom-events.js';
import { CalmValidationController } from '../../controllers/form/calm-validation.js';
import { submitImplicitly } from '../../controllers/form/submission.js';
import base from '../shared/base.css?inline';
import field from '../shared/field.css?inline';
import spinner from '../shared/spinner.css?inline';
import styles from './debounced-input.css?inline';
import { writeAttributes } from './native-attributes.js';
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
  static override styles = [base, spinner, field, styles].map(unsafeCSS);

  readonly #changes = new DebounceController(this, () => ({
    delay: this.delay,
    maxWait: this.maxWait,
    leading: this.leading,
    trailing: !this.noTrailing,
  }));
  readonly #validation = new CalmValidationController(this, (error) => {
    this.syncForm();
    this.renderAgain();
    if (this.#validation.checks.status === 'failed') {
      queueMicrotask(() => this.emit('validator-error', { error }));
    }
  });
  #revealed = false;
  /** Whether this render replaces the focused native field, which Chromium takes for leaving it. */
  #swapping = false;

  constructor() {
    super('debounced-input');
    this.addEventListener('focus', this.engage);
  }

  /** Whether a `debounced-change` is waiting. */
  get pending(): boolean {
    return this.#changes.pending;
  }

  /** Fires a waiting `debounced-change` now. */
  flush(): void {
    this.#changes.flush();
  }

  /** Drops a waiting `debounced-change`. */
  cancel(): void {
    this.#changes.cancel();
  }

  /** Asks the validator again and shows the outcome. Resolves to whether the field is valid. */
  validate(): Promise<boolean> {
    this.renderNow();
    return this.#validation.revalidate();
  }

  /** @ignore */
  override reportValidity(): boolean {
    void this.#validation.judge();
    return super.reportValidity();
  }

  /** @ignore */
  override setCustomValidity(message: string): void {
    if (message) this.#validation.showUnlessTyping();
    super.setCustomValidity(message);
  }

  /** @internal */
  override formResetCallback(): void {
    super.formResetCallback();
    this.#revealed = false;
    this.cancel();
    this.#validation.reset();
  }

  /** @internal */
  protected valueChanged(byUser: boolean): void {
    const isWholeEdit = byUser && !this.midComposition;
    this.syncForm();
    this.#validation.valueChanged(byUser, isWholeEdit);
    if (!isWholeEdit) return this.cancel();
    void this.#changes.call(() => void this.emit('debounced-change', { value: this.value }));
  }

  /** @internal */
  protected override syncForm(): void {
    const { control, value, customError, formControl } = this;
    const { checks } = this.#validation;
    formControl.setValue(value, this.type === 'password' ? null : value);
    if (!control) return this.setOwnValidity(value);
    const nativeError = control.validationMessage;
    const isBarred = this.readonly || this.isDisabled;
    checks.track(nativeError || isBarred ? undefined : this.validator, value);
    const verdict = checks.status === 'failed' ? this.words.get('checkFailed') : checks.message;
    const error = customError || nativeError || verdict;
    const flags = nativeError && !customError ? control.validity : { customError: true };
    formControl.setValidity(error, flags, control);
    this.#validation.setError(error);
  }

  /** @internal */
  protected override formSubmitting(event: SubmitEvent): void {
    // A rule may have been set just now.
    this.renderNow();
    this.flush();
    this.#validation.guard(event);
  }

  /** @internal */
  protected override controlChanged(): void {
    if (!this.#swapping) this.commit();
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    this.#swapping =
      this.hasUpdated &&
      changed.has('multiline') &&
      this.shadowRoot!.activeElement === this.control;
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { status } = this.#validation.checks;
    const error = this.#shownError;
    const checking = status === 'checking';
    const hasRules = this.#hasRules;
    const valid = hasRules && !!this.value && this.#validation.showsSuccess;
    // Date fields always show their pattern.
    const populated =
      !!this.value || /date|time|month|week/.test(this.type) || this.control?.validity.badInput;
    const { pending, multiline, isDisabled: disabled } = this;
    this.formControl.setStates({
      checking,
      disabled,
      multiline,
      pending,
      populated,
      'has-prefix': this.filled.has('prefix'),
      'user-invalid': error,
      'user-valid': valid,
    });
    return renderInput(this, {
      skin: this.skins.current,
      words: this.words,
      filled: this.filled,
      engaged: this.engaged,
      description: this.renderDescription(),
      disabled,
      error,
      hasRules,
      checking,
      valid,
      revealed: this.#revealed,
      onKeyDown: this.#onKeyDown,
      onBlur: this.#onBlur,
      onReveal: this.#toggleReveal,
      onRetry: status === 'failed' ? this.#retry : undefined,
    });
  }

  /** @internal */
  protected override updated(changed: PropertyValues): void {
    const { labelling, isDisabled: disabled } = this;
    writeAttributes(this.control!, this, {
      name: labelling.name,
      disabled,
      invalid: !!this.#shownError,
      revealed: this.#revealed,
    });
    super.updated(changed);
    if (this.#swapping) this.control!.focus();
    this.#swapping = false;
  }

  get #shownError(): string {
    return this.isDisabled ? '' : this.#validation.shownError;
  }

  get #hasRules(): boolean {
    const { required, minLength, pattern, min, max, validator, type } = this;
    return !!(
      required ||
      minLength ||
      pattern ||
      `${min ?? ''}${max ?? ''}` ||
      validator ||
      /email|url/.test(type)
    );
  }

  readonly #onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'Enter' || isComposing(event)) return;
    if (this.multiline && !event.ctrlKey && !event.metaKey) return;
    byDefault(event, () => {
      event.preventDefault();
      if (event.repeat) return;
      this.#finishTyping();
      if (this.emit('input-submit', { value: this.value }, true)) submitImplicitly(this.form);
    });
  };

  readonly #onBlur = () => {
    // Chromium also blurs a field that is removed.
    if (!this.#swapping) queueMicrotask(() => this.isConnected && this.#finishTyping());
  };

  #finishTyping(): void {
    this.commit();
    this.flush();
    void this.#validation.judge();
  }

  readonly #toggleReveal = () => {
    const { selectionStart, selectionEnd } = this;
    this.#revealed = !this.#revealed;
    this.requestUpdate();
    this.setSelectionRange(selectionStart!, selectionEnd!);
  };

  readonly #retry = () => {
    this.focus();
    void this.validate();
  };
}
