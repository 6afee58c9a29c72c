// A form's fields hide its members: with a field named "closest", `form.closest` is that field.
// So these are for any element that may be a form.

type Maybe<T> = T | null | undefined;

export const matches = (element: Maybe<Element>, selector: string): boolean =>
  !!element && Element.prototype.matches.call(element, selector);

export const closest = <Found extends Element = HTMLElement>(
  element: Maybe<Element>,
  selector: string,
): Found | null => (element ? (Element.prototype.closest.call(element, selector) as Found) : null);

export const contains = (node: Maybe<Node>, other: Maybe<Node>): boolean =>
  !!node && Node.prototype.contains.call(node, other ?? null);

export const remove = (node: Node): unknown => node.parentNode?.removeChild(node);
