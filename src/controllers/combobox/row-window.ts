import type { ReactiveController } from 'lit';
import type { ElementHost } from '../host/host.js';
import type { ActiveRowController } from './active-row.js';

/** A list of no more rows is rendered whole. */
const SHORT = 15;
/** On each side of those in view, for a scroll that is ahead of the render. */
const SPARE_ROWS = 3;
/** So many may pile up around the active row. */
const MOST_ROWS = 100;
/** Browsers lay out nothing much higher. */
const MOST_PX = 15_000_000;

const indexOf = (row: Element) => Number(row.id.replace('row-', ''));

/**
 * Renders only the rows in view. The others are stood in for by space, at one row's height. Where
 * rows differ from that, the scroll position is corrected so that what shows stays still.
 */
export class RowWindowController implements ReactiveController {
  start = 0;
  end = 0;
  readonly #host: ElementHost;
  readonly #observer?: ResizeObserver;
  #count = 0;
  #rowHeight = 40;
  #rowsInView = 8;
  #firstInView = 0;
  /** A row that has to stay where it is on the screen, with its offset in the list until now. */
  #anchor?: { index: number; top: number };
  /** The row that a new list opens at, until the user moves on, and the position that shows it. */
  #centre?: number;
  #centredAt = 0;

  constructor(host: ElementHost) {
    this.#host = host;
    this.#observer = globalThis.ResizeObserver && new ResizeObserver(() => this.#resized());
    host.addController(this);
  }

  /** The heights of the rows before and after those that are rendered, in px. */
  get spaces(): [number, number] {
    return [this.start * this.#spacing, (this.#count - this.end) * this.#spacing];
  }

  /** Call it before each render. */
  sync(
    count: number,
    active: Pick<ActiveRowController, 'index' | 'hasMoved'>,
    isNew: boolean,
  ): void {
    const wanted = active.hasMoved ? active.index : -1;
    this.#count = count;
    if (isNew || (wanted >= 0 && !this.#isNeeded(wanted))) {
      this.#firstInView = Math.max(0, wanted - (this.#rowsInView >> 1));
      this.#anchor = undefined;
    }
    if (isNew || wanted >= 0) this.#centre = isNew && wanted > 0 ? wanted : undefined;
    const isFollowed = !isNew && this.#isNeeded(active.index);
    [this.start, this.end] = isFollowed ? this.#keepRows(...this.#needed) : this.#needed;
  }

  readonly onScroll = (): void => {
    const list = this.#list;
    const { scrollTop, clientHeight } = list;
    if (scrollTop !== this.#centredAt) this.#centre = undefined;
    const row = this.#rows.find((it) => it.offsetTop + it.offsetHeight > scrollTop);
    const isNear = row && row.offsetTop < scrollTop + clientHeight;
    const first = isNear
      ? indexOf(row) - Math.ceil(Math.max(0, row.offsetTop - scrollTop) / this.#spacing)
      : Math.floor(scrollTop / this.#spacing);
    if (first === this.#firstInView) return;
    this.#firstInView = first;
    if (this.#count <= SHORT) return;
    this.#anchor = isNear && scrollTop ? { index: indexOf(row), top: row.offsetTop } : undefined;
    this.#host.requestUpdate();
  };

  hostUpdated(): void {
    const list = this.#list;
    const [before, after] = this.spaces;
    list.style.setProperty('--_before', `${before}px`);
    list.style.setProperty('--_after', `${after}px`);
    if (this.#count) this.#observer?.observe(list);
    const anchor = this.#anchor;
    const row = anchor && this.#rowAt(anchor.index);
    this.#anchor = undefined;
    // Even setting the same position would stop a fling on iOS.
    if (row && row.offsetTop !== anchor.top) list.scrollTop += row.offsetTop - anchor.top;
    if (this.#centre) queueMicrotask(() => this.#showCentre());
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  get #list(): HTMLElement {
    return this.#host.shadowRoot!.getElementById('list')!;
  }

  get #rows(): HTMLElement[] {
    return [...this.#list.querySelectorAll<HTMLElement>('[role=option]')];
  }

  get #spacing(): number {
    return Math.min(this.#rowHeight, MOST_PX / Math.max(1, this.#count));
  }

  /** The rows in view, and the spare ones. */
  get #needed(): [number, number] {
    const count = this.#count;
    if (count <= SHORT) return [0, count];
    const first = Math.min(this.#firstInView, count - this.#rowsInView);
    return [
      Math.max(0, first - SPARE_ROWS),
      Math.min(count, first + this.#rowsInView + SPARE_ROWS),
    ];
  }

  #isNeeded(index: number): boolean {
    const [start, end] = this.#needed;
    return index >= start && index < end;
  }

  /** Widens a range so that no element has to be removed, at which Orca would lose its place among the rows. */
  #keepRows(start: number, end: number): [number, number] {
    const from = Math.min(start, this.start);
    const to = Math.min(this.#count, Math.max(end, this.end));
    if (to - from <= MOST_ROWS) return [from, to];
    // As many rows as before, now ahead of the user.
    const length = Math.max(end - start, this.end - this.start);
    const first = start < this.start ? end - length : Math.min(start, this.#count - length);
    return [Math.max(0, first), Math.min(this.#count, Math.max(0, first) + length)];
  }

  #rowAt(index: number): HTMLElement | null {
    return this.#list.querySelector(`#row-${index}`);
  }

  #showCentre(): void {
    const list = this.#list;
    const row = this.#centre && this.#rowAt(this.#centre);
    if (!row) return;
    list.scrollTop = row.offsetTop - (list.clientHeight - row.offsetHeight) / 2;
    this.#centredAt = list.scrollTop;
  }

  #resized(): void {
    const rows = this.#rows;
    const rowHeight = Math.min(...rows.map((row) => row.offsetHeight));
    if (!rows.length || !rowHeight) return;
    const rowsInView = Math.ceil(this.#list.clientHeight / rowHeight) + 1;
    this.#showCentre();
    if (rowHeight === this.#rowHeight && rowsInView <= this.#rowsInView) return;
    this.#anchor = { index: this.start, top: rows[0].offsetTop };
    this.#rowHeight = rowHeight;
    this.#rowsInView = Math.max(rowsInView, this.#rowsInView);
    if (this.#count > SHORT) this.#host.requestUpdate();
  }
}
