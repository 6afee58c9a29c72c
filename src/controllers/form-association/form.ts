import type { ReactiveController } from 'lit';
import { isSwallowed } from '../../dom/events.js';
import { SharedListener } from '../../dom/shared-listener.js';
import { BEFORE_CACHE } from '../../interop/turbo.js';
import { clock } from '../../timing/clock.js';
import type { ElementHost, Internals } from '../host/host.js';
import { setErrorSilently } from '../native-control/child-changes.js';
import type { NativeControl } from '../native-control/control.js';
import {
  endReport,
  handleInvalid,
  notePress,
  SUBMIT_ATTEMPT,
} from '../native-control/validity-report.js';

/** Told whenever one of our controls changes its validity, which no DOM event reports. */
export const validityListeners = new Set<() => void>();

/** Our controls whose validator has yet to judge an edit. `validityListeners` hear when one has. */
const unjudged = new Set<FormController>();

export const awaitsVerdict = (form: HTMLFormElement): boolean =>
  [...unjudged].some((control) => control.isConnected && control.form === form);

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

/** The flags of a `ValidityState` are getters, which a spread would miss. */
export const copyFlags = (validity: ValidityStateFlags): ValidityStateFlags =>
  Object.fromEntries(FLAGS.map((flag) => [flag, !!validity[flag]]));

export type Validation = Pick<
  ElementInternals,
  'validity' | 'validationMessage' | 'willValidate' | 'checkValidity' | 'reportValidity'
>;

export interface FormHooks {
  /** The page's own control, if the host wraps one. That is then the form control. */
  child(): NativeControl | null;
  /** Hears each submission of the form, before the form's own listeners. */
  onSubmit(event: SubmitEvent): void;
  /** Runs before the browser validates the form for a submit. */
  onSubmitAttempt?: () => void;
  /** Hears of a reset that the browser tells only to the child, whose form is not the host's. */
  onChildReset(): void;
  /** Shows the host's error in place of the browser's bubble, if it can. */
  showInline?: (isFirst: boolean) => void;
  /** The page is about to be copied, for Back. */
  onCache?: () => void;
}

type Controls = Map<EventTarget, FormController>;

function onInvalid(event: Event, controls: Controls): void {
  const target = event.target as HTMLInputElement;
  const nearest = event
    .composedPath()
    .map((node) => controls.get(node))
    .find(Boolean);
  const child = nearest?.hooks.child();
  const isInGroup = /radio|checkbox/.test(target.type) && child?.name === target.name;
  const isOurs = controls.has(target) || child === target || isInGroup;
  handleInvalid(event, isOurs ? nearest?.hooks.showInline : undefined);
}

function onFormEvent(event: Event, controls: Controls): void {
  endReport();
  for (const control of [...controls.values()]) {
    if (control.form === event.target && !isSwallowed(event)) control.hear(event);
  }
}

function onCache(_event: Event, controls: Controls): void {
  for (const { hooks } of controls.values()) hooks.onCache?.();
}

const formEvents = /* @__PURE__ */ new SharedListener<FormController>({
  click: notePress,
  keypress: notePress,
  invalid: onInvalid,
  submit: onFormEvent,
  reset: onFormEvent,
  [SUBMIT_ATTEMPT]: onFormEvent,
  [BEFORE_CACHE]: onCache,
});

/** Makes a `formAssociated` host a form control. */
export class FormController implements ReactiveController {
  readonly hooks: FormHooks;
  readonly #host: ElementHost;
  readonly #internals: Internals;
  #stopListening?: () => void;
  #message = '';
  #flags?: ValidityStateFlags;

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

  get isConnected(): boolean {
    return this.#host.isConnected;
  }

  get form(): HTMLFormElement | null {
    const child = this.hooks.child();
    return child ? child.form : this.hostForm;
  }

  /** The form whose callbacks the host gets. */
  get hostForm(): HTMLFormElement | null {
    return this.#internals.setFormValue ? this.#internals.form! : this.#host.closest('form');
  }

  get validation(): Validation {
    const child = this.hooks.child();
    if (child) return child;
    if (this.#internals.setValidity) return this.#internals as ElementInternals;
    const valid = !this.#message;
    const willValidate = !this.#host.matches('[disabled], [readonly]');
    const check = () => valid || !willValidate;
    return {
      validity: { ...copyFlags(this.#flags ?? {}), valid } as ValidityState,
      validationMessage: this.#message,
      willValidate,
      checkValidity: check,
      reportValidity: check,
    };
  }

  /** An empty `message` means valid. `anchor` is focused when the problem is reported. */
  setValidity(message: string, validity: ValidityStateFlags, anchor?: HTMLElement | null): void {
    const child = this.hooks.child();
    if (child) setErrorSilently(child, message);
    this.#setHostValidity(child ? '' : message, validity, anchor);
    if (message === this.#message) return;
    this.#message = message;
    for (const listener of validityListeners) listener();
  }

  setAwaitsVerdict(isWaiting: boolean): void {
    if (isWaiting && this.isConnected) unjudged.add(this);
    else if (unjudged.delete(this)) for (const listener of validityListeners) listener();
  }

  /** Takes a `submit`, an attempt at one, or a `reset` of the form. */
  hear(event: Event): void {
    if (event.type === SUBMIT_ATTEMPT) return this.hooks.onSubmitAttempt?.();
    if (event.type === 'submit') return this.hooks.onSubmit(event as SubmitEvent);
    if (this.form === this.hostForm) return;
    // Fields are reset only once the event is over.
    clock.setTimeout(() => event.defaultPrevented || this.hooks.onChildReset(), 0);
  }

  hostConnected(): void {
    this.#stopListening = formEvents.join(this.#host, this);
  }

  hostDisconnected(): void {
    this.#stopListening?.();
    unjudged.delete(this);
  }

  #setHostValidity(
    message: string,
    validity: ValidityStateFlags,
    anchor?: HTMLElement | null,
  ): void {
    if (!message && !this.#flags) return;
    const flags = copyFlags(message ? validity : {});
    this.#flags = message ? flags : undefined;
    this.#internals.setValidity?.(flags, message, (message && anchor) || undefined);
  }
}
