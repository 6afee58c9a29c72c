import { nothing, unsafeCSS, type PropertyValues, type TemplateResult } from 'lit';
import { ListController } from '../../controllers/combobox/list.js';
import { RowWindowController } from '../../controllers/combobox/row-window.js';
import { SearchStatusController } from '../../controllers/combobox/search-status.js';
import { formValueOf, type FormValue } from '../../controllers/form-association/form-value.js';
import { missingValue, problemOf } from '../../controllers/form-association/native-problem.js';
import { textOf } from '../../controllers/native-control/naming.js';
import { isEnabled, titleOfOption } from '../../controllers/native-control/option-item.js';
import type { Attributes } from '../../dom/attributes.js';
import { isComposing } from '../../dom/events.js';
import { hasFocus } from '../../dom/focus.js';
import { submitImplicitly } from '../../dom/forms.js';
import type { States } from '../base/attune-element.js';
import type { Problem } from '../base/field/field.js';
import type { ActionEvents } from '../base/field/saving-field.js';
import { renderSpinner } from '../base/icons.js';
import { enterChips } from './chip-keys.js';
import { FilterController } from './filter.js';
import { ListModel, type SelectRow } from './list-model.js';
import { OptionSource } from './option-source.js';
import { SelectProperties } from './properties.js';
import sheets from './search-select.css?sheets';
import { createdChoice, SelectModel, type ValueEdit } from './select-model.js';
import { SelectedOptions, type Choice } from './selected-options.js';
import { renderSelect } from './template.js';
import { WrappedSelectController } from './wrapped-select.js';

export interface SearchSelectEvents<Item = unknown> extends ActionEvents {
  'item-select': CustomEvent<{ item: Item }>;
  'open-change': CustomEvent<{ open: boolean }>;
  'search-error': CustomEvent<{ error: Error }>;
}

/** So few are quicker to look through than to type for. */
const SHORT_LIST = 10;

/**
 * A `<select>` that can be searched: one choice or several, from options, a file or a server.
 *
 * @tag search-select
 * @slot - `<option>` and `<optgroup>` elements, or a native `<select>` to wrap, with its `<label>`.
 * @slot empty - Replaces "No results".
 * @event {CustomEvent<{ item: unknown }>} item-select - The user chose an item.
 * @event {CustomEvent<{ open: boolean }>} open-change - It opened or closed.
 * @event {CustomEvent<{ error: Error }>} search-error - The data could not be loaded or searched.
 * @csspart surface - The header and the panel together.
 * @csspart header - The field, and the close button of the full-screen view.
 * @csspart field - The box around the text.
 * @csspart outline - A border for the field that can have a gap. Hidden unless a skin shows it.
 * @csspart notch - The gap in the outline, as wide as the label.
 * @csspart values - The chips and the text field.
 * @csspart input - The text field.
 * @csspart chip - Each choice, with `multiple`.
 * @csspart chip-label - A chip's text.
 * @csspart remove - The button that removes a chip.
 * @csspart clear - The button that removes the choice.
 * @csspart control-button - Each small button.
 * @csspart glyph-expand - The arrow at the end of the field.
 * @csspart close - The button that closes the full-screen view.
 * @csspart glyph-back - The arrow in the close button.
 * @csspart close-label - The word in that button.
 * @csspart dialog - The full-screen view.
 * @csspart panel - What opens: the status and the list.
 * @csspart popup - The panel, where it is a card.
 * @csspart status - The loading, empty or error message.
 * @csspart more - That message below the rows, when the next page has failed.
 * @csspart list - The listbox.
 * @csspart group - The rows under one heading.
 * @csspart group-heading - The heading of a group.
 * @csspart option - Each row. It is also `item` or `create`.
 * @csspart item - A row for an item.
 * @csspart create - The row that offers the typed text.
 * @csspart active - The row that Enter would choose.
 * @csspart selected - A row that is chosen.
 * @csspart disabled - A row that cannot be chosen.
 * @csspart mark - Holds the tick of a chosen row.
 * @csspart text - A row's title and subtitle.
 * @csspart title - A row's title.
 * @csspart subtitle - A row's subtitle.
 * @csspart match - The matched letters.
 * @cssstate open - It is open.
 * @cssstate fullscreen - It is open in the full-screen view.
 * @cssstate docked - It is open in the docked view.
 * @cssstate inline - It is open in the inline view.
 * @cssstate closing - It has closed, and stays on show until the skin's motion of `popup` or `dialog` ends.
 * @cssstate showing-fullscreen - The full-screen view is open or closing.
 * @cssstate showing-docked - The docked view is open or closing.
 * @cssstate showing-inline - The inline view is open or closing.
 * @cssstate above - The docked panel is above the field.
 * @cssstate populated - The field holds a choice or text.
 * @cssstate multiple - Several may be chosen.
 * @cssprop --attune-search-max-height - The greatest height of the docked and inline panel.
 */
