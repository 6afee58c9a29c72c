import type { ReactiveController } from 'lit';
import { clock } from '../../timing/clock.js';
import { SpinnerDelay, type SpinnerTiming } from '../../timing/spinner-delay.js';
import { Timer } from '../../timing/timer.js';
import type { ElementHost } from '../host/host.js';

/** Renders its host as a spinner comes and goes. */
export class SpinnerController implements ReactiveController {
  readonly #host: ElementHost;
  readonly #spinner: SpinnerDelay;
  readonly #timer = new Timer();

  constructor(host: ElementHost, timing: SpinnerTiming) {
    this.#host = host;
    this.#spinner = new SpinnerDelay(timing);
    host.addController(this);
  }

  get isShown(): boolean {
    return this.#spinner.isShown;
  }

  /** Call it whenever work may have started or ended. */
  sync(isBusy: boolean): void {
    if (!this.#host.isConnected) return this.hostDisconnected();
    const now = clock.now();
    this.#timer.start(this.#spinner.update(now, isBusy) - now, () => {
      this.sync(isBusy);
      this.#host.requestUpdate();
    });
  }

  hostDisconnected(): void {
    this.#timer.stop();
    this.#spinner.reset();
  }
}
