import { html, nothing, unsafeCSS, type PropertyValues, type TemplateResult } from 'lit';
import type { ActionState, AsyncAction } from '../../actions/async-action.js';
import { responseOf } from '../../actions/retry.js';
import { errorsByField, Refusal, type ServerError } from '../../actions/server-errors.js';
import { check } from '../../checks/arguments.js';
import type { ActionEvents } from '../../controllers/action/action-events.js';
import { showOnButton } from '../../controllers/action/mirror.js';
import { insteadOfDefault, swallow } from '../../controllers/dom/events.js';
import { closeDialog, submissionSetting } from '../../controllers/form/submission.js';
import { AutosaveController } from '../../controllers/sending/autosave.js';
import { EditsController } from '../../controllers/sending/edits.js';
import { FieldErrors } from '../../controllers/sending/field-errors.js';
import { dataOfControls, fingerprintOf } from '../../controllers/sending/form-data.js';
import { LeaveGuardController } from '../../controllers/sending/leave-guard.js';
import type { Submission } from '../../controllers/sending/request.js';
import { SenderController, type FormAction } from '../../controllers/sending/sender.js';
import { AttuneElement, type States } from '../shared/attune-element.js';
import { renderIcon } from '../shared/icons.js';
import { duration, setting } from '../shared/settings.js';
import sheets from './async-form.css?sheets';

/** Messages by the names of fields, or by paths such as `address.city`. */
export type FormErrors = Record<string, string | readonly string[]>;

type Status = 'saving' | 'saved' | 'notSaved';

/** Text that is no JSON is kept, so that the request fails and says why. */
function jsonOrText(text: string | null): unknown {
  try {
    return text ? JSON.parse(text) : undefined;
  } catch {
    return text;
  }
}

/**
 * Sends the form inside it without leaving the page, once at a time, and shows the server's errors.
 *
 * @tag async-form
 * @slot - A native `<form>`, with any controls.
 * @event {CustomEvent<{ state: string, previous: string }>} state-change - `state` changed.
 * @event {CustomEvent<{ result: unknown }>} action-success - The form has been sent. The result is the `Response`, or what `action` gave.
 * @event {CustomEvent<{ error: unknown }>} action-error - It could not be sent, or was refused. The error's `cause` is the `Response`, if one came.
 * @csspart errors - The box above the form, for messages that have no field.
 * @csspart error - Each message in it.
 * @csspart status - The line below the form: Saving, Saved or Not saved.
 * @csspart retry - The button in that line.
 * @cssstate loading - The form is being sent.
 * @cssstate success - It has just been sent.
 * @cssstate error - That has just failed.
 * @cssstate dirty - It has edits that are not saved.
 * @cssstate saved - The status says Saved.
 * @cssstate not-saved - The status says Not saved.
 */
export class AsyncForm extends AttuneElement<ActionEvents> {
  /** @internal */
  static override styles = [unsafeCSS(sheets.join(''))];

  /** Sends the form in place of `fetch`: `({ formData, signal }) => promise`. */
  @setting({ attribute: false }) action: FormAction | undefined = undefined;

  /** More headers for each request. The attribute takes JSON. */
  @setting({ converter: jsonOrText }) headers: HeadersInit | undefined = undefined;

  /** The longest that a request may take, in ms. 0 is no limit. */
  @setting({ parse: duration }) timeout = 0;

  /** Sends the form by itself, whenever it has changed and is valid. */
  @setting({ type: Boolean }) autosave = false;

  /** The pause in editing before an autosave, in ms. */
  @setting({ parse: duration }) delay = 1000;

  /** The longest that editing may hold back an autosave, in ms. */
  @setting({ attribute: 'max-wait', parse: duration }) maxWait = 10_000;

  /** Has the browser ask before a page with unsaved edits is left. `autosave` does so too. */
  @setting({ type: Boolean, attribute: 'warn-unsaved' }) warnUnsaved = false;

