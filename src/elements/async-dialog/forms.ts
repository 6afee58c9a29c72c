// What a dialog asks of the forms in it. `<async-form>` may not be defined.
import { submissionSetting } from '../../dom/forms.js';
import type { AsyncForm } from '../async-form/async-form.js';
import { hasRunningUploads } from '../async-form/uploads.js';

export interface FormNews {
  /** `result` is the server's answer, or what `action` gave. Only a pressed save is meant to be the last. */
  onSaved(result: unknown, isPressed: boolean): void;
  onCancel(): void;
}

export class DialogForms {
  readonly #host: Element;
  /** Those with no `<async-form>` around them, since their first edit. */
  readonly #editedPlainForms = new Set<HTMLFormElement>();

  constructor(host: Element, news: FormNews) {
    this.#host = host;
    host.addEventListener('action-success', ({ target }) => {
      const outcome = this.#asyncForms.find((it) => it === target)?.outcome;
      if (outcome?.isSaved) news.onSaved(outcome.result, outcome.submission.isPressed);
    });
    host.addEventListener('input', ({ target }) => {
      const form = (target as Element).closest<HTMLFormElement>('form:not(async-form *)');
      if (form && host.contains(form)) this.#editedPlainForms.add(form);
    });
    host.addEventListener('submit', (event) => this.#onSubmit(event as SubmitEvent, news));
  }

  get hasEdits(): boolean {
    const isUnsaved = (it: AsyncForm) => it.dirty || hasRunningUploads(it.form);
    return this.#editedPlainForms.size > 0 || this.#asyncForms.some(isUnsaved);
  }

  /** Whether leaving the page would lose edits. A form that is being sent may be what leaves it. */
  get wouldLose(): boolean {
    return this.hasEdits && !this.#asyncForms.some(({ state }) => state === 'loading');
  }

  /** Has each autosave send its edits now. There is nothing to wait for if it gives nothing. */
  flush(): Promise<unknown> | undefined {
    const saving = this.#asyncForms.filter((it) => it.autosave && it.dirty);
    return saving.length ? Promise.all(saving.map((it) => it.flush())) : undefined;
  }

  discardEdits(): void {
    for (const form of this.#asyncForms) form.discardEdits();
    for (const form of this.#editedPlainForms) HTMLFormElement.prototype.reset.call(form);
    this.#editedPlainForms.clear();
  }

  get #asyncForms(): AsyncForm[] {
    const all = this.#host.querySelectorAll<AsyncForm>('async-form:defined');
    return [...all].filter((it) => it.closest('async-dialog') === this.#host);
  }

  /** The browser sees no dialog around the form, as ours is in a shadow root. */
  #onSubmit({ target, submitter, defaultPrevented }: SubmitEvent, news: FormNews): void {
    const form = target as HTMLFormElement;
    const closes = !defaultPrevented && submissionSetting(form, submitter, 'method') === 'dialog';
    if (closes && submitter?.matches('[formmethod], [formnovalidate]')) return news.onCancel();
    this.#editedPlainForms.delete(form);
    if (!closes) return;
    form.closest<AsyncForm>('async-form:defined')?.markSaved();
    news.onSaved(undefined, true);
  }
}
