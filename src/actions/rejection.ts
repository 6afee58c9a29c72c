const hasContent = (value: unknown): boolean =>
  !!value && (typeof value !== 'object' || Object.values(value).some(hasContent));

/** Whether JSON that came with a 2xx status says that nothing was saved. */
export function isRejection(json: unknown): boolean {
  const { errors, success, ok, type } = Object(json);
  return success === false || ok === false || type === 'failure' || hasContent(errors);
}

/** Throws unless what a control's `action` gave is a save: by its status, by its JSON, and by being no sign-in. */
export async function checkSaved(result: unknown): Promise<void> {
  const { data = result, redirected, url, request, bodyUsed, status } = Object(result);
  const read = (as: 'text' | 'json') =>
    bodyUsed === false
      ? data
          .clone()
          [as]()
          .catch(() => {})
      : data;
  const landing = redirected ? url : request?.responseURL;
  const isSignIn = async () =>
    landing && landing !== location.href && /type="?password/.test(await read('text'));
  if (isRejection(data) || isRejection(await read('json')) || (await isSignIn()))
    throw new Error(status ? `HTTP ${status}` : 'Not saved', { cause: result });
}
