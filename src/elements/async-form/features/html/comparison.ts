// What a server's rendering of a form shows of a save, by its values.
import { isTokenName } from '../../../../interop/csrf.js';
import { isRowCount, isVersionName, parseRowName } from '../../../../interop/server-markup.js';
import {
  isBlank,
  isHidden,
  isNative,
  isPassword,
  isTickable,
  markupValueOf,
  nameOf,
  valueOf,
  type FieldValue,
  type FormField,
} from '../../fields.js';
import { asShown } from '../../evidence.js';
import type { Submission } from '../../record-state.js';
import { pairFields, type FieldPairs } from './field-pairs.js';
import { idOf } from './rows.js';

/** The values that a server showed, by our fields. */
export type ShownValues = Map<FormField, string>;

/** The value in a server's markup, if that has one. Our elements are not defined there. */
function renderedValueOf(other: FormField, own: FormField): FieldValue | undefined {
  if (isPassword(own) || own.type === 'file') return undefined;
  if (isHidden(other)) {
    const isBookkeeping = [isTokenName, isVersionName, isRowCount].some((is) => is(other.name));
    // What a server leaves empty, the page's own script fills in.
    return (!isBookkeeping && other.value) || undefined;
  }
  if (isNative(other)) return valueOf(other);
  if (isTickable(own)) return other.hasAttribute('checked');
  const chosen = [...other.querySelectorAll<HTMLOptionElement>('option[selected]')].map(
    (it) => it.value,
  );
  return (
    other.getAttribute('value') ??
    (chosen.length ? chosen : own.localName === 'debounced-input' ? '' : undefined)
  );
}

const gistOf = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

export class Comparison {
  readonly shown: ShownValues = new Map();
  readonly #submission: Submission;
  readonly #theirForm: HTMLFormElement;
  readonly #pairs: FieldPairs;
  readonly #sent: ReadonlyMap<FormField, FieldValue>;

  constructor(submission: Submission, theirForm: HTMLFormElement) {
    const { snapshot } = submission.request;
    this.#submission = submission;
    this.#theirForm = theirForm;
    this.#sent = snapshot.values;
    this.#pairs = pairFields([...snapshot.values.keys()], theirForm, snapshot, true);
    for (const [field, other] of this.#pairs.counterparts) {
      const value = renderedValueOf(other, field);
      if (value !== undefined) this.shown.set(field, asShown(value));
    }
  }

  /** The edited fields whose edit a page could show. A trailing space is none. */
  get visibleEdits(): FormField[] {
    const { edits, baseline } = this.#submission;
    const isRowField = (field: FormField) => !isHidden(field) && !!parseRowName(nameOf(field));
    return (edits as FormField[]).filter((field) => {
      const [sent, before] = [this.#sent.get(field), baseline?.values.get(field)];
      if (sent === undefined) return false;
      const other = this.#pairs.counterparts.get(field);
      if (!other) return this.#isDeleted(field) || (isRowField(field) && !isBlank(sent));
      const isOfSpaces = sent !== before && asShown(sent) === asShown(before ?? '');
      return this.shown.has(field) && (!isOfSpaces || valueOf(other) === sent);
    });
  }

  /** Whether it is of the record that was sent, and not a blank one or another's. */
  get isSameRecord(): boolean {
    return this.#isMostlyAlike([...this.shown.keys()]);
  }

  /** The same, by the fields that were not edited. The next record may well have the value of an edit. */
  get keepsTheRest(): boolean {
    const { edits } = this.#submission;
    return this.#isMostlyAlike([...this.shown.keys()].filter((field) => !edits.includes(field)));
  }

  /** Whether it has the names of the files that were sent, which is all that a page shows of them. */
  get showsFiles(): boolean {
    const { form } = this.#submission.request.snapshot;
    const stems = (this.#submission.edits as FormField[]).flatMap(({ files }) =>
      [...(files ?? [])].map(({ name }) => name.replace(/\.\w*$/, '')),
    );
    const isNew = (stem: string) =>
      this.#theirForm.textContent.includes(stem) && !form.textContent.includes(stem);
    return stems.length > 0 && stems.every(isNew);
  }

  /** Whether nobody else has changed anything, as far as it shows. */
  get showsOnlyOurs(): boolean {
    return [...this.shown.keys()].every((field) => isHidden(field) || this.#isAlike(field));
  }

  /** Whether it shows the value that was sent. A row that was to be deleted shows by being gone. */
  readonly isEchoed = (field: FormField): boolean =>
    this.shown.has(field)
      ? this.shown.get(field) === asShown(this.#sent.get(field)!)
      : this.#isDeleted(field);

  /** Whether it shows a value that the server did not have before, as when that has tidied what was sent. */
  isChanged(field: FormField, earlier?: ShownValues): boolean {
    const before = [this.#submission.baseline?.values.get(field) ?? '', markupValueOf(field)].map(
      asShown,
    );
    return (
      this.shown.has(field) && ![...before, earlier?.get(field)].includes(this.shown.get(field))
    );
  }

  /** Whether it shows what was sent, apart from case, spaces and punctuation. */
  isTidied(field: FormField): boolean {
    return gistOf(this.shown.get(field) ?? '') === gistOf(`${this.#sent.get(field)}`);
  }

  #isMostlyAlike(fields: FormField[]): boolean {
    const texts = fields.filter((field) => {
      const value = this.#sent.get(field);
      return typeof value === 'string' && value.trim() && !isHidden(field);
    });
    return texts.filter(this.#isAlike).length * 2 >= texts.length;
  }

  /** Some servers change the case of what they store. */
  readonly #isAlike = (field: FormField) =>
    this.shown.get(field)!.toLowerCase() === asShown(this.#sent.get(field)!).toLowerCase();

  #isDeleted(field: FormField): boolean {
    return this.#pairs.rowSets.some((set) =>
      set.ours.some((row) => idOf(row) && !set.counterparts.has(row) && row.fields.includes(field)),
    );
  }
}
