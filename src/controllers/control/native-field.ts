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

/** Sets the text as the browser would, unseen by React, which then takes `input` for news. */
export function writeUnseen(field: NativeField, text: string): void {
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
