import { writeAttribute } from '../../dom/attributes.js';
import { InputProperties } from './properties.js';

/** The members that `<debounced-input>` has because `<input>` does. */
export abstract class NativeInputApi<Events> extends InputProperties<Events> {
  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'list'];
  }

  /** The value as a number, as on `<input>`. */
  get valueAsNumber(): number {
    return this.#input.valueAsNumber;
  }

  set valueAsNumber(value: number) {
    this.#change((input) => Object.assign(input, { valueAsNumber: value }));
  }

  /** The value as a date, as on `<input>`. */
  get valueAsDate(): Date | null {
    return this.#input.valueAsDate;
  }

  set valueAsDate(value: Date | null) {
    this.#change((input) => Object.assign(input, { valueAsDate: value }));
  }

  /** The `<datalist>` that gives it suggestions. Setting an ID writes the `list` attribute. */
  get list(): HTMLDataListElement | null {
    const { child } = this.control;
    if (child) return (child as HTMLInputElement).list ?? null;
    const id = this.getAttribute('list');
    const list = id ? (this.getRootNode() as Partial<Document>).getElementById?.(id) : null;
    return list?.localName === 'datalist' ? (list as HTMLDataListElement) : null;
  }

  set list(id: string | null | undefined) {
    writeAttribute(this, 'list', id ?? null);
  }

  /** Adds so many steps to a number or date. */
  stepUp(steps = 1): void {
    this.#change((input) => input.stepUp(steps));
  }

  /** Takes so many steps from a number or date. */
  stepDown(steps = 1): void {
    this.#change((input) => input.stepDown(steps));
  }

  /** Opens the browser's picker for a date, a time or a `list`. */
  showPicker(): void {
    this.#input.showPicker();
  }

  /** With no `<input>` of its own yet, a spare one does the sums. */
  get #input(): HTMLInputElement {
    const { currentField: field, type, min, max, step, value } = this;
    if (field instanceof HTMLInputElement) return field;
    return Object.assign(document.createElement('input'), { type, min, max, step, value });
  }

  #change(change: (input: HTMLInputElement) => void): void {
    const input = this.#input;
    change(input);
    this.value = input.value;
  }
}
