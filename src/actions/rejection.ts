const hasContent = (value: unknown): boolean =>
  typeof value === 'object' ? Object.values(value ?? {}).some(hasContent) : !!value;

/** Whether JSON that came with a 2xx status says that nothing was saved. */
export function isRejection(json: unknown): boolean {
  const { errors, success, ok, type } = Object(json);
  return success === false || ok === false || type === 'failure' || hasContent(errors);
}

/** Throws if a control's request has succeeded and yet saved nothing: its JSON says so, or it has landed on a sign-in. */
export async function checkSaved(result: unknown): Promise<void> {
  const { data = result, redirected, url, request, bodyUsed } = Object(result);
  const body = data instanceof Response && !bodyUsed ? await data.clone().text() : data;
  const isText = typeof body === 'string';
  const isSignIn =
    isText &&
    redirected !== false &&
    /type="?password/.test(body) &&
    (url ?? request?.responseURL) !== location.href;
  if (isSignIn || isRejection(isText && body[0] === '{' ? JSON.parse(body) : body))
    throw new Error('Not saved', { cause: result });
}
