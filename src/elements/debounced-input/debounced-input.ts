import { unsafeCSS, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { DebounceController } from '../../controllers/debounce.js';
import { byDefault, isComposing, swallow } from '../../controllers/dom-events.js';
import { holdsFocus } from '../../controllers/focus.js';
import { submitImplicitly } from '../../controllers/form/submission.js';
import { ValidatorController, type Validator } from '../../controllers/form/validator.js';
import { clock } from '../../timing/clock.js';
import base from '../shared/base.css?inline';
import field from '../shared/field.css?inline';
import { count, duration, oneOf } from '../shared/settings.js';
import spinner from '../shared/spinner.css?inline';
import { TextField } from '../shared/text-field.js';
import styles from './debounced-input.css?inline';
import { writeAttributes } from './native-attributes.js';
import { renderInput } from './template.js';

export type InputType =
  | 'text'
  | 'search'
  | 'email'
  | 'url'
  | 'tel'
  | 'password'
  | 'number'
  | 'date'
  | 'time'
  | 'datetime-local'
  | 'month'
  | 'week';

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
export class DebouncedInput extends TextField<DebouncedInputEvents> {
  /** @internal */
  static override styles = [base, spinner, field, styles].map(unsafeCSS);

  /** The quiet time that counts as a pause, in ms. */
  @property() @duration delay = 300;

  /** Also fires `debounced-change` at the first keystroke of a burst. */
  @property({ type: Boolean }) leading = false;

  /** Does not fire `debounced-change` at the end of a burst. */
  @property({ type: Boolean, attribute: 'no-trailing' }) noTrailing = false;

  /** The longest that steady typing may put off `debounced-change`, in ms. */
  @property({ attribute: 'max-wait' }) @duration maxWait: number | undefined = undefined;

  /** Help below the field. */
  @property() hint = '';

  /** The kind of text, as on `<input>`. */
  @property()
  @oneOf(
    'text',
    'search',
    'email',
    'url',
    'tel',
    'password',
    'number',
    'date',
    'time',
    'datetime-local',
    'month',
    'week',
  )
  type: InputType = 'text';

  /** Makes it a `<textarea>`, where Enter starts a line and Ctrl or ⌘ with Enter submits. */
  @property({ type: Boolean }) multiline = false;

  /** The number of lines that show, when `multiline`. */
  @property() @count rows = 3;

  /** Adds a button that empties the field. */
  @property({ type: Boolean }) clearable = false;

  /** As on `<input>`. */
  @property() autocomplete = '';

  /** As on `<input>`. */
  @property({ attribute: 'inputmode' }) override inputMode = '';

  /** As on `<input>`. */
  @property({ attribute: 'enterkeyhint' }) override enterKeyHint = '';

  /** The fewest characters. */
  @property({ attribute: 'minlength' }) @count minLength: number | undefined = undefined;

  /** The most characters. It also adds a counter. */
  @property({ attribute: 'maxlength' }) @count maxLength: number | undefined = undefined;

  /** A regular expression that the whole text must match. */
  @property() pattern = '';

  /** The lowest number or date. */
  @property() min: string | number = '';

  /** The highest number or date. */
  @property() max: string | number = '';

  /** The step of a number or date. */
  @property() step: string | number = '';

  /** Lets an email field take several addresses. */
  @property({ type: Boolean }) multiple = false;

  /** Judges text that meets the constraints. One that returns a promise is asked only at a pause. */
  @property({ attribute: false }) validator: Validator | undefined;

  readonly #changes = new DebounceController(this, () => ({
    delay: this.delay,
    maxWait: this.maxWait,
    leading: this.leading,
    trailing: !this.noTrailing,
  }));
  /** Errors wait for a real pause, however `debounced-change` is timed. */
  readonly #pause = new DebounceController(this, () => ({ delay: this.delay }));
  readonly #checks = new ValidatorController(this, (error) => {
    this.syncForm();
    this.requestUpdate();
    if (this.#checks.status === 'failed')
      queueMicrotask(() => this.emit('validator-error', { error }));
  });
  #error = '';
  #mayShowError = false;
  #edited = false;
  #revealed = false;
  #hadFocus = false;
  /** The submission that waits for the validator. */
  #heldSubmit?: SubmitEvent;

  constructor() {
    super('debounced-input');
    this.addEventListener('focus', this.engage);
    this.addEventListener('invalid', () => this.#judge());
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
  async validate(): Promise<boolean> {
    this.renderNow();
    this.#checks.forget();
    this.syncForm();
    await this.#judge();
    return !this.#error && !this.#checks.isPending;
  }

  /** @ignore */
  override setCustomValidity(message: string): void {
    // In mid-word it waits for the pause. An error from a server shows at once.
    if (message && !this.#pause.pending) this.#mayShowError = true;
    super.setCustomValidity(message);
  }

  /** @internal */
  override formResetCallback(): void {
    super.formResetCallback();
    this.valueChanged(false);
    this.#mayShowError = this.#revealed = false;
    this.requestUpdate();
  }

  /** @internal */
  protected valueChanged(byUser: boolean): void {
    this.#heldSubmit = undefined;
    this.#edited = byUser;
    this.syncForm();
    if (!this.#error) this.#mayShowError = false;
    if (!byUser || this.midComposition) {
      this.#changes.cancel();
      if (this.midComposition || !holdsFocus(this)) this.#pause.cancel();
      return;
    }
    void this.#pause.call(() => void this.#judge());
    void this.#changes.call(() => void this.emit('debounced-change', { value: this.value }));
  }

  /** @internal */
  protected override syncForm(): void {
    const { control, value, customError } = this;
    const nativeError = control?.validationMessage ?? '';
    const checks = this.#checks;
    this.formControl.setValue(value, this.type === 'password' ? null : value);
    if (!control) return;
    checks.track(
      nativeError || this.readonly || this.isDisabled ? undefined : this.validator,
      value,
    );
    const verdict = checks.status === 'failed' ? this.words.get('checkFailed') : checks.message;
    const error = customError || nativeError || verdict;
    this.formControl.setValidity(
      error,
      nativeError && !customError ? control.validity : { customError: true },
      control,
    );
    // A constraint that has just been rendered may call for another render.
    if (error !== this.#error && (this.#mayShowError || this.#edited))
      queueMicrotask(() => this.requestUpdate());
    this.#error = error;
  }

  /** @internal */
  protected formSubmitting(event: SubmitEvent): void {
    const form = this.form!;
    const submitter = event.submitter as HTMLButtonElement | null;
    this.flush();
    const checked = this.#judge();
    if (
      form.noValidate ||
      submitter?.formNoValidate ||
      !(this.#checks.isPending || this.#error) ||
      !this.willValidate
    )
      return;
    swallow(event);
    this.#heldSubmit = event;
    // A form ignores a request that is made while it fires `submit`.
    void checked.then(() => {
      clock.setTimeout(() => {
        if (this.#heldSubmit === event && this.form === form)
          form.requestSubmit(submitter?.form === form ? submitter : null);
      }, 0);
    });
  }

  /** @internal */
  protected override willUpdate(_changed: PropertyValues): void {
    this.#hadFocus = this.hasUpdated && this.shadowRoot!.activeElement === this.control;
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { status } = this.#checks;
    const error = this.#shownError;
    const checking = status === 'checking';
    const valid =
      this.#edited && !!this.value && this.#hasRules && !this.#error && !this.#checks.isPending;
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
    if (this.#hadFocus && changed.has('multiline')) this.control!.focus();
  }

  get #shownError(): string {
    return this.#mayShowError && !this.isDisabled ? this.#error : '';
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

  /** Typing has stopped, so errors may show and a slow validator may be asked. */
  #judge(): Promise<void> {
    this.#pause.cancel();
    this.#mayShowError = true;
    this.requestUpdate();
    return this.#checks.check();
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
    // Chromium also blurs a field that a render replaces, or that is removed.
    queueMicrotask(() => this.isConnected && this.#finishTyping());
  };

  #finishTyping(): void {
    this.commit();
    this.flush();
    void this.#judge();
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
