import type { ReactiveController, ReactiveControllerHost } from 'lit';

const STEPS = new Map([
  ['ArrowDown', 1],
  ['ArrowUp', -1],
  ['PageDown', 10],
  ['PageUp', -10],
]);

export const isMoveKey = (key: string): boolean => STEPS.has(key);

export interface ListedRows {
  count: number;
  isDisabled(index: number): boolean;
}

const NO_ROWS: ListedRows = { count: 0, isDisabled: () => false };

/** The active row of a listbox whose focus stays in a text field. */
export class ActiveRowController implements ReactiveController {
  /** -1 while no row is active. */
  index = -1;
  /** Whether it has yet to be brought into view. */
  hasMoved = false;
  readonly #host: ReactiveControllerHost;
  readonly #list: () => HTMLElement | null;
  #rows = NO_ROWS;
  #listed?: string;

  constructor(host: ReactiveControllerHost, list: () => HTMLElement | null) {
    this.#host = host;
    this.#list = list;
    host.addController(this);
  }

  /** In a long list, there is none for a row that has been scrolled away. */
  get element(): HTMLElement | undefined {
    return this.elementAt(this.index);
  }

  elementAt(index: number): HTMLElement | undefined {
    return this.#list()?.querySelector<HTMLElement>(`#row-${index}`) ?? undefined;
  }

  /**
   * Page keys stop at the ends, and arrows wrap round unless `loadMore` says that the list goes on.
   * Tells whether it took the key.
   */
  handleKey(event: KeyboardEvent, loadMore: () => boolean): boolean {
    const step = STEPS.get(event.key);
    const { count } = this.#rows;
    if (!step || !count || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey)
      return false;
    const direction = Math.sign(step);
    const target = this.#enabledFrom(
      (this.index < 0 && step < 0 ? count : this.index) + step,
      direction,
    );
    event.preventDefault();
    if (target >= 0 && target < count) this.activate(target);
    else if ((target >= count && loadMore()) || Math.abs(step) > 1) this.activateEnd(direction);
    else this.activateEnd(-direction);
    return true;
  }

  activate(index: number): void {
    if (index === this.index) return;
    this.index = index;
    this.hasMoved = true;
    this.#host.requestUpdate();
  }

  /** Goes to the last row that can be chosen or, with -1, to the first. */
  activateEnd(direction: number): void {
    const { count } = this.#rows;
    const index = this.#enabledFrom(direction > 0 ? count - 1 : 0, -direction);
    if (index < count) this.activate(index);
  }

  /**
   * Call it before each render. A list whose `content` is new or absent starts over at the top, with
   * the row `first()` active, so that another row does not inherit the active place. Tells if it did.
   */
  sync(content: string | undefined, rows: ListedRows, first: () => number): boolean {
    const hadRows = this.#rows.count > 0;
    this.#rows = content ? rows : NO_ROWS;
    this.index = Math.min(this.index, this.#rows.count - 1);
    if (content && content === this.#listed) return false;
    this.#listed = content;
    this.index = content ? first() : -1;
    this.hasMoved = this.index > 0;
    if (content && hadRows) this.#list()!.scrollTop = 0;
    return true;
  }

  hostUpdated(): void {
    if (this.hasMoved) this.element?.scrollIntoView?.({ block: 'nearest' });
    this.hasMoved = false;
  }

  /** May be one past either end. */
  #enabledFrom(start: number, direction: number): number {
    const { count, isDisabled } = this.#rows;
    let index = start;
    while (index >= 0 && index < count && isDisabled(index)) index += direction;
    return index;
  }
}
