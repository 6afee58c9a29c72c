type Control = HTMLInputElement | HTMLButtonElement;

/** The form's controls. `form.elements` would be hidden by a field named "elements". */
export const controlsOf = (form: HTMLFormElement): Control[] => [
  ...(Reflect.get(HTMLFormElement.prototype, 'elements', form) as Iterable<Control>),
];

/** The button that Enter presses. Ours take part through a native stand-in. */
export const defaultButton = (form: HTMLFormElement): Control | undefined =>
  controlsOf(form).find((control) => control.matches('button, input') && control.type === 'submit');

/** What Enter does in a native field. */
export function submitImplicitly(form: HTMLFormElement | null): void {
  const button = form && defaultButton(form);
  if (button) button.click();
  else form?.requestSubmit();
}

/** The data that `form` would send if this button submitted it. */
export const readForm = (form: HTMLFormElement | null, submitter?: HTMLButtonElement): FormData =>
  new FormData(form ?? undefined, submitter?.form ? submitter : undefined);
