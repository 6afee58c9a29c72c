import type { ReactiveController } from 'lit';
import { AsyncAction, type ActionContext, type ActionState } from '../../actions/async-action.js';
import { ActionController } from '../../controllers/async-state/action.js';
import type { ElementHost } from '../../controllers/host/host.js';

export interface ButtonActionContext extends ActionContext<unknown> {
  /** The data of the button's form, with its own `name` and `value` if it submits. */
  formData: FormData;
}

export type ButtonAction = (context: ButtonActionContext) => unknown;

interface ActionHost extends ElementHost {
  action: ButtonAction | undefined;
  input: unknown;
  timeout: number;
  successDuration: number | 'forever';
  errorDuration: number | 'forever';
  abortedDuration: number | 'forever';
}

/** Off the page, an outcome holds no timer. */
const PARKED = { successDuration: Infinity, errorDuration: Infinity, abortedDuration: Infinity };

/** Runs a button's own `action`, or one that it shares, with the button's data and durations. */
export class ButtonActionController implements ReactiveController {
  readonly #host: ActionHost;
  readonly #readForm: () => FormData;
  readonly #own = new AsyncAction<unknown>((context) =>
    this.#host.action?.({ ...context, formData: this.#formData ?? this.#readForm() }),
  );
  readonly #subscription: ActionController<unknown>;
  #formData?: FormData;

  constructor(host: ActionHost, readForm: () => FormData, onState: (state: ActionState) => void) {
    this.#host = host;
    this.#readForm = readForm;
    this.#subscription = new ActionController(host, this.#own, ({ state, previous }) => {
      if (state === previous) return;
      this.#retime();
      onState(state);
    });
    host.addController(this);
  }

  get current(): AsyncAction<unknown> {
    return this.#subscription.action;
  }

  get hasWork(): boolean {
    return !!this.#host.action || this.current !== this.#own;
  }

  /** Given nothing, it goes back to the button's own. */
  share(action: AsyncAction<unknown> | undefined): void {
    this.#subscription.action = action ?? this.#own;
  }

  run(): Promise<unknown> {
    const { current } = this;
    if (current.state !== 'loading') current.fallbacks = this.#durations;
    // Read first: a `state-change` listener may well disable the fields.
    this.#formData = this.#readForm();
    const run = this.#subscription.run(
      this.#host.input ?? (current === this.#own ? undefined : this.#formData),
    );
    this.#formData = undefined;
    return run;
  }

  hostUpdate(): void {
    if (this.#own.state !== 'ready') this.#retime();
  }

  hostDisconnected(): void {
    this.#retime();
  }

  get #durations() {
    const { timeout, successDuration, errorDuration, abortedDuration } = this.#host;
    return {
      timeout,
      successDuration: +successDuration,
      errorDuration: +errorDuration,
      abortedDuration: +abortedDuration,
    };
  }

  #retime(): void {
    this.#own.fallbacks = { ...this.#durations, ...(!this.#host.isConnected && PARKED) };
    this.#own.rewind();
  }
}
