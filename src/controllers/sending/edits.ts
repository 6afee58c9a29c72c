import type { ReactiveController } from 'lit';
import { clock } from '../../timing/clock.js';
import { afterListeners } from '../dom/events.js';
import { controlsOf } from '../form/submission.js';
import type { ElementHost } from '../host.js';
import { dataOfControls, differsFromMarkup, fingerprintOf } from './form-data.js';

interface EditsHost extends ElementHost {
  readonly form: HTMLFormElement | null;
  readonly hasUpdated: boolean;
  autosave: boolean;
}

export interface EditsListener {
  /** The data may have changed. `control` is what the user acted on. */
  onEdit(control: Element): void;
  onReset(): void;
  /** The page has another form now, and the last one has edits. */
  onReplaced(): void;
}

/** Each of these comes before the edit that it leads to. */
const APPROACHES = ['focusin', 'pointerdown', 'keydown'];
/** A click may add or remove a row of fields. */
const EDITS = ['input', 'change', 'click'];

/** Knows whether a form holds edits that the server lacks. What code fills in is no edit. */
export class EditsController implements ReactiveController {
  readonly #host: EditsHost;
  readonly #listener: EditsListener;
  readonly #wasUpgraded: boolean;
  /** The fingerprint of what the server has, if that is known. */
  #saved?: string;
  /** The form, if the user may have changed it since its data was last seen to be saved. */
  #touched: HTMLFormElement | null = null;
  /** Edits in what is no form control, such as an editor that adds its text at `formdata`. */
  #otherEdits = 0;
  /** What `#saved` was before the running script moved the focus. */
  #beforeApproach?: { saved?: string };
  #listening?: AbortController;

  constructor(host: EditsHost, listener: EditsListener) {
    this.#host = host;
    this.#listener = listener;
    this.#wasUpgraded = host.isConnected;
    host.addController(this);
  }

  /** The form whose edits count. With autosave, one that has been taken away does until it is saved. */
  get form(): HTMLFormElement | null {
    return (this.#host.autosave && this.#touched) || this.#host.form;
  }

  get fingerprint(): string {
    const { form } = this;
    return form ? this.#otherEdits + fingerprintOf(dataOfControls(form)) : '';
  }

  get isDirty(): boolean {
    return !!this.#touched && this.#touched === this.form && this.fingerprint !== this.#saved;
  }

  /** Turns to the form that the page has now. */
  follow(): void {
    if (this.form === this.#host.form) return;
    this.#listener.onReplaced();
    this.forget();
  }

  /** Takes what the server has now. From a request's start until it succeeds, nobody knows. */
  markSaved(fingerprint: string | undefined): void {
    this.#saved = fingerprint;
    this.#touched = this.fingerprint === fingerprint ? null : this.form;
  }

  /** Takes whatever differs from the saved data for an edit. */
  touch(): void {
    this.markSaved(this.#saved);
  }

  /** Takes the data as it is for saved. */
  forget(): void {
    this.#touched = null;
  }

  handleEvent(event: Event): void {
    const { form } = this.#host;
    const target = event.target as HTMLInputElement;
    if (!form || !(this.#host.contains(target) || target.form === form)) return;
    this.follow();
    if (APPROACHES.includes(event.type)) this.#approached();
    // Fields are reset only once the event is over.
    else if (event.type === 'reset')
      clock.setTimeout(() => event.defaultPrevented || this.#listener.onReset(), 0);
    else if (event.type !== 'click') this.#heardOfEdit(event, form);
    else if (event.isTrusted) afterListeners(event, () => this.#edited(form));
  }

  hostConnected(): void {
    const { form, hasUpdated } = this.#host;
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    // At the root, since a field may be outside its form.
    for (const type of [...APPROACHES, ...EDITS, 'reset']) {
      this.#host.getRootNode().addEventListener(type, this, options);
    }
    // The user may have come to the form before the script did.
    const mayBeEdited =
      form && !hasUpdated && this.#wasUpgraded && navigator.userActivation?.hasBeenActive;
    if (mayBeEdited && controlsOf(form).some(differsFromMarkup)) this.#edited(form);
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  #approached(): void {
    if (this.isDirty) return;
    this.#beforeApproach ??= { saved: this.#saved };
    queueMicrotask(() => (this.#beforeApproach = undefined));
    this.forget();
    this.#saved = this.fingerprint;
  }

  #heardOfEdit(event: Event, form: HTMLFormElement): void {
    const target = event.target as HTMLInputElement;
    // A toolbar writes into a field, focuses it, and only then says so.
    if (this.#beforeApproach) this.#saved = this.#beforeApproach.saved;
    if (!controlsOf(form).includes(target)) this.#otherEdits++;
    afterListeners(event, () => this.#edited(target));
  }

  #edited(control: Element): void {
    this.touch();
    this.#listener.onEdit(control);
  }
}
