// Django's widgets that mean more than their controls post.

const CHOSEN_BOX = '.selector-chosen select[name]';

/** Whether this is the right-hand box of the admin's `filter_horizontal`, all of whose options count. */
export const isChosenBox = (select: Element): boolean => select.matches(CHOSEN_BOX);

/** The admin selects them only at a submit. */
export function addChosenOptions(form: HTMLFormElement, formData: FormData): void {
  for (const { name, options, disabled } of form.querySelectorAll<HTMLSelectElement>(CHOSEN_BOX)) {
    formData.delete(name);
    if (!disabled) for (const { value } of options) formData.append(name, value);
  }
}

/** The name of the box that deletes the file of this field. */
export const clearBoxNameOf = (fileName: string): string => `${fileName}-clear`;
