// What a server's rendering of a form tells of a submission, by the values that it shows.
import { isSame } from '../../../actions/ordered-saving.js';
import {
  isHidden,
  isNative,
  isPassword,
  markupValueOf,
  valueOf,
  type FieldValue,
  type FormField,
} from '../fields/fields.js';
import type { Submission } from '../request/submission.js';
import { pairFields, type FieldPairs } from './field-pairs.js';
import { idOf } from './rows.js';

type Entry = [field: FormField, value: FieldValue];

/** Whether a server shows a value in markup that can be compared with it. */
const isComparable = ([field]: Entry) =>
  isNative(field)
    ? !isHidden(field) && !isPassword(field) && field.type !== 'file'
    : field.localName === 'debounced-input';

/** Servers trim what they store, and some change its case. */
const tidy = (value: FieldValue) => `${value}`.replace(/\s+/g, ' ').trim().toLowerCase();

export class Comparison {
  readonly #submission: Submission;
  readonly #theirForm: HTMLFormElement;
  readonly #pairs: FieldPairs;
  readonly #sent: Entry[];

  constructor(submission: Submission, theirForm: HTMLFormElement) {
    this.#submission = submission;
    this.#theirForm = theirForm;
    this.#pairs = pairFields(submission.form, theirForm, submission.snapshot, false);
    this.#sent = [...submission.snapshot.values];
  }

  /** Whether it is of the record that was sent, and not a blank one or another's. */
  get isSameRecord(): boolean {
    const texts = this.#sent
      .filter(isComparable)
      .filter(([, value]) => typeof value === 'string' && value.trim());
    return texts.filter(this.#isShown).length * 2 >= texts.length;
  }

  /** Whether it shows the edits of a save that had no answer, which has therefore landed. */
  get showsEdits(): boolean {
    const { baseline, form } = this.#submission;
    const edits = this.#sent.filter(
      ([field, value]) => !isSame(value, baseline?.values.get(field) ?? markupValueOf(field)),
    );
    if (edits.some(isComparable)) return edits.filter(isComparable).every(this.#isShown);
    // Of a file, a page shows at most the name.
    const stems = edits.flatMap(([{ files }]) =>
      [...(files ?? [])].map(({ name }) => name.replace(/\.\w*$/, '')),
    );
    const isNew = (stem: string) =>
      this.#theirForm.textContent.includes(stem) && !form.textContent.includes(stem);
    return stems.length > 0 && stems.every(isNew);
  }

  /** Whether nobody else has changed anything, as far as it shows. */
  get showsOnlyOurs(): boolean {
    return this.#sent
      .filter(isComparable)
      .every((entry) => !this.#pairs.counterparts.has(entry[0]) || this.#isShown(entry));
  }

  readonly #isShown = ([field, value]: Entry): boolean => {
    const { counterparts, rowSets } = this.#pairs;
    const other = counterparts.get(field);
    if (other) return tidy(value) === tidy(valueOf(other));
    // A row that was to be deleted shows by being gone.
    return rowSets.some((set) =>
      set.ours.some((row) => idOf(row) && !set.counterparts.has(row) && row.fields.includes(field)),
    );
  };
}
