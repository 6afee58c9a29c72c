import { withDeadline } from '../../timing/deadline.js';
import type { KnownItems } from './known-items.js';
import type { OptionSource } from './option-source.js';
import { createdChoice, type SelectModel } from './select-model.js';
import type { Choice } from './selected-options.js';
import { isNumber, plainTitle, splitList } from './titles.js';

/** Texts that could not be added, and what the page has said of that, if anything. */
export interface Refusal {
  texts: string[];
  message?: string;
}

export interface TextEntrySettings<Item> {
  isMultiple(): boolean;
  isCreatable(): boolean;
  creator(): ((text: string, context: { signal: AbortSignal }) => unknown) | undefined;
  timeout(): number;
  /** `pending` has changed. */
  onChange(): void;
  onRefusal(refusal: Refusal): void;
  source: Pick<OptionSource<Item>, 'known' | 'isComplete' | 'lookUp' | 'choiceOf' | 'isDisabled'>;
}

/** A failed connection or a mistake in code says nothing that a user could act on. */
function messageOf(error: unknown): string | undefined {
  if (typeof error === 'string') return error;
  const isTechnical =
    error instanceof TypeError || error instanceof DOMException || error instanceof SyntaxError;
  return isTechnical ? undefined : (error as Partial<Error> | undefined)?.message;
}

/** Turns what the user has typed or pasted into choices: items of those titles, or new ones. */
export class TextEntry<Item> {
  /** The texts that are being looked up or created. */
  pending: string[] = [];
  readonly #model: SelectModel<Item>;
  readonly #settings: TextEntrySettings<Item>;
  #work = new AbortController();

  constructor(model: SelectModel<Item>, settings: TextEntrySettings<Item>) {
    this.#model = model;
    this.#settings = settings;
  }

  /** Adds one text, commas and all. `isSearched` says that the items for it have come. */
  addText(text: string, isSearched: boolean): Promise<void> {
    if (!this.#settings.isMultiple() && !this.#isPending(text)) this.cancel();
    return this.#enter(() => [text], isSearched);
  }

  addList(list: string): Promise<void> {
    return this.#enter((known) => splitList(list, (it) => known.withTitle(it).length > 0), false);
  }

  /** Waits only where it has to, for a server or a file. */
  async #enter(textsBy: (known: KnownItems<Item>) => string[], isSearched: boolean): Promise<void> {
    const { source } = this.#settings;
    const { signal } = this.#work;
    // Its whole list tells whether a server goes by numbers.
    const asksAll = !this.#settings.creator() && textsBy(source.known).some(isNumber);
    if (source.isComplete || (isSearched && !asksAll))
      return this.#add(textsBy(source.known), source.known);
    const parts = this.#fresh(textsBy(source.known));
    this.#begin(parts);
    const known = await source
      .lookUp(asksAll ? [...parts, ''] : parts, signal)
      .catch(() => source.known);
    if (signal.aborted) return;
    this.#end(parts);
    await this.#add(textsBy(known), known);
  }

  /** Drops whatever is pending, as for a value that has been set since. */
  cancel(): void {
    if (!this.pending.length) return;
    this.#work.abort();
    this.#work = new AbortController();
    this.pending = [];
    this.#settings.onChange();
  }

  #isPending(text: string): boolean {
    return this.pending.some((it) => plainTitle(it) === plainTitle(text));
  }

  #fresh(texts: string[]): string[] {
    return texts.filter((text) => !this.#model.hasTitle(text) && !this.#isPending(text));
  }

  async #add(texts: string[], known: KnownItems<Item>): Promise<void> {
    const { source, creator, isCreatable, isMultiple } = this.#settings;
    const choices: Choice<Item>[] = [];
    const created: string[] = [];
    const refused: string[] = [];
    const room = isMultiple() ? this.#model.room - this.pending.length : 1;
    for (const text of this.#fresh(texts)) {
      const [item, namesake] = known.withTitle(text);
      const isNew = item === undefined && isCreatable();
      if (choices.length + created.length >= room) refused.push(text);
      else if (isNew && creator()) created.push(text);
      else if (isNew && !this.#mayBeId(text, known)) choices.push(createdChoice(text));
      else if (item === undefined || namesake !== undefined || source.isDisabled(item))
        refused.push(text);
      else choices.push(source.choiceOf(item));
    }
    if (choices.length) this.#model.add(choices);
    if (refused.length) this.#settings.onRefusal({ texts: refused });
    await Promise.all(created.map((text) => this.#create(text)));
  }

  /** Whether it would be posted for an item that has it as its id. A server has more than have come. */
  #mayBeId(text: string, known: KnownItems<Item>): boolean {
    if (this.#model.isTaken(text) || known.withValue(text).length) return true;
    return !this.#settings.source.isComplete && isNumber(text) && known.areNumbered;
  }

  async #create(text: string): Promise<void> {
    const { source, creator, timeout, isMultiple, onRefusal } = this.#settings;
    const { signal } = this.#work;
    const create = creator()!;
    this.#begin([text]);
    const { item, error } = await withDeadline(timeout(), signal, (it) =>
      create(text, { signal: it.signal }),
    ).then(
      (item) => ({ item, error: undefined }),
      (error: unknown) => ({ item: undefined, error }),
    );
    if (signal.aborted) return;
    this.#end([text]);
    const choice =
      item == null || source.isDisabled(item) ? undefined : source.choiceOf(item as Item);
    if (choice && isMultiple() && this.#model.values.includes(choice.value)) return;
    if (choice && !this.#model.isFull) this.#model.add([choice]);
    else onRefusal({ texts: [text], message: messageOf(error) });
  }

  #begin(texts: string[]): void {
    this.pending = [...this.pending, ...texts];
    this.#settings.onChange();
  }

  #end(texts: string[]): void {
    this.pending = this.pending.filter((text) => !texts.includes(text));
    this.#settings.onChange();
  }
}
