import type { ReactiveController } from 'lit';
import type { ElementHost } from '../host.js';

/** Told whenever one of our controls changes its validity, which no DOM event reports. */
export const validityListeners = new Set<() => void>();

const FLAGS = [
  'valueMissing',
  'typeMismatch',
  'patternMismatch',
  'tooLong',
  'tooShort',
  'rangeUnderflow',
  'rangeOverflow',
  'stepMismatch',
  'badInput',
  'customError',
] as const;

export type Validation = Pick<
  ElementInternals,
  'validity' | 'validationMessage' | 'willValidate' | 'checkValidity' | 'reportValidity'
>;

/**
 * Makes a `formAssociated` host a form control. Each use of `ElementInternals` is optional, since
 * the DOMs that unit tests run in have little or none of it.
 */
export class FormController implements ReactiveController {
  readonly internals: Partial<ElementInternals>;
  readonly #host: ElementHost;
  readonly #onSubmit: (event: SubmitEvent) => void;
  readonly #states: Record<string, boolean> = {};
  #root?: Node;
  #message = '';
  #flags: ValidityStateFlags = {};

  /** `onSubmit` hears each submission of the host's form, before the form's own listeners. */
  constructor(host: ElementHost, onSubmit: (event: SubmitEvent) => void) {
    this.#host = host;
    this.#onSubmit = onSubmit;
    this.internals = host.attachInternals?.() ?? {};
    host.addController(this);
  }

  get form(): HTMLFormElement | null {
    return this.internals.setFormValue ? this.internals.form! : this.#host.closest('form');
  }

  get validation(): Validation {
    if (this.internals.setValidity) return this.internals as ElementInternals;
    const valid = !this.#message;
    const willValidate = !this.#host.matches('[disabled], [readonly]');
    const check = () => valid || !willValidate;
    return {
      validity: { ...this.#flags, valid } as ValidityState,
      validationMessage: this.#message,
      willValidate,
      checkValidity: check,
      reportValidity: check,
    };
  }

  setValue(value: string | null, state = value): void {
    this.internals.setFormValue?.(value, state);
  }

  /** An empty `message` means valid. `anchor` is focused when the problem is reported. */
  setValidity(message: string, validity: ValidityStateFlags, anchor?: HTMLElement | null): void {
    if (!message && !this.#message) return;
    this.#flags = Object.fromEntries(FLAGS.map((flag) => [flag, !!(message && validity[flag])]));
    this.internals.setValidity?.(this.#flags, message, anchor ?? undefined);
    if (message !== this.#message) for (const listener of validityListeners) listener();
    this.#message = message;
  }

  /** Turns `:state()` names on and off. */
  setStates(states: Record<string, unknown>): void {
    for (const name in states) {
      if (!states[name] === !this.#states[name]) continue;
      this.#states[name] = !!states[name];
      this.internals.states?.[states[name] ? 'add' : 'delete'](name);
    }
  }

  handleEvent(event: Event): void {
    if (event.target === this.form) this.#onSubmit(event as SubmitEvent);
  }

  /** Call it, too, when the host's form changes. */
  hostConnected(): void {
    this.hostDisconnected();
    if (!this.form || !this.#host.isConnected) return;
    this.#root = this.#host.getRootNode();
    this.#root.addEventListener('submit', this, true);
  }

  hostDisconnected(): void {
    this.#root?.removeEventListener('submit', this, true);
    this.#root = undefined;
  }
}
