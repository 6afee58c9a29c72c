const hasContent = (value: unknown): boolean =>
  !!value && (typeof value !== 'object' || Object.values(value).some(hasContent));

/** Whether JSON that came with a 2xx status says that nothing was saved. */
export function isRejection(json: unknown): boolean {
  const { errors, success, ok, type } = Object(json);
  return success === false || ok === false || type === 'failure' || hasContent(errors);
}

/** Throws if a control's request has succeeded and yet saved nothing: its JSON says so, or it has landed on a sign-in. */
export async function checkSaved(result: unknown): Promise<void> {
  // axios has read the body into `data`.
  const { data = result, redirected, url, request, bodyUsed } = Object(result);
  const landing = redirected ? url : request?.responseURL;
  const asText = () => data.clone().text();
  const body = bodyUsed === false ? await data.clone().json().catch(asText) : data;
  if (isRejection(body) || (landing && landing !== location.href && /type="?password/.test(body)))
    throw new Error('Not saved', { cause: result });
}
