// Which field in a server's rendering of a form is which field of ours.
import { parseRowName } from '../../../../interop/server-markup.js';
import {
  fieldsOf,
  groupBy,
  isHidden,
  isNative,
  isTickable,
  nameOf,
  type FormField,
} from '../../fields.js';
import type { Snapshot } from '../../snapshot.js';
import { rowSetsOf, suffixOf, type RowSet } from './rows.js';

export interface FieldPairs {
  /** The server's hidden fields that we lack, apart from those of rows and lists. */
  newHidden: FormField[];
  /** For each field of ours, the server's, if it has one. */
  counterparts: Map<FormField, FormField>;
  rowSets: RowSet[];
}

/** The names that several hidden fields have, as for the order of a list. */
function listNamesOf(fields: FormField[]): string[] {
  return [...groupBy(fields.filter(isHidden), nameOf)].flatMap(([name, { length }]) =>
    length > 1 ? name : [],
  );
}

export function pairFields(
  ours: FormField[],
  theirForm: HTMLFormElement,
  sent: Snapshot,
  isSaved: boolean,
): FieldPairs {
  const theirs = fieldsOf(theirForm);
  const rowSets = rowSetsOf(ours, theirs, sent.values, isSaved);
  const listNames = new Set([...listNamesOf(ours), ...listNamesOf(theirs)]);
  const theirNames = new Map<FormField, string>();
  for (const { prefix, ours: rows, counterparts } of rowSets) {
    for (const row of rows) {
      const index = counterparts.get(row)?.index ?? 'none';
      for (const field of row.fields) theirNames.set(field, prefix + index + suffixOf(field));
    }
  }
  function keyOf(field: FormField): string {
    const name = theirNames.get(field) ?? nameOf(field);
    const goesByValue = isHidden(field)
      ? listNames.has(name)
      : isNative(field) && isTickable(field);
    return `${field.localName} ${isHidden(field)} ${name} ${goesByValue ? field.value : ''}`;
  }
  const candidates = groupBy(theirs, keyOf);
  const counterparts = new Map<FormField, FormField>();
  for (const [key, group] of groupBy(ours, keyOf)) {
    candidates
      .get(key)
      ?.slice(0, group.length)
      .forEach((other, i) => counterparts.set(group[i], other));
  }
  const isKnown = (name: string) =>
    [...ours, ...sent.values.keys()].some((it) => nameOf(it) === name);
  const paired = new Set(counterparts.values());
  const newHidden = theirs.filter(
    (it) =>
      !paired.has(it) &&
      isHidden(it) &&
      !listNames.has(it.name) &&
      !parseRowName(it.name) &&
      !isKnown(it.name),
  );
  return { counterparts, rowSets, newHidden };
}
