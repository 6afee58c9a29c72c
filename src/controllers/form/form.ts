import type { ReactiveController } from 'lit';
import { isSwallowed } from '../dom/events.js';
import { SharedListener } from '../dom/shared-listener.js';
import type { ElementHost, Internals } from '../host.js';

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

export interface FormHooks {
  /** Hears each submission of the host's form, before the form's own listeners. */
  onSubmit(event: SubmitEvent): void;
  /** Hears the host's `invalid` events, but for those of a page that checks at each keystroke. */
  onInvalid(event: Event): void;
}

let latestInput: WeakRef<Event> | undefined;

/** Whether an `input` event is being handled, by a listener or by a microtask that one queued. */
const isTyping = () => !!latestInput?.deref()?.eventPhase;

const formEvents = new SharedListener<FormController>(
  ['input', 'invalid', 'submit'],
  (event, controls) => {
    if (event.type === 'input') latestInput = new WeakRef(event);
    if (event.type === 'invalid' && !isTyping())
      controls.get(event.target!)?.hooks.onInvalid(event);
    if (event.type !== 'submit') return;
    for (const { form, hooks } of [...controls.values()]) {
      if (form === event.target && !isSwallowed(event)) hooks.onSubmit(event as SubmitEvent);
    }
  },
);

/** Makes a `formAssociated` host a form control. */
export class FormController implements ReactiveController {
  readonly hooks: FormHooks;
  readonly #host: ElementHost;
  readonly #internals: Internals;
  #stopListening?: () => void;
  #value: string | null = null;
  #state: string | null = null;
  #message = '';
  #flags: ValidityStateFlags = {};

  constructor(host: ElementHost, internals: Internals, hooks: FormHooks) {
    this.#host = host;
    this.#internals = internals;
    this.hooks = hooks;
    host.addController(this);
  }

  /** Why the host is invalid, if it is. */
  get message(): string {
    return this.#message;
  }

  get form(): HTMLFormElement | null {
    return this.#internals.setFormValue ? this.#internals.form! : this.#host.closest('form');
  }

  get validation(): Validation {
    if (this.#internals.setValidity) return this.#internals as ElementInternals;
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
    if (value === this.#value && state === this.#state) return;
    this.#value = value;
    this.#state = state;
    this.#internals.setFormValue?.(value, state);
  }

  /** An empty `message` means valid. `anchor` is focused when the problem is reported. */
  setValidity(message: string, validity: ValidityStateFlags, anchor?: HTMLElement | null): void {
    if (!message && !this.#message) return;
    this.#flags = Object.fromEntries(FLAGS.map((flag) => [flag, !!(message && validity[flag])]));
    this.#internals.setValidity?.(this.#flags, message, anchor ?? undefined);
    if (message !== this.#message) for (const listener of validityListeners) listener();
    this.#message = message;
  }

  hostConnected(): void {
    this.#stopListening = formEvents.join(this.#host, this);
  }

  hostDisconnected(): void {
    this.#stopListening?.();
  }
}
