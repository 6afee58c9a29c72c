import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** So that the next rows are there before the user is. */
const NEAR_PX = 120;

/** Tells when the end of a list that has more rows is in view, or soon will be. */
export class ListEndController implements ReactiveController {
  readonly #list: () => HTMLElement | null;
  readonly #onNear: () => void;

  /** `list` gives the list while it has more rows to load. */
  constructor(host: ReactiveControllerHost, list: () => HTMLElement | null, onNear: () => void) {
    this.#list = list;
    this.#onNear = onNear;
    host.addController(this);
  }

  readonly check = (): void => {
    const list = this.#list();
    if (!list?.clientHeight) return;
    const below = list.scrollHeight - list.clientHeight - list.scrollTop;
    if (below <= (list.scrollTop ? NEAR_PX : 0)) this.#onNear();
  };

  /** A list that is too short to scroll has to fill itself. */
  hostUpdated(): void {
    queueMicrotask(this.check);
  }
}
