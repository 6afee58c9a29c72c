import { property } from 'lit/decorators/property.js';
import type {
  NativeField,
  TextControlController,
} from '../../../controllers/control/text-control.js';
import { setting } from '../settings.js';
import { Field } from './field.js';

/**
 * An element around a native text field, with that field's value, events and selection.
 *
 * @event {Event} input - The user changed the text.
 * @event {Event} change - The user committed a change: by Enter, by leaving or by a choice.
 * @csspart input - The native field.
 * @csspart clear - The button that empties the field.
 * @csspart control-button - Each small button in the field.
 * @csspart retry - The button that tries again after a failure.
 * @csspart spinner - The progress indicator. It is also `indeterminate`.
 * @csspart indeterminate - A spinner with no known progress.
 * @csspart track - The ring behind the spinner.
 * @csspart indicator - The moving stroke of the spinner.
 * @cssstate populated - The field holds text.
 */
export abstract class TextField<Events> extends Field<Events> {
  /** Shown while the field is empty. */
  @setting() placeholder = '';

  /** Lets the text be read and copied, but not changed. */
  @setting({ type: Boolean, mirror: true }) readonly = false;

  /** @internal */
  protected abstract override readonly control: TextControlController;
  #defaultValue = '';

  /** The text, always current. Setting it fires no event. */
  @property({ attribute: false })
  get value(): string {
    return this.control.value;
  }

  set value(value: string) {
    this.control.value = `${value ?? ''}`;
  }

  /** The text at first, and after a form reset. */
  @property({ attribute: 'value' })
  get defaultValue(): string {
    return this.#defaultValue;
  }

  set defaultValue(value: string) {
    this.#defaultValue = value ?? '';
    this.value = this.#defaultValue;
  }

  /** Where the selection starts. */
  get selectionStart(): number | null {
    return this.#field?.selectionStart ?? null;
  }

  set selectionStart(start: number | null) {
    if (this.#field) this.#field.selectionStart = start;
  }

  /** Where the selection ends. */
  get selectionEnd(): number | null {
    return this.#field?.selectionEnd ?? null;
  }

  set selectionEnd(end: number | null) {
    if (this.#field) this.#field.selectionEnd = end;
  }

  /** Which way the selection was made. */
  get selectionDirection(): 'forward' | 'backward' | 'none' | null {
    return this.#field?.selectionDirection ?? null;
  }

  /** Selects all the text. */
  select(): void {
    this.#field?.select();
  }

  /** Selects part of the text. */
  setSelectionRange(start: number, end: number, direction?: 'forward' | 'backward' | 'none'): void {
    this.#field?.setSelectionRange(start, end, direction);
  }

  /** Replaces part of the text: by default, the selection. */
  setRangeText(text: string, start?: number, end?: number, mode?: SelectionMode): void {
    const field = this.#field;
    if (!field) return;
    field.setRangeText(text, start ?? field.selectionStart!, end ?? field.selectionEnd!, mode);
    this.value = field.value;
  }

  /** Empties the field as the user would, with `input` and `change`. */
  clear(): void {
    if (this.value || this.control.element?.validity.badInput) this.control.enter('');
  }

  /** @internal */
  override formResetCallback(): void {
    this.control.reset(`${this.defaultValue}`);
    super.formResetCallback();
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    this.value = state;
  }

  /** @internal */
  protected override firstUsed(): void {
    super.firstUsed();
    this.control.listenToUser();
  }

  /** @internal Gives the form the validity of `value` where no native field judges it. */
  protected setOwnValidity(value: string, anchor?: HTMLElement | null): void {
    const { customError } = this;
    const valueMissing = this.required && !value;
    // Text with no value is a search that wants a choice. The form would lose that text unseen.
    const badInput = !!this.value && !value;
    const problem = badInput ? 'choiceRequired' : valueMissing && 'required';
    const message = customError || (problem ? this.words.get(problem) : '');
    const flags = { valueMissing, badInput, customError: !!customError };
    this.formControl.setValidity(message, flags, anchor);
  }

  get #field(): NativeField | null {
    this.renderNow();
    return this.control.element;
  }
}
