import { warn } from '../../dom/warn.js';
import { idOf, numericIdOf, titleOf, type ItemPaths } from '../../search/data/items.js';

interface ChosenItemHost extends HTMLElement, ItemPaths {
  value: string;
  valueField: string;
}

/** The chosen item of a search, and what a form gets for it. */
export class ChosenItem<Item> {
  readonly #host: ChosenItemHost;
  #item: Item | null = null;
  /** After Back the item itself is gone, but what it submitted is not. */
  #restored = '';
  /** Whether the text has changed since an item was last given, or refused. */
  #isUndecided = false;

  constructor(host: ChosenItemHost) {
    this.#host = host;
  }

  get item(): Item | null {
    return this.#item;
  }

  set item(item: Item | null) {
    this.#item = item;
    this.#restored = '';
    this.#isUndecided = false;
  }

  /** Whether the form wants a choice, and the text may yet turn out to be the title of one. */
  get seeksTitle(): boolean {
    return this.#isUndecided && !!this.#host.valueField && !!this.#host.value.trim();
  }

  textChanged(): void {
    this.item = null;
    this.#isUndecided = true;
  }

  /** Takes the one item among `found` whose whole title is the text. Tells whether there was one. */
  takeByTitle(found: Item[]): boolean {
    const plain = (text: string) => text.trim().normalize().toLowerCase();
    const text = plain(this.#host.value);
    const [item, namesake] = found.filter((it) => plain(titleOf(it, this.#host)) === text);
    if (item === undefined || namesake !== undefined) return false;
    this.item = item;
    return true;
  }

  /** The text or, with `value-field`, that field of the item. */
  get formValue(): string {
    const { value, valueField } = this.#host;
    const item = this.#item;
    if (!valueField) return value;
    if (item === null) return this.#restored;
    const { id = '', problem } = idOf(item, valueField);
    if (!id) warn(this.#host, problem ?? `the choice has no "${valueField}" for value-field`);
    return id;
  }

  /** The same in the id's own type, or null for no choice. */
  get typedValue(): string | number | null {
    const { valueField } = this.#host;
    if (!valueField) return this.formValue;
    return numericIdOf(this.#item, valueField) ?? (this.formValue || null);
  }

  /** What the browser keeps for `restore`. */
  get formState(): string {
    return JSON.stringify([this.#host.value, this.formValue]);
  }

  restore(state: string): void {
    const [text, formValue] = JSON.parse(state);
    this.#host.value = text;
    this.item = null;
    this.#restored = formValue;
  }
}
