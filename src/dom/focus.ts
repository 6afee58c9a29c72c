/** The focused element, however deep in shadow roots. */
export function focusedElement(root: DocumentOrShadowRoot = document): HTMLElement | null {
  const element = root.activeElement as HTMLElement | null;
  return (element?.shadowRoot && focusedElement(element.shadowRoot)) ?? element;
}

export const hasFocus = (element: Element): boolean =>
  (element.getRootNode() as Document).activeElement === element;

/** Unlike `:focus-within`, this sees into the top layer. */
export const holdsFocus = (host: Element): boolean =>
  host.contains((host.getRootNode() as Document).activeElement ?? null);

export interface FocusMark {
  element: HTMLElement | null;
  /** Whether that was inside the host. */
  isInside: boolean;
  /** Puts the focus back if it was inside, with its selection, which WebKit forgets in a move. */
  restore(): void;
}

/** Notes where the focus is, before a move that would lose it. */
export function markFocus(host: Element): FocusMark {
  const element = focusedElement();
  const isInside = holdsFocus(host);
  const field = (element ?? {}) as HTMLInputElement;
  const { selectionStart: start, selectionEnd: end, selectionDirection } = field;
  function restore() {
    if (!isInside) return;
    element?.focus({ preventScroll: true });
    const hasMoved = field.selectionStart !== start || field.selectionEnd !== end;
    if (hasMoved) field.setSelectionRange(start, end, selectionDirection!);
  }
  return { element, isInside, restore };
}

/** Whether an element is inert, by an ancestor in its own tree or in one that it is slotted into. */
export const isInert = (element: Element | null): boolean =>
  !!element &&
  (element.hasAttribute('inert') || isInert(element.assignedSlot ?? element.parentElement));
