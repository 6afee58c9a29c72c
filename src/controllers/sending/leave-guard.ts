import type { ReactiveController } from 'lit';
import type { ElementHost } from '../host.js';

/** Has the browser ask before the page is left, while there is something to lose. */
export class LeaveGuardController implements ReactiveController {
  readonly #host: ElementHost;
  readonly #wouldLose: () => boolean;

  constructor(host: ElementHost, wouldLose: () => boolean) {
    this.#host = host;
    this.#wouldLose = wouldLose;
    host.addController(this);
  }

  handleEvent(event: Event): void {
    if (this.#wouldLose()) event.preventDefault();
  }

  /** It listens only when it has to: a listener keeps some browsers from caching the page. */
  hostUpdated(): void {
    if (this.#host.isConnected && this.#wouldLose()) addEventListener('beforeunload', this);
    else this.hostDisconnected();
  }

  hostDisconnected(): void {
    removeEventListener('beforeunload', this);
  }
}
