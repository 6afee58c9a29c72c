import type { ReactiveController } from 'lit';
import { clock } from '../../timing/clock.js';
import { afterListeners } from '../dom/events.js';
import { controlsOf } from '../form/submission.js';
import type { ElementHost } from '../host.js';

interface EditsHost extends ElementHost {
  readonly form: HTMLFormElement | null;
  readonly hasUpdated: boolean;
}

export interface EditsListener {
  /** The data may have changed. `control` is what the user acted on. */
  onEdit(control: Element): void;
  onReset(): void;
}

/** Each of these comes before the edit that it leads to. */
const APPROACHES = ['focusin', 'pointerdown', 'keydown'];
/** A click may add or remove a row of fields. */
const EDITS = ['input', 'change', 'click'];

const describe = (value: FormDataEntryValue) =>
  typeof value === 'string' || !value.name
    ? `${value}`
    : [value.name, value.size, value.lastModified];

/** A text that is the same for the same data. Given a name, only those entries count. */
export const fingerprintOf = (formData: FormData, only?: string): string =>
  JSON.stringify(
    [...formData]
      .filter(([name]) => only === undefined || name === only)
      .map(([name, value]) => [name, describe(value)]),
  );

function differsFromMarkup(control: Element): boolean {
  if (control instanceof HTMLSelectElement) {
    const marked = [...control.options].filter((option) => option.defaultSelected);
    const initial = marked.length || control.multiple ? marked : [control.options[0]];
    const chosen = [...control.selectedOptions];
    return chosen.length !== initial.length || chosen.some((option) => !initial.includes(option));
  }
  if (!control.matches('input, textarea')) return false;
  const { type, value, defaultValue, checked, defaultChecked } = control as HTMLInputElement;
  return type === 'checkbox' || type === 'radio'
    ? checked !== defaultChecked
    : value !== defaultValue;
}

/** Knows whether a form holds edits that the server lacks. What code fills in is no edit. */
export class EditsController implements ReactiveController {
  readonly #host: EditsHost;
  readonly #listener: EditsListener;
  readonly #wasUpgraded: boolean;
  /** The fingerprint of what the server has, if that is known. */
  #saved?: string;
  /** Whether the user may have changed anything since the data was last seen to be saved. */
  #isTouched = false;
  #listening?: AbortController;

  constructor(host: EditsHost, listener: EditsListener) {
    this.#host = host;
    this.#listener = listener;
    this.#wasUpgraded = host.isConnected;
    host.addController(this);
  }

  get fingerprint(): string {
    return fingerprintOf(new FormData(this.#host.form ?? undefined));
  }

  get isDirty(): boolean {
    return this.#isTouched && this.fingerprint !== this.#saved;
  }

  /** Takes what the server has now. From a request's start until it succeeds, nobody knows. */
  markSaved(fingerprint: string | undefined): void {
    this.#saved = fingerprint;
    this.#isTouched = this.fingerprint !== fingerprint;
  }

  /** Takes whatever differs from the saved data for an edit. */
  touch(): void {
    this.markSaved(this.#saved);
  }

  /** Takes the data as it is for saved. */
  forget(): void {
    this.#isTouched = false;
  }

  handleEvent(event: Event): void {
    const { form } = this.#host;
    const target = event.target as HTMLInputElement;
    if (!form || !(this.#host.contains(target) || target.form === form)) return;
    if (APPROACHES.includes(event.type)) return this.#approached();
    // Fields are reset only once the event is over.
    if (event.type === 'reset')
      clock.setTimeout(() => event.defaultPrevented || this.#listener.onReset(), 0);
    else if (event.type !== 'click' || event.isTrusted)
      afterListeners(event, () => this.#edited(event.type === 'click' ? form : target));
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
    this.#saved = this.fingerprint;
    this.#isTouched = false;
  }

  #edited(control: Element): void {
    this.touch();
    this.#listener.onEdit(control);
  }
}
