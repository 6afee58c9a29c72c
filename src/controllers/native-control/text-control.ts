import { hasFocus, markFocus, type FocusMark } from '../../dom/focus.js';
import { ControlController, type ControlHost, type ControlSettings } from './control.js';
import { EditEcho } from './edit-echo.js';
import {
  createInputPart,
  hasPicker,
  isOnPickerButton,
  muteRepeatedChange,
  showInSlot,
  typeOver,
  wipeBadInput,
  setValueNatively,
  type NativeField,
} from './native-field.js';

interface TextHost extends ControlHost {
  isUpdatePending: boolean;
}

export interface TextControlSettings extends ControlSettings {
  isMultiline?(): boolean;
  onValue(byUser: boolean): void;
  /** A key went down in the text. */
  onKey(event: KeyboardEvent): void;
  /** The user left the field. */
  onLeave?(): void;
  /** Whether the host is moving the field, which browsers take for leaving it. */
  isMoving?(): boolean;
}

/** Owns a native text field: its value, its composition, and its `input` and `change` events. */
export class TextControlController extends ControlController<NativeField> {
  /** Whether an input method is in mid-word. */
  isComposing = false;
  /** What the host renders in the field's place. */
  content?: HTMLElement;
  declare protected readonly host: TextHost;
  readonly #settings: TextControlSettings;
  /** The text as the host last heard of it. */
  #value = '';
  /** The text at the last `change`. */
  #committed?: string = '';
  /** Ends the wait for the browser to repeat a `change` that we fired for a wrapped field. */
  #stopMuting?: () => void;
  #echo?: EditEcho;
  /** Runs once the field has text that was entered for the user, before the page hears of it. */
  #onEntered?: () => void;
  #hearsEdits = false;
  #hadBadInput = false;
  /** Set until the end of a render that may move, replace or slot the focused field. */
  #focusBeforeRender?: FocusMark;

  constructor(host: TextHost, settings: TextControlSettings) {
    super(host, settings);
    this.#settings = settings;
  }

  get value(): string {
    return this.child?.value ?? this.#value;
  }

  /** Fires no event. */
  set value(text: string) {
    // Writing the same text again would move the caret and end a composition.
    if (this.element && this.element.value !== text) this.element.value = text;
    // A bare field may be about to get the type that can hold this text.
    const isSettled = this.child || (this.element && !this.host.isUpdatePending);
    this.#changedByCode(isSettled ? this.element!.value : text);
    this.#syncBadInput();
  }

  /** Unlike setting `value`, this also wipes half a number, which shows but has no value. */
  reset(text: string): void {
    this.#echo?.close();
    if (!this.child && this.element) wipeBadInput(this.element);
    if (!this.child) this.value = text;
    this.sync();
    this.#committed = this.#value;
    this.host.requestUpdate();
  }

  /** Changes the text on the user's behalf, with `input` and `change`. */
  enter(text: string, beforeEvents = () => {}): void {
    const { element } = this;
    this.#committed = undefined;
    this.#onEntered = beforeEvents;
    if (element && hasFocus(element)) typeOver(element, text);
    const wasHeard = this.#onEntered !== beforeEvents;
    if (!wasHeard) this.#enterDirectly(text);
    this.commit();
  }

