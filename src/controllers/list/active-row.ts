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
  readonly #rows: () => ArrayLike<HTMLElement>;
  #moved = false;
  #listed?: string;

  constructor(host: ReactiveControllerHost, rows: () => ArrayLike<HTMLElement>) {
    this.#host = host;
    this.#rows = rows;
    host.addController(this);
  }

  get element(): HTMLElement | undefined {
    return this.#rows()[this.index];
  }

  /** Arrows wrap round and Page keys stop at the ends. Tells whether it took the key. */
  handleKey(event: KeyboardEvent): boolean {
    const step = STEPS.get(event.key);
    const count = this.#rows().length;
    if (!step || !count || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey)
      return false;
    const target = (this.index < 0 && step < 0 ? count : this.index) + step;
    event.preventDefault();
    this.activate(
      Math.abs(step) > 1 ? Math.max(0, Math.min(target, count - 1)) : (target + count) % count,
    );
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
   * top, so that another row does not inherit the active place.
   */
  follow(content: string | undefined, count: number): void {
    this.index = Math.min(this.index, count - 1);
    if (content && content === this.#listed) return;
    const list = this.#rows()[0]?.parentElement;
    this.#listed = content;
    this.index = -1;
    if (list) list.scrollTop = 0;
  }

  hostUpdated(): void {
    if (this.#moved) this.element?.scrollIntoView?.({ block: 'nearest' });
    this.#moved = false;
  }
}
