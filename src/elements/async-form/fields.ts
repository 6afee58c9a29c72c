// A form's fields, native or not, in this page or in a server's response.
import { isSame } from '../../actions/ordered-saving.js';
import { AttributeLoans } from '../../controllers/native-control/attribute-loans.js';
import { OUR_FIELDS } from '../../controllers/native-control/wrapping.js';
import { closest, matches } from '../../dom/element-methods.js';
import { controlsOf } from '../../dom/forms.js';
import { isChosenBox } from '../../interop/django-widgets.js';
import { isTrixControl } from '../../interop/trix.js';

/** A native control, or a custom element that has some of its properties. */
export type FormField = HTMLInputElement;

/** Text, whether it is ticked, or the values that are chosen. */
export type FieldValue = string | boolean | string[];

export { OUR_FIELDS };

const OUR_TAGS = OUR_FIELDS.split(', ');
const NATIVE = ['input', 'select', 'textarea'];
const BUTTON_TYPES = ['submit', 'button', 'reset', 'image'];
const NO_FIELDS = 'button, fieldset, output, object, async-button, debounced-button';

export const nameOf = (field: Element): string => field.getAttribute('name') ?? '';

export const isNative = ({ localName }: Element): boolean => NATIVE.includes(localName);

export const isHidden = ({ type }: FormField): boolean => type === 'hidden';

/** Our element that is a field, or is around it. */
export const ownerOf = (field: Element): HTMLElement | null => closest(field, OUR_FIELDS);

/** The one element of ours that holds all of these fields, if there is such. */
export function ownerOfAll(fields: FormField[]): HTMLElement | null {
  const [owner, ...others] = new Set(fields.map(ownerOf));
  return others.length ? null : owner;
}

export function isField(element: Element): element is FormField {
  const name = nameOf(element);
  if (!name || isTrixControl(element, name)) return false;
  return isNative(element)
    ? !BUTTON_TYPES.includes((element as FormField).type)
    : !matches(element, NO_FIELDS);
}

/** The form's fields that have a name, hidden ones too. */
export function fieldsOf(form: HTMLFormElement): FormField[] {
  const controls = controlsOf(form);
  const hasUndefined = (tag: string) =>
    matches(form.getElementsByTagName(tag)[0], ':not(:defined)');
  if (!OUR_TAGS.some(hasUndefined)) return controls.filter(isField);
  // The form knows nothing of an element that is not defined.
  const known = new Set<Element>(controls);
  const inside = [...form.querySelectorAll('[name]')].filter(
    (it) => known.has(it) || matches(it, OUR_FIELDS),
  );
  return [...new Set([...inside, ...controls])].filter(isField);
}

export function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export const isTickable = (field: FormField): boolean =>
  isNative(field)
    ? field.type === 'checkbox' || field.type === 'radio'
    : typeof field.checked === 'boolean';

/** Whether its value is picked at one stroke, and not typed. */
export const isChoice = (field: FormField): boolean =>
  isTickable(field) || matches(field, 'select, search-select, async-choice');

/** While a year is being typed, a date is valid at each digit: 0002, 0020, 0202. */
const hasHalfYear = (field: FormField) =>
  /^(date|month|week)/.test(field.type) && field.value.startsWith('0');

/** The first field that keeps the form from sending itself. Input that has no value does so even under `novalidate`. */
export function blockingFieldOf(form: HTMLFormElement): FormField | undefined {
  const validates = !form.hasAttribute('novalidate');
  const isInvalid = ({ willValidate, validity }: FormField) =>
    willValidate && (validates ? !validity.valid : validity.badInput);
  const focused = (form.getRootNode() as Document).activeElement as FormField | null;
  if (focused?.form === form && hasHalfYear(focused)) return focused;
  return matches(form, ':valid') ? undefined : (controlsOf(form) as FormField[]).find(isInvalid);
}

/** Frameworks set the property of one of our elements, and not its attribute. */
export const autocompleteOf = (field: FormField): string =>
  field.getAttribute('autocomplete') || (isNative(field) ? '' : (field.autocomplete ?? ''));

/** A one-time code, or a part of a payment card. */
export const isSecret = (field: FormField): boolean =>
  /(^|\s)(one-time-code|cc-)/i.test(autocompleteOf(field));

/** A password that is revealed has another type, and our element notes the real one. */
export const isPassword = (field: FormField): boolean =>
  field.type === 'password' ||
  /-password$/.test(autocompleteOf(field)) ||
  new AttributeLoans(field).own('type') === 'password';

export const describeFile = ({ name, size, lastModified }: File): string =>
  `${name} ${size} ${lastModified}`;

export function valueOf(field: FormField): FieldValue {
  if (isTickable(field)) return field.checked;
  if (field.type === 'file') return [...(field.files ?? [])].map(describeFile);
  if (field instanceof HTMLSelectElement) {
    return [...(isChosenBox(field) ? field.options : field.selectedOptions)].map((it) => it.value);
  }
  if ('values' in field && Array.isArray(field.values)) return field.values;
  return `${field.value ?? field.getAttribute('value') ?? ''}`;
}

export const isBlank = (value: FieldValue): boolean =>
  Array.isArray(value) ? !value.some(Boolean) : !value;

/** Fires no event. A file cannot be set. */
export function setValue(field: FormField, value: FieldValue): void {
  if (typeof value === 'boolean') field.checked = value;
  else if (typeof value === 'string') field.value = value;
  else if (field instanceof HTMLSelectElement) {
    for (const option of field.options) option.selected = value.includes(option.value);
  } else if (!isNative(field)) Object.assign(field, { values: value });
}

/** What a reset would bring back. */
export function markupValueOf(field: FormField): FieldValue {
  if (isTickable(field)) return field.defaultChecked;
  if (field.type === 'file') return [];
  if (!(field instanceof HTMLSelectElement)) return field.defaultValue ?? '';
  const options = [...field.options];
  const marked = options.filter((option) => option.defaultSelected);
  const initial = marked.length || field.multiple ? marked : options.slice(0, 1);
  return initial.map(({ value }) => value);
}

/** Only a native control has a default to compare with. */
export const differsFromMarkup = (control: Element): boolean =>
  isNative(control) && !isSame(valueOf(control as FormField), markupValueOf(control as FormField));

/** A label's own text, less that of a control inside it. */
function textOfLabel(label: Element | null | undefined): string {
  const nodes = [...(label?.childNodes ?? [])].filter((node) => !isNative(node as Element));
  const text = nodes.map((node) => node.textContent).join('');
  return text
    .replace(/\s+/g, ' ')
    .replace(/[\s:*]+$/, '')
    .trim();
}

/** What the user knows a field by, if the page says. For one of a group, that is the group's name. */
export function labelOf(field: FormField): string {
  const ours = ownerOf(field);
  const isOfGroup = field.type === 'radio' || nameOf(field).endsWith('[]');
  const legend = isOfGroup ? closest(field, 'fieldset')?.querySelector('legend') : undefined;
  return (
    // Frameworks set the property alone.
    (ours as { label?: string } | null)?.label ||
    ours?.getAttribute('label') ||
    textOfLabel(legend ?? field.labels?.[0]) ||
    field.getAttribute('aria-label') ||
    (isTickable(field) ? textOfLabel(ours) : '')
  );
}

/** The same, or else its name. */
export const titleOf = (field: FormField): string => labelOf(field) || nameOf(field);
