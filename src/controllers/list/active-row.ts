import type { ReactiveController, ReactiveControllerHost } from 'lit';

const STEPS = new Map([
  ['ArrowDown', 1],
  ['ArrowUp', -1],
  ['PageDown', 10],
  ['PageUp', -10],
]);

/** The active row of a listbox whose focus stays in a text field. */
export class ActiveRowController implements ReactiveController {
  /** -1 while no row is active. */
  index = -1;
  readonly #host: ReactiveControllerHost;
  readonly #list: () => HTMLElement | null;
  #moved = false;
  #listed?: string;

  constructor(host: ReactiveControllerHost, list: () => HTMLElement | null) {
    this.#host = host;
    this.#list = list;
    host.addController(this);
  }

  get element(): HTMLElement | undefined {
    return this.#rows()[this.index];
  }

  /**
   * Page keys stop at the ends, and arrows wrap round unless `loadMore` says that the list goes on.
   * Tells whether it took the key.
   */
  handleKey(event: KeyboardEvent, loadMore: () => boolean): boolean {
    const step = STEPS.get(event.key);
    const count = this.#rows().length;
    if (!step || !count || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey)
      return false;
    const target = (this.index < 0 && step < 0 ? count : this.index) + step;
    event.preventDefault();
    const stops = (target >= count && loadMore()) || Math.abs(step) > 1;
    this.activate(stops ? Math.max(0, Math.min(target, count - 1)) : (target + count) % count);
    return true;
  }

  activate(index: number): void {
    if (index === this.index) return;
    this.index = index;
    this.#moved = true;
    this.#host.requestUpdate();
  }

  /**
   * Call it before rendering `count` rows. A list whose `content` is new or absent starts over at the
   * top, with the row `first` active, so that another row does not inherit the active place.
   */
  follow(content: string | undefined, count: number, first: number): void {
    this.index = Math.min(this.index, count - 1);
    if (content && content === this.#listed) return;
    const list = this.#list();
    this.#listed = content;
    this.index = first;
    this.#moved = first > 0;
    if (content && list && this.#rows().length) list.scrollTop = 0;
  }

  hostUpdated(): void {
    if (this.#moved) this.element?.scrollIntoView?.({ block: 'nearest' });
    this.#moved = false;
  }

  #rows(): ArrayLike<HTMLElement> {
    // Those of a list that has closed may still be moving out.
    const list = this.#listed ? this.#list() : null;
    return list?.querySelectorAll<HTMLElement>('[role=option]') ?? [];
  }
}
