import { fieldOf } from '../../search/data/items.js';
import { warn } from '../dom/warn.js';

interface ChoiceHost extends HTMLElement {
  value: string;
  valueField: string;
}

/** The chosen item of a search, and what a form gets for it. */
export class Choice<Item> {
  readonly #host: ChoiceHost;
  #item: Item | null = null;
  /** After Back the item itself is gone, but what it submitted is not. */
  #restored = '';

  constructor(host: ChoiceHost) {
    this.#host = host;
  }

  get item(): Item | null {
    return this.#item;
  }

  set item(item: Item | null) {
    this.#item = item;
    this.#restored = '';
  }

  /** The text or, with `value-field`, that field of the item. */
  get formValue(): string {
    const { value, valueField } = this.#host;
    const item = this.#item;
    if (!valueField) return value;
    if (item === null) return this.#restored;
    const field = typeof item === 'object' ? fieldOf(item, valueField) : `${item}`;
    if (!field) warn(this.#host, `the choice has no "${valueField}" for value-field`);
    return field;
  }

  /** What the browser keeps for `restore`. */
  get formState(): string {
    return JSON.stringify([this.#host.value, this.formValue]);
  }

  restore(state: string): void {
    const [text, formValue] = JSON.parse(state);
    this.#host.value = text;
    this.#restored = formValue;
  }
}