export class SearchSelect<Item = unknown> extends SelectProperties<Item, SearchSelectEvents<Item>> {
  /** @internal */
  static override styles = [unsafeCSS(sheets.join(''))];

  readonly #wrapped = new WrappedSelectController(this, {
    attributes: () => ({
      disabled: this.disabled,
      required: this.required,
      multiple: this.multiple,
    }),
    onValue: () => this.#selected.isWriting || this.valueSet(),
  });
  readonly #selected: SelectedOptions<Item> = new SelectedOptions<Item>(this, {
    select: () => this.#wrapped.select,
    isMultiple: () => this.isMultiple,
    takesFirst: () => !this.placeholder && !this.#source.hasData,
    onChange: () => this.valueSet(),
  });
  /** @internal */
  protected readonly control: FilterController = new FilterController(this, {
    internals: this.internals,
    attributes: (forwarded) => this.#completeAttributes(forwarded),
    restingText: () => this.#restingText,
    onType: () => this.#typed(),
    onKey: (event) => this.#onKey(event),
    onPaste: (text) => /[,\r\n]/.test(text) && this.#takeList(text),
  });
  readonly #source: OptionSource<Item> = new OptionSource<Item>(this, {
    options: () => this.#selected.options,
    isInUse: () => this.open || this.firstUse.hasBegun,
    query: () => (this.open ? this.control.query : undefined),
    isComposing: () => this.control.isComposing,
    timeout: () => this.givenTimeout,
    onError: (error) => this.emit('search-error', { error }),
  });
  /** @internal */
  protected readonly model: SelectModel<Item> = new SelectModel(this.#selected, this.#source, {
    isMultiple: () => this.isMultiple,
    maxItems: () => this.maxItems,
    onEdit: (edit) => this.#edited(edit),
  });
  readonly #searchStatus = new SearchStatusController(this, this.#source.search, this.localizer);
  readonly #list = new ListController<SelectRow>(this, {
    skins: this.skins,
    window: new RowWindowController(this),
    isShort: () => this.#isShort,
    isDisabled: (row) => !!this.#listModel?.isDisabled(row),
    onChoose: (row) => this.#choose(row),
    onSubmit: () => this.#onEnter(),
    hasMore: () => this.open && !this.#source.isBrowsing && this.#source.search.hasMore,
    onEnd: (isAsked) => {
      const { search } = this.#source;
      if (isAsked || !search.pageError) search.loadMore();
    },
  });
  #listModel?: ListModel<Item>;
  /** The last addition or removal, for screen readers. */
  #announcement = '';
  #wasOpen = false;
  /** Whether Enter came before the rows for the text did. */
  #isEnterPending = false;

  constructor() {
    super('search-select');
    // Autofill, and scripts that stand in for a user, change the page's <select>.
    for (const type of ['input', 'change']) this.addEventListener(type, this.#onNativeEdit, true);
  }

  /** Opens it and focuses the field. */
  show(): void {
    if (this.isDisabled) return;
    this.open = true;
    this.focus();
  }

  /** Closes it. Text that is one item's whole title chooses that, and other text is dropped. */
  close(): void {
    const { query } = this.control;
    this.control.typed = undefined;
    this.open = false;
    if (query) this.model.addTitled(query);
    this.renderNow();
  }

  /** Asks the source again, or loads and indexes local data anew. */
  refresh(): void {
    this.#source.search.refresh();
  }

  /** @internal */
  protected override get pageControl(): HTMLSelectElement | null {
    return this.#wrapped.select;
  }

  /** @internal */
  protected get isMultiple(): boolean {
    return this.multiple || this.#wrapped.attribute('multiple') !== null;
  }

  /** @internal */
  protected override get isChildDisabled(): boolean {
    return this.#wrapped.attribute('disabled') !== null;
  }

  /** @internal */
  protected get currentValue(): string | string[] {
    return this.isMultiple ? this.values : this.value;
  }

  /** @internal */
  protected get formValue(): FormValue {
    const chosen = this.pageControl ? [] : this.#selected.chosen.filter(isEnabled);
    return formValueOf(
      chosen.map(({ value }) => value),
      this.name,
    );
  }

  /** @internal The browser restores a `<select>` itself, but for the options that we have lent it. */
  protected get savedState(): string | null {
    const { choices } = this.#selected;
    if (!this.model.isDirty || (this.pageControl && choices.every(({ option }) => option)))
      return null;
    return JSON.stringify(choices.map(({ value, title }) => ({ value, title })));
  }

  /** @internal */
  protected findProblem(): Problem | undefined {
    if (this.pageControl) return problemOf(this.pageControl);
    const isEmpty = this.isMultiple ? !this.values.length : !this.model.choices.length;
    return this.required && isEmpty ? missingValue('select') : undefined;
  }

  /** @internal */
  protected override childrenChanged(): void {
    this.valueSet();
  }

  /** @internal While it is open, the user is still at it. */
  protected override get shownError(): string {
    return this.open && !this.error && !this.model.choices.length ? '' : super.shownError;
  }

  /** @internal */
  protected override get cssStates(): States {
    return {
      ...super.cssStates,
      ...this.#list.states,
      populated:
        this.#list.presentation.shownView || this.model.choices.length || this.#optionPlaceholder,
      multiple: this.isMultiple,
    };
  }

  /** @internal */
  protected override formReset(): void {
    this.open = false;
    super.formReset();
  }

  /** @internal */
  protected override firstUsed(): void {
    super.firstUsed();
    const root = this.shadowRoot!;
    root.addEventListener('mousedown', (press) => this.#isOnBox(press) && press.preventDefault());
    root.addEventListener('click', (click) => this.#onClick(click));
  }

  /** @internal */
  protected override left(): void {
    if (this.open) return;
    this.#wrapped.emitBlur();
    super.left();
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.isDisabled) this.open = false;
    if (!this.open) this.control.typed = undefined;
    this.#source.search.sync();
    this.model.rememberItems();
    const { control, creatable: isCreatable } = this;
    const { choices, isFull } = this.model;
    const settings = { query: control.query, choices, isFull, isCreatable, paths: this };
    const listModel = this.open ? new ListModel(this.#source, settings) : undefined;
    this.#listModel = listModel;
    this.#list.setRows(listModel?.rows ?? [], listModel?.subject ?? '', () => listModel!.first);
    this.#searchStatus.sync(this.open && !this.#source.isBrowsing);
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { isDisabled } = this;
    const { choices } = this.model;
    const { search } = this.#source;
    const skin = this.skins.current;
    const { spinning, announcement } = this.#searchStatus;
    const saving = this.renderSaving();
    return renderSelect(this, {
      skin,
      localizer: this.localizer,
      list: this.#list,
      listModel: this.#listModel,
      input: this.control.input,
      name: this.#name,
      label: this.labelText,
      hasLabelChild: !!this.labelHolder,
      query: this.control.query,
      chips: this.isMultiple ? choices : undefined,
      disabled: isDisabled,
      required: this.#isRequired,
      mayClear: this.#mayClear,
      error: this.shownError,
      spinner: saving === nothing && spinning ? renderSpinner(skin) : saving,
      retry: this.renderRetry(),
      spoken: this.renderSpoken(this.#announcement || announcement),
      onRemove: this.#onRemove,
      onRetry: () => this.#retry(() => this.refresh()),
      onRetryPage: search.pageError && (() => this.#retry(() => search.loadMore())),
    });
  }

  /** @internal */
  protected override updated(): void {
    const { open } = this;
    super.updated();
    if (this.#isEnterPending) queueMicrotask(() => this.#finishPendingEnter());
    if (open === this.#wasOpen) return;
    this.#wasOpen = open;
    if (open) this.#list.presentation.reveal(this.control.input);
    this.emit('open-change', { open });
  }

  get #isRequired(): boolean {
    return this.required || this.#wrapped.attribute('required') !== null;
  }

  get #name(): string {
    const { pageControl, control, labelText, placeholder } = this;
    const name = control.naming.name || labelText || pageControl?.getAttribute('aria-label');
    if (name) return name;
    return (
      textOf([...(pageControl?.labels ?? [])], this) || placeholder || this.localizer.get('search')
    );
  }

  get #isShort(): boolean {
    return !this.creatable && this.#source.size <= SHORT_LIST;
  }

  get #restingText(): string {
    const [choice] = this.isMultiple ? [] : this.model.choices;
    return choice ? choice.title || choice.value : '';
  }

  get #optionPlaceholder(): string {
    const { placeholder } = this.model;
    return placeholder ? titleOfOption(placeholder) : '';
  }

  /** An empty option with no text is no row, so the button takes its place. */
  get #mayClear(): boolean {
    const hasBlank = this.model.placeholder?.disabled === false && !this.#optionPlaceholder;
    return (this.clearable || hasBlank) && this.model.choices.length > 0 && !this.isDisabled;
  }

  #completeAttributes(forwarded: Attributes): Attributes {
    const hasChips = this.isMultiple && this.model.choices.length > 0;
    const attributes = {
      ...forwarded,
      ...this.#list.comboboxAttributes(),
      autocomplete: 'off',
      autocapitalize: 'off',
      spellcheck: 'false',
      inputmode: this.#isShort && 'none',
      placeholder: !hasChips && (this.placeholder || this.#optionPlaceholder),
      'aria-describedby': 'choices note description',
      'aria-required': this.#isRequired && 'true',
    };
    return this.describeControl(attributes, this.#name);
  }

  #edited({ kind, choices, isChange }: ValueEdit<Item>): void {
    const query = choices.map(({ title, value }) => title || value).join(', ');
    const message = kind === 'added' ? 'itemAdded' : 'itemRemoved';
    this.requestUpdate();
    if (isChange) {
      this.valueEdited();
      this.fireChange();
      this.save();
    }
    // A single choice is read out as the text of the field.
    this.#announcement = this.isMultiple && query ? this.localizer.get(message, { query }) : '';
    if (kind === 'added') for (const { item } of choices) this.emit('item-select', { item: item! });
  }

  readonly #onNativeEdit = (event: Event) => {
    if (event.target !== this.pageControl) return;
    this.valueEdited();
    if (event.type === 'change') this.save(event);
  };

  readonly #onRemove = (choice: Choice<Item>) => {
    this.focus();
    this.model.remove(choice);
  };

  /** Whether a press is on the field or its label, and on nothing there that has a job of its own. */
  #isOnBox(event: Event): boolean {
    const path = event.composedPath() as Element[];
    const isIn = (selector: string) => path.some((node) => node.matches?.(selector));
    return isIn('[part~=container]') && !isIn('[part~=control-button], a, input');
  }

  #onClick(click: Event): void {
    const isOnText = click.target === this.control.input;
    if (!isOnText && !this.#isOnBox(click)) return;
    // A label would click the field a second time.
    click.preventDefault();
    const isTyping = isOnText && !this.#isShort;
    const shuts = this.open && !isTyping && this.#list.presentation.view !== 'fullscreen';
    if (shuts) this.close();
    else this.show();
    // On a touch screen, a selection would bring up handles and a menu.
    const isByMouse = (click as PointerEvent).pointerType === 'mouse';
    if (isByMouse && this.control.typed === undefined && !this.#isShort)
      this.control.input.select();
  }

  #typed(): void {
    const text = this.control.typed!;
    this.#isEnterPending = false;
    this.#announcement = '';
    this.open ||= hasFocus(this.control.input);
    // On-screen keyboards do not tell which key it was.
    if (text.includes(',') && !this.control.isComposing) this.#takeList(text);
  }

  #takeList(text: string): boolean {
    if (!this.creatable || !this.isMultiple) return false;
    this.control.typed = this.model.addList(text).join(', ') || undefined;
    this.open ||= !!this.control.typed;
    this.requestUpdate();
    return true;
  }

  #onKey(event: KeyboardEvent): void {
    const { key } = event;
    const { control } = this;
    if (isComposing(event) || enterChips(event, control.input)) return;
    this.renderNow();
    if (key === 'Escape') control.typed = undefined;
    else if (control.typed === undefined && this.#takesAsSelect(event)) event.preventDefault();
    else this.#list.handleKey(event);
  }

  /** With no text typed, keys mean what they do in a `<select>`. Tells whether it took the key. */
  #takesAsSelect({ key, altKey, shiftKey }: KeyboardEvent): boolean {
    const list = this.#list;
    const isArrow = key === 'ArrowDown' || key === 'ArrowUp';
    if (!this.open && (key === ' ' || isArrow)) {
      this.show();
      if (list.activeIndex < 0 && isArrow && !altKey) list.activateEnd(key === 'ArrowUp' ? 1 : -1);
    } else if (key === ' ') this.#onEnter();
    else if (this.open && !shiftKey && (key === 'Home' || key === 'End'))
      list.activateEnd(key === 'End' ? 1 : -1);
    else if (key === 'Delete' && this.#mayClear && !this.isMultiple) this.clear();
    else return false;
    return true;
  }

  #onEnter(): void {
    const row = this.#list.rows[this.#list.activeIndex];
    if (!this.open) return submitImplicitly(this.form);
    if (row) return this.#choose(row);
    if (!this.control.query) return this.close();
    this.#isEnterPending = !this.#source.isCurrent;
    this.#source.search.flush();
  }

  #finishPendingEnter(): void {
    const { isCurrent, search } = this.#source;
    if (!this.#isEnterPending || (this.open && !isCurrent && !search.error)) return;
    this.#isEnterPending = false;
    const row = this.#list.rows[this.#list.activeIndex];
    if (row) this.#choose(row);
  }

  #choose(row: SelectRow): void {
    if (this.#list.isDisabled(row)) return;
    const choice =
      row.kind === 'item'
        ? this.#source.choiceOf(row.hit.item as Item)
        : createdChoice<Item>(row.text);
    const removes = this.isMultiple && this.#listModel!.isChosen(row);
    const wasTyped = !!this.control.query;
    this.control.typed = undefined;
    // Someone who types the name of a tag that they have does not mean to lose it.
    if (removes && !wasTyped) this.model.remove(choice);
    else if (!removes) this.model.add([choice]);
    this.requestUpdate();
    if (!this.isMultiple) return this.close();
    // The whole list is back, and a second Enter must not remove whichever choice comes first in it.
    if (!wasTyped) return;
    this.renderNow();
    this.#list.deactivate();
  }

  #retry(again: () => void): void {
    this.focus();
    again();
  }
}
