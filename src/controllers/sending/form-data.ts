const describe = (value: FormDataEntryValue) =>
  typeof value === 'string' || !value.name
    ? `${value}`
    : [value.name, value.size, value.lastModified];

/** A text that is the same for the same data. Given a name, only those entries count. */
export const fingerprintOf = (formData: FormData, only?: string): string =>
  JSON.stringify(
    [...formData]
      .filter(([name]) => only === undefined || name === only)
      .map(([name, value]) => [name, describe(value)]),
  );

/** What a form's own controls hold. A `formdata` listener might add a nonce, which is no edit. */
export function dataOfControls(form: HTMLFormElement): FormData {
  const root = form.getRootNode();
  const stop = (event: Event) => event.stopImmediatePropagation();
  root.addEventListener('formdata', stop, true);
  try {
    return new FormData(form);
  } finally {
    root.removeEventListener('formdata', stop, true);
  }
}

export function differsFromMarkup(control: Element): boolean {
  if (control instanceof HTMLSelectElement) {
    const marked = [...control.options].filter((option) => option.defaultSelected);
    const initial = marked.length || control.multiple ? marked : [control.options[0]];
    const chosen = [...control.selectedOptions];
    return chosen.length !== initial.length || chosen.some((option) => !initial.includes(option));
  }
  if (!control.matches('input, textarea')) return false;
  const { type, value, defaultValue, checked, defaultChecked } = control as HTMLInputElement;
  return type === 'checkbox' || type === 'radio'
    ? checked !== defaultChecked
    : value !== defaultValue;
}
