// What of a form goes into a draft, and how it gets back.
import { isSame } from '../../../../actions/ordered-saving.js';
import { setValueNatively } from '../../../../controllers/native-control/native-field.js';
import { mayRestore } from '../../../../dom/forms.js';
import { isRowId, parseRowName } from '../../../../interop/server-markup.js';
import { loadTinyMce } from '../../../../interop/tinymce.js';
import {
  autocompleteOf,
  fieldsOf,
  groupBy,
  isHidden,
  isNative,
  isPassword,
  isSecret,
  isTickable,
  nameOf,
  setValue,
  valueOf,
  type FormField,
} from '../../fields.js';
import type { DraftField } from './draft-store.js';

type Place = Omit<DraftField, 'value'>;

/** A page's own button may reveal a password, by changing its type. */
const passwords = new WeakSet<FormField>();

function mayStore(field: FormField, form: HTMLFormElement): boolean {
  if (isPassword(field)) passwords.add(field);
  if (passwords.has(field) || isHidden(field) || field.type === 'file') return false;
  return mayRestore(autocompleteOf(field), form) && !isSecret(field);
}

function rowOf(name: string): string | undefined {
  const row = parseRowName(name);
  return row && row.prefix + row.index;
}

function rowIdsOf(form: HTMLFormElement): Map<string | undefined, string> {
  const isId = ({ name, value }: FormField) =>
    value && parseRowName(name) && isRowId(parseRowName(name)!);
  return new Map(
    fieldsOf(form)
      .filter(isHidden)
      .filter(isId)
      .map(({ name, value }) => [rowOf(name), value]),
  );
}

/** The fields that a draft may hold, each with the place that it has there. */
export function placesOf(form: HTMLFormElement): Map<FormField, Place> {
  const places = new Map<FormField, Place>();
  const rowIds = rowIdsOf(form);
  const fields = fieldsOf(form).filter((field) => mayStore(field, form));
  for (const [name, namesakes] of groupBy(fields, nameOf)) {
    namesakes.forEach((field, i) =>
      places.set(field, {
        name,
        row: rowIds.get(rowOf(name)),
        which: isTickable(field) ? field.value : i,
      }),
    );
  }
  return places;
}

/** Each of a draft's values, with its field if the form has that. */
export function locate(form: HTMLFormElement, stored: DraftField[]) {
  // A saved row may have another number by now.
  const keyOf = ({ name, row, which }: Place) =>
    JSON.stringify([row ? { ...parseRowName(name), index: row } : name, which]);
  const fields = new Map([...placesOf(form)].map(([field, place]) => [keyOf(place), field]));
  return stored.map((entry) => {
    const field = fields.get(keyOf(entry));
    const fits = field && typeof valueOf(field) === typeof entry.value;
    return { ...entry, field: fits ? field : undefined };
  });
}

/** Whether a field has an option for each of these values, if it needs one. */
export const canTake = (field: FormField, value: DraftField['value']): boolean =>
  !(field instanceof HTMLSelectElement) ||
  [value].flat().every((it) => [...field.options].some((option) => option.value === it));

/** Changes a field as the user would, so that the page's scripts and bindings follow. */
export function enter(field: FormField, value: DraftField['value']): void {
  if (isSame(value, valueOf(field))) return;
  if (isNative(field) && isTickable(field))
    return value || field.type === 'checkbox' ? field.click() : undefined;
  if (isNative(field) && typeof value === 'string') setValueNatively(field, value);
  else setValue(field, value);
  if (field instanceof HTMLTextAreaElement) loadTinyMce(field);
  for (const type of ['input', 'change']) {
    field.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }
}
