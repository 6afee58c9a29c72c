import type { ReactiveController } from 'lit';
import type { ActionChange, ActionState } from '../../actions/async-action.js';
import { OrderedSaving } from '../../actions/ordered-saving.js';
import { writeAttribute } from '../dom/attributes.js';
import type { ElementHost } from '../host.js';
import { tellOutcome, tellState } from './action-events.js';
import { SpinnerController } from './spinner.js';

/** Saves a value. A rejection, or a `Response` that is not `ok`, is a failure. */
export type SaveAction<Value> = (context: { value: Value; signal: AbortSignal }) => unknown;

interface SavingHost<Value> extends ElementHost {
  action: SaveAction<Value> | undefined;
  timeout: number;
  spinnerDelay: number;
  spinnerMin: number;
}

/** Saves a control's changes, and tells the page and the user how that goes. Removal aborts nothing. */
export class SavingController<Value> implements ReactiveController {
  readonly machine: OrderedSaving<Value>;
  readonly spinner: SpinnerController;
  /** Whether the last save failed. It stays until the value changes again. */
  hasFailed = false;
  readonly #host: SavingHost<Value>;

  constructor(host: SavingHost<Value>, revert: (saved: Value) => void) {
    this.#host = host;
    this.spinner = new SpinnerController(host);
    this.machine = new OrderedSaving({
      save: (context) => host.action?.(context),
      timeout: () => host.timeout,
      revert,
    });
    this.machine.action.subscribe((change) => this.#changed(change));
    host.addController(this);
  }

  get state(): ActionState {
    return this.machine.action.state;
  }

  hostUpdate(): void {
    this.spinner.follow(this.state === 'loading');
  }

  /** An outcome holds no timer for a control that has gone. */
  hostDisconnected(): void {
    if (this.state !== 'loading') this.machine.action.reset();
  }

  #changed(change: ActionChange): void {
    const host = this.#host;
    if (change.state !== 'ready') this.hasFailed = change.state === 'error';
    this.spinner.follow(this.state === 'loading');
    writeAttribute(host, 'state', this.state);
    host.requestUpdate();
    tellState(host, change);
    tellOutcome(host, this.machine.action, change.state);
    if (!host.isConnected) this.hostDisconnected();
  }
}
