// What a dialog asks of the forms in it. `<async-form>` may not be defined.
import { submissionSetting } from '../../dom/forms.js';
import { hasRunningUploads } from '../../dom/uploads.js';
import type { AsyncForm } from '../async-form/async-form.js';
import type { Reply } from '../async-form/request.js';

export interface FormListener {
  /** Only a pressed save is meant to be the last. */
  onSaved(reply: Reply | undefined, isPressed: boolean): void;
  onCancel(): void;
}

export class DialogForms {
  readonly #host: Element;
  /** Those with no `<async-form>` around them, since their first edit. */
  readonly #editedPlainForms = new Set<HTMLFormElement>();

  constructor(host: Element, listener: FormListener) {
    this.#host = host;
    host.addEventListener('action-success', ({ target }) => {
      const { request, reply } = this.#asyncForms.find((it) => it === target)?.lastSubmission ?? {};
      if (request?.saves) listener.onSaved(reply, request.trigger === 'press');
    });
    host.addEventListener('input', ({ target }) => {
      const form = (target as Element).closest<HTMLFormElement>('form:not(async-form *)');
      if (form && host.contains(form)) this.#editedPlainForms.add(form);
    });
    host.addEventListener('submit', (event) => this.#onSubmit(event as SubmitEvent, listener));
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

  /** A save that is under way cannot be taken back, and `onSaved` is called if it lands. */
  discardEdits(onSaved: (reply?: Reply) => void): void {
    for (const form of this.#asyncForms) {
      const running = form.discardEdits();
      void running?.ended.then(() => {
        if (running.result!.type === 'saved') onSaved(running.reply);
        else if (!(this.#host as { open?: boolean }).open) form.discardEdits();
      });
    }
    for (const form of this.#editedPlainForms) HTMLFormElement.prototype.reset.call(form);
    this.#editedPlainForms.clear();
  }

  get #asyncForms(): AsyncForm[] {
    const all = this.#host.querySelectorAll<AsyncForm>('async-form:defined');
    return [...all].filter((it) => it.closest('async-dialog') === this.#host);
  }

  /** The browser sees no dialog around the form, as ours is in a shadow root. */
  #onSubmit({ target, submitter, defaultPrevented }: SubmitEvent, listener: FormListener): void {
    const form = target as HTMLFormElement;
    const closes = !defaultPrevented && submissionSetting(form, submitter, 'method') === 'dialog';
    if (closes && submitter?.matches('[formmethod], [formnovalidate]')) return listener.onCancel();
    this.#editedPlainForms.delete(form);
    if (!closes) return;
    form.closest<AsyncForm>('async-form:defined')?.markSaved();
    listener.onSaved(undefined, true);
  }
}
