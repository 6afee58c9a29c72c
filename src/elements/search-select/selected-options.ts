import { isEnabled, titleOfOption } from '../../controllers/native-control/option-item.js';
import { plainTitle } from './titles.js';
import { unwatchOptions, watchOptions } from './option-watch.js';

/** What can be chosen, or has been. */
export interface Choice<Item = unknown> {
  value: string;
  /** Unknown for a value that was set before its item arrived. */
  title?: string;
  item?: Item;
  /** The page's own option for it, if there is one. */
  option?: HTMLOptionElement;
  /** Whether it is the user's text, and so no item whose id happens to read the same. */
  isCreated?: boolean;
}

export interface SelectedOptionsSettings {
  /** The page's `<select>`, if the host wraps one. */
  select(): HTMLSelectElement | null;
  isMultiple(): boolean;
  /** Whether choices keep the order in which they were written. */
  isOrdered(): boolean;
  /** Whether a bare one takes its first option while none is selected, as a `<select>` does. */
  takesFirst(): boolean;
  /** Code has set an option's `selected`. */
  onChange(): void;
}

/** On the option itself, since a page cache may copy it. */
const LENT = 'data-attune-choice';
const CHANGES = { subtree: true, childList: true, characterData: true };
const ATTRIBUTES = ['value', 'label', 'selected', 'disabled', 'hidden', 'data-subtitle'];

const isLent = (option: Element): boolean => option.hasAttribute(LENT);

function selectOnly(select: HTMLSelectElement, options: Set<HTMLOptionElement>): void {
  select.selectedIndex = -1;
  for (const option of options) option.selected = true;
}

/**
 * What is chosen in a select. Each option's own `selected` holds that, so the page and its libraries
 * see what they would without us. A choice for which the page has no option is lent one.
 */
export class SelectedOptions<Item> {
  readonly #host: Element;
  readonly #settings: SelectedOptionsSettings;
  /** Where a bare select keeps the options that it lends. */
  readonly #shelf = document.createElement('div');
  /** What is known of each option that has been written, beside its own text. */
  readonly #written = new WeakMap<Element, Choice<Item>>();
  readonly #observer = new MutationObserver((records) => this.#markStale(records));
  #options: HTMLOptionElement[] = [];
  #chosen: HTMLOptionElement[] = [];
  #ranks = new Map<HTMLOptionElement, number>();
  /** The last reading. Thousands may be chosen, and each render asks many times. */
  #read?: { chosen: readonly HTMLOptionElement[]; choices?: Choice<Item>[] };
  #isStale = true;
  #isWriting = false;

  constructor(host: Element, settings: SelectedOptionsSettings) {
    this.#host = host;
    this.#settings = settings;
    this.#observer.observe(host, { ...CHANGES, attributeFilter: ATTRIBUTES, attributes: true });
  }

  /** The page's options. The array is a new one whenever they have changed. */
  get options(): readonly HTMLOptionElement[] {
    this.#sync();
    return this.#options;
  }

  /** The array is the same one for as long as they are. */
  get chosen(): readonly HTMLOptionElement[] {
    this.#sync();
    const { select, isMultiple, isOrdered } = this.#settings;
    const native = select()?.selectedOptions;
    const own = isMultiple() ? this.#chosen : this.#chosen.slice(-1);
    // Its iterator takes several times as long.
    let chosen: HTMLOptionElement[] = native ? Array.prototype.slice.call(native) : own;
    const rankOf = (option: HTMLOptionElement) => this.#ranks.get(option) ?? this.#ranks.size;
    if (isOrdered()) chosen = chosen.toSorted((a, b) => rankOf(a) - rankOf(b));
    const last = this.#read?.chosen;
    if (last?.length !== chosen.length || last.some((option, i) => option !== chosen[i]))
      this.#read = { chosen };
    return this.#read!.chosen;
  }

