/** The focused element, however deep in shadow roots. */
export function focusedElement(root: DocumentOrShadowRoot = document): HTMLElement | null {
  const element = root.activeElement as HTMLElement | null;
  return (element?.shadowRoot && focusedElement(element.shadowRoot)) ?? element;
}

/** Unlike `:focus-within`, this sees into the top layer. */
export const holdsFocus = (host: Element): boolean =>
  host.contains((host.getRootNode() as Document).activeElement ?? null);

/** WebKit forgets the selection of a field that moves. Returns a function that puts it back. */
export function keepSelection(field: Element | null): () => void {
  const {
    selectionStart: start,
    selectionEnd: end,
    selectionDirection,
  } = (field ?? {}) as HTMLInputElement;
  return () => {
    const input = field as HTMLInputElement;
    if (start != null && (input.selectionStart !== start || input.selectionEnd !== end)) {
      input.setSelectionRange(start, end, selectionDirection!);
    }
  };
}
