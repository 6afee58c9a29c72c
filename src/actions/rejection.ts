const hasContent = (value: unknown): boolean =>
  typeof value === 'object' ? Object.values(value ?? {}).some(hasContent) : !!value;

/** Whether JSON that came with a 2xx status says that nothing was saved. */
export function isRejection(json: unknown): boolean {
  const { errors, success, ok, type } = Object(json);
  return success === false || ok === false || type === 'failure' || hasContent(errors);
}
