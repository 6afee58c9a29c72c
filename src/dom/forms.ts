import { closest } from './element-methods.js';

type Control = HTMLInputElement | HTMLButtonElement;

/** The form's controls. `form.elements` would be hidden by a field named "elements". */
export function controlsOf(form: HTMLFormElement): Control[] {
  const elements: ArrayLike<Element> = Reflect.get(HTMLFormElement.prototype, 'elements', form);
  // Its iterator takes several times as long.
  return Array.prototype.slice.call(elements);
}

export const isSubmitButton = ({ type }: Control): boolean => type === 'submit' || type === 'image';

/** The button that Enter presses. `elements` leaves out images. Ours have a native stand-in. */
export function defaultButton(form: HTMLFormElement): Control | undefined {
  const controls = (form.getRootNode() as ParentNode).querySelectorAll<Control>('button, input');
  return [...controls].find((control) => control.form === form && isSubmitButton(control));
}

/** What Enter does in a native field. */
export function submitImplicitly(form: HTMLFormElement | null): void {
  const button = form && defaultButton(form);
  if (button) button.click();
  else form?.requestSubmit();
}

/** The data that `form` would send if this button submitted it. */
export const readForm = (form: HTMLFormElement | null, submitter?: HTMLButtonElement): FormData =>
  new FormData(form ?? undefined, submitter?.form ? submitter : undefined);

/** What a submitter or else its form says of `method`, `target` and the like. */
export const rawSetting = (
  form: HTMLFormElement,
  submitter: Element | null,
  name: string,
): string => submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? '';

/** The same for a keyword, whose case does not matter. */
export const submissionSetting: typeof rawSetting = (form, submitter, name) =>
  rawSetting(form, submitter, name).toLowerCase();

/** The name of the window that gets the response, in lower case. A `<base>` may give it. */
export function targetOf(form: HTMLFormElement, submitter: Element | null): string {
  const own = submitter?.getAttribute('formtarget') ?? form.getAttribute('target');
  const base = form.ownerDocument.querySelector('base[target]')?.getAttribute('target');
  return (own ?? base ?? '').toLowerCase();
}

/** Found without `checkValidity()`, which would make every field show its error. */
export const firstInvalidOf = (form: HTMLFormElement): Control | undefined =>
  controlsOf(form).find((control) => control.willValidate && !control.validity.valid);

/** What a submission does in a form whose method is `dialog`. */
export function closeDialog(form: HTMLFormElement, submitter: Element | null): void {
  if (submissionSetting(form, submitter, 'method') !== 'dialog') return;
  closest<HTMLDialogElement>(form, 'dialog')?.close(submitter?.getAttribute('value') ?? undefined);
}

/** By HTML's rule, a field's own `autocomplete` wins over its form's. */
export function mayRestore(own: string | null, form: HTMLFormElement | null): boolean {
  return (own || form?.getAttribute('autocomplete'))?.trim().toLowerCase() !== 'off';
}
