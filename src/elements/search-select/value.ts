import { property } from 'lit/decorators/property.js';
import type { FormValue } from '../../controllers/form/form-value.js';
import { missingValue, problemOf } from '../../controllers/form/native-problem.js';
import { itemOfOption } from '../../controllers/search/option-item.js';
import type { Catalogue } from '../../controllers/select/catalogue.js';
import { formValueOf, isPlaceholder } from '../../controllers/select/select-form.js';
import { Selection, type Choice } from '../../controllers/select/selection.js';
import { WrappedSelectController } from '../../controllers/select/wrapped-select.js';
import { warn } from '../../controllers/dom/warn.js';
import type { Problem } from '../shared/field/field.js';
import { SelectProperties } from './properties.js';

/** The value of a `<search-select>`, and its part in a form. */
export abstract class SelectValue<Item, Events> extends SelectProperties<Item, Events> {
  /** @internal */
  protected abstract readonly catalogue: Catalogue<Item>;
  /** @internal */
  protected readonly wrapped = new WrappedSelectController(this, {
    attributes: () => ({
      disabled: this.disabled,
      required: this.required,
      multiple: this.multiple,
    }),
    onValue: () => this.selection.isWriting || this.valueSet(),
  });
  /** @internal */
  protected readonly selection: Selection<Item> = new Selection<Item>(this, {
    select: () => this.wrapped.select,
    isMultiple: () => this.isMultiple,
    takesFirst: () => !this.placeholder && !this.catalogue.hasData,
    onChange: () => this.valueSet(),
  });
  #defaultValue: string | null = null;
  /** Whether it has been given a value since the last reset. */
  #isDirty = false;
  /** What a failed save may have to show again, when a server's list has moved on. */
  readonly #past = new Map<string, Choice<Item>>();

  /** The chosen value, never the text. With `multiple`, the first. Setting it fires no event. */
  @property({ attribute: false })
  get value(): string {
    return this.selection.chosen[0]?.value ?? '';
  }

  set value(value: string) {
    this.values = [value ?? ''];
  }

  /** The chosen values. Setting it fires no event. */
  @property({ attribute: false })
  get values(): string[] {
    return this.selection.chosen.map(({ value }) => value);
  }

  set values(values: readonly string[] | null | undefined) {
    if (values != null && !Array.isArray(values))
      warn(this, 'values must be an array; ignoring it');
    else this.showValue((values ?? []).map(String));
    this.valueSet();
  }

  /** The value at first, and after a form reset. `<option selected>` does as well. */
  @property({ attribute: 'value' })
  get defaultValue(): string {
    return this.#defaultValue ?? '';
  }

  set defaultValue(value: string | null) {
    this.#defaultValue = value == null ? null : `${value}`;
    this.showDefault();
    this.valueSet();
  }

  /** The chosen items. For a value whose item has yet to arrive, that is the value itself. */
  get selectedItems(): Item[] {
    return this.choices.map(
      ({ item, option, value }) => item ?? ((option ? itemOfOption(option) : value) as Item),
    );
  }

  /** @internal What is chosen, with all that is known of it. A placeholder option is no choice. */
  protected get choices(): Choice<Item>[] {
    const { choices, options } = this.selection;
    return choices
      .filter(({ option }) => !isPlaceholder(option, options))
      .map((choice) => {
        const item = this.catalogue.withValue(choice.value);
        return item === undefined
          ? choice
          : { ...this.catalogue.choiceOf(item), option: choice.option };
      });
  }

  /** @internal */
  protected get isMultiple(): boolean {
    return this.multiple || this.wrapped.attribute('multiple') !== null;
  }

  /** @internal */
  protected get isRequired(): boolean {
    return this.required || this.wrapped.attribute('required') !== null;
  }

  /** @internal */
  protected override get pageControl(): HTMLSelectElement | null {
    return this.wrapped.select;
  }

  /** @internal */
  protected override get isChildDisabled(): boolean {
    return this.wrapped.attribute('disabled') !== null;
  }

  /** @internal */
  protected get currentValue(): string | string[] {
    return this.isMultiple ? this.values : this.value;
  }

  /** @internal */
  protected get formValue(): FormValue {
    return this.pageControl ? null : formValueOf(this.selection.chosen, this.name);
  }

  /** @internal The browser restores a `<select>` itself, but for the options that we have lent it. */
  protected get savedState(): string | null {
    const { choices } = this.selection;
    if (!this.#isDirty || (this.pageControl && choices.every(({ option }) => option))) return null;
    return JSON.stringify(choices.map(({ value, title }) => ({ value, title })));
  }

  /** @internal */
  protected override restoreSaved(state: string): void {
    this.showChoices(JSON.parse(state));
    this.valueSet();
  }

  /** @internal */
  protected showValue(value: string | string[]): void {
    const values = [value].flat();
    // An empty value means no choice, unless an option has it.
    const kept = values.filter(
      (it) => it || this.selection.options.some((option) => !option.value),
    );
    this.showChoices(kept.map((it) => this.#past.get(it) ?? { value: it }));
  }

  /** @internal */
  protected showChoices(choices: Choice<Item>[]): void {
    for (const { value, title, item, option } of this.choices) {
      if (!option && title) this.#past.set(value, { value, title, item });
    }
    this.#isDirty = true;
    this.selection.write(choices);
  }

  /** @internal */
  protected showDefault(): void {
    if (this.#defaultValue === null) this.selection.reset();
    else this.showValue(this.#defaultValue);
    this.#isDirty = false;
  }

  /** @internal Keeps what has been learnt of a choice, since a server's next list may not have it. */
  protected nameChoices(): void {
    const isUnnamed = ({ item, option, value }: Choice<Item>) =>
      !option && item === undefined && this.catalogue.withValue(value) !== undefined;
    if (this.selection.choices.some(isUnnamed)) this.selection.write(this.choices);
  }

  /** @internal */
  protected findProblem(): Problem | undefined {
    if (this.pageControl) return problemOf(this.pageControl);
    const isEmpty = this.isMultiple ? !this.values.length : !this.choices.length;
    return this.required && isEmpty ? missingValue('select') : undefined;
  }

  /** @internal */
  protected override childrenChanged(): void {
    this.valueSet();
  }
}
