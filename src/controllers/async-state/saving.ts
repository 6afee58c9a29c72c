import type { ReactiveController } from 'lit';
import type { ActionChange, ActionState } from '../../actions/async-action.js';
import { OrderedSaving, type SavingSettings } from '../../actions/ordered-saving.js';
import { isNetworkFailure } from '../../actions/retry.js';
import { writeAttribute } from '../../dom/attributes.js';
import type { SpinnerTiming } from '../../timing/spinner-delay.js';
import type { ElementHost } from '../host/host.js';
import { emitOutcome, emitState } from './action-events.js';
import { ReconnectController } from './reconnect.js';
import { SpinnerController } from './spinner.js';

/** Saves a value. A rejection, or a `Response` that is not `ok`, is a failure. */
export type SaveAction<Value> = (context: { value: Value; signal: AbortSignal }) => unknown;

interface SavingHost<Value> extends ElementHost, SpinnerTiming {
  action: SaveAction<Value> | undefined;
}

interface SavingHooks<Value> extends Omit<SavingSettings<Value>, 'save'> {
  /** Makes a change again, as the user made it. */
  redo(value: Value): void;
}

/** Saves a control's changes, and tells the page and the user how that goes. Removal aborts nothing. */
export class SavingController<Value> implements ReactiveController {
  readonly machine: OrderedSaving<Value>;
  readonly spinner: SpinnerController;
  /** Whether the last save failed. It stays until the value changes again. */
  hasFailed = false;
  readonly #host: SavingHost<Value>;
  readonly #redo: (value: Value) => void;

  constructor(host: SavingHost<Value>, { redo, ...settings }: SavingHooks<Value>) {
    this.#host = host;
    this.#redo = redo;
    this.spinner = new SpinnerController(host, host);
    this.machine = new OrderedSaving({ ...settings, save: (context) => host.action?.(context) });
    this.machine.action.subscribe((change) => this.#changed(change));
    new ReconnectController(
      host,
      () => isNetworkFailure(this.machine.action.error) && this.retry(),
    );
    host.addController(this);
  }

  get state(): ActionState {
    return this.machine.action.state;
  }

  get mayRetry(): boolean {
    return this.hasFailed && !!this.machine.unsaved;
  }

  retry(): void {
    if (this.mayRetry) this.#redo(this.machine.unsaved!.value);
  }

  hostUpdate(): void {
    this.spinner.sync(this.state === 'loading');
  }

  /** An outcome holds no timer for a control that has gone. */
  hostDisconnected(): void {
    if (this.state !== 'loading') this.machine.action.reset();
  }

  #changed(change: ActionChange): void {
    const host = this.#host;
    if (change.state !== 'ready') this.hasFailed = change.state === 'error';
    this.spinner.sync(this.state === 'loading');
    writeAttribute(host, 'state', this.state);
    host.requestUpdate();
    emitState(host, change);
    emitOutcome(host, this.machine.action, change.state);
    if (!host.isConnected) this.hostDisconnected();
  }
}
