import { ControlController, type ControlHost, type ControlSettings } from './control.js';

export interface InputControlSettings extends ControlSettings {
  kind: 'checkbox' | 'range' | 'file';
  /** Code has changed the page's input. */
  onValue(): void;
}

/** Owns a native checkbox, range or file input. Bare or wrapped, that input itself holds the value. */
export class InputControlController extends ControlController<HTMLInputElement> {
  /** What the host renders when it is bare. */
  readonly own = Object.assign(document.createElement('input'), { id: 'control' });
  readonly #settings: InputControlSettings;

  constructor(host: ControlHost, settings: InputControlSettings) {
    super(host, settings);
    this.#settings = settings;
    this.own.type = settings.kind;
    this.own.setAttribute('part', 'input');
  }

  /** The input that holds the value, also before the first render. */
  get input(): HTMLInputElement {
    this.sync();
    return this.child ?? this.own;
  }

  protected override wrap(child: HTMLInputElement | null): void {
    super.wrap(child, this.#settings.onValue);
    if (this.adopted?.customError) this.host.setCustomValidity(this.adopted.customError);
  }
}
