// What a form holds at one moment, and how two moments differ. Nothing else detects change.
import { addChosenOptions } from '../../interop/django-widgets.js';
import {
  describeFile,
  fieldsOf,
  isNative,
  markupValueOf,
  nameOf,
  setValue,
  valueOf,
  type FieldValue,
  type FormField,
} from './fields.js';

export type Entry = readonly [name: string, value: FormDataEntryValue];

export interface Snapshot {
  readonly form: HTMLFormElement;
  /** In the order of the form. */
  readonly values: ReadonlyMap<FormField, FieldValue>;
  /** What its controls post. A `formdata` listener might add a nonce, which is no edit, so none has run. */
  readonly entries: readonly Entry[];
  /** The number of edits so far in editors that have no field, and add their text at `formdata`. */
  readonly editorChanges: number;
}

const editorChanges = new WeakMap<HTMLFormElement, number>();

export function countEditorChange(form: HTMLFormElement): void {
  editorChanges.set(form, (editorChanges.get(form) ?? 0) + 1);
}

function entriesOf(form: HTMLFormElement): Entry[] {
  const root = form.getRootNode();
  const stop = (event: Event) => event.stopImmediatePropagation();
  root.addEventListener('formdata', stop, true);
  const data = new FormData(form);
  root.removeEventListener('formdata', stop, true);
  addChosenOptions(form, data);
  return [...data];
}

export const read = (form: HTMLFormElement): Snapshot => ({
  form,
  values: new Map(fieldsOf(form).map((field) => [field, valueOf(field)])),
  entries: entriesOf(form),
  editorChanges: editorChanges.get(form) ?? 0,
});

/** The form as its markup has it, for when an edit has come before the first `read`. It differs from any other. */
export const readMarkup = (form: HTMLFormElement): Snapshot => ({
  form,
  values: new Map(fieldsOf(form).map((it) => [it, isNative(it) ? markupValueOf(it) : valueOf(it)])),
  entries: [],
  editorChanges: -1,
});

export const isSameValue = (a: unknown, b: unknown): boolean =>
  a === b ||
  (Array.isArray(a) && Array.isArray(b)
    ? a.length === b.length && a.every((item, i) => isSameValue(item, b[i]))
    : a instanceof File &&
      b instanceof File &&
      (!(a.name + b.name) || describeFile(a) === describeFile(b)));

/** Whether a field is new, or has another value now. */
export const hasChanged = ({ values }: Snapshot, field: FormField): boolean =>
  !isSameValue(values.get(field), valueOf(field));

/**
 * What has changed from `a` to `b`: nothing if both post the same. If no field's value shows the
 * change, as when rows have moved or a field has been disabled, it is the form itself.
 */
export function diff(a: Snapshot, b: Snapshot): Element[] {
  if (a.editorChanges === b.editorChanges && isSameValue(a.entries, b.entries)) return [];
  const earlier = [...a.values];
  const changed = [...b.values].filter(([field, value], i) => {
    // A framework may have rendered the same field anew.
    const isTwin = !a.values.has(field) && earlier[i] && nameOf(earlier[i][0]) === nameOf(field);
    return !isSameValue(isTwin ? earlier[i][1] : a.values.get(field), value);
  });
  return changed.length ? changed.map(([field]) => field) : [b.form];
}

/** Gives each field the value that it had, with the events that an app's bindings follow. */
export function revertTo(snapshot: Snapshot): void {
  for (const [field, value] of snapshot.values) {
    if (!hasChanged(snapshot, field)) continue;
    setValue(field, field.type === 'file' ? '' : value);
    // A radio fires events only when it is chosen.
    if (field.type === 'radio' && !value) continue;
    for (const type of ['input', 'change'])
      field.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }
}
