import { plainTitle, type OptionSource } from './option-source.js';
import { isPlaceholder } from './placeholder.js';
import type { Choice, SelectedOptions } from './selected-options.js';

/** Where what is chosen is kept. */
export type ChoiceStore<Item> = Pick<
  SelectedOptions<Item>,
  'options' | 'chosen' | 'choices' | 'write' | 'reset'
>;

/** What is known of the items that may be chosen. */
export type ItemLookup<Item> = Pick<
  OptionSource<Item>,
  'withValue' | 'withTitle' | 'choiceOf' | 'isDisabled'
>;

/** What the user has done. */
export interface ValueEdit<Item> {
  kind: 'added' | 'removed';
  choices: Choice<Item>[];
  /** It is not, if they have chosen what was chosen already. */
  isChange: boolean;
}

export interface SelectModelSettings<Item> {
  isMultiple(): boolean;
  maxItems(): number | undefined;
  onEdit(edit: ValueEdit<Item>): void;
}

/** The choice for a text that is no item's title. */
export const createdChoice = <Item>(text: string): Choice<Item> => ({
  value: text,
  title: text,
  item: text as Item,
});

/** The value of a `<search-select>`, and each change that code or the user makes to it. */
export class SelectModel<Item> {
  /** What a reset brings back, in place of the options that are marked `selected`. */
  defaultValue: string | null = null;
  /** Whether it has been given a value since the last reset. */
  isDirty = false;
  readonly #store: ChoiceStore<Item>;
  readonly #items: ItemLookup<Item>;
  readonly #settings: SelectModelSettings<Item>;
  /** What a failed save may have to show again, when a server's list has moved on. */
  readonly #past = new Map<string, Choice<Item>>();

  constructor(
    store: ChoiceStore<Item>,
    items: ItemLookup<Item>,
    settings: SelectModelSettings<Item>,
  ) {
    this.#store = store;
    this.#items = items;
    this.#settings = settings;
  }

  get values(): string[] {
    return this.#store.chosen.map(({ value }) => value);
  }

  /** What is chosen, with all that is known of it. A placeholder option is no choice. */
  get choices(): Choice<Item>[] {
    const { choices, options } = this.#store;
    return choices
      .filter(({ option }) => !isPlaceholder(option, options))
      .map((choice) => {
        const item = this.#items.withValue(choice.value);
        return item === undefined
          ? choice
          : { ...this.#items.choiceOf(item), option: choice.option };
      });
  }

  /** The empty first option, if there is one. */
  get placeholder(): HTMLOptionElement | undefined {
    const { options } = this.#store;
    return isPlaceholder(options[0], options) ? options[0] : undefined;
  }

  /** Whether no more may be chosen. */
  get isFull(): boolean {
    return this.#settings.isMultiple() && this.#room === 0;
  }

  setValues(values: string[]): void {
    // An empty value means no choice, unless an option has it.
    const kept = values.filter((it) => it || this.#store.options.some((option) => !option.value));
    this.setChoices(kept.map((it) => this.#past.get(it) ?? { value: it }));
  }

  setChoices(choices: Choice<Item>[]): void {
    for (const { value, title, item, option } of this.choices) {
      if (!option && title) this.#past.set(value, { value, title, item });
    }
    this.isDirty = true;
    this.#store.write(choices);
  }

  reset(): void {
    if (this.defaultValue === null) this.#store.reset();
    else this.setValues([this.defaultValue]);
    this.isDirty = false;
  }

  /** Keeps what has been learnt of a choice, since a server's next list may not have it. */
  rememberItems(): void {
    const isUnnamed = ({ item, option, value }: Choice<Item>) =>
      !option && item === undefined && this.#items.withValue(value) !== undefined;
    if (this.#store.choices.some(isUnnamed)) this.#store.write(this.choices);
  }

  /** Makes them the choice or, with `multiple`, adds them to it. */
  add(added: Choice<Item>[]): void {
    this.#edit('added', added, this.#settings.isMultiple() ? [...this.choices, ...added] : added);
  }

  /** Adds the one item whose whole title is this text, if there is room for it. */
  addTitled(text: string): void {
    const choice = !this.isFull && !this.#hasChosen(text) && this.#choiceTitled(text);
    if (choice) this.add([choice]);
  }

  /** Adds each text of a list. Gives back those for which there was no room, or no right. */
  addList(list: string): string[] {
    const texts = new Map(list.split(/[,\r\n]/).map((text) => [plainTitle(text), text.trim()]));
    const fresh = [...texts.values()].filter((text) => text && !this.#hasChosen(text));
    const isBarred = (text: string) =>
      this.#items.withTitle(text).some((item) => this.#items.isDisabled(item));
    const taken = fresh.filter((text) => !isBarred(text)).slice(0, this.#room);
    if (taken.length)
      this.add(taken.map((text) => this.#choiceTitled(text) ?? createdChoice(text)));
    return fresh.filter((text) => !taken.includes(text));
  }

  remove(removed: Choice<Item>): void {
    const isRemoved = ({ option, value }: Choice<Item>) =>
      option && removed.option ? option === removed.option : value === removed.value;
    this.#edit(
      'removed',
      [removed],
      this.choices.filter((choice) => !isRemoved(choice)),
    );
  }

  clear(): void {
    const option = this.#settings.isMultiple() ? undefined : this.placeholder;
    this.#edit('removed', this.choices, option ? [{ value: '', option }] : []);
  }

  get #room(): number {
    return Math.max(0, (this.#settings.maxItems() ?? Infinity) - this.choices.length);
  }

  #choiceTitled(text: string): Choice<Item> | undefined {
    const [item, namesake] = this.#items.withTitle(text);
    if (item === undefined || namesake !== undefined || this.#items.isDisabled(item))
      return undefined;
    return this.#items.choiceOf(item);
  }

  #hasChosen(text: string): boolean {
    return this.choices.some(({ title, value }) => plainTitle(title ?? value) === plainTitle(text));
  }

  #edit(kind: ValueEdit<Item>['kind'], choices: Choice<Item>[], result: Choice<Item>[]): void {
    const before = this.#store.chosen;
    this.setChoices(result);
    const after = this.#store.chosen;
    const isChange =
      after.length !== before.length || after.some((option, i) => option !== before[i]);
    this.#settings.onEdit({ kind, choices, isChange });
  }
}
