import { unsafeCSS, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { ListController } from '../../controllers/combobox/list.js';
import { prefetchListCode } from '../../controllers/combobox/prefetch.js';
import { dataOf } from '../../controllers/combobox/search-data.js';
import { SearchController } from '../../controllers/combobox/search.js';
import { TextControlController } from '../../controllers/native-control/text-control.js';
import type { Attributes } from '../../dom/attributes.js';
import { holdsFocus } from '../../dom/focus.js';
import { submitImplicitly } from '../../dom/forms.js';
import { warn } from '../../dom/warn.js';
import { isControlledByReact } from '../../interop/react.js';
import { isRemote } from '../../search/data/search-data.js';
import { titleOf } from '../../search/data/items.js';
import type { PastChoice, SearchHistory } from '../../search/history.js';
import type { SearchHit } from '../../search/search-index.js';
import type { States } from '../base/attune-element.js';
import type { Problem } from '../base/field/field.js';
import { ChosenItem } from './chosen-item.js';
import { FloatingBarController } from './floating-bar.js';
import { readOptions, type Options } from './options.js';
import { PastChoices } from './past-choices.js';
import { SearchProperties } from './properties.js';
import { safeHref } from './rows.js';
import sheets from './search-anchor.css?sheets';
import { ShortcutController } from './shortcut.js';
import { SuggestionsController, type Row } from './suggestions.js';
import { renderSearch } from './template.js';

export interface SearchAnchorEvents<Item = unknown> {
  'item-select': CustomEvent<{ item: Item }>;
  'search-submit': CustomEvent<{ query: string }>;
  'open-change': CustomEvent<{ open: boolean }>;
  'search-error': CustomEvent<{ error: Error }>;
}

/**
 * A search box for local or remote data, with history, in the view that suits the device.
 *
 * @tag search-anchor
 * @slot - `<option>` elements to search, and a native `<input>` to wrap, with its `<label>`.
 * @slot trigger - A button that opens the search, in place of the bar.
 * @slot leading - Replaces the magnifier.
 * @slot actions - At the end of the bar.
 * @slot bottom - Below the open bar and above the rows: the place for filter chips.
 * @slot start - Replaces "Start searching".
 * @slot empty - Replaces "No results".
 * @slot results - Replaces the rows in results mode.
 * @event {CustomEvent<{ item: unknown }>} item-select - An item was chosen. Prevent its default to keep a link from being followed.
 * @event {CustomEvent<{ query: string }>} search-submit - The text was submitted. Prevent its default to keep the form from submitting.
 * @event {CustomEvent<{ open: boolean }>} open-change - It opened or closed.
 * @event {CustomEvent<{ error: Error }>} search-error - The data could not be loaded or searched.
 * @csspart cell - All that stays in the page: the surface, and the line below it.
 * @csspart surface - The header and the panel together.
 * @csspart header - The bar, and the close button of the full-screen view.
 * @csspart bar - The box around the text.
 * @csspart heading - The heading of a closed bar.
 * @csspart close - The button that closes the full-screen view.
 * @csspart glyph-search - The magnifier.
 * @csspart glyph-back - The arrow in the close button.
 * @csspart close-label - The word in that button.
 * @csspart dialog - The full-screen view.
 * @csspart panel - What opens: the status and the list.
 * @csspart popup - The card: the panel or, when docked to a trigger, the whole surface.
 * @csspart bottom - The box around the `bottom` slot.
 * @csspart status - The start, loading, empty or error message.
 * @csspart more - That message below the rows, when the next page has failed.
 * @csspart list - The listbox.
 * @csspart group - The rows of one category, with `grouped`.
 * @csspart group-heading - The heading of a group.
 * @csspart option - Each row. It is also `item`, `history`, `query` or `clear-history`.
 * @csspart item - A row for an item.
 * @csspart history - A row for a past query.
 * @csspart query - The row that offers the typed text.
 * @csspart clear-history - The row that clears the history.
 * @csspart active - The row that Enter would choose.
 * @csspart stale - An item of the last text, while those of the next are on their way.
 * @csspart text - A row's title and subtitle.
 * @csspart title - A row's title.
 * @csspart subtitle - A row's subtitle.
 * @csspart snippet - The best passage of a row's `snippet-field`.
 * @csspart chip - A row's category.
 * @csspart match - The matched letters.
 * @csspart remove - The cross that removes a past query.
 * @cssstate open - It is open.
 * @cssstate fullscreen - It is open in the full-screen view.
 * @cssstate docked - It is open in the docked view.
 * @cssstate inline - It is open in the inline view.
 * @cssstate closing - It has closed, and stays on show until the skin's motion of `popup` or `dialog` ends.
 * @cssstate showing-fullscreen - The full-screen view is open or closing.
 * @cssstate showing-docked - The docked view is open or closing.
 * @cssstate showing-inline - The inline view is open or closing.
 * @cssstate above - The docked panel is above the bar.
 * @cssstate blank - The panel holds nothing but "Start searching".
 * @cssstate loading - It is waiting for data.
 * @cssstate has-trigger - The `trigger` slot is filled.
 * @cssstate scrolled-away - The floating bar has slid away.
 * @cssprop --attune-search-bar-height - Set on the parent of a floating bar, for padding.
 * @cssprop --attune-search-max-height - The greatest height of the docked and inline panel.
 * @cssprop --attune-search-origin-x - Set on the dialog: the centre of what opened it, for animations.
 * @cssprop --attune-search-origin-y - Set on the dialog, likewise.
 * @cssprop --attune-search-origin-width - Set on the dialog: the width of what opened it.
 * @cssprop --attune-search-origin-height - Set on the dialog, likewise.
 */
export class SearchAnchor<Item = unknown> extends SearchProperties<Item, SearchAnchorEvents<Item>> {
  /** @internal */
  static override styles = [unsafeCSS(sheets.join(''))];

  /** @internal */
  protected readonly control: TextControlController = new TextControlController(this, {
    kind: 'combobox',
    internals: this.internals,
    attributes: (forwarded) => this.#completeAttributes(forwarded),
    onValue: (byUser) => this.#valueChanged(byUser),
    onKey: (event) => {
      this.renderNow();
      this.#list.handleKey(event);
    },
    onLeave: () => this.#finishTyping(),
    isMoving: () => this.#list.presentation.overlay.moving,
  });
  #options?: Options;
  /** Whether neither the user nor code has given it a text or a choice since the last reset. */
  #isPristine = true;
  /** Whether the user typed the choice's title, which `item-select` has yet to tell. */
  #owesSelect = false;
  #wasOpen = false;
  #isBlank = false;

  readonly #search = new SearchController<Item>(this, () => ({
    ...dataOf(this, () => this.#needOptions().items as Item[]),
    query: this.open || this.#chosen.seeksTitle ? this.value : undefined,
    composing: this.control.isComposing,
    delay: this.delay,
    minLength: this.minLength,
    limit: this.limit,
    timeout: this.timeout,
    onError: (error) => this.emit('search-error', { error }),
  }));
  readonly #suggestions = new SuggestionsController(this, this.#search, this.localizer);
  readonly #chosen = new ChosenItem<Item>(this);
  readonly #pastChoices = new PastChoices<Item>(this, this.#search);
  readonly #list = new ListController<Row>(this, {
    skins: this.skins,
    search: this.#search,
    isStale: () => this.#search.isStale,
    holdsEnter: () => this.#awaitsFile,
    isDisabled: (row) => row.kind === 'item' && this.#search.isOutdated,
    onChoose: (row, click) => this.#choose(row, click),
    onSubmit: () => this.#submit(),
    onRemove: (row) => {
      if (row.kind === 'history') this.#suggestions.forget(row.text);
      return row.kind === 'history';
    },
    hasMore: () => this.#suggestions.hasMore,
    onEnd: (isAsked) => (isAsked || !this.#search.pageError) && this.#search.loadMore(),
  });
  readonly #floatingBar = new FloatingBarController(this, () =>
    this.renderRoot.querySelector('#home')!,
  );

  constructor() {
    super('search-anchor');
    new ShortcutController(this);
  }

  /** The chosen item, until the text changes. Setting it fills the text and fires no event. */
  @property({ attribute: false })
  get selectedItem(): Item | null {
    return this.#chosen.item;
  }

  set selectedItem(item: Item | null) {
    if (item != null) this.value = titleOf(item, this);
    this.#chosen.item = item ?? null;
    this.#isPristine = false;
    this.#owesSelect = false;
    this.syncForm();
  }

  /** Whether it is waiting for data. */
  get loading(): boolean {
    return this.#search.loading || this.#pastChoices.isLoading;
  }

  /** The items that the latest search found, with their matches. */
  get results(): readonly SearchHit<Item>[] {
    return this.#search.hits;
  }

  /** The number of all results: that at `total-path`, or with `paged` also of those yet to load. */
  get total(): number {
    return this.#search.total;
  }

  /** The past queries. Set your own to share it, or to store it elsewhere. */
  @property({ attribute: false })
  get history(): SearchHistory {
    return this.#suggestions.history;
  }

  set history(history: SearchHistory | null | undefined) {
    const isUsable = typeof history?.matching === 'function';
    if (history && !isUsable) warn(this, 'history must be a SearchHistory; using the built-in one');
    this.#suggestions.ownHistory = isUsable ? history : undefined;
  }

  /** Opens it and focuses the field, at once: iOS shows no keyboard for a later focus. */
  show(): void {
    if (this.isDisabled || this.readOnly) return;
    this.open = true;
    this.focus();
  }

  /** Closes it. */
  close(): void {
    this.open = false;
    this.renderNow();
  }

  /** Opens it on history and suggestions. */
  showSuggestions(): void {
    this.mode = 'suggestions';
    this.show();
  }

  /** Opens it on the results for the text, with no further wait. */
  showResults(): void {
    this.mode = 'results';
    this.show();
    this.#search.flush();
    if (this.control.element) this.#list.presentation.putKeyboardAway(this.control.element);
  }

  /** Asks the source again, or loads and indexes local data anew. */
  refresh(): void {
    this.#options = undefined;
    this.#search.refresh();
  }

  /** @ignore */
  override focus(options?: FocusOptions): void {
    const { trigger } = this.#list.presentation;
    if (trigger && !this.open) trigger.focus(options);
    else super.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#takeSavedChoice();
  }

  /** @internal */
  protected override formReset(): void {
    super.formReset();
    this.open = false;
    if (isControlledByReact(this)) return;
    this.#chosen.textChanged();
    this.#isPristine = true;
    this.#takeSavedChoice();
    this.syncForm();
  }

  /** @internal */
  protected get errorDelay(): number {
    return this.delay;
  }

  /** @internal While it is open, the user is still at it. */
  protected override get shownError(): string {
    return this.open && !this.error ? '' : super.shownError;
  }

  /** @internal */
  protected override get hidesTabStop(): boolean {
    return super.hidesTabStop && !this.#list.presentation.trigger;
  }

  /** @internal A wrapped field posts its text by itself, and the choice goes beside it. */
  protected override get formValue(): string | null {
    return this.control.child && !this.valueField ? null : this.#chosen.formValue;
  }

  /** @internal What a form's `values` has for it. */
  get typedValue(): unknown {
    return this.#chosen.typedValue;
  }

  /** @internal */
  protected get savedState(): string | null {
    return this.#isPristine || this.formValue === null ? null : this.#chosen.formState;
  }

  /** @internal */
  protected override restoreSaved(state: string): void {
    this.#chosen.restore(state);
    this.#isPristine = false;
  }

  /** @internal */
  protected findProblem(): Problem | undefined {
    const { formValue } = this.#chosen;
    if (formValue || !this.value) return this.problemOfRequired(formValue);
    // Text with no value is a search that wants a choice. The form would lose that text unseen.
    const flags = { badInput: true, valueMissing: this.required };
    return { message: this.localizer.get('choiceRequired'), flags };
  }

  /** @internal */
  protected override get validationAnchor(): HTMLElement | null {
    return this.#list.presentation.trigger ?? this.control.element;
  }

  /** @internal */
  protected override childrenChanged(): void {
    const options = readOptions(this);
    if (JSON.stringify(options) !== JSON.stringify(this.#options)) this.#options = options;
    this.#takeSavedChoice();
    super.childrenChanged();
  }

  /** @internal */
  protected override get cssStates(): States {
    return {
      ...super.cssStates,
      ...this.#list.states,
      blank: this.#isBlank,
      loading: this.loading,
      populated: this.value,
      'scrolled-away': this.#floatingBar.scrolledAway,
    };
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.isDisabled || this.readOnly) this.open = false;
    if (!this.open && this.#wasOpen) {
      this.mode = 'suggestions';
      this.#pastChoices.cancel();
    }
    // The item may have been set before the path to its title.
    if (changed.has('titleField') && this.#chosen.item !== null)
      this.selectedItem = this.#chosen.item;
    this.#suggestions.sync(this.#pastChoices.isLoading);
    this.#takeTypedChoice();
    this.#listRows();
  }

  /** @internal */
  protected override firstUsed(): void {
    super.firstUsed();
    prefetchListCode();
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { status, news, forget } = this.#suggestions;
    const { spinning, announcement } = news;
    this.announce(
      'results',
      { text: announcement },
      this.#list.isNavigated && !this.#search.pageError,
    );
    return renderSearch(this, {
      status,
      spinning,
      error: this.shownError,
      list: this.#list,
      control: this.control.content,
      answered: this.#search.answered,
      skin: this.skins.current,
      localizer: this.localizer,
      name: this.#name,
      description: this.renderDescription(),
      disabled: this.isDisabled,
      hasBottom: this.filled.has('bottom'),
      onPress: this.#onPress,
      onForget: forget,
      onRetry: this.#retry,
      size: this.#rowCount,
      onRetryPage: this.#search.pageError && this.#retryPage,
    });
  }

  /** @internal */
  protected override updated(): void {
    const { open } = this;
    super.updated();
    if (open === this.#wasOpen) return;
    this.#wasOpen = open;
    if (open) this.#list.presentation.reveal(this.control.element!);
    this.emit('open-change', { open });
  }

  get #name(): string {
    return (
      this.control.naming.name || this.labelText || this.placeholder || this.localizer.get('search')
    );
  }

  /** Text for a form needs no results. */
  get #awaitsFile(): boolean {
    const needsResults = !this.form || !!this.valueField || this.autoActivate;
    const isFromFile = !!this.src && !isRemote(this);
    return isFromFile && this.#search.loading && needsResults && !!this.value.trim();
  }

  /** With the rows that have yet to load, if there are any. */
  get #rowCount(): number | undefined {
    const { total, hits } = this.#search.results;
    if (!this.#suggestions.hasMore) return undefined;
    return total === undefined ? -1 : this.#list.rows.length + total - hits.length;
  }

  #listRows(): void {
    const { results, answered } = this.#search;
    const showsOwnResults = this.mode === 'results' && this.filled.has('results');
    const rows = showsOwnResults ? [] : this.#suggestions.rows;
    const titles = results.pages[0]?.map(({ item }) => titleOf(item, this));
    // The last list stays up while the next loads, and Enter must not take a row of that.
    const activates = this.autoActivate && !!answered && answered === this.value.trim();
    const first = () => (activates ? rows.findIndex(({ kind }) => kind === 'item') : -1);
    this.#list.setRows(
      rows,
      JSON.stringify([titles, this.paged && answered, activates && this.value]),
      first,
    );
    if (this.#list.isFrozen) return;
    const hasOwnContent = showsOwnResults || this.filled.has('start') || this.filled.has('bottom');
    this.#isBlank = this.#suggestions.status === 'start' && !rows.length && !hasOwnContent;
  }

  #completeAttributes(forwarded: Attributes): Attributes {
    const { child } = this.control;
    const attributes = {
      inputmode: 'search',
      enterkeyhint: 'search',
      autocomplete: 'off',
      autocapitalize: 'off',
      spellcheck: 'false',
      placeholder: this.labelText || this.localizer.get('search'),
      // The browser's suggestions, which serve a page with no script, would cover ours.
      list: this.control.childAttribute('list') !== null,
      ...forwarded,
      ...this.#list.comboboxAttributes(!!child),
      'aria-describedby': 'note description',
      'aria-required': this.required && 'true',
    };
    return this.describeControl(attributes, this.#name);
  }

  #needOptions(): Options {
    this.#options ??= readOptions(this);
    return this.#options;
  }

  #valueChanged(byUser: boolean): void {
    this.#chosen.textChanged();
    this.#pastChoices.cancel();
    this.#isPristine = !byUser && this.#isPristine && this.value === this.defaultValue;
    this.#owesSelect = byUser;
    this.#list.deactivate();
    if (byUser) this.mode = 'suggestions';
    if (byUser) this.dropServerError();
    if (byUser && holdsFocus(this)) this.open = true;
    this.syncForm();
    this.validation?.reset();
  }

  /** Shows the `<option selected>`, unless the text says otherwise. */
  #takeSavedChoice(): void {
    const saved = this.#isPristine && this.firstElementChild && this.#needOptions().saved;
    if (!saved || (this.defaultValue && this.defaultValue !== titleOf(saved, this))) return;
    this.selectedItem = saved as Item;
    this.#isPristine = true;
    this.syncForm();
  }

  #takeTypedChoice(): void {
    const { answered, hits, isOutdated } = this.#search;
    if (!this.#chosen.seeksTitle || isOutdated || answered !== this.value.trim()) return;
    this.#chosen.takeByTitle(hits.map(({ item }) => item));
  }

  #tellOfTypedChoice(): void {
    const { item } = this.#chosen;
    if (!this.#owesSelect || item === null) return;
    this.#owesSelect = false;
    this.#pastChoices.add(item, this.value);
    this.emit('item-select', { item }, true);
  }

  #finishTyping(): void {
    this.#tellOfTypedChoice();
    void this.needValidation().judge();
  }

  readonly #onPress = ({ target }: Event) => {
    // Slotted buttons have jobs of their own.
    const isSlotted = this.contains(target as Node) && target !== this.control.child;
    if (isSlotted || (target as Element).closest('button')) return;
    this.focus();
    this.show();
  };

  #submit(): void {
    const query = this.value;
    this.control.commit();
    this.#tellOfTypedChoice();
    if (!this.valueField) this.history.add(query);
    // With a choice made and the list closed, Enter is for the form alone.
    if (query.trim() && (this.open || !this.form)) this.showResults();
    if (this.#search.error) this.refresh();
    if (!this.emit('search-submit', { query }, true) || !this.form) return;
    // A modal view would keep the form from showing its errors.
    this.close();
    submitImplicitly(this.form);
  }

  #choose(row: Row, click: MouseEvent): void {
    if (row.kind === 'item') this.#select(row.hit.item as Item, click);
    else if (row.kind === 'clear-history') this.#suggestions.forget();
    else if (row.choice) this.#selectPast(row.choice);
    else this.#searchFor(row.text, row.kind === 'history');
  }

  #searchFor(text: string, isPast: boolean): void {
    if (isPast) this.control.enter(text);
    // Where a form wants a choice, a past query is only a step towards one.
    if (this.valueField) this.showResults();
    else this.#submit();
  }

  /** An item that has gone leaves its title, as a past query. */
  #selectPast(choice: PastChoice): void {
    const select = (item?: Item) => {
      if (item === undefined) return this.#searchFor(choice.entry, true);
      // It is followed as its row would be, within a router's hearing.
      const link = document.createElement('a');
      const href = safeHref(item, this as SearchAnchor);
      if (href) link.href = href;
      link.addEventListener('click', (click) => this.#select(item, click, choice.query));
      this.renderRoot.appendChild(link).click();
      link.remove();
    };
    // Retry then searches for its title.
    const fail = (error: unknown) => {
      this.control.enter(choice.entry);
      this.#search.fail(error);
    };
    void this.#pastChoices.find(choice, select, fail);
  }

  #select(item: Item, click: MouseEvent, query = this.#search.answered ?? ''): void {
    const link = click.currentTarget as HTMLAnchorElement;
    const { href } = link;
    // A link that opens elsewhere leaves the search as it is.
    if (href && (click.ctrlKey || click.metaKey || click.shiftKey)) return;
    this.#pastChoices.add(item, query);
    this.control.enter(titleOf(item, this), () => (this.selectedItem = item));
    if (!this.emit('item-select', { item }, true)) click.preventDefault();
    this.close();
    // The browser has yet to read the link, and a render may have given it to another item.
    if (href) link.href = href;
  }

  readonly #retry = () => {
    this.focus();
    this.refresh();
  };

  readonly #retryPage = () => {
    this.focus();
    this.#search.loadMore();
  };
}
