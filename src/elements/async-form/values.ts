// What each kind of field gives to `values`.
import { nest, type FormValues, type ValueEntry } from '../../actions/form-values.js';
import { closest } from '../../dom/element-methods.js';
import { warn } from '../../dom/warn.js';
import { boundValueOf } from '../../interop/vue.js';
import { valueOf, type FormField } from './fields.js';
import { groupsOf, type FieldGroup, type FieldGroups } from './field-groups.js';

/** One of our elements that knows more than its text, as of an item's id. */
interface TypedField {
  typedValue?: unknown;
}

function typedValueOf(field: FormField): unknown {
  const isSelect = field instanceof HTMLSelectElement;
  const { typedValue } = (isSelect ? field.parentElement : field) as TypedField;
  if (typedValue !== undefined) return typedValue;
  if (isSelect) {
    const chosen = [...field.selectedOptions].map(boundValueOf);
    return field.multiple ? chosen : (chosen[0] ?? null);
  }
  const { type } = field;
  if (type === 'file') return field.multiple ? [...field.files!] : (field.files![0] ?? null);
  if (type === 'number' || type === 'range') return field.value === '' ? null : +field.value;
  return valueOf(field);
}

function valueOfGroup({ kind, fields }: FieldGroup): unknown {
  if (kind === 'text') return fields[0].value;
  if (kind === 'single') return typedValueOf(fields[0]);
  if (kind === 'list') return fields.flatMap(typedValueOf);
  if (kind === 'box') return fields[0].checked;
  const chosen = fields.filter(({ checked }) => checked).map(boundValueOf);
  return kind === 'boxes' ? chosen : (chosen[0] ?? null);
}

/** The values of a form's fields at one moment. Disabled fields have none. */
export class FieldValues {
  readonly groups: FieldGroups;
  readonly #entries: ValueEntry[];
  readonly #form: HTMLFormElement;

  constructor(form: HTMLFormElement) {
    this.#form = form;
    this.groups = groupsOf(form);
    this.#entries = [...this.groups.values()].map((group) => [group.name, valueOfGroup(group)]);
  }

  get fields(): FormField[] {
    return [...this.groups.values()].flatMap(({ fields }) => fields);
  }

  /** A new object at each call. */
  nest(): FormValues {
    const host = closest(this.#form, 'async-form') ?? this.#form;
    return nest(this.#entries, (problem) => warn(host, problem));
  }
}
