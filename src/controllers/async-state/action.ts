import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { ActionChange, AsyncAction } from '../../actions/async-action.js';

/** Renders its host as an `AsyncAction` changes. */
export class ActionController<Input = void, Output = unknown> implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  readonly #onChange?: (change: ActionChange) => void;
  #action: AsyncAction<Input, Output>;
  #unsubscribe?: () => void;
  #connected = false;

  constructor(
    host: ReactiveControllerHost,
    action: AsyncAction<Input, Output>,
    onChange?: (change: ActionChange) => void,
  ) {
    this.#host = host;
    this.#action = action;
    this.#onChange = onChange;
    host.addController(this);
  }

  get action(): AsyncAction<Input, Output> {
    return this.#action;
  }

  set action(action: AsyncAction<Input, Output>) {
    if (action === this.#action) return;
    this.#stop();
    this.#action = action;
    if (!this.#connected) return;
    this.#listen();
    this.#host.requestUpdate();
  }

  /** Runs the action. The host hears how it ends, even if it is not on the page. */
  run(input: Input): Promise<Output | undefined> {
    this.#listen();
    return this.#action.run(input);
  }

  hostConnected(): void {
    this.#connected = true;
    this.#listen();
    this.#host.requestUpdate();
  }

  /** Removal does not abort a run: a save must not be lost to a re-render. */
  hostDisconnected(): void {
    this.#connected = false;
    this.#stopIfIdle();
  }

  #stopIfIdle(): void {
    if (!this.#connected && this.#action.state !== 'loading') this.#stop();
  }

  #listen(): void {
    this.#unsubscribe ??= this.#action.subscribe((change) => {
      this.#stopIfIdle();
      this.#host.requestUpdate();
      this.#onChange?.(change);
    });
  }

  #stop(): void {
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }
}
