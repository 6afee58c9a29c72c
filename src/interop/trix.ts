// Trix keeps its text in a hidden input, and may change it with no `input` event.

export const TRIX_CHANGE = 'trix-change';

/** The box for a link's address has a name, and is never posted. */
export const isTrixControl = (element: Element, name: string): boolean =>
  name === 'href' && !!element.closest('trix-toolbar');

interface TrixEditor extends HTMLElement {
  inputElement?: Element;
  value: string;
}

export const isInTrix = (element: Element): boolean => !!element.closest('trix-editor');

function editorOf(field: HTMLInputElement): TrixEditor | undefined {
  const editors = field.ownerDocument.getElementsByTagName('trix-editor');
  return ([...editors] as TrixEditor[]).find((editor) => editor.inputElement === field);
}

export const isBehindTrix = (field: HTMLInputElement): boolean => !!editorOf(field);

/** Has the editor of a hidden input, if it has one, show what code has put there. */
export function loadTrix(field: HTMLInputElement): void {
  const editor = editorOf(field);
  if (editor) editor.value = field.value;
}