  /** Fires `change` if the user has edited since the last. */
  commit(): void {
    if (this.#committed === this.#value) return;
    this.#committed = this.#value;
    this.#fire('change');
    this.#stopMuting?.();
    if (this.child && hasFocus(this.child)) this.#stopMuting = muteRepeatedChange(this.child);
  }

  /** Starts to hear what only a user who has come to the field can do. */
  listenToUser(): void {
    this.listen(['compositionstart', 'compositionend'], (event) => this.#catchUp(event));
    this.listen(['blur'], (event) => this.#onBlur(event));
    // Half a date is bad input, and fires no `input` event.
    this.listen(['keyup'], () => this.#syncBadInput());
    this.listen(['keydown'], (event) => {
      this.#syncBadInput();
      this.#echo?.close();
      if (!this.#awaitsKeyPress(event)) this.#settings.onKey(event);
    });
    this.listen(['keypress'], (event) => {
      const isForButton = isOnPickerButton(this.element!);
      if (this.#awaitsKeyPress(event) && !isForButton) this.#settings.onKey(event);
    });
  }

  /** A reset, a new default or Back changes a wrapped field, and tells nobody. */
  override sync(): void {
    super.sync();
    if (this.child) this.#changedByCode(this.child.value);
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

  hostDisconnected(): void {
    this.#stopMuting?.();
  }

  override hostUpdate(): void {
    super.hostUpdate();
    const bareTag = this.#settings.isMultiline?.() ? 'textarea' : 'input';
    const tag = this.child ? 'slot' : bareTag;
    if (this.content?.localName !== tag) this.content = createInputPart(tag);
    this.#noteFocus();
  }

  override hostUpdated(): void {
    const focus = this.#focusBeforeRender;
    const { child, content } = this;
    if (child) showInSlot(this.host, child, content as HTMLSlotElement);
    this.#focusBeforeRender = undefined;
    super.hostUpdated();
    const element = this.element!;
    if (!child) this.#showBare(element);
    this.#hadBadInput = element.validity.badInput;
    if (!focus || hasFocus(element)) return;
    if (focus.element === element) focus.restore();
    else element.focus();
  }

  protected override wrap(child: NativeField | null): void {
    const previous = this.child;
    const bareText = previous ? '' : this.#value;
    this.#noteFocus();
    super.wrap(child, () => child === this.child && this.#changedByCode(child!.value));
    // A fault that was found with the last field is moot.
    const customError = this.adopted?.customError ?? '';
    if (previous || customError) this.host.setCustomValidity(customError);
    if (!child) return this.#changedByCode('');
    // What was typed before a late child came is not lost.
    if (bareText && !child.value && child.type !== 'file') child.value = bareText;
  }

  get #isMoving(): boolean {
    return !!this.#focusBeforeRender || !!this.#settings.isMoving?.();
  }

  /** Firefox tells Enter on a date's calendar button only by sending no `keypress`. */
  #awaitsKeyPress({ key }: KeyboardEvent): boolean {
    return key === 'Enter' && hasPicker(this.element?.type ?? '');
  }

  #noteFocus(): void {
    if (this.element && hasFocus(this.element)) this.#focusBeforeRender ??= markFocus(this.host);
  }

  #syncBadInput(): void {
    if (this.element?.validity.badInput !== this.#hadBadInput) this.host.requestUpdate();
  }

  #showBare(element: NativeField): void {
    if (element.value === this.#value) return;
    element.value = this.#value;
    this.isComposing = false;
    // The native field drops what its type cannot hold, and the form must get what shows.
    if (element.value !== this.#value) this.#value = this.#committed = element.value;
  }

  #changedByCode(text: string): void {
    if (text === this.#value) return;
    // A mask or a binding that rewrites the text in answer to `input` is part of that edit.
    const isEdit = !!this.#echo?.isAnswering;
    this.#value = text;
    this.isComposing = false;
    if (!isEdit) this.#committed = text;
    this.#settings.onValue(isEdit);
    this.host.requestUpdate();
  }

  #enterDirectly(text: string): void {
    if (this.element) setValueNatively(this.element, text);
    this.isComposing = false;
    this.#edit(text);
    this.#fire('input');
  }

  #onInput(event: Event): void {
    if (this.#echo?.isFor(event)) return;
    this.#openEcho(event);
    this.isComposing = !!(event as InputEvent).isComposing;
    this.#edit(this.element!.value);
    // The events of password managers and tests may not leave a shadow root by themselves.
    if (!event.composed && !this.child) this.#fire('input');
  }

  #onChange(event: Event): void {
    this.#catchUp(event);
    if (this.child) this.#committed = this.#value;
    else if (!this.#isMoving) this.commit();
  }

  #onBlur(event: Event): void {
    this.#echo?.close();
    this.#catchUp(event);
    if (this.#isMoving) return;
    // Chromium also blurs a field that is being removed.
    queueMicrotask(() => {
      if (!this.host.isConnected) return;
      if (!this.child) this.commit();
      this.#settings.onLeave?.();
    });
  }

  /**
   * Takes in what no `input` event told. Some password managers fill a field with `change` alone,
   * and a composition that is cut short may never send its end.
   */
  #catchUp({ type }: Event): void {
    const wasComposing = this.isComposing;
    const value = this.element?.value ?? this.#value;
    this.isComposing = type === 'compositionstart';
    if (value !== this.#value || this.isComposing !== wasComposing) this.#edit(value);
  }

  #edit(text: string): void {
    const onEntered = this.#onEntered;
    this.#onEntered = undefined;
    this.#value = text;
    this.#settings.onValue(true);
    onEntered?.();
    this.host.requestUpdate();
  }

  #fire(type: 'input' | 'change'): void {
    const event = new Event(type, { bubbles: true, composed: true });
    if (type === 'input') this.#openEcho(event);
    (this.child ?? this.host).dispatchEvent(event);
  }

  #openEcho(event: Event): void {
    this.#echo ??= new EditEcho();
    this.#echo.open(event);
  }
}