  /** Likewise. */
  get choices(): Choice<Item>[] {
    const { chosen } = this;
    return (this.#read!.choices ??= chosen.map((option) => {
      const written = this.#written.get(option);
      const own = { value: option.value, title: titleOfOption(option) };
      return isLent(option)
        ? (written ?? own)
        : Object.assign(own, { option, item: written?.item });
    }));
  }

  /** Makes these the only ones chosen. */
  write(choices: readonly Choice<Item>[]): void {
    const select = this.#settings.select();
    const byValue = new Map<string, HTMLOptionElement>();
    if (choices.some((it) => !it.option)) {
      for (const option of [...this.#lent, ...this.options.toReversed()])
        byValue.set(option.value, option);
    }
    const wanted = new Set(
      choices.map((choice) => {
        const option = choice.option ?? this.#optionFor(choice, byValue.get(choice.value));
        byValue.set(choice.value, option);
        this.#describe(option, choice);
        return option;
      }),
    );
    this.#isWriting = true;
    const before = this.#lent;
    for (const option of before) if (!wanted.has(option)) option.remove();
    // A bound array keeps its order, as far as the page's options do not say otherwise.
    const lent = [...wanted].filter(isLent);
    const kept = before.filter((option) => wanted.has(option));
    const from = lent.findIndex((option, i) => option !== kept[i]);
    const added = new DocumentFragment();
    for (const option of from < 0 ? [] : lent.slice(from)) added.append(option);
    if (added.firstChild) (select ?? this.#shelf).append(added);
    if (select) selectOnly(select, wanted);
    else {
      for (const option of this.#chosen) option.selected = wanted.has(option);
      for (const option of wanted) option.selected = true;
    }
    this.#isWriting = false;
    this.#ranks = new Map([...wanted].map((option, rank) => [option, rank]));
    this.#read = undefined;
    if (!select) this.#readChosen();
  }

  /** Goes back to the options that are marked `selected`. A `<select>` has done that by itself. */
  reset(): void {
    const select = this.#settings.select();
    const options = this.options;
    const saved = options.filter((option) => option.defaultSelected);
    const takesFirst = select ? select.size < 2 : this.#settings.takesFirst();
    const single = saved.at(-1) ?? (takesFirst && options.find(isEnabled));
    const wanted = this.#settings.isMultiple() ? saved : single ? [single] : [];
    if (!select || this.#lent.length) this.#writeOptions(wanted);
    this.#ranks.clear();
  }

  /** Whether a change that is heard now is our own, and only half done. */
  get isWriting(): boolean {
    return this.#isWriting;
  }

  get #lent(): HTMLOptionElement[] {
    const holder = this.#settings.select() ?? this.#shelf;
    return [...holder.querySelectorAll<HTMLOptionElement>(`[${LENT}]`)];
  }

  /** `namesake` is the option that has its value, if one does. */
  #optionFor(choice: Choice<Item>, namesake?: HTMLOptionElement): HTMLOptionElement {
    const { value, isCreated } = choice;
    const isAnothers =
      isCreated &&
      namesake &&
      !isLent(namesake) &&
      plainTitle(titleOfOption(namesake)) !== plainTitle(value);
    if (namesake && !isAnothers) return namesake;
    const option = Object.assign(document.createElement('option'), { value, text: value });
    option.toggleAttribute(LENT, true);
    return option;
  }

  #describe(option: HTMLOptionElement, choice: Choice<Item>): void {
    const described =
      choice.title === undefined ? { ...this.#written.get(option), ...choice } : choice;
    this.#written.set(option, described);
    if (isLent(option) && described.title && described.title !== option.text)
      option.text = described.title;
  }

  #writeOptions(options: HTMLOptionElement[]): void {
    this.write(
      options.map((option) => ({
        value: option.value,
        option: isLent(option) ? undefined : option,
      })),
    );
  }

  #readChosen(): void {
    this.#chosen = [...this.#options, ...this.#lent].filter((option) => option.selected);
  }

  #markStale(records: MutationRecord[]): void {
    const isOurs = (node: Node) => node instanceof Element && isLent(node);
    this.#isStale ||= records.some(({ type, target, addedNodes, removedNodes }) => {
      if (type === 'attributes') return target.nodeName.startsWith('OPT') && !isOurs(target);
      if (type === 'characterData') return true;
      return !isOurs(target) && ![...addedNodes, ...removedNodes].every(isOurs);
    });
  }

  #sync(): void {
    this.#markStale(this.#observer.takeRecords());
    if (!this.#isStale || this.#isWriting) return;
    this.#isStale = false;
    this.#read = undefined;
    const select = this.#settings.select();
    const selector = select
      ? `option:not([${LENT}])`
      : ':scope > option, :scope > optgroup > option';
    unwatchOptions(this.#options);
    this.#options = [...(select ?? this.#host).querySelectorAll<HTMLOptionElement>(selector)];
    watchOptions(this.#host, this.#options, () => this.#optionSet());
    if (!select) this.#settleBare();
    this.#handOver();
  }

  #optionSet(): void {
    if (this.#isWriting) return;
    if (!this.#settings.select()) this.#settleBare();
    this.#settings.onChange();
  }

  /** Does what a `<select>` does when its options change: the newest selected wins, or else the first. */
  #settleBare(): void {
    const before = this.#chosen;
    this.#readChosen();
    if (this.#settings.isMultiple()) return;
    const isKept =
      before.some(isLent) && this.#options.some(({ value }) => value === before[0].value);
    const newest = isKept ? undefined : this.#chosen.findLast((option) => !before.includes(option));
    const first =
      !this.#chosen.length && this.#settings.takesFirst() && this.#options.find(isEnabled);
    const single = newest ?? (first || (isKept && before[0]));
    if (single) this.#writeOptions([single]);
  }

  /** A lent option gives way to the page's own for the same value, and follows a late `<select>`. */
  #handOver(): void {
    const early = this.#settings.select() ? [...this.#shelf.children] : [];
    if (!early.length && !this.#lent.length) return;
    const choices = early.length ? early.map((it) => this.#written.get(it)!) : this.choices;
    for (const option of early) option.remove();
    this.write(choices);
  }
}
