import { isSame } from '../../../actions/ordered-saving.js';
import { Timer } from '../../../timing/timer.js';
import { blockingFieldOf, valueOf, type FieldValue, type FormField } from '../fields/fields.js';
import type { FieldValues } from '../fields/values.js';
import { readContent, type FormContent } from '../request/form-content.js';
import type { SendSettings } from '../request/submission.js';

/** A form with an edit that has not been sent, as it was then. */
export interface EditedForm {
  form: HTMLFormElement;
  content: FormContent;
  settings: SendSettings;
  invalidField?: FormField;
}

export interface WaitingEditsSource {
  settings(): SendSettings;
  form(): HTMLFormElement | null;
  /** Whether the form has edits that are due to be sent. */
  isDue(): boolean;
  /** Makes sure that the fields are still those of the same record. Tells whether they are. */
  isSameRecord(): boolean;
  onRead(values: FieldValues): void;
}

/** A script that fills a long form would have it read as often as it has fields. */
const MOST_READS_AT_ONCE = 10;

/**
 * Keeps a copy of a form after each edit. By the time that an app says that it has another record,
 * it may have put that record's data into the fields.
 */
export class WaitingEdits {
  readonly #source: WaitingEditsSource;
  readonly #settling = new Timer();
  #latest?: EditedForm;
  #isSettling = false;
  #reads = 0;
  /** What the running script has entered since the last read. */
  readonly #unread = new Map<FormField, FieldValue>();

  constructor(source: WaitingEditsSource) {
    this.#source = source;
  }

  /** A field has a new value, of which the page has yet to hear. */
  entered(field: FormField): void {
    if (!this.#reads++) queueMicrotask(() => this.#endScript());
    if (this.#reads <= MOST_READS_AT_ONCE) this.#read();
    else this.#unread.set(field, valueOf(field));
  }

  /** The page may be changing the form for the user. Only a later task can tell that from a load. */
  changed(): void {
    this.#isSettling = true;
    this.#settling.start(0, () => this.settle());
  }

  /** Takes in what has changed, without the wait. */
  settle(): void {
    if (!this.#isSettling || !this.#source.isSameRecord()) return;
    this.#stopSettling();
    if (this.#source.isDue()) this.#read();
    else this.#latest = undefined;
  }

  /** Gives the last copy, if it has not been sent, and forgets it. */
  take(): EditedForm | undefined {
    const unread = [...this.#unread];
    const isAsEntered = unread.every(([field, value]) => isSame(value, valueOf(field)));
    if (unread.length && isAsEntered) this.#read(this.#latest?.settings);
    const latest = this.#latest;
    this.clear();
    return latest;
  }

  clear(): void {
    this.#latest = undefined;
    this.#unread.clear();
    this.#stopSettling();
  }

  #stopSettling(): void {
    this.#isSettling = false;
    this.#settling.stop();
  }

  #endScript(): void {
    this.#reads = 0;
    if (this.#unread.size && this.#source.isSameRecord()) this.#read();
  }

  #read(settings = this.#source.settings()): void {
    const form = this.#source.form();
    this.#unread.clear();
    if (!form) return;
    const content = readContent(form);
    this.#latest = { form, content, settings, invalidField: blockingFieldOf(form) };
    this.#source.onRead(content.fieldValues);
  }
}
