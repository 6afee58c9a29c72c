// What Django, Rails, Laravel and Bootstrap write into a form.

export const hasInvalidClass = (control: Element): boolean =>
  control.classList.contains('is-invalid') || !!control.closest('.field_with_errors');

/** Rails puts a `<div>` around a rejected control and its label. To move ours into one would end its composition. */
export function unwrapRejectedFields(root: Element, fields: string): void {
  for (const wrapper of root.querySelectorAll(`:is(${fields}) > .field_with_errors`)) {
    wrapper
      .querySelector('input:not([type=hidden]), select, textarea')
      ?.setAttribute('aria-invalid', 'true');
    wrapper.replaceWith(...wrapper.childNodes);
  }
}

/** A hidden field by which a server detects that a record was changed elsewhere. */
export const isVersionName = (name: string): boolean =>
  /version|revision|etag|stamp|updated|modified|(^|[^a-z])(rev|lock)([^a-z]|$)/i.test(name);

/** A field of a Django formset's management form, or of Rails' nested attributes. */
export const isRowSetName = (name: string): boolean => /-INITIAL_FORMS$|_attributes\]/.test(name);

/** Django counts a formset's rows, and those that exist in the database, which come first. */
export const rowCountNames = (prefix: string) => ({
  all: `${prefix}TOTAL_FORMS`,
  saved: `${prefix}INITIAL_FORMS`,
});

export const isRowCount = (name: string): boolean => /-(TOTAL|INITIAL)_FORMS$/.test(name);

export interface RowName {
  prefix: string;
  index: string;
  suffix: string;
}

/** Splits `books-0-title` or `author[books_attributes][0][title]` at the row's number. */
export function parseRowName(name: string): RowName | undefined {
  const [, prefix, index, suffix] = /^(.*[-[.])(\d+)([-\].].*)$/.exec(name) ?? [];
  return prefix ? { prefix, index, suffix } : undefined;
}

export const isRowId = ({ suffix }: RowName): boolean => /^\W+(id|pk|uuid)\W*$/i.test(suffix);
