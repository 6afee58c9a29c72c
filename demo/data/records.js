// Forms whose values the server keeps, for each visitor.
import { ref } from 'lit/directives/ref.js';
import { api, send } from './api.js';

/** An `action`. The form reads a refusal in the `Response` itself. */
export const saveAs =
  (name) =>
  ({ values, signal }) =>
    send('record', { query: { name }, body: JSON.stringify(values), signal });

/** Shows values that the server has. */
export function fill(asyncForm, values) {
  for (const [name, value] of Object.entries(values)) {
    const property =
      typeof value === 'boolean' ? 'checked' : Array.isArray(value) ? 'values' : 'value';
    const field = asyncForm.querySelector(`[name=${name}]`);
    if (field) field[property] = value ?? '';
  }
  asyncForm.markSaved();
}

const loads = new WeakMap();

/** Fills a form with its record, unless the visitor has been quicker. Resolves to whether there was one. */
export function load(asyncForm, name) {
  async function fetchRecord() {
    const values = await api('record', { query: { name } }).catch(() => ({}));
    if (!asyncForm.dirty) fill(asyncForm, values);
    return Object.keys(values).length > 0;
  }
  if (!loads.has(asyncForm)) loads.set(asyncForm, fetchRecord());
  return loads.get(asyncForm);
}

/** A directive, for an `<async-form>` in a template. */
export const loadFrom = (name) => ref((it) => it && void load(it, name));
