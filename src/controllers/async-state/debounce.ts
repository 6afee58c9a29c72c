import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { Debouncer, type DebouncerOptions } from '../../timing/debouncer.js';
import type { PacedAction } from '../../timing/pacer.js';

/** A debouncer that lives as long as its host is connected. */
export class DebounceController implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  readonly #options: () => DebouncerOptions;
  #debouncer?: Debouncer;
  #connected = false;

  /** Give `options` as a function for the wait to follow the host's properties, even in mid-wait. */
  constructor(
    host: ReactiveControllerHost,
    options: DebouncerOptions | (() => DebouncerOptions) = {},
  ) {
    this.#host = host;
    this.#options = typeof options === 'function' ? options : () => options;
    host.addController(this);
  }

  /** Whether a call is waiting for its run. The host renders when this changes. */
  get pending(): boolean {
    return !!this.#debouncer?.isPending;
  }

  call<T>(action: PacedAction<T>): Promise<T | undefined> {
    this.#debouncer?.configure(this.#options());
    this.#debouncer ??= new Debouncer(this.#options());
    this.#debouncer.onActivity = () => this.#host.requestUpdate();
    return this.#debouncer.call((context) => {
      this.#host.requestUpdate();
      return action(context);
    });
  }

  flush(): void {
    void this.#debouncer?.flush();
  }

  cancel(): void {
    this.#debouncer?.cancel();
  }

  hostUpdate(): void {
    if (this.#debouncer?.isActive) this.#debouncer.configure(this.#options());
  }

  hostConnected(): void {
    this.#connected = true;
  }

  /** A move, as when a list is sorted, is no removal. */
  hostDisconnected(): void {
    this.#connected = false;
    queueMicrotask(() => this.#connected || this.cancel());
  }
}
