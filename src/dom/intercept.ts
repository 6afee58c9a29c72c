type Around = (proceed: () => unknown, args: unknown[]) => unknown;

function descriptorOf(object: object | null, name: string): PropertyDescriptor | undefined {
  if (!object) return undefined;
  return (
    Object.getOwnPropertyDescriptor(object, name) ??
    descriptorOf(Object.getPrototypeOf(object), name)
  );
}

/**
 * Runs `around` in place of one element's method or setter, for changes that fire no event. It
 * builds on whatever another library has put there, as React does on `value`. Gives a function that
 * undoes it, unless a library has since built on ours.
 */
export function intercept(element: Element, name: string, around: Around): () => void {
  const own = Object.getOwnPropertyDescriptor(element, name);
  const descriptor = descriptorOf(element, name);
  const original = descriptor?.set ?? descriptor?.value;
  if (typeof original !== 'function') return () => {};
  const replacement = (...args: unknown[]) => around(() => original.apply(element, args), args);
  const key = descriptor!.set ? 'set' : 'value';
  Object.defineProperty(element, name, { ...descriptor, configurable: true, [key]: replacement });
  return () => {
    if (Object.getOwnPropertyDescriptor(element, name)?.[key] !== replacement) return;
    if (own) Object.defineProperty(element, name, own);
    else Reflect.deleteProperty(element, name);
  };
}
