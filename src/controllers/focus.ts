/** The focused element, however deep in shadow roots. */
export function focusedElement(root: DocumentOrShadowRoot = document): HTMLElement | null {
  const element = root.activeElement as HTMLElement | null;
  return (element?.shadowRoot && focusedElement(element.shadowRoot)) ?? element;
}

/** Unlike `:focus-within`, this sees into the top layer. */
export const holdsFocus = (host: Element): boolean =>
  host.contains((host.getRootNode() as Document).activeElement ?? null);
