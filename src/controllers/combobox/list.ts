import type { Attributes } from '../../dom/attributes.js';
import { isComposing } from '../../dom/events.js';
import type { SkinController } from '../host/skin.js';
import { ActiveRowController, isMoveKey } from './active-row.js';
import { handleComboboxKey } from './keys.js';
import { LingeringController } from './lingering.js';
import { ListEndController } from './list-end.js';
import { PresentationController, type PresentedHost } from './presentation.js';
import { ProxyListbox } from './proxy-listbox.js';
import { RowElements } from './row-elements.js';
import type { RowWindowController } from './row-window.js';
import type { SearchController } from './search.js';
import { TypingPauseController } from './typing-pause.js';
import { WaitingKeysController } from './waiting-keys.js';

export interface ListSettings<Row> {
  skins: SkinController;
  /** Where its rows come from, if they may have to be waited for. */
  search?: SearchController;
  /** Whether its items are an earlier text's, or earlier data's. */
  isStale?(): boolean;
  /** Whether Enter has to wait for the rows. */
  holdsEnter?(): boolean;
  onChoose(row: Row, click: MouseEvent): void;
  /** Enter was pressed, and no active row is rendered. */
  onSubmit(): void;
  isDisabled?(row: Row): boolean;
  /** Without it, every row is rendered. */
  window?: RowWindowController;
  /** Whether it stays docked on a phone too. */
  isShort?(): boolean;
  /** Delete was pressed on a row. Tells whether that removed it. */
  onRemove?(row: Row): boolean;
  /** Whether rows may be added at the end. */
  hasMore?(): boolean;
  /** The end is near. `isAsked` says that a key went past it, which also retries a failure. */
  onEnd?(isAsked: boolean): void;
}

/**
 * The list of a combobox, whatever its rows stand for: the active row, the keys and the overlay.
 * It goes with the markup in elements/base/combobox.
 */
export class ListController<Row> {
  rows: readonly Row[] = [];
  readonly presentation: PresentationController;
  readonly end: ListEndController;
  readonly lingering: LingeringController;
  readonly rowElements = new RowElements();
  readonly window?: RowWindowController;
  readonly #host: PresentedHost;
  readonly #settings: ListSettings<Row>;
  readonly #active: ActiveRowController;
  readonly #waitingKeys: WaitingKeysController;
  readonly #pause: TypingPauseController;
  #proxy?: ProxyListbox;
  /** The row that was active when these rows came, or -1. */
  #startIndex = -1;

