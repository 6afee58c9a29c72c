import { isSame } from '../../../actions/ordered-saving.js';
import { addChosenOptions } from '../../../interop/django-widgets.js';
import {
  describeFile,
  fieldsOf,
  isField,
  isHidden,
  valueOf,
  type FormField,
  type FieldValue,
} from './fields.js';

/** Edits that no field's value shows, so that only their number tells one moment from another. */
export interface UnseenEdits {
  /** In an editor that adds its text at `formdata`. */
  outsideFields: number;
  /** In a custom element that may post more than its `value`. */
  insideFields: number;
}

const describe = (value: FormDataEntryValue) =>
  typeof value === 'string' ? value : value.name && [describeFile(value)];

/** What a form's own controls hold. A `formdata` listener might add a nonce, which is no edit. */
function dataOfControls(form: HTMLFormElement): FormData {
  const root = form.getRootNode();
  const stop = (event: Event) => event.stopImmediatePropagation();
  root.addEventListener('formdata', stop, true);
  try {
    return new FormData(form);
  } finally {
    root.removeEventListener('formdata', stop, true);
  }
}

/** A text that is the same whenever the form would post the same. */
export function fingerprintOf(form: HTMLFormElement, { outsideFields }: UnseenEdits): string {
  const data = dataOfControls(form);
  addChosenOptions(form, data);
  const entries = [...data].map(([name, value]) => [name, describe(value)]);
  return outsideFields + JSON.stringify(entries);
}

/** A text that is the same until a field is edited. Unlike a fingerprint, it stays if one is disabled. */
export const revisionOf = (form: HTMLFormElement, unseen: UnseenEdits): string =>
  JSON.stringify([unseen, fieldsOf(form).map((field) => [field.name, valueOf(field)])]);

/** What a form held at one moment. */
export class Snapshot {
  values: ReadonlyMap<FormField, FieldValue>;
  readonly fingerprint: string;
  readonly #form: HTMLFormElement;
  readonly #unseen: UnseenEdits;
  readonly #disabled: Element[];

  constructor(form: HTMLFormElement, unseen: UnseenEdits) {
    this.#form = form;
    this.#unseen = { ...unseen };
    this.values = new Map(fieldsOf(form).map((field) => [field, valueOf(field)]));
    this.fingerprint = fingerprintOf(form, unseen);
    this.#disabled = [...form.querySelectorAll('[name]:disabled')];
  }

  /** Takes the hidden ones among the form's present `fields` as they are now, and forgets those that have gone. */
  takeHiddenFields(fields: Set<FormField>): void {
    const known = [...fields].filter((field) => isHidden(field) || this.values.has(field));
    this.values = new Map(
      known.map((it) => [it, isHidden(it) ? valueOf(it) : this.values.get(it)!]),
    );
  }

  /** Whether a field has changed since, or is new. */
  hasChanged(field: FormField): boolean {
    const [then, now] = [this.values.get(field), valueOf(field)];
    return then !== now && !isSame(then, now);
  }

  /** Whether no field has come, gone or moved since. */
  get hasSameFields(): boolean {
    const now = fieldsOf(this.#form);
    return (
      now.length === this.values.size && [...this.values.keys()].every((it, i) => it === now[i])
    );
  }

  isCurrent(unseen: UnseenEdits): boolean {
    const hasChanged = [...this.values.keys()].some((field) => this.hasChanged(field));
    const hasEnabled = this.#disabled.some(
      (field) => isField(field) && !field.matches(':disabled'),
    );
    return !hasChanged && !hasEnabled && isSame(unseen, this.#unseen) && this.hasSameFields;
  }
}
