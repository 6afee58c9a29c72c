import type { ServerError } from '../../../../actions/server-errors.js';
import type { SchemaIssue } from '../../../base/field/field.js';
import { withPath, type FormError } from '../../errors.js';
import { isHidden, isTickable, ownerOfAll, type FormField } from '../../fields.js';
import { showAsNote } from '../../note.js';
import type { FieldValues } from '../../values.js';

/** The first issue of a field, or of a group of boxes. */
export interface FieldIssue {
  fields: FormField[];
  message: string;
}

export interface PlacedIssues {
  /** By the first of their fields, in the order of the form. */
  onFields: Map<FormField, FieldIssue>;
  unplaced: string[];
}

/** A path may go on into the value, as to an item of a list. */
function fieldsAt(path: string[], { groups }: FieldValues): FormField[] {
  for (let length = path.length; length > 0; length--) {
    const group = groups.get(path.slice(0, length).join('.'))?.fields.filter((it) => !isHidden(it));
    if (!group?.length) continue;
    const one = isTickable(group[0]) ? undefined : group[+path[length]];
    return one ? [one] : group;
  }
  return [];
}

/** Unlike a server's, a schema's paths are those of `values` itself, and need no guess. */
export function placeIssues(issues: ServerError[], values: FieldValues): PlacedIssues {
  const found = new Map<FormField, FieldIssue>();
  const unplaced: string[] = [];
  for (const issue of issues) {
    const fields = fieldsAt(issue.path, values);
    if (!fields.length) unplaced.push(withPath(issue));
    else if (!found.has(fields[0])) found.set(fields[0], { fields, message: issue.message });
  }
  const inOrder = found.size ? values.fields.filter((it) => found.has(it)) : [];
  return { unplaced, onFields: new Map(inOrder.map((field) => [field, found.get(field)!])) };
}

/** An issue on its field, which has to know of it even before it shows. */
export interface IssueMark extends FormError, SchemaIssue {
  readonly message: string;
  clear(): void;
}

export function markIssue({ fields, message }: FieldIssue, isShown: boolean): IssueMark {
  const [field] = fields;
  const mark = { field, message, isShown };
  const owner = ownerOfAll(fields);
  if (owner) {
    Object.assign(owner, { schemaIssue: mark });
    return {
      ...mark,
      element: owner,
      clear: () => Object.assign(owner, { schemaIssue: undefined }),
    };
  }
  const note = isShown ? showAsNote(fields, message) : undefined;
  return { ...mark, element: note?.element, clear: () => note?.remove() };
}
