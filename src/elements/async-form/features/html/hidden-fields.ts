// Gives our form the tokens, versions and rows' ids of the server's, so that the next save is no duplicate.
import { closest, matches } from '../../../../dom/element-methods.js';
import { isTokenName } from '../../../../interop/csrf.js';
import { isRowCount, isVersionName, rowCountNames } from '../../../../interop/server-markup.js';
import { isBehindTrix } from '../../../../interop/trix.js';
import {
  fieldsOf,
  isField,
  isHidden,
  isTickable,
  nameOf,
  OUR_FIELDS,
  type FormField,
} from '../../fields.js';
import type { FormRequest } from '../../request.js';
import { hasChanged } from '../../snapshot.js';
import type { FieldPairs } from './field-pairs.js';
import { idOf, suffixOf, type Row, type RowSet } from './rows.js';

/**
 * Which hidden fields to take. A page that was fetched by itself has not been sent the others, in which
 * a script may keep the user's data.
 */
export type Takeover = 'all' | 'bookkeeping' | 'rows';

const createHidden = (name: string, value: string) =>
  Object.assign(document.createElement('input'), { type: 'hidden', name, value });

/** Removes each of a row's fields, with all around it that is of no other. */
function removeRow(form: HTMLFormElement, { fields }: Row): void {
  const holdsOthers = (parent: Element) =>
    parent === form ||
    [...parent.querySelectorAll('[name]')].some((it) => isField(it) && !fields.includes(it));
  const isRowsOwn = (parent: Element) =>
    !matches(parent, 'table, tbody, fieldset, ul, ol') && !holdsOthers(parent);
  for (let element of fields as Element[]) {
    while (element.parentElement && isRowsOwn(element.parentElement))
      element = element.parentElement;
    element.remove();
  }
}

function renumber(row: Row, prefix: string, index: number): void {
  for (const field of row.index === `${index}` ? [] : row.fields) {
    const [name, newName] = [nameOf(field), prefix + index + suffixOf(field)];
    const id = field.id.replace(name, newName);
    for (const label of [...(field.labels ?? [])]) label.htmlFor &&= id;
    field.id &&= id;
    field.setAttribute('name', newName);
  }
}

/** Django takes a formset's first rows for the saved ones, and allows no gap. */
function recount(form: HTMLFormElement, prefix: string, rows: Row[]): void {
  const names = rowCountNames(prefix);
  const [all, saved] = [names.all, names.saved].map((name) =>
    fieldsOf(form).find((it) => it.name === name),
  );
  if (!all || !saved) return;
  const savedRows = rows.filter(idOf);
  [...savedRows, ...rows.filter((row) => !idOf(row))].forEach((row, i) => renumber(row, prefix, i));
  all.value = `${rows.length}`;
  saved.value = `${savedRows.length}`;
}

function takeOverRows(
  { snapshot }: FormRequest,
  { prefix, ours, counterparts }: RowSet,
  pairs: FieldPairs,
): void {
  const { form } = snapshot;
  const rows = ours.filter((row) => {
    if (!idOf(row) || counterparts.has(row)) return true;
    // The server has deleted it. If Delete has been unticked since, it is a new row.
    const isWanted = row.fields.some((field) => isTickable(field) && hasChanged(snapshot, field));
    if (isWanted) row.idField!.value = '';
    else removeRow(form, row);
    return isWanted;
  });
  for (const [row, { idField }] of counterparts) {
    if (row.idField || !idField) continue;
    const last = row.fields.at(-1)!;
    row.idField = createHidden(prefix + row.index + suffixOf(idField), idField.value);
    (closest(last, OUR_FIELDS) ?? last).after(row.idField);
    row.fields.push(row.idField);
    pairs.counterparts.set(row.idField, idField);
  }
  recount(form, prefix, rows);
}

export function takeOverHiddenFields(
  request: FormRequest,
  pairs: FieldPairs,
  isSaved: boolean,
  takeover: Takeover,
): void {
  const { snapshot, isQuery } = request;
  const { counterparts, rowSets, newHidden } = pairs;
  /** A script keeps the user's data in it. */
  const isEdited = (field: FormField) => hasChanged(snapshot, field) || isBehindTrix(field);
  const isTaken = ({ name, value }: FormField) =>
    takeover === 'all' ||
    (isVersionName(name) ? takeover === 'bookkeeping' : !value || isTokenName(name));
  for (const [field, { value }] of counterparts) {
    if (!isHidden(field) || isRowCount(field.name) || field.value === value) continue;
    // What a server leaves empty, the page's own script fills in.
    if ((value || isQuery) && isTaken(field) && !isEdited(field)) field.value = value;
  }
  for (const other of newHidden) {
    const field = createHidden(other.name, other.value);
    snapshot.form.insertBefore(field, snapshot.form.firstChild);
    counterparts.set(field, other);
  }
  if (isSaved) for (const rowSet of rowSets) takeOverRows(request, rowSet, pairs);
}
