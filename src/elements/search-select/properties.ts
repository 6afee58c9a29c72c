import { property } from 'lit/decorators/property.js';
import { isSame } from '../../actions/ordered-saving.js';
import { itemOfOption } from '../../controllers/native-control/option-item.js';
import { warn } from '../../dom/warn.js';
import { boundValueOf, hasValueModel } from '../../interop/vue.js';
import { numericIdOf } from '../../search/data/items.js';
import { includeComboboxSettings, type ComboboxSettings } from '../base/combobox/settings.js';
import { SavingField } from '../base/field/saving-field.js';
import { count, setting } from '../base/settings.js';
import type { Observable } from '../../timing/observable.js';
import type { SelectModel } from './select-model.js';

/** Makes an item of a text. It may refuse by throwing a message. */
export type ItemCreator<Item = unknown> = (
  text: string,
  context: { signal: AbortSignal },
) => Item | string | PromiseLike<Item | string> | Observable<Item | string>;

export interface SelectProperties<Item, Events> extends ComboboxSettings<Item> {}

/** The settings and the value of `<search-select>`, apart from its behaviour. */
@includeComboboxSettings({ valueField: 'id', minLength: 0 })
export abstract class SelectProperties<Item, Events> extends SavingField<
  string | string[],
  Events
> {
  /** Lets several be chosen, which show as chips. A wrapped `<select>` says so itself. */
  @setting({ type: Boolean }) multiple = false;

  /** The most that the user may choose, with `multiple`. */
  @setting({ attribute: 'max-items', parse: count }) maxItems: number | undefined = undefined;

  /** Adds a button that removes the choice. The Delete key does the same. */
  @setting({ type: Boolean }) clearable = false;

  /** Offers the typed text as a new choice. With `multiple`, a comma ends one. */
  @setting({ type: Boolean }) creatable = false;

  /** Makes it creatable, and gives the item for a new text: `(text) => item`, or a promise. It may refuse by throwing a message. */
  @setting({ attribute: false }) createItem: ItemCreator<Item> | undefined = undefined;

  /** Makes it creatable, and adds the typed text also when the field is left. */
  @setting({ type: Boolean, attribute: 'create-on-blur' }) createOnBlur = false;

  /** Tab chooses the active row, as it moves on. */
  @setting({ type: Boolean, attribute: 'select-on-tab' }) selectOnTab = false;

  /** Adds a row that chooses all that the filter shows, with `multiple`. */
  @setting({ type: Boolean, attribute: 'select-all' }) selectAll = false;

  /** The filter stays after a pick, with `multiple`. */
  @setting({ type: Boolean, attribute: 'keep-query' }) keepQuery = false;

  /** The most chips that show. A button such as "+2" stands for the rest. */
  @setting({ attribute: 'max-chips', parse: count }) maxChips: number | undefined = undefined;

  /** Keeps and posts the values in the order that they were chosen, not that of the options. */
  @setting({ type: Boolean }) ordered = false;

  /** The choice is shown and posted, but the user cannot change it. */
  @setting({ type: Boolean, reflectNow: true }) readonly = false;

  /** Shown while nothing is chosen. Default: the text of an empty first option. */
  @setting() placeholder = '';

  /** @internal */
  protected abstract readonly model: SelectModel<Item>;

  /** The values that code has given as numbers, whose items may be on a server. */
  #numbers = new Set<unknown>();

  /** The chosen value, never the text. With `multiple`, the first, but for Vue's `v-model`, which gets them all. Setting it fires no event. */
  @property({ attribute: false })
  get value(): string {
    const isList = this.isMultiple && hasValueModel(this);
    return isList ? (this.typedValue as string) : (this.values[0] ?? '');
  }

  set value(value: string | number) {
    this.values = [value ?? ''].flat();
  }

  /** The chosen values. Setting it fires no event. */
  @property({ attribute: false })
  get values(): string[] {
    return this.model.values;
  }

  set values(values: readonly (string | number)[] | null | undefined) {
    if (values != null && !Array.isArray(values))
      warn(this, 'values must be an array; ignoring it');
    else {
      const given = (values ?? []).map(String);
      // A binding gives back the value that it has just been told of.
      if (!isSame(given.filter(Boolean), this.model.values.filter(Boolean))) this.valueReplaced();
      this.#numbers = new Set(values?.filter((value) => typeof value === 'number'));
      this.model.setValues(given);
    }
    this.valueSet();
  }

  /** The value at first, and after a form reset. `<option selected>` does as well. */
  @property({ attribute: 'value' })
  get defaultValue(): string {
    return this.model.defaultValue ?? '';
  }

  set defaultValue(value: string | null) {
    this.model.defaultValue = value == null ? null : `${value}`;
    this.model.reset();
    this.valueSet();
  }

  /** The chosen items. For a value whose item has yet to arrive, that is the value itself. */
  get selectedItems(): Item[] {
    return this.model.choices.map(
      ({ item, option, value }) => item ?? ((option ? itemOfOption(option) : value) as Item),
    );
  }

  /** Removes the choice as the user would, with `input` and `change`. */
  clear(): void {
    this.model.clear();
  }

  /** @internal */
  get isCreatable(): boolean {
    return this.creatable || this.createOnBlur || !!this.createItem;
  }

  /** @internal What a form's `values` has for it: each id in its own type. */
  get typedValue(): unknown {
    const ids = this.model.choices.map(({ item, option, value }) => {
      const id = numericIdOf(item, this.valueField || 'id') ?? (option && boundValueOf(option));
      if (id !== undefined && id !== value) return id;
      return value && this.#numbers.has(+value) ? +value : value;
    });
    return this.isMultiple ? ids : (ids[0] ?? this.values[0] ?? null);
  }

  /** @internal */
  protected abstract get isMultiple(): boolean;

  /** @internal Code or a reset is about to give it another value. */
  protected abstract valueReplaced(): void;

  /** @internal */
  protected showValue(value: string | string[]): void {
    this.model.setValues([value].flat());
  }

  /** @internal */
  protected showDefault(): void {
    this.valueReplaced();
    this.model.reset();
  }

  /** @internal */
  protected override restoreSaved(state: string): void {
    this.model.setChoices(JSON.parse(state));
    this.valueSet();
  }
}