  constructor(host: PresentedHost, settings: ListSettings<Row>) {
    this.#host = host;
    this.#settings = settings;
    this.presentation = new PresentationController(host, settings.skins, settings.isShort);
    this.lingering = new LingeringController(host);
    this.#pause = new TypingPauseController(host);
    this.window = settings.window;
    const list = () => host.shadowRoot!.getElementById('list');
    this.#active = new ActiveRowController(host, list);
    this.#waitingKeys = new WaitingKeysController(host, {
      isWaiting: () => this.isStale,
      holdsEnter: () => !!settings.holdsEnter?.(),
      onWait: () => settings.search?.flush(),
      replay: (key) => this.#replay(key),
    });
    this.end = new ListEndController(
      host,
      () => (settings.hasMore?.() ? list() : null),
      () => settings.onEnd?.(false),
    );
  }

  /** -1 while no row is active. */
  get activeIndex(): number {
    return this.#active.index;
  }

  /** The active row as a screen reader knows it: none until typing pauses, or a key moves into the list. */
  get spokenIndex(): number {
    return this.#pause.isTyping ? -1 : this.activeIndex;
  }

  /** Whether the user has gone on to another row, which is then the last thing to be spoken. */
  get isNavigated(): boolean {
    return this.activeIndex !== this.#startIndex;
  }

  /** Whether it has closed, and its panel stays as it was: to move out, or for a screen reader. */
  get isFrozen(): boolean {
    return this.presentation.isClosing || this.lingering.isUnderWay;
  }

  get isStale(): boolean {
    return !!this.#settings.isStale?.();
  }

  /** What makes a text field this list's combobox. Ask for it after each render. */
  comboboxAttributes(isWrapped = false): Attributes {
    const isExpanded = this.#host.open && this.rows.length > 0;
    return {
      role: 'combobox',
      'aria-autocomplete': 'list',
      'aria-expanded': `${isExpanded}`,
      ...this.#references(isWrapped, isExpanded),
    };
  }

  /** The states that the list's layout depends on. */
  get states(): Record<string, unknown> {
    const { view, shownView, isClosing, trigger, overlay } = this.presentation;
    return {
      open: this.#host.open,
      fullscreen: view === 'fullscreen',
      docked: view === 'docked',
      inline: view === 'inline',
      'showing-fullscreen': shownView === 'fullscreen',
      'showing-docked': shownView === 'docked',
      'showing-inline': shownView === 'inline',
      closing: isClosing,
      above: shownView === 'docked' && overlay.isAbove,
      'has-trigger': trigger,
    };
  }

  /**
   * Call it before each render. While `subject` stays the same, so does the user's place. A new
   * one starts with the row `first()` active.
   */
  setRows(rows: readonly Row[], subject: string, first: () => number): void {
    const active = this.#active;
    const isDisabled = (index: number) => this.isDisabled(rows[index]);
    const { presentation, lingering } = this;
    const { open } = this.#host;
    presentation.sync();
    this.rows = rows;
    if (!open) this.#waitingKeys.drop();
    const content = open ? subject : undefined;
    const isNew = active.sync(content, { count: rows.length, isDisabled }, first);
    if (isNew) this.#startIndex = active.index;
    // Full screen, or from a trigger, the field goes with the list, and the focus moves on.
    const keepsField = !!presentation.popup && !presentation.trigger;
    if (open) lingering.follow(this.spokenIndex);
    else lingering.closed(keepsField);
    if (this.isFrozen) return;
    this.window?.sync(rows.length, active, isNew);
  }

  isDisabled(row: Row): boolean {
    return !!this.#settings.isDisabled?.(row);
  }

  /** Goes to the last row or, with -1, to the first. */
  activateEnd(direction: number): void {
    this.#active.activateEnd(direction);
  }

  readonly onScroll = (): void => {
    this.window?.onScroll();
    this.end.check();
  };

  /** Leaves no row active, and no key waiting, as for a new text. */
  deactivate(): void {
    this.#waitingKeys.drop();
    this.#pause.typed();
    this.#active.activate(-1);
  }

  choose(row: Row, click: MouseEvent): void {
    if (!this.isDisabled(row)) this.#settings.onChoose(row, click);
  }

  /** Takes a key that was pressed in the field. The host must have no render pending. */
  handleKey(event: KeyboardEvent): void {
    const { onSubmit, onRemove, hasMore, onEnd } = this.#settings;
    if (isMoveKey(event.key)) this.#pause.end();
    if (this.#host.open && !isComposing(event) && this.#waitingKeys.hold(event)) return;
    handleComboboxKey(event, this.#active, {
      open: () => this.#host.show(),
      dismiss: this.presentation.overlay.dismiss,
      submit: onSubmit,
      removeActive: () => this.activeIndex >= 0 && !!onRemove?.(this.rows[this.activeIndex]),
      loadMore: () => {
        const goesOn = !!hasMore?.();
        if (goesOn) onEnd?.(true);
        return goesOn;
      },
    });
  }

  /** A search that has failed has no rows for the keys. */
  #replay(key: string): void {
    if (this.#settings.search?.error) this.#waitingKeys.drop();
    else if (key !== 'Enter')
      this.#active.handleKey(new KeyboardEvent('keydown', { key }), () => false);
    else if (this.#active.element) this.#active.element.click();
    else this.#settings.onSubmit();
  }

  #references(isWrapped: boolean, isExpanded: boolean): Attributes {
    const { isUnderWay, index } = this.lingering;
    const spokenIndex = isUnderWay ? index : this.spokenIndex;
    if (isWrapped) this.#proxy ??= new ProxyListbox(this.#host);
    if (isWrapped && (isExpanded || isUnderWay)) {
      return this.#proxy!.show(this.#host.shadowRoot!.getElementById('list')!, spokenIndex);
    }
    this.#proxy?.hide();
    if (isWrapped) return {};
    return {
      'aria-controls': 'list',
      'aria-activedescendant': this.#active.elementAt(spokenIndex)?.id,
    };
  }
}
