import { property } from 'lit/decorators/property.js';
import { copyFlags } from '../../../controllers/form-association/form.js';
import { setErrorSilently } from '../../../controllers/native-control/child-changes.js';
import type { NativeField } from '../../../controllers/native-control/native-field.js';
import type { TextControlController } from '../../../controllers/native-control/text-control.js';
import { isControlledByReact } from '../../../interop/react.js';
import { setting, takeEarlyProperty } from '../settings.js';
import { Field, type Problem } from './field.js';
import { styleChild, focusFromBox } from './wrapped.js';

/**
 * An element around a native text field, with that field's value, events and selection.
 *
 * @event {Event} input - The user changed the text.
 * @event {Event} change - The user committed a change: by Enter, by leaving or by a choice.
 * @csspart input - The native field. A wrapped one takes its box, colours and font from this.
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
  @setting({ type: Boolean, reflectNow: true }) readonly = false;

  /** @internal */
  protected abstract override readonly control: TextControlController;
  #defaultValue = '';

  /** The text, always current. Setting it fires no event. */
  @property({ attribute: false })
  get value(): string {
    if (!this.hasUpdated) this.control.sync();
    return this.control.value;
  }

  set value(value: string) {
    this.control.sync();
    this.control.value = `${value ?? ''}`;
  }

  /** The text at first, and after a form reset. */
  @property({ attribute: 'value' })
  get defaultValue(): string {
    return this.control.child?.defaultValue ?? this.#defaultValue;
  }

  set defaultValue(value: string) {
    this.#defaultValue = `${value ?? ''}`;
    if (this.control.child) this.control.child.defaultValue = this.#defaultValue;
    else this.control.value = this.#defaultValue;
  }

  /** The same as `readonly`, under the name that a native field has for it. */
  get readOnly(): boolean {
    return this.readonly || this.control.childAttribute('readonly') !== null;
  }

  set readOnly(readOnly: boolean) {
    this.readonly = readOnly;
  }

  /** Where the selection starts. */
  get selectionStart(): number | null {
    return this.currentField?.selectionStart ?? null;
  }

  set selectionStart(start: number | null) {
    if (this.currentField) this.currentField.selectionStart = start;
  }

  /** Where the selection ends. */
  get selectionEnd(): number | null {
    return this.currentField?.selectionEnd ?? null;
  }

  set selectionEnd(end: number | null) {
    if (this.currentField) this.currentField.selectionEnd = end;
  }

  /** Which way the selection was made. */
  get selectionDirection(): 'forward' | 'backward' | 'none' | null {
    return this.currentField?.selectionDirection ?? null;
  }

  /** Selects all the text. */
  select(): void {
    this.currentField?.select();
  }

  /** Selects part of the text. */
  setSelectionRange(start: number, end: number, direction?: 'forward' | 'backward' | 'none'): void {
    this.currentField?.setSelectionRange(start, end, direction);
  }

  /** Replaces part of the text: by default, the selection. */
  setRangeText(text: string, start?: number, end?: number, mode?: SelectionMode): void {
    const field = this.currentField;
    if (!field) return;
    field.setRangeText(text, start ?? field.selectionStart!, end ?? field.selectionEnd!, mode);
    this.value = field.value;
  }

  /** Empties the field as the user would, with `input` and `change`. */
  clear(): void {
    if (this.value || this.control.element?.validity.badInput) this.control.enter('');
  }

  override connectedCallback(): void {
    super.connectedCallback();
    takeEarlyProperty(this, 'readOnly');
  }

  /** @internal The native field, once it is up to date. */
  protected get currentField(): NativeField | null {
    this.renderNow();
    return this.control.element;
  }

  /** @internal */
  protected get formValue(): string | null {
    return this.control.child ? null : this.value;
  }

  /** @internal What the native field cannot judge. `isBarred` says that it need not be judged. */
  protected abstract findProblem(isBarred: boolean): Problem | undefined;

  /** @internal For a value that no native field judges, as before the first render. */
  protected problemOfRequired(value: string): Problem | undefined {
    if (!this.required || value) return undefined;
    return { message: this.localizer.get('required'), flags: { valueMissing: true } };
  }

  /** @internal */
  protected get validationAnchor(): HTMLElement | null {
    return this.control.element;
  }

  /** @internal */
  protected override syncForm(): void {
    const { customError, formControl } = this;
    const { element, child } = this.control;
    this.giveValueToForm();
    if (child) setErrorSilently(child, '');
    const nativeError = element?.validationMessage ?? '';
    const problem = this.findProblem(!!nativeError || this.readOnly || this.isDisabled);
    const message = customError || nativeError || problem?.message || '';
    const flags = message && {
      ...(nativeError ? copyFlags(element!.validity) : problem?.flags),
      ...(customError && { customError: true }),
    };
    formControl.setValidity(message, flags || {}, this.validationAnchor);
  }

  /** @internal */
  protected override formReset(): void {
    this.control.reset(isControlledByReact(this) ? this.value : this.defaultValue);
    super.formReset();
  }

  /** @internal */
  protected override firstUsed(): void {
    super.firstUsed();
    this.control.listenToUser();
    focusFromBox(this, () => !!this.control.child);
  }

  /** @internal */
  protected override updated(): void {
    super.updated();
    const { child, box } = this.control;
    if (!child) return;
    box!.classList.toggle('skinned', this.isSkinned);
    styleChild(this, child);
  }
}
