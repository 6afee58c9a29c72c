// A message beside a native field, which has no place for one of its own.
import { writeAttribute } from '../../dom/attributes.js';
import { closest } from '../../dom/element-methods.js';
import { stylePage } from '../../dom/page-sheet.js';
import { isTickable, ownerOf, type FormField } from './fields.js';

const NOTE_CSS = `:where(.attune-error) {
  display: block;
  color: var(--attune-error, light-dark(#b3261e, #f2b8b5));
  font-size: 0.875em;
}`;
const ID_PREFIX = 'attune-error-';

let notesMade = 0;
/** The `aria-invalid` that each field had before its first note. */
const ownMarks = new WeakMap<FormField, string | null>();

const describersOf = (field: FormField) =>
  field.getAttribute('aria-describedby')?.match(/\S+/g) ?? [];

/** After the field, and after its label if that is around it or follows a box. */
function endOf(field: FormField): Element {
  const next = field.nextElementSibling;
  if (isTickable(field) && next?.localName === 'label' && !ownerOf(field)) return next;
  return ownerOf(field) ?? closest(field, 'label') ?? field;
}

function link(field: FormField, id: string): void {
  if (!ownMarks.has(field)) ownMarks.set(field, field.getAttribute('aria-invalid'));
  field.setAttribute('aria-invalid', 'true');
  field.setAttribute('aria-describedby', [id, ...describersOf(field)].join(' '));
}

/** A server's note and a schema's may go in either order. */
function unlink(field: FormField, id: string): void {
  const others = describersOf(field).filter((other) => other !== id);
  writeAttribute(field, 'aria-describedby', others.join(' ') || null);
  if (others.some((other) => other.startsWith(ID_PREFIX)) || !ownMarks.has(field)) return;
  writeAttribute(field, 'aria-invalid', ownMarks.get(field)!);
  ownMarks.delete(field);
}

/** One note for all of `fields`, as for a group of boxes. */
export function showAsNote(fields: FormField[], message: string) {
  const element = Object.assign(document.createElement('span'), {
    id: ID_PREFIX + ++notesMade,
    className: 'attune-error',
    textContent: message,
  });
  endOf(fields.at(-1)!).after(element);
  stylePage(element, NOTE_CSS);
  for (const field of fields) link(field, element.id);
  function remove() {
    element.remove();
    for (const field of fields) unlink(field, element.id);
  }
  return { element, remove };
}
