import type { ReactiveController } from 'lit';
import type { ElementHost, Internals } from '../host/host.js';

export type FormValue = string | FormData | null;

/** What each field wants back, by its tag and name. */
type States = Record<string, string | null>;

const PREFIX = 'attune-states:';
/** Characters in all. More would slow down leaving the page. */
const MOST_SHARED = 1_000_000;

/**
 * Gives the browser a field's value, and the state that it gets back after Back.
 *
 * Firefox files a state under the field's place among those that were upgraded before it, so fields
 * that were upgraded out of order get each other's. Each state therefore says whose it is, and as the
 * page goes, each field hands in those of all.
 */
export class FormValueController implements ReactiveController {
  static readonly #connected = new Set<FormValueController>();

  static #shareStates(): void {
    const fields = FormValueController.#connected;
    const all: States = {};
    // Fields with one tag and name cannot be told apart.
    for (const field of fields) all[field.#key] = field.#key in all ? null : field.#state;
    const kept = Object.fromEntries(Object.entries(all).filter(([, state]) => state !== null));
    if (JSON.stringify(kept).length * fields.size > MOST_SHARED) return;
    for (const field of fields) field.#handIn(kept);
  }

  readonly #host: ElementHost;
  readonly #internals: Internals;
  #value: FormValue = null;
  #state: string | null = null;

  constructor(host: ElementHost, internals: Internals) {
    this.#host = host;
    this.#internals = internals;
    host.addController(this);
  }

  set(value: FormValue, state: string | null): void {
    if (value === this.#value && state === this.#state) return;
    this.#value = value;
    this.#state = state;
    this.#handIn({});
  }

  /** The host's own state, out of what the browser gives back. */
  ownState(given: string | null): string | null {
    if (!given?.startsWith(PREFIX)) return given;
    return JSON.parse(given.slice(PREFIX.length))[this.#key] ?? null;
  }

  hostConnected(): void {
    const fields = FormValueController.#connected;
    if (!fields.size) addEventListener('pagehide', FormValueController.#shareStates);
    fields.add(this);
  }

  hostDisconnected(): void {
    const fields = FormValueController.#connected;
    fields.delete(this);
    if (!fields.size) removeEventListener('pagehide', FormValueController.#shareStates);
  }

  get #key(): string {
    return `${this.#host.localName} ${this.#host.getAttribute('name') ?? ''}`;
  }

  #handIn(others: States): void {
    const states = this.#state === null ? others : { ...others, [this.#key]: this.#state };
    const packed = Object.keys(states).length ? PREFIX + JSON.stringify(states) : null;
    // A browser keeps no state for a control that has no value.
    this.#internals.setFormValue?.(this.#value ?? (packed && new FormData()), packed);
  }
}

/** Several values need the name in each entry. */
export function formValueOf(values: string[], name: string): FormValue {
  if (values.length < 2) return values[0] ?? null;
  const data = new FormData();
  if (name) for (const value of values) data.append(name, value);
  return data;
}
