/**
 * React resets a form after its action, and keeps each controlled `<input>` as it is. It does not
 * do that for our fields, nor set their `value` again, so they have to know that they are bound.
 */
export function isControlledByReact(host: Element): boolean {
  const props = Object.entries(host).find(([key]) => key.startsWith('__reactProps$'))?.[1];
  const bound = 'checked' in host ? props?.checked : (props?.value ?? props?.values);
  return bound != null;
}
