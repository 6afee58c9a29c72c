import { childHolding } from '../../dom/children.js';
import { hasFocus } from '../../dom/focus.js';

export type NativeField = HTMLInputElement | HTMLTextAreaElement;

const blanks: Record<string, HTMLElement> = {};

/** The part `input`: a native field, or the slot for a wrapped one. A copy is the quickest to make. */
export function createInputPart(tag: 'input' | 'textarea' | 'slot'): HTMLElement {
  if (!blanks[tag]) {
    blanks[tag] = Object.assign(document.createElement(tag), { id: 'control' });
    blanks[tag].setAttribute('part', 'input');
    if (tag === 'input') blanks[tag].setAttribute('type', 'text');
  }
  return blanks[tag].cloneNode() as HTMLElement;
}

export function showInSlot(host: Element, field: NativeField, slot: HTMLSlotElement): void {
  const holder = childHolding(host, field);
  if (holder.assignedSlot === slot) return;
  slot.assign?.(holder);
  // Firefox drops the keys that are typed until the field has been laid out again.
  if (hasFocus(field)) field.getClientRects();
}

/** Sets the text as the browser would, unseen by React, which then takes `input` for news. */
export function setValueNatively(field: NativeField, text: string): void {
  Reflect.set(Object.getPrototypeOf(field), 'value', text, field);
}

/** Replaces the text of a focused field as typing would, so that Undo stays in step. It may fail. */
export function typeOver(field: NativeField, text: string): void {
  if (!document.execCommand || field.value === text) return;
  field.select();
  document.execCommand(text ? 'insertText' : 'delete', false, text);
}

/** Whether the focus is on the calendar or clock button inside a field, where Enter is its own. */
export const isOnPickerButton = (field: NativeField): boolean =>
  field.matches(':focus-within:not(:focus)');

/**
 * The browser does not know of a `change` that a script fired, and fires its own when the user
 * leaves. This hides that one, unless it has news. Returns a function that stops.
 */
export function muteRepeatedChange(field: NativeField): () => void {
  const { value } = field;
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const stop = () => listening.abort();
  function onChange(event: Event) {
    if (event.target !== field || !event.isTrusted) return;
    if (field.value === value) event.stopImmediatePropagation();
    stop();
  }
  field.getRootNode().addEventListener('change', onChange, options);
  field.addEventListener('blur', stop, options);
  return stop;
}

export const hasPicker = (type: string): boolean => /date|time|month|week/.test(type);

/** Half a number or date shows, but has no value. WebKit drops it only for another value. */
export function wipeBadInput(field: NativeField): void {
  if (field.value || !field.validity.badInput) return;
  Object.assign(field, { valueAsNumber: 0, value: '' });
}
