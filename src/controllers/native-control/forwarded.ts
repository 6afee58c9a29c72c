import type { Attributes, AttributeValue } from '../../dom/attributes.js';

/**
 * `submitter` is the unrendered native button through which a submit button of ours submits, and
 * `filter` the text field of a select.
 */
export type ControlKind =
  'button' | 'submitter' | 'field' | 'combobox' | 'filter' | 'checkbox' | 'range' | 'file';

type Row = [attribute: string, kinds: ControlKind[], property?: string];

const TEXT: ControlKind[] = ['field', 'combobox'];

/**
 * What passes from an element to its native control: the attribute, the kinds of control that get
 * it, and the element's property for it. Where it has no such property, its attribute is read.
 */
const FORWARDED: Row[] = [
  ['type', ['field'], 'type'],
  ['name', [...TEXT, 'submitter'], 'name'],
  // Steps count from it.
  ['value', ['field'], 'defaultValue'],
  ['placeholder', TEXT, 'placeholder'],
  ['readonly', TEXT, 'readonly'],
  ['inputmode', TEXT, 'inputMode'],
  ['enterkeyhint', TEXT, 'enterKeyHint'],
  ['spellcheck', TEXT],
  ['autocapitalize', TEXT],
  ['autocomplete', ['field'], 'autocomplete'],
  ['required', ['field', 'checkbox', 'file'], 'required'],
  ['multiple', ['field', 'file'], 'multiple'],
  ['accept', ['file'], 'accept'],
  ['capture', ['file']],
  ['minlength', ['field'], 'minLength'],
  ['maxlength', ['field'], 'maxLength'],
  ['pattern', ['field'], 'pattern'],
  ['min', ['field'], 'min'],
  ['max', ['field'], 'max'],
  ['step', ['field'], 'step'],
  ['aria-invalid', [...TEXT, 'filter', 'checkbox', 'range', 'file']],
  ['aria-expanded', ['button']],
  ['aria-haspopup', ['button']],
  ['aria-pressed', ['button']],
  ['aria-current', ['button']],
  ['popovertargetaction', ['button']],
  ['command', ['button']],
  ['disabled', ['submitter'], 'disabled'],
  ['value', ['submitter']],
  ['form', ['submitter']],
  ['formaction', ['submitter']],
  ['formenctype', ['submitter']],
  ['formmethod', ['submitter']],
  ['formnovalidate', ['submitter']],
  ['formtarget', ['submitter']],
];

export const FORWARDED_ATTRIBUTES = FORWARDED.map(([attribute]) => attribute);

const rowsByKind: Partial<Record<ControlKind, Row[]>> = {};

function read(host: Element, [attribute, , property]: Row): AttributeValue {
  if (property) return Reflect.get(host, property);
  const text = host.getAttribute(attribute);
  return text === '' || text;
}

/** The attributes that `host` gives to a control of this kind. Those it lacks are left out. */
export function forwardedAttributes(host: Element, kind: ControlKind): Attributes {
  const attributes: Attributes = {};
  rowsByKind[kind] ??= FORWARDED.filter(([, kinds]) => kinds.includes(kind));
  for (const row of rowsByKind[kind]) {
    const value = read(host, row);
    if (value || value === 0) attributes[row[0]] = value;
  }
  return attributes;
}
