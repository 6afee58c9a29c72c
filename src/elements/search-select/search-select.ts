import { nothing, unsafeCSS, type PropertyValues, type TemplateResult } from 'lit';
import { isSame } from '../../actions/ordered-saving.js';
import { SpinnerController } from '../../controllers/async-state/spinner.js';
import { ListController } from '../../controllers/combobox/list.js';
import { prefetchListCode } from '../../controllers/combobox/prefetch.js';
import { RowWindowController } from '../../controllers/combobox/row-window.js';
import { SearchStatusController } from '../../controllers/combobox/search-status.js';
import type { FormValue } from '../../controllers/form-association/form-value.js';
import { missingValue, problemOf } from '../../controllers/form-association/native-problem.js';
import { textOf } from '../../controllers/native-control/naming.js';
import { titleOfOption } from '../../controllers/native-control/option-item.js';
import type { Attributes } from '../../dom/attributes.js';
import { DEADLINE_MS } from '../../timing/deadline.js';
import type { States } from '../base/attune-element.js';
import type { Problem } from '../base/field/field.js';
import type { ActionEvents } from '../base/field/saving-field.js';
import { renderSpinner } from '../base/icons.js';
import { AdditionsController } from './additions.js';
import { ChipsController, titleOfChoice } from './chips.js';
import { FilterController } from './filter.js';
import { postedValueOf, stateOf } from './form-state.js';
import { ListModel, type SelectRow } from './list-model.js';
import { OptionSource } from './option-source.js';
import { PickingController } from './picking.js';
import { PostedOrderController } from './posted-order.js';
import { SelectProperties } from './properties.js';
import sheets from './search-select.css?sheets';
import { SelectModel, type ValueEdit } from './select-model.js';
import { SelectedOptions } from './selected-options.js';
import { renderSizer } from './sizer.js';
import { renderSelect } from './template.js';
import { TextEntry } from './text-entry.js';
import { WrappedSelectController } from './wrapped-select.js';

export interface SearchSelectEvents<Item = unknown> extends ActionEvents {
  'item-select': CustomEvent<{ item: Item }>;
  'open-change': CustomEvent<{ open: boolean }>;
  'search-error': CustomEvent<{ error: Error }>;
}

/** So few are quicker to look through than to type for. */
const SHORT_LIST = 10;
/** More are announced by their number. */
const MOST_NAMED = 5;
const ADDED = ['itemAdded', 'itemsAdded'] as const;
const CHOSEN = ['itemChosen', 'itemsAdded'] as const;
const REMOVED = ['itemRemoved', 'itemsRemoved'] as const;

/**
 * A `<select>` that can be searched: one choice or several, from options, a file or a server.
 *
 * @tag search-select
 * @slot - `<option>` and `<optgroup>` elements, or a native `<select>` to wrap, with its `<label>`.
 * @slot empty - Replaces "No results".
 * @event {CustomEvent<{ item: unknown }>} item-select - The user chose an item.
 * @event {CustomEvent<{ open: boolean }>} open-change - It opened or closed.
 * @event {CustomEvent<{ error: Error }>} search-error - The data could not be loaded or searched.
 * @csspart cell - All that stays in the page: the surface, and the line below it.
 * @csspart surface - The header and the panel together.
 * @csspart header - The field, and the close button of the full-screen view.
 * @csspart field - The box around the text.
 * @csspart outline - A border for the field that can have a gap. Hidden unless a skin shows it.
 * @csspart notch - The gap in the outline, as wide as the label.
 * @csspart values - The chips and the text field.
 * @csspart input - The text field.
 * @csspart chip - Each choice, with `multiple`.
 * @csspart locked - A chip that cannot be removed.
 * @csspart pending - A chip for a text that is being added.
 * @csspart more-chips - The button that stands for the chips beyond `max-chips`. It is also `chip`.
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
 * @csspart option - Each row. It is also `item`, `create` or `select-all`.
 * @csspart item - A row for an item.
 * @csspart create - The row that offers the typed text.
 * @csspart select-all - The row that chooses all the others.
 * @csspart stale - An item of the last text, while those of the next are on their way.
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
 * @cssstate adding - A text is being looked up, or `createItem` is at work.
 * @cssstate readonly - The user cannot change it.
 * @cssstate multiple - Several may be chosen.
 * @cssprop --attune-search-max-height - The greatest height of the docked and inline panel.
 */
