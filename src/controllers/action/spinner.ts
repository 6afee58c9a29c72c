import type { ReactiveController } from 'lit';
import { Timer } from '../../timing/timer.js';
import type { ElementHost } from '../host.js';

interface SpinnerHost extends ElementHost {
  spinnerDelay: number;
  spinnerMin: number;
}

/** Shows progress only for slow work, and then for long enough not to flicker. */
export class SpinnerController implements ReactiveController {
  isShown = false;
  readonly #host: SpinnerHost;
  readonly #timer = new Timer();
  #isBusy = false;
  #mayGo = false;

  constructor(host: SpinnerHost) {
    this.#host = host;
    host.addController(this);
  }

  /** Call it whenever work may have started or ended. */
  follow(isBusy: boolean): void {
    this.#isBusy = isBusy && this.#host.isConnected;
    if (this.#isBusy && !this.isShown) {
      this.#timer.retime(this.#host.spinnerDelay, () => this.#show());
    } else if (!this.#isBusy && (this.#mayGo || !this.isShown)) this.#hide();
  }

  hostDisconnected(): void {
    this.#hide();
  }

  #show(): void {
    this.isShown = true;
    this.#host.requestUpdate();
    this.#timer.start(this.#host.spinnerMin, () => {
      this.#mayGo = true;
      this.follow(this.#isBusy);
      this.#host.requestUpdate();
    });
  }

  #hide(): void {
    this.isShown = this.#mayGo = false;
    this.#timer.stop();
  }
}
