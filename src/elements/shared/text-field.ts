import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { EditEcho } from '../../controllers/form/edit-echo.js';
import { AttuneElement } from './attune-element.js';
import { mirrored } from './settings.js';

type NativeField = HTMLInputElement | HTMLTextAreaElement;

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
export abstract class TextField<Events> extends AttuneElement<Events> {
  /** The field's name for people. */
  @property() label = '';

  /** Shown while the field is empty. */
  @property() placeholder = '';

  /** Makes the form invalid while the field is empty. */
  @property({ type: Boolean }) @mirrored required = false;

  /** Lets the text be read and copied, but not changed. */
  @property({ type: Boolean }) @mirrored readonly = false;

  /** @internal Whether an input method is in mid-word. Vue keeps its own flag in `composing`. */
  protected midComposition = false;
  #value = '';
  #defaultValue = '';
  /** The text at the last `change`. */
  #committed?: string = '';
  readonly #echo = new EditEcho();

  /** The text, always current. Setting it fires no event. */
  @property({ attribute: false })
  get value(): string {
    return this.#value;
  }

  set value(value: string) {
    const text = `${value ?? ''}`;
    if (text === this.#value) return;
    // A mask or a binding that rewrites the text in answer to `input` is part of that edit.
    const isEdit = this.#echo.isAnswering;
    this.#value = text;
    if (!isEdit) this.#committed = text;
    this.#writeControl();
    this.valueChanged(isEdit);
  }

  /** The text at first, and after a form reset. */
  @property({ attribute: 'value' })
  get defaultValue(): string {
    return this.#defaultValue;
  }

  set defaultValue(value: string) {
    this.value = this.#defaultValue = value ?? '';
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
    if (this.value || this.control?.validity.badInput) this.enter('');
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.syncForm();
  }

  /** @internal Pages set `required` and ask the form in one breath. */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'required' && this.hasUpdated) this.renderNow();
  }

  /** @internal */
  formResetCallback(): void {
    this.value = this.defaultValue;
    // Half a number has no value, yet shows.
    if (this.control) this.control.value = this.value;
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    this.value = state;
  }

  /** @internal */
  protected override get control(): NativeField | null {
    return super.control as NativeField | null;
  }

  /** @internal */
  protected abstract valueChanged(byUser: boolean): void;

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

  /** @internal Changes the text on the user's behalf. */
  protected enter(text: string, beforeEvents?: () => void): void {
    if (this.control) this.control.value = text;
    this.midComposition = false;
    this.#committed = undefined;
    this.#edit(text);
    beforeEvents?.();
    this.#fireInput();
    this.commit();
  }

  /** @internal Fires `change` if the user has edited since the last. */
  protected commit(): void {
    if (this.#committed === this.#value) return;
    this.#committed = this.#value;
    this.dispatchEvent(new Event('change', { bubbles: true, composed: true }));
  }

  /** @internal Listens at the root, so that the native field can be replaced. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    const listener = (event: Event) => {
      const { control } = this;
      if (!control || event.target !== control) return;
      const { type, isComposing } = event as InputEvent;
      const wasComposing = this.midComposition;
      // A composition that is cut short may never send its end.
      this.midComposition = type === 'compositionstart' || !!isComposing;
      if (type === 'input') void this.#echo.note(event);
      // Some password managers fill the field with `change` alone.
      if (
        type === 'input' ||
        wasComposing !== this.midComposition ||
        control.value !== this.#value
      ) {
        this.#edit(control.value);
      }
      // Their `input` events, and those of tests, may not leave a shadow root by themselves.
      if (type === 'input' && !event.composed) this.#fireInput();
      if (type === 'change') this.controlChanged();
    };
    for (const type of ['input', 'change', 'blur', 'compositionstart', 'compositionend']) {
      root.addEventListener(type, listener, true);
    }
    return root;
  }

  /** @internal */
  protected controlChanged(): void {
    this.commit();
  }

  /** @internal */
  protected override updated(_changed: PropertyValues): void {
    const given = this.#value;
    this.#writeControl();
    // The native field drops what its type cannot hold, and the form must get what shows.
    this.#value = this.control!.value;
    if (this.#value !== given) this.#committed = this.#value;
    this.syncForm();
  }

  get #field(): NativeField | null {
    this.renderNow();
    return this.control;
  }

  #edit(text: string): void {
    this.#value = text;
    this.valueChanged(true);
    this.requestUpdate();
  }

  /** Writing the same text again would move the caret and end a composition. */
  #writeControl(): void {
    const { control } = this;
    if (!control || control.value === this.#value) return;
    control.value = this.#value;
    this.midComposition = false;
  }

  #fireInput(): void {
    const event = new Event('input', { bubbles: true, composed: true });
    void this.#echo.note(event);
    this.dispatchEvent(event);
  }
}
