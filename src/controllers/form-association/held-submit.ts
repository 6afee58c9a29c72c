import type { ReactiveController } from 'lit';
import { swallow } from '../../dom/events.js';
import { Timer } from '../../timing/timer.js';
import type { ElementHost } from '../host/host.js';

/** Holds a form's submission back while its host is at work, and repeats it afterwards. */
export class HeldSubmitController implements ReactiveController {
  readonly #host: ElementHost;
  readonly #isBusy: () => boolean;
  readonly #timer = new Timer();
  #event?: SubmitEvent;

  constructor(host: ElementHost, isBusy: () => boolean) {
    this.#host = host;
    this.#isBusy = isBusy;
    host.addController(this);
  }

  get isHolding(): boolean {
    return !!this.#event && this.#isBusy();
  }

  guard(event: SubmitEvent): void {
    this.drop();
    if (!this.#isBusy()) return;
    swallow(event);
    this.#event = event;
    this.#host.requestUpdate();
  }

  drop(): void {
    this.#timer.stop();
    this.#event = undefined;
  }

  hostUpdated(): void {
    if (!this.#event || this.#isBusy()) return;
    const form = this.#event.target as HTMLFormElement;
    const submitter = this.#event.submitter as HTMLButtonElement | null;
    this.#timer.start(0, () => {
      this.drop();
      form.requestSubmit(submitter?.form === form ? submitter : null);
    });
  }

  hostDisconnected(): void {
    this.drop();
  }
}
