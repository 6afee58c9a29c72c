// The errors in a server's rendering of a form, each with its field.
import {
  FORM_ERROR_LIST,
  INVALID_FEEDBACK,
  INVALID_FIELD,
} from '../../../interop/server-markup.js';
import { ABSORBED } from '../enhance/marks.js';
import type { ShownError } from '../fields/field-errors.js';
import { fieldsOf, isHidden, OUR_FIELDS, type FormField } from '../fields/fields.js';
import { errorMarksIn } from '../fields/marks.js';

export function textOfMark(mark: Element): string {
  // One of our elements has its message.
  if (mark.closest(ABSORBED)) return '';
  if (mark.matches(OUR_FIELDS)) return mark.getAttribute('error') ?? '';
  if (mark.matches(`${INVALID_FIELD}, input, select, textarea`) || mark.querySelector('[name]'))
    return '';
  const items = [...mark.querySelectorAll('li')];
  const texts = (items.length ? items : [mark]).map((it) =>
    it.textContent.replace(/\s+/g, ' ').trim(),
  );
  return texts.join(' ');
}

/** With the messages that tell of no refusal by themselves. */
export const allMarksIn = (form: Element, errorSelector: string): Element[] =>
  errorMarksIn(form, [INVALID_FEEDBACK, errorSelector].filter(Boolean).join());

/** The marks, among all that has a name. */
function inPageOrder(form: Element, marks: Set<Element>): Element[] {
  const tags = new Set([...marks].map(({ localName }) => CSS.escape(localName)));
  return [...form.querySelectorAll(['[name]', ...tags].join())];
}

export function shownErrorsIn(form: HTMLFormElement, errorSelector: string): ShownError[] {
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
        element.matches(`.errorlist, ${INVALID_FIELD}, ${OUR_FIELDS}`) ||
        fields.has(element) ||
        !error.message;
      errors.push(error);
      if (element.matches(FORM_ERROR_LIST)) continue;
      if (isBefore) waiting.push(error);
      else error.field = previous;
    }
    if (!fields.has(element)) continue;
    previous = element as FormField;
    for (const error of waiting) error.field = previous;
    waiting = [];
  }
  // A template may put a list after its field. Then the field that the server has marked is right.
  const isMarked = ({ element, field }: ShownError) => !!field && element.contains(field);
  return [...errors.filter(isMarked), ...errors.filter((error) => !isMarked(error))];
}