export class SearchSelect<Item = unknown> extends SelectProperties<Item, SearchSelectEvents<Item>> {
  /** @internal */
  static override styles = [unsafeCSS(sheets.join(''))];

  readonly #wrapped = new WrappedSelectController(this, {
    attributes: () => ({
      disabled: this.disabled,
      required: this.required && !this.#isAdding,
      multiple: this.multiple,
    }),
    onValue: () => this.#selected.isWriting || this.valueSet(),
  });
  readonly #selected: SelectedOptions<Item> = new SelectedOptions<Item>(this, {
    select: () => this.#wrapped.select,
    isMultiple: () => this.isMultiple,
    isOrdered: () => this.ordered,
    takesFirst: () => !this.placeholder && !this.#source.hasData,
    onChange: () => this.valueSet(),
  });
  /** @internal */
  protected readonly control: FilterController = new FilterController(this, {
    internals: this.internals,
    attributes: (forwarded) => this.#completeAttributes(forwarded),
    restingText: () => this.#restingText,
    onType: () => {
      this.#announcement = undefined;
      this.#picking.typed();
      this.syncForm();
    },
    onKey: (event) => this.#picking.keyDown(event),
    onPaste: (text) => this.#picking.pasted(text),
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
  readonly #entry: TextEntry<Item> = new TextEntry(this.model, {
    source: this.#source,
    isMultiple: () => this.isMultiple,
    isCreatable: () => this.isCreatable,
    creator: () => this.createItem,
    timeout: () => this.givenTimeout ?? DEADLINE_MS,
    onChange: () => this.#addingChanged(),
    onRefusal: (refusal) => {
      this.#additions.refuse(refusal);
      this.syncForm();
    },
  });
  readonly #additions = new AdditionsController(this, {
    filter: this.control,
    localizer: this.localizer,
    pending: () => this.#entry.pending,
  });
  readonly #addingSpinner = new SpinnerController(this, this);
  readonly #chips = new ChipsController<Item>(this, {
    input: this.control.input,
    localizer: this.localizer,
    isLocked: (choice) => this.model.isLocked(choice),
    onRemove: (choice) => {
      this.focus();
      this.model.remove([choice]);
    },
  });
  readonly #searchStatus = new SearchStatusController(this, this.#source.search, this.localizer);
  readonly #list: ListController<SelectRow> = new ListController<SelectRow>(this, {
    skins: this.skins,
    search: this.#source.search,
    isStale: () => this.#source.isStale,
    holdsEnter: () => this.#picking.holdsEnter,
    window: new RowWindowController(this),
    isShort: () => this.#isShort,
    isDisabled: (row) => !!this.#listModel?.isDisabled(row),
    onChoose: (row) => this.#picking.choose(row),
    onSubmit: () => this.#picking.enter(),
    hasMore: () => this.open && !this.#source.isBrowsing && this.#source.search.hasMore,
    onEnd: (isAsked) => {
      const { search } = this.#source;
      if (isAsked || !search.pageError) search.loadMore();
    },
  });
  readonly #picking: PickingController<Item> = new PickingController(this, {
    filter: this.control,
    list: this.#list,
    model: this.model,
    source: this.#source,
    entry: this.#entry,
    listModel: () => this.#listModel,
    isMultiple: () => this.isMultiple,
    mayClear: () => this.#mayClear,
    renderNow: () => this.renderNow(),
  });
  #listModel?: ListModel<Item>;
  /** The last addition or removal, for screen readers, with the values that it led to. */
  #announcement?: { text: string; values: string[] };
  #wasOpen = false;

  constructor() {
    super('search-select');
    // Autofill, and scripts that stand in for a user, change the page's <select>.
    for (const type of ['input', 'change']) this.addEventListener(type, this.#onNativeEdit, true);
    new PostedOrderController(this, {
      select: () => (this.ordered ? this.pageControl : null),
      values: () => this.values,
    });
  }

  /** Opens it and focuses the field. */
  show(): void {
    if (this.isDisabled) return;
    this.open = !this.readonly;
    this.focus();
  }

  /** Closes it. Text that is one item's whole title chooses that, and other text is dropped, or with `create-on-blur` added. */
  close(): void {
    const { typed, isRefused } = this.control;
    this.control.typed = undefined;
    this.open = false;
    if (typed !== undefined && !isRefused) this.#picking.left(typed);
    // With `create-on-blur`, leaving does not drop a text.
    else if (this.createOnBlur) this.control.typed = typed;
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
    return this.pageControl ? null : postedValueOf(this.#selected.choices, this.name);
  }

  /** @internal The browser restores a `<select>` itself, but for the options that we have lent it. */
  protected get savedState(): string | null {
    const { choices } = this.#selected;
    const isNative = this.pageControl && !this.ordered && choices.every(({ option }) => option);
    if (!this.model.isDirty || isNative) return null;
    return stateOf(choices);
  }

  /** @internal */
  protected findProblem(): Problem | undefined {
    const { error } = this.#additions;
    // The form would lose that text unseen.
    if (error) return { message: error, flags: { customError: true } };
    if (this.#isAdding) return undefined;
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
    const isBegun = this.open && !this.error && !this.model.choices.length;
    return this.#additions.error || (isBegun ? '' : super.shownError);
  }

  /** @internal */
  protected override get cssStates(): States {
    return {
      ...super.cssStates,
      ...this.#list.states,
      populated:
        this.#list.presentation.shownView ||
        this.model.choices.length ||
        this.#optionPlaceholder ||
        this.#isAdding ||
        this.control.typed,
      adding: this.#isAdding,
      readonly: this.readonly,
      multiple: this.isMultiple,
    };
  }

  /** @internal */
  protected override formReset(): void {
    this.open = false;
    this.control.typed = undefined;
    super.formReset();
  }

  /** @internal */
  protected override formSubmitting(event: SubmitEvent): void {
    this.#additions.heldSubmit.guard(event);
  }

  /** @internal A value from code overrules one that is on its way. */
  protected valueReplaced(): void {
    this.#additions.heldSubmit.drop();
    this.#entry.cancel();
  }

  /** @internal */
  protected override firstUsed(): void {
    super.firstUsed();
    prefetchListCode();
    const root = this.shadowRoot!;
    root.addEventListener('mousedown', (press) => this.#isOnBox(press) && press.preventDefault());
    root.addEventListener('click', (click) => this.#onClick(click));
  }

  /** @internal */
  protected override left(): void {
    if (this.open) return;
    this.#chips.collapse();
    this.#wrapped.emitBlur();
    super.left();
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.isDisabled || this.readonly) this.open = false;
    if (!this.open && !this.control.isRefused) this.control.typed = undefined;
    this.#source.search.sync();
    this.model.rememberItems();
    const listModel = this.open ? this.#readList() : undefined;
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
    const { spinning } = this.#searchStatus;
    const saving = this.renderSaving();
    const { isMultiple } = this;
    const { pending } = this.#entry;
    const waits = spinning || (this.#addingSpinner.isShown && !isMultiple);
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
      choices: isMultiple ? choices : undefined,
      chips: isMultiple
        ? this.#chips.render({
            skin,
            choices,
            pending,
            most: this.maxChips,
            disabled: isDisabled,
            readonly: this.readonly,
          })
        : nothing,
      sizer: renderSizer({
        options: this.#selected.options,
        texts: [this.labelText, this.placeholder, this.#restingText],
        isOpenEnded: this.#source.hasData || this.isCreatable,
        mayClear: this.clearable || this.#mayClear,
      }),
      addition: this.#additions.error || this.#additions.news,
      required: this.#isRequired,
      mayClear: this.#mayClear,
      error: this.shownError,
      spinner: saving === nothing && waits ? renderSpinner(skin) : saving,
      retry: this.renderRetry(),
      spoken: this.renderDescription(),
      onRetry: () => this.#retry(() => this.refresh()),
      onRetryPage: search.pageError && (() => this.#retry(() => search.loadMore())),
    });
  }

  /** @internal */
  protected override updated(): void {
    const { open } = this;
    super.updated();
    // A failed save, or code, may take a choice back before it is spoken.
    if (this.#announcement && !isSame(this.#announcement.values, this.values))
      this.#announcement = undefined;
    const choice = this.#additions.news || this.#announcement?.text || '';
    const count = choice || this.#additions.error ? '' : this.#searchStatus.announcement;
    this.announce('results', { text: count }, this.#list.isNavigated);
    this.announce('choice', { text: this.#list.lingering.isUnderWay ? '' : choice });
    if (open === this.#wasOpen) return;
    this.#wasOpen = open;
    if (open) this.#list.presentation.reveal(this.control.input);
    this.emit('open-change', { open });
  }

  get #isAdding(): boolean {
    return this.#entry.pending.length > 0;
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
    return !this.isCreatable && this.#source.size <= SHORT_LIST;
  }

  get #restingText(): string {
    if (this.isMultiple) return '';
    return this.#entry.pending[0] ?? this.model.choices.map(titleOfChoice)[0] ?? '';
  }

  get #optionPlaceholder(): string {
    const { placeholder } = this.model;
    return placeholder ? titleOfOption(placeholder) : '';
  }

  /** An empty option with no text is no row, so the button takes its place. */
  get #mayClear(): boolean {
    const hasBlank = this.model.placeholder?.disabled === false && !this.#optionPlaceholder;
    if (!(this.clearable || hasBlank) || this.isDisabled || this.readonly) return false;
    return this.model.choices.some((choice) => !this.model.isLocked(choice));
  }

  #readList(): ListModel<Item> {
    const { choices, isFull } = this.model;
    const { query, typed } = this.control;
    return new ListModel(this.#source, {
      query,
      choices,
      isFull,
      isCreatable: this.isCreatable,
      offersAll: this.selectAll && this.isMultiple,
      isWiped: typed !== undefined && this.#mayClear,
      paths: this,
    });
  }

  #addingChanged(): void {
    this.#addingSpinner.sync(this.#isAdding);
    this.#wrapped.suspendRequired(this.#isAdding);
    this.requestUpdate();
    this.renderNow();
  }

  #completeAttributes(forwarded: Attributes): Attributes {
    const hasChips = this.isMultiple && this.model.choices.length > 0;
    const isOnChip = this.shadowRoot!.activeElement?.matches('.chips *');
    const attributes = {
      ...forwarded,
      ...this.#list.comboboxAttributes(),
      autocomplete: 'off',
      autocapitalize: 'off',
      spellcheck: 'false',
      inputmode: this.#isShort && 'none',
      readonly: this.readonly,
      placeholder: !hasChips && (this.placeholder || this.#optionPlaceholder),
      // From a chip the focus comes back as that goes, and a screen reader would still name it.
      'aria-describedby': `${isOnChip ? '' : 'choices '}note description`,
      'aria-required': this.#isRequired && 'true',
    };
    return this.describeControl(attributes, this.#name);
  }

  #edited({ kind, choices, isChange }: ValueEdit<Item>): void {
    const { values } = this;
    this.requestUpdate();
    if (isChange) {
      this.valueEdited();
      this.fireChange();
      this.save();
    }
    const count = choices.length;
    const [one, many] = kind !== 'added' ? REMOVED : this.isMultiple ? ADDED : CHOSEN;
    const query = count > MOST_NAMED ? undefined : choices.map(titleOfChoice).join(', ');
    const text = count ? this.localizer.get(query ? one : many, { query, count }) : '';
    this.#announcement = { text, values };
    if (kind === 'added') for (const { item } of choices) this.emit('item-select', { item: item! });
  }

  readonly #onNativeEdit = (event: Event) => {
    if (event.target !== this.pageControl) return;
    this.valueEdited();
    if (event.type === 'change') this.save(event);
  };

  /** Whether a press is on the field or its label, and on nothing there that has a job of its own. */
  #isOnBox(event: Event): boolean {
    const path = event.composedPath() as Element[];
    const isIn = (selector: string) => path.some((node) => node.matches?.(selector));
    return isIn('[part~=container]') && !isIn('button, a, input');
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

  #retry(again: () => void): void {
    this.focus();
    again();
  }
}
