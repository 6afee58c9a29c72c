// Which of the user's values outlast a morph, and which give way to the server's.
import { isSame } from '../../../../actions/ordered-saving.js';
import { holdsFocus } from '../../../../dom/focus.js';
import { isRowCount } from '../../../../interop/server-markup.js';
import { loadTinyMce } from '../../../../interop/tinymce.js';
import { loadTrix } from '../../../../interop/trix.js';
import { isBehindWidget } from '../../../../interop/widgets.js';
import {
  differsFromMarkup,
  fieldsOf,
  groupBy,
  isHidden,
  isNative,
  isPassword,
  isTickable,
  markupValueOf,
  nameOf,
  setValue,
  valueOf,
  type FormField,
} from '../../fields.js';
import { hasChanged, type Snapshot } from '../../snapshot.js';

/**
 * - `fresh`: the form starts anew, as after a pressed save.
 * - `echoed`: the server shows what was sent, as with validation errors or in a preview.
 * - `editing`: the user is still at work, as in an autosave or a filter.
 */
export type Occasion = 'fresh' | 'echoed' | 'editing';

export function keepsValue(
  field: FormField,
  counterpart: FormField,
  sent: Snapshot,
  occasion: Occasion,
): boolean {
  if (isRowCount(nameOf(field))) return false;
  if (hasChanged(sent, field)) return true;
  if (occasion === 'fresh') return false;
  const serverCannotShow = isHidden(field) || isPassword(field) || field.type === 'file';
  if (serverCannotShow || !isNative(field) || isBehindWidget(field)) return true;
  // A server trims the space that was typed just before the pause.
  if (occasion === 'editing') return holdsFocus(field) || differsFromMarkup(field);
  // Not every server shows again what it has rejected.
  const shown = valueOf(counterpart);
  return shown === '' || isSame(shown, markupValueOf(field));
}

/** Gives a field the value that its markup has. A morph cannot tell that equal markup has been edited. */
function resetField(field: FormField & { formResetCallback?(): void }): void {
  if (!isNative(field)) field.formResetCallback?.();
  else if (field.type === 'file') field.value = '';
  else if (differsFromMarkup(field)) setValue(field, markupValueOf(field));
}

/** Notes the fields' values before a morph. Gives a function that sets each right after it. */
export function holdValues(kept: Set<FormField>, renewed: FormField[]): () => void {
  const values = new Map([...kept, ...renewed].map((field) => [field, valueOf(field)]));
  return () => {
    for (const [field, value] of values) {
      if (!field.isConnected) continue;
      if (!kept.has(field)) resetField(field);
      if (isSame(value, valueOf(field))) continue;
      if (kept.has(field)) setValue(field, value);
      else if (field instanceof HTMLTextAreaElement) loadTinyMce(field);
      else if (isHidden(field)) loadTrix(field);
    }
  };
}

/** Has a filter's fields say what the URL does, also if its template does not. */
export function fillFromQuery(
  form: HTMLFormElement,
  query: URLSearchParams,
  kept: Set<FormField>,
): void {
  for (const [name, fields] of groupBy(fieldsOf(form), nameOf)) {
    const values = query.getAll(name);
    if (!values.length) continue;
    fields.forEach((field, i) => {
      const isList = Array.isArray(valueOf(field));
      const value = isTickable(field)
        ? values.includes(field.value)
        : isList
          ? values
          : (values[i] ?? '');
      const isBackup = isHidden(field) && fields.length > 1;
      if (!kept.has(field) && !isBackup && !isSame(value, valueOf(field))) setValue(field, value);
    });
  }
}
