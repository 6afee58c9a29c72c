import { isEnabled } from '../../controllers/native-control/option-item.js';
import type { OptionSource } from './option-source.js';
import { isPlaceholder } from './placeholder.js';
import type { Choice, SelectedOptions } from './selected-options.js';
import { plainTitle } from './titles.js';

/** Where what is chosen is kept. */
export type ChoiceStore<Item> = Pick<
  SelectedOptions<Item>,
  'options' | 'chosen' | 'choices' | 'write' | 'reset'
>;

/** What is known of the items that may be chosen. */
export type ItemLookup<Item> = Pick<
  OptionSource<Item>,
  'known' | 'hasData' | 'isComplete' | 'choiceOf' | 'isDisabled'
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
  isCreated: true,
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
  /** The last `choices`, and what they were worked out from. */
  #read?: { from: unknown[]; choices: Choice<Item>[] };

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
    const from = [choices, options, this.#items.hasData && this.#items.known];
    if (!this.#read?.from.every((it, i) => it === from[i])) {
      const real = choices.filter(({ option }) => !isPlaceholder(option, options));
      this.#read = { from, choices: real.map((choice) => this.#withItem(choice)) };
    }
    return this.#read.choices;
  }

  /** How many more may be chosen, with `multiple`. */
  get room(): number {
    return Math.max(0, (this.#settings.maxItems() ?? Infinity) - this.choices.length);
  }

  /** The empty first option, if there is one. */
  get placeholder(): HTMLOptionElement | undefined {
    const { options } = this.#store;
    return isPlaceholder(options[0], options) ? options[0] : undefined;
  }

  /** Whether no more may be chosen. */
  get isFull(): boolean {
    return this.#settings.isMultiple() && this.room === 0;
  }

  setValues(values: string[]): void {
    // An empty value means no choice, unless an option has it.
    const kept = values.filter((it) => it || this.#store.options.some((option) => !option.value));
    this.setChoices(kept.map((it) => this.#past.get(it) ?? { value: it }));
  }

  setChoices(choices: Choice<Item>[]): void {
    for (const choice of this.choices) {
      if (!choice.option && choice.title) this.#past.set(choice.value, choice);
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
      !option && item === undefined && this.#namesakesOf(value).length > 0;
    if (this.#store.choices.some(isUnnamed)) this.#store.write(this.choices);
  }

  /** The user cannot remove a chip whose option is disabled. */
  isLocked({ option, item }: Choice<Item>): boolean {
    if (!this.#settings.isMultiple()) return false;
    return (!!option && !isEnabled(option)) || (item !== undefined && this.#items.isDisabled(item));
  }

  /** Whether a text's value would be taken for another item's. */
  isTaken(text: string): boolean {
    const { known } = this.#items;
    const earlier = [...this.#store.options, ...this.choices, ...this.#past.values()];
    const isOthers = (it: { value: string; isCreated?: boolean }) =>
      it.value === text && !it.isCreated;
    return known.withValue(text).length > 0 || earlier.some(isOthers);
  }

  hasTitle(text: string): boolean {
    const wanted = plainTitle(text);
    return this.choices.some(({ title, value }) => plainTitle(title ?? value) === wanted);
  }

  /** Makes them the choice or, with `multiple`, adds as many as there is room for. */
  add(choices: Choice<Item>[]): void {
    if (!this.#settings.isMultiple()) return this.#edit('added', choices, choices);
    const added = choices.slice(0, this.room);
    if (added.length) this.#edit('added', added, [...this.choices, ...added]);
  }

  /** Adds the one item whose whole title is this text, if there is room for it. */
  addTitled(text: string): void {
    const [item, namesake] = this.hasTitle(text) ? [] : this.#items.known.withTitle(text);
    if (item !== undefined && namesake === undefined && !this.#items.isDisabled(item))
      this.add([this.#items.choiceOf(item)]);
  }

  remove(removed: Choice<Item>[]): void {
    const options = new Set(removed.map(({ option }) => option));
    const values = new Set(removed.flatMap(({ option, value }) => (option ? [] : value)));
    const goes = (it: Choice<Item>) =>
      ((!!it.option && options.has(it.option)) || values.has(it.value)) && !this.isLocked(it);
    const { choices } = this;
    this.#edit(
      'removed',
      choices.filter(goes),
      choices.filter((it) => !goes(it)),
    );
  }

  clear(): void {
    if (this.#settings.isMultiple()) return this.remove(this.choices);
    const option = this.placeholder;
    this.#edit('removed', this.choices, option ? [{ value: '', option }] : []);
  }

  #namesakesOf(value: string): Item[] {
    return this.#items.hasData ? this.#items.known.withValue(value) : [];
  }

  /** Two items may share an id, so the one that was picked comes first, and then one of its title. */
  #withItem(choice: Choice<Item>): Choice<Item> {
    const { item: picked, option } = choice;
    if (choice.isCreated) return choice;
    // An option's item may be out of date, and is made anew from it.
    if (option && !this.#items.hasData) return { value: choice.value, title: choice.title, option };
    const [found, ...others] = this.#namesakesOf(choice.value).map((item) => ({
      ...this.#items.choiceOf(item),
      option,
    }));
    if (picked === undefined) return found ?? choice;
    const own = { ...choice, title: this.#items.choiceOf(picked).title };
    if (!found) return own;
    const all = [found, ...others];
    const same =
      all.find(({ item }) => item === picked) ?? all.find(({ title }) => title === own.title);
    // Local data that has one item with the id has renamed it. A server may have left the picked one out.
    return same ?? (this.#items.isComplete && !others.length ? found : own);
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
