import { isPlaceholder } from '../../controllers/select/select-form.js';
import { plainTitle } from '../../controllers/select/catalogue.js';
import type { Choice } from '../../controllers/select/selection.js';
import { SelectValue } from './value.js';

/** The changes that a user makes to the value of a `<search-select>`. */
export abstract class SelectChoosing<Item, Events> extends SelectValue<Item, Events> {
  /** @internal The last addition or removal, for screen readers. */
  protected news = '';

  /** Removes the choice as the user would, with `input` and `change`. */
  clear(): void {
    const { options } = this.selection;
    const hasPlaceholder = !this.isMultiple && isPlaceholder(options[0], options);
    const { choices } = this;
    this.#change(hasPlaceholder ? [{ value: '', option: options[0] }] : []);
    this.#announce('itemRemoved', choices);
  }

  /** @internal Whether no more may be chosen. */
  protected get isFull(): boolean {
    return this.isMultiple && this.choices.length >= (this.maxItems ?? Infinity);
  }

  /** @internal Makes them the choice or, with `multiple`, adds them to it. */
  protected addChoices(added: Choice<Item>[]): void {
    this.#change(this.isMultiple ? [...this.choices, ...added] : added);
    this.#announce('itemAdded', added);
    for (const { item } of added) this.emit('item-select' as never, { item } as never);
  }

  /** @internal */
  protected removeChoice(removed: Choice<Item>): void {
    const isRemoved = ({ option, value }: Choice<Item>) =>
      option && removed.option ? option === removed.option : value === removed.value;
    this.#change(this.choices.filter((choice) => !isRemoved(choice)));
    this.#announce('itemRemoved', [removed]);
  }

  /** @internal The choice that a text stands for: that of the one item with this title. */
  protected choiceTitled(text: string): Choice<Item> | undefined {
    const [item, namesake] = this.catalogue.withTitle(text);
    if (item === undefined || namesake !== undefined || this.catalogue.isDisabled(item))
      return undefined;
    return this.catalogue.choiceOf(item);
  }

  /** @internal */
  protected hasChosen(text: string): boolean {
    return this.choices.some(({ title, value }) => plainTitle(title ?? value) === plainTitle(text));
  }

  /** @internal Adds each text of a list. Gives back those for which there was no room, or no right. */
  protected addList(list: string): string[] {
    const texts = new Map(list.split(/[,\r\n]/).map((text) => [plainTitle(text), text.trim()]));
    const fresh = [...texts.values()].filter((text) => text && !this.hasChosen(text));
    const isBarred = (text: string) =>
      this.catalogue.withTitle(text).some((item) => this.catalogue.isDisabled(item));
    const room = Math.max(0, (this.maxItems ?? Infinity) - this.choices.length);
    const taken = fresh.filter((text) => !isBarred(text)).slice(0, room);
    if (taken.length)
      this.addChoices(taken.map((text) => this.choiceTitled(text) ?? this.created(text)));
    return fresh.filter((text) => !taken.includes(text));
  }

  /** @internal */
  protected created(text: string): Choice<Item> {
    return { value: text, title: text, item: text as Item };
  }

  #change(choices: Choice<Item>[]): void {
    const before = this.selection.chosen;
    this.showChoices(choices);
    const after = this.selection.chosen;
    this.requestUpdate();
    if (after.length === before.length && after.every((option, i) => option === before[i])) return;
    this.valueEdited();
    this.fireChange();
    this.save();
  }

  #announce(what: 'itemAdded' | 'itemRemoved', choices: Choice<Item>[]): void {
    const query = choices.map(({ title, value }) => title || value).join(', ');
    // A single choice is read out as the text of the field.
    this.news = this.isMultiple && query ? this.words.get(what, { query }) : '';
  }
}
