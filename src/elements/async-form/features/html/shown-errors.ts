// The errors in a server's rendering of a form, each with its field.
import { ABSORBED } from '../../../../controllers/native-control/wrapping.js';
import { closest, contains, matches } from '../../../../dom/element-methods.js';
import { errorMarkup } from '../../../../interop/error-markup.js';
import { untilEdited, type FormError } from '../../errors.js';
import { fieldsOf, isHidden, OUR_FIELDS, type FormField } from '../../fields.js';
import { errorMarksIn, tidyText } from '../../marks.js';

interface ShownError {
  element: Element;
  field?: FormField;
  message: string;
}

const INVALID_FIELD = errorMarkup('field');

export function textOfMark(mark: Element): string {
  // One of our elements has its message.
  if (closest(mark, ABSORBED)) return '';
  if (matches(mark, OUR_FIELDS)) return mark.getAttribute('error') ?? '';
  if (matches(mark, `${INVALID_FIELD}, input, select, textarea`) || mark.querySelector('[name]'))
    return '';
  const items = [...mark.querySelectorAll('li')];
  return (items.length ? items : [mark]).map(tidyText).join(' ');
}

/** With the messages that have no class, which in a rejected form are errors. */
export const allMarksIn = (form: Element, errorSelector: string): Element[] =>
  errorMarksIn(form, [errorMarkup('unmarked'), errorSelector].filter(Boolean).join());

/** Takes away the marks of an earlier response, when the save that follows brings no page. */
export function removeMarks(form: Element, errorSelector: string): void {
  for (const mark of allMarksIn(form, errorSelector)) {
    if (matches(mark, OUR_FIELDS)) mark.removeAttribute('error');
    else if (!matches(mark, 'input, select, textarea') && !mark.querySelector('[name], label'))
      mark.remove();
    else if (matches(mark, INVALID_FIELD)) {
      mark.removeAttribute('aria-invalid');
      mark.classList.remove(...INVALID_FIELD.match(/(?<=\.)[\w-]+/g)!);
    }
  }
}

/** The marks, among all that has a name. */
function inPageOrder(form: Element, marks: Set<Element>): Element[] {
  const tags = new Set([...marks].map(({ localName }) => CSS.escape(localName)));
  return [...form.querySelectorAll(['[name]', ...tags].join())];
}

export function shownErrorsIn(form: HTMLFormElement, errorSelector: string): FormError[] {
  const marks = new Set(allMarksIn(form, errorSelector));
  if (!marks.size) return [];
  const fields = new Set<Element>(fieldsOf(form).filter((field) => !isHidden(field)));
  const errors: ShownError[] = [];
  let previous: FormField | undefined;
  /** Django puts a message before its field, and a wrapper starts before the field inside it. */
  let waiting: ShownError[] = [];
  for (const element of inPageOrder(form, marks)) {
    if (marks.has(element)) {
      const error: ShownError = { element, message: textOfMark(element) };
      const isBefore =
        matches(element, `${errorMarkup('before', 'unmarked', 'field')}, ${OUR_FIELDS}`) ||
        fields.has(element) ||
        !error.message;
      errors.push(error);
      if (matches(element, errorMarkup('summary'))) continue;
      if (isBefore) waiting.push(error);
      else error.field = previous;
    }
    if (!fields.has(element)) continue;
    previous = element as FormField;
    for (const error of waiting) error.field = previous;
    waiting = [];
  }
  // A template may put a list after its field. Then the field that the server has marked is right.
  const isMarked = ({ element, field }: ShownError) => !!field && contains(element, field);
  const ordered = [...errors.filter(isMarked), ...errors.filter((error) => !isMarked(error))];
  return ordered.map((error) => ({
    ...error,
    isMootAfter: error.field && untilEdited([error.field]),
  }));
}
