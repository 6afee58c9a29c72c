import type { ElementHost } from '../host.js';
import { watchChild } from './child-changes.js';
import { ControlController, type ControlSettings } from './control.js';

export interface InputControlHost extends ElementHost {
  setCustomValidity(message: string): void;
}

/** Tells a host of what code does to the page's input, and of what Back does. */
export function watchInput(
  host: InputControlHost,
  input: HTMLInputElement,
  onValue: () => void,
): void {
  watchChild(input, { onValue, onCustomError: (message) => host.setCustomValidity(message) });
  if (document.readyState !== 'complete') addEventListener('pageshow', onValue, { once: true });
}

export interface InputControlSettings extends ControlSettings {
  kind: 'checkbox' | 'range';
  /** Code has changed the page's input. */
  onValue(): void;
}

/** Owns a native checkbox or range. Bare or wrapped, that input itself holds the value. */
export class InputControlController extends ControlController<HTMLInputElement> {
  /** What the host renders when it is bare. */
  readonly own = Object.assign(document.createElement('input'), { id: 'control' });
  declare protected readonly host: InputControlHost;
  readonly #settings: InputControlSettings;

  constructor(host: InputControlHost, settings: InputControlSettings) {
    super(host, settings);
    this.#settings = settings;
    this.own.type = settings.kind;
    this.own.setAttribute('part', 'input');
  }

  /** The input that holds the value, also before the first render. */
  get input(): HTMLInputElement {
    this.follow();
    return this.child ?? this.own;
  }

  protected override wrap(child: HTMLInputElement | null): void {
    if (this.child) watchChild(this.child, undefined);
    super.wrap(child);
    if (!child) return;
    watchInput(this.host, child, this.#settings.onValue);
    if (child.validity.customError) this.host.setCustomValidity(child.validationMessage);
  }
}
