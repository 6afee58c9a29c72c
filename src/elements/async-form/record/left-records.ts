import type { FailureNotice } from '../../../actions/left-save.js';
import { SendError } from '../../../actions/send-error.js';
import { reportUnlessHandled } from '../../../controllers/async-state/unhandled.js';
import { nearestWith } from '../../../controllers/host/ancestry.js';
import type { ElementHost } from '../../../controllers/host/host.js';
import { Localizer } from '../../../controllers/host/localizer.js';
import { emit } from '../../../dom/events.js';
import type { EditsController } from '../editing/edits.js';
import { labelOf, nameOf, type FormField } from '../fields/fields.js';
import { errorDetailOf, isExpected, type Outcome } from '../answer/outcome.js';
import type { SentFiles } from '../request/sent-files.js';
import { Submission } from '../request/submission.js';
import { prepareToast, showFailure } from './failure-toast.js';
import { LeftRecord } from './left-record.js';
import type { EditedForm } from './waiting-edits.js';

/** What a form has not finished with, as it leaves a record. */
export interface Unfinished {
  waiting?: EditedForm;
  running?: { submission: Submission; outcome: Promise<unknown> };
  /** The last save, if it has failed and its data is still unsaved. */
  failed?: Outcome;
  /** Whether that was going to be tried again. */
  isRetrying: boolean;
  files: SentFiles;
  onSaved(): void;
}

/** The records that one form has left before they were saved. It tells the page and the user of them. */
export class LeftRecords {
  readonly #host: ElementHost & { record: unknown };
  readonly #edits: EditsController;
  #records: LeftRecord[] = [];
  /** What gave the host its skin and its language, for when it is gone. */
  #ancestors: (Element | null)[] = [];

  constructor(host: ElementHost & { record: unknown }, edits: EditsController) {
    this.#host = host;
    this.#edits = edits;
    host.addController(this);
  }

  /** Waits for the saves that are under way. Resolves to whether none has failed. */
  async settle(): Promise<boolean> {
    const saves = this.#open.map(({ save }) => save);
    await Promise.all(saves.map(({ tried }) => tried));
    return saves.every(({ state }) => state === 'saved');
  }

  add({ waiting, running, failed, isRetrying, files, onSaved }: Unfinished): void {
    const submission = waiting ? this.#submissionOf(waiting) : (running ?? failed)?.submission;
    if (!submission) return;
    const isTold = !waiting && !running && !isRetrying;
    let outcome = waiting ? undefined : running?.outcome;
    if (waiting?.invalidField) outcome = this.#refuse(waiting.invalidField, running?.outcome);
    if (isTold) outcome = Promise.reject(failed!.error);
    submission.isLeft = true;
    prepareToast(this.#anchor);
    const record = new LeftRecord({
      submission,
      outcome,
      files,
      earlier: running?.outcome,
      next: this.#host.record,
      tell: (notice) => this.#tell(notice, submission, isTold && notice.error === failed!.error),
      onSaved: (result) => {
        onSaved();
        // A page that took it for news of the record that it shows now might mix the two.
        if (!this.#host.isConnected) emit(this.#host, 'action-success', { result });
      },
    });
    this.#records = [...this.#open, record];
  }

  hostConnected(): void {
    this.#ancestors = [nearestWith(this.#host, 'platform'), nearestWith(this.#host, 'lang')];
  }

  get #open(): LeftRecord[] {
    return this.#records.filter(({ save }) => save.state === 'saving' || save.state === 'failed');
  }

  get #anchor(): Element {
    return [this.#host, ...this.#ancestors].find((it) => it?.isConnected) ?? document.body;
  }

  #submissionOf({ form, content, settings }: EditedForm): Submission {
    return new Submission(form, settings, { trigger: 'autosave', content }, this.#edits);
  }

  /** After the save under way, which a later one of this record still has to wait for. */
  async #refuse(field: FormField, earlier?: Promise<unknown>): Promise<never> {
    const query = labelOf(field) || nameOf(field);
    const message = new Localizer(this.#anchor).get('checkField', { query });
    await earlier?.catch(() => {});
    throw new SendError('invalid', `${nameOf(field)} is not valid`, undefined, [
      { path: [], message },
    ]);
  }

  #tell(notice: FailureNotice, submission: Submission, isKnown: boolean): Promise<boolean> {
    if (!isKnown) this.#emitError(notice.error, submission);
    return showFailure(notice, submission, this.#anchor);
  }

  #emitError(error: unknown, submission: Submission): void {
    const detail = errorDetailOf(error, submission);
    const targets = this.#host.isConnected ? [this.#host] : [this.#host, document];
    const isPrevented = targets.map((it) => emit(it, 'action-error', detail, true)).includes(false);
    reportUnlessHandled(submission, detail.error, isPrevented || isExpected(error, submission));
  }
}
