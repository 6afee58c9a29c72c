import type { ElementHost } from '../host.js';
import { ControlController, type ControlSettings } from './control.js';
import { EditEcho } from './edit-echo.js';

export type NativeField = HTMLInputElement | HTMLTextAreaElement;

export interface TextControlSettings extends ControlSettings {
  isMultiline?(): boolean;
  onValue(byUser: boolean): void;
  onKeyDown(event: KeyboardEvent): void;
  /** The user left the field. */
  onLeave?(): void;
  /** Whether the host is moving the field, which browsers take for leaving it. */
  isMoving?(): boolean;
}

const blanks: Record<string, NativeField> = {};

/** A copy is quicker to make than a new element with attributes. */
function createField(tag: 'input' | 'textarea'): NativeField {
  if (!blanks[tag]) {
    blanks[tag] = Object.assign(document.createElement(tag), { id: 'control' });
    blanks[tag].setAttribute('part', 'input');
    if (tag === 'input') blanks[tag].setAttribute('type', 'text');
  }
  return blanks[tag].cloneNode() as NativeField;
}

/** Owns a native text field: its value, its composition, and its `input` and `change` events. */
export class TextControlController extends ControlController<NativeField> {
  /** Whether an input method is in mid-word. */
  isComposing = false;
  /** What the host renders in the field's place. */
  content?: NativeField;
  readonly #settings: TextControlSettings;
  #value = '';
  /** The text at the last `change`. */
  #committed?: string = '';
  #echo?: EditEcho;
  #hearsEdits = false;
  /** Set during a render that began with the focus here, since that may move or replace the field. */
  #focusedInRender = false;

  constructor(host: ElementHost, settings: TextControlSettings) {
    super(host, settings);
    this.#settings = settings;
  }

  get value(): string {
    return this.#value;
  }

  /** Fires no event. */
  set value(text: string) {
    if (text === this.#value) return;
    // A mask or a binding that rewrites the text in answer to `input` is part of that edit.
    const isEdit = !!this.#echo?.isAnswering;
    this.#value = text;
    if (!isEdit) this.#committed = text;
    this.#show();
    this.#settings.onValue(isEdit);
  }

  /** Unlike setting `value`, this also wipes half a number, which shows but has no value. */
  reset(text: string): void {
    this.#echo?.close();
    this.value = text;
    if (this.element) this.element.value = text;
    this.host.requestUpdate();
  }

  /** Changes the text on the user's behalf, with `input` and `change`. */
  enter(text: string, beforeEvents?: () => void): void {
    if (this.element) this.element.value = text;
    this.isComposing = false;
    this.#committed = undefined;
    this.#edit(text);
    beforeEvents?.();
    this.#fireInput();
    this.commit();
  }

  /** Fires `change` if the user has edited since the last. */
  commit(): void {
    if (this.#committed === this.#value) return;
    this.#committed = this.#value;
    this.host.dispatchEvent(new Event('change', { bubbles: true, composed: true }));
  }

  /** Starts to hear what only a user who has come to the field can do. */
  listenToUser(): void {
    this.listen(['compositionstart', 'compositionend'], (event) => this.#catchUp(event));
    this.listen(['blur'], (event) => this.#onBlur(event));
    this.listen(['keydown'], (event) => {
      this.#echo?.close();
      this.#settings.onKeyDown(event);
    });
  }

  override hostConnected(): void {
    super.hostConnected();
    if (this.#hearsEdits) return;
    this.#hearsEdits = true;
    // Password managers and tests fill a field that has never had the focus.
    this.listen(['input', 'change'], (event) =>
      event.type === 'input' ? this.#onInput(event) : this.#onChange(event),
    );
  }

  override hostUpdate(): void {
    super.hostUpdate();
    const tag = this.#settings.isMultiline?.() ? 'textarea' : 'input';
    if (this.content?.localName !== tag) this.content = createField(tag);
    this.#focusedInRender = !!this.element && this.host.shadowRoot!.activeElement === this.element;
  }

  override hostUpdated(): void {
    const hadFocus = this.#focusedInRender;
    this.#focusedInRender = false;
    super.hostUpdated();
    const element = this.element!;
    this.#show();
    // The native field drops what its type cannot hold, and the form must get what shows.
    if (element.value !== this.#value) this.#value = this.#committed = element.value;
    if (hadFocus && this.host.shadowRoot!.activeElement !== element) element.focus();
  }

  get #isMoving(): boolean {
    return this.#focusedInRender || !!this.#settings.isMoving?.();
  }

  #onInput(event: Event): void {
    this.#openEcho(event);
    this.isComposing = !!(event as InputEvent).isComposing;
    this.#edit(this.element!.value);
    // The events of password managers and tests may not leave a shadow root by themselves.
    if (!event.composed) this.#fireInput();
  }

  #onChange(event: Event): void {
    this.#catchUp(event);
    if (!this.#isMoving) this.commit();
  }

  #onBlur(event: Event): void {
    this.#echo?.close();
    this.#catchUp(event);
    if (this.#isMoving) return;
    // Chromium also blurs a field that is being removed.
    queueMicrotask(() => {
      if (!this.host.isConnected) return;
      this.commit();
      this.#settings.onLeave?.();
    });
  }

  /**
   * Takes in what no `input` event told. Some password managers fill a field with `change` alone,
   * and a composition that is cut short may never send its end.
   */
  #catchUp({ type }: Event): void {
    const wasComposing = this.isComposing;
    const { value } = this.element!;
    this.isComposing = type === 'compositionstart';
    if (value !== this.#value || this.isComposing !== wasComposing) this.#edit(value);
  }

  #edit(text: string): void {
    this.#value = text;
    this.#settings.onValue(true);
    this.host.requestUpdate();
  }

  /** Writing the same text again would move the caret and end a composition. */
  #show(): void {
    const { element } = this;
    if (!element || element.value === this.#value) return;
    element.value = this.#value;
    this.isComposing = false;
  }

  #fireInput(): void {
    const event = new Event('input', { bubbles: true, composed: true });
    this.#openEcho(event);
    this.host.dispatchEvent(event);
  }

  #openEcho(event: Event): void {
    this.#echo ??= new EditEcho();
    this.#echo.open(event);
  }
}
