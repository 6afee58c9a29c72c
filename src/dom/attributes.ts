/** `true` stands for an empty attribute. `false`, `''` and nothing stand for none. */
export type AttributeValue = string | number | boolean | null | undefined;
export type Attributes = Record<string, AttributeValue>;

export function attributeText(value: AttributeValue): string | null {
  if (value === true) return '';
  return value || value === 0 ? `${value}` : null;
}

/** Sets or removes an attribute, but only if that changes it: observers hear of every write. */
export function writeAttribute(element: Element, name: string, value: string | null): void {
  if (value === element.getAttribute(name)) return;
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}