  readonly #errors = new FieldErrors();
  readonly #sender = new SenderController(this);
  readonly #edits: EditsController = new EditsController(this, {
    onReplaced: () => this.#autosave.flush(),
    onEdit: (control) => this.#edited(control),
    onReset: () => this.#wasReset(),
  });
  readonly #autosave = new AutosaveController(this, this.#edits, this.#sender, () =>
    this.#send(null, false),
  );
  /** The last submission that ended, and how. */
  #last?: Submission & { hasFailed: boolean; mayRetry: boolean };
  #isDirty = false;

  constructor() {
    super('async-form');
    new LeaveGuardController(
      this,
      () => (this.autosave || this.warnUnsaved) && !this.#sender.isLeaving && this.dirty,
    );
    this.addEventListener('submit', (event) => this.#onSubmit(event), true);
  }

  /** The form inside it. */
  get form(): HTMLFormElement | null {
    return this.querySelector('form');
  }

  /** Where sending is: `ready`, `loading`, `success`, `error` or `aborted`. */
  get state(): ActionState {
    return this.#sender.state;
  }

  /** Whether the form has edits that the server may lack. */
  get dirty(): boolean {
    return this.#edits.isDirty;
  }

  /** Shows `{ field: message }` in place of any earlier errors, and focuses the first field. */
  setErrors(errors: FormErrors): void {
    check(
      typeof errors === 'object' && !!errors,
      'errors',
      'an object of fields and messages',
      errors,
    );
    this.#showErrors(errorsByField(errors));
    this.#revealErrors();
  }

  /** @internal */
  protected override get cssStates(): States {
    const { state } = this;
    const status = this.#status;
    return {
      loading: state === 'loading',
      success: state === 'success',
      error: state === 'error',
      dirty: this.#isDirty,
      saved: status === 'saved',
      'not-saved': status === 'notSaved',
    };
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    this.#isDirty = this.dirty;
    if (changed.has('autosave')) this.#autosave.edited();
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { words } = this;
    const skin = this.skins.current;
    const status = this.#status;
    const messages = this.#errors.unplaced.map((message) => html`<p part="error">${message}</p>`);
    const icon =
      status && status !== 'saving'
        ? renderIcon(skin, status === 'saved' ? 'success' : 'error')
        : nothing;
    const offersRetry = status === 'notSaved' && this.#mayRetry;
    return html`
      <div role="alert">
        ${
          messages.length
            ? html`<div part="errors">
                ${renderIcon(skin, 'error')}
                <div>${messages}</div>
              </div>`
            : nothing
        }
      </div>
      <slot></slot>
      <div part="status">
        ${icon}<span role="status" tabindex="-1">${status ? words.get(status) : nothing}</span>
        ${offersRetry ? html`<button part="retry" type="button" @click=${this.#retry}>${words.get('retry')}</button>` : nothing}
      </div>
    `;
  }

  get #status(): Status | undefined {
    if (this.state === 'loading') return 'saving';
    if (!this.#isDirty) return this.#last && !this.#last.hasFailed ? 'saved' : undefined;
    if (this.#last?.hasFailed || this.#autosave.isHeld) return 'notSaved';
    return this.autosave ? 'saving' : undefined;
  }

  /** Without the button that was pressed, the form might go elsewhere. */
  get #mayRetry(): boolean {
    const last = this.#last;
    return !!last?.mayRetry && last.submitter?.isConnected !== false && !this.#autosave.isHeld;
  }

  #onSubmit(event: SubmitEvent): void {
    const { form, action } = this;
    const { submitter, target } = event;
    if (!form || target !== form) return;
    const setting = (name: string) => submissionSetting(form, submitter, name);
    const goesElsewhere = !/^(_self)?$/.test(setting('target'));
    if (goesElsewhere || (setting('method') === 'dialog' && !action)) return;
    this.#edits.follow();
    if (this.#sender.holdsPress) swallow(event);
    else insteadOfDefault(event, () => this.#send(submitter, true));
  }

  #send(submitter: HTMLElement | null, isPressed: boolean): void {
    const form = this.#edits.form!;
    const submission = { form, submitter, isPressed, formData: new FormData(form, submitter) };
    const { fingerprint } = this.#edits;
    // A button such as Preview sends the data elsewhere, so autosave still has to save it.
    const saves = !this.autosave || !submitter?.matches('[formaction], [formmethod]');
    if (saves) {
      this.#edits.markSaved(undefined);
      this.#autosave.started();
    }
    const action = this.#sender.send(submission, (ended) => {
      const saved = ended.state === 'success' ? fingerprint : undefined;
      if (saves && form === this.#edits.form) this.#edits.markSaved(saved);
      this.#ended(submission, ended);
    });
    showOnButton(submitter, action);
  }

  #ended(submission: Submission, { state, result, error }: AsyncAction): void {
    const { form, formData, submitter, isPressed } = submission;
    const hasFailed = state !== 'success';
    const answer = hasFailed ? responseOf(error) : result;
    const errors = error instanceof Refusal ? error.errors : [];
    const plainFailure =
      isPressed && state === 'error' ? [{ path: [], message: this.words.get('failed') }] : [];
    this.#last = { ...submission, hasFailed, mayRetry: !errors.length };
    if (form === this.form) this.#showErrors(errors.length ? errors : plainFailure, formData);
    if (isPressed) this.#revealErrors();
    if (isPressed && !hasFailed) closeDialog(form, submitter);
    this.#autosave.ended(isPressed ? undefined : error);
    const leadsOn =
      isPressed && this.isConnected && answer instanceof Response && answer.redirected;
    if (leadsOn) this.#sender.follow(answer.url);
  }

  /** A message about what was `sent` is not for a field that has been edited since. */
  #showErrors(errors: ServerError[], sent?: FormData): void {
    const { form } = this;
    if (!form) return;
    const current = dataOfControls(form);
    this.#errors.show(
      form,
      errors,
      (name) => !!sent && fingerprintOf(sent, name) !== fingerprintOf(current, name),
    );
    this.requestUpdate();
  }

  #revealErrors(): void {
    const { first, unplaced } = this.#errors;
    this.renderNow();
    if (unplaced.length) this.shadowRoot!.firstElementChild?.scrollIntoView?.({ block: 'nearest' });
    first?.focus();
  }

  #edited(control: Element): void {
    this.#errors.drop(control);
    this.#autosave.edited();
    this.requestUpdate();
  }

  /** With autosave, the values that a reset brings back are an edit like any other. */
  #wasReset(): void {
    this.#errors.clear();
    if (this.autosave) this.#edits.touch();
    else this.#edits.forget();
    this.#edited(this);
  }

  readonly #retry = () => {
    const { form, submitter, isPressed } = this.#last!;
    // The button is about to go.
    this.shadowRoot!.querySelector<HTMLElement>('[role=status]')!.focus();
    this.requestUpdate();
    if (!this.#mayRetry || (!isPressed && !form.reportValidity())) return;
    if (isPressed) form.requestSubmit(submitter);
    else this.#send(null, false);
  };
}
