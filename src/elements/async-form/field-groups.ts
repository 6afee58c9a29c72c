// A form's fields by their names. Each keystroke asks for them, and they seldom change.
import { keyOf } from '../../actions/form-values.js';
import { closest, matches } from '../../dom/element-methods.js';
import {
  fieldsOf,
  groupBy,
  isHidden,
  isNative,
  isTickable,
  nameOf,
  type FormField,
} from './fields.js';

/** The fields that together give one value. */
export interface FieldGroup {
  name: string;
  /** Those that are enabled. There is at least one. */
  fields: FormField[];
  /** `text` is one native field whose `value` says all. */
  kind: 'text' | 'single' | 'list' | 'box' | 'boxes' | 'radios';
}

/** By the key of their name, in the order of the form. */
export type FieldGroups = ReadonlyMap<string, FieldGroup>;

const STRUCTURE = {
  subtree: true,
  childList: true,
  attributeFilter: ['name', 'type', 'disabled', 'form'],
};
const NOT_TEXT = /^(number|range|file|select-.*)$/;

const known = new WeakMap<HTMLFormElement, { groups: FieldGroups; observer: MutationObserver }>();

/** Disabled fields count here, so that a value keeps its shape. */
function kindOf(fields: FormField[]): FieldGroup['kind'] {
  const [first] = fields;
  const isList =
    fields.length > 1 ||
    nameOf(first).endsWith('[]') ||
    (isTickable(first) && !!closest<FormField>(first, 'async-choice')?.multiple);
  if (first.type === 'radio') return 'radios';
  if (isTickable(first)) return isList ? 'boxes' : 'box';
  if (isList) return 'list';
  return isNative(first) && !NOT_TEXT.test(first.type) ? 'text' : 'single';
}

function readGroups(form: HTMLFormElement): FieldGroups {
  const groups = new Map<string, FieldGroup>();
  for (const [key, namesakes] of groupBy(fieldsOf(form), (field) => keyOf(nameOf(field)))) {
    // A hidden field beside boxes or a list only says "none" to a server.
    const hasDefault = namesakes.some((it) => isTickable(it) || it.localName.endsWith('select'));
    const all = hasDefault ? namesakes.filter((it) => !isHidden(it)) : namesakes;
    const fields = all.filter((field) => !matches(field, ':disabled'));
    if (fields.length) groups.set(key, { fields, name: nameOf(all[0]), kind: kindOf(all) });
  }
  return groups;
}

export function groupsOf(form: HTMLFormElement): FieldGroups {
  const last = known.get(form);
  if (last && !last.observer.takeRecords().length) return last.groups;
  last?.observer.disconnect();
  known.delete(form);
  const groups = readGroups(form);
  // An upgrade changes a field, and no observer reports that.
  if (form.querySelector('[name]:not(:defined)')) return groups;
  const observer = new MutationObserver(() => {
    observer.disconnect();
    known.delete(form);
  });
  // A field may be outside its form.
  observer.observe(form.getRootNode(), STRUCTURE);
  known.set(form, { groups, observer });
  return groups;
}
