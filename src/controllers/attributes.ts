/** Sets or removes an attribute, but only if that changes it: observers hear of every write. */
export function writeAttribute(element: Element, name: string, value: string | null): void {
  if (value === element.getAttribute(name)) return;
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}
