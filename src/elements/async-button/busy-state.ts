import type { ActionState } from '../../actions/async-action.js';

/** Something that a button waits for. An `AsyncAction` is one. */
export interface Work {
  readonly state: ActionState;
  readonly progress?: number;
  /** Whether it takes the button even before it is `loading`. */
  readonly isStarting?: boolean;
  /** Work without it cannot be cancelled. */
  abort?(): void;
  reset?(): void;
}

/** The one state of a button, out of all the work that it waits for. */
export class BusyState {
  readonly #sources: () => (Work | undefined)[];

  /** Of work that runs at once, the first gives the progress, and is the one to cancel. */
  constructor(sources: () => (Work | undefined)[]) {
    this.#sources = sources;
  }

  get state(): ActionState {
    return this.#current?.state ?? 'ready';
  }

  get progress(): number | undefined {
    return this.#current?.progress;
  }

  /** Whether a press would start the work a second time. */
  get isBusy(): boolean {
    return (
      this.state === 'loading' ||
      this.state === 'success' ||
      this.#all.some((work) => work.isStarting)
    );
  }

  get mayAbort(): boolean {
    return this.#all.every((work) => work.abort || work.state !== 'loading');
  }

  abort(): void {
    this.#all.find((work) => work.abort && work.state === 'loading')?.abort!();
  }

  reset(): void {
    for (const work of this.#all) work.reset?.();
  }

  get #all(): Work[] {
    return this.#sources().filter((work) => !!work);
  }

  get #current(): Work | undefined {
    const all = this.#all;
    return (
      all.find(({ state }) => state === 'loading') ?? all.find(({ state }) => state !== 'ready')
    );
  }
}
