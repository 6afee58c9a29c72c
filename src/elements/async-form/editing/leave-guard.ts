import type { ReactiveController } from 'lit';
import type { ElementHost } from '../../../controllers/host/host.js';
import type { Localizer } from '../../../controllers/host/localizer.js';
import { ask } from '../../../controllers/press/confirmation.js';
import { guardVisits } from '../../../interop/turbo.js';

export interface LeaveGuardSettings {
  localizer: Localizer;
  /** Whether the browser has to ask before the page is left. */
  holdsUnload(): boolean;
  /** Whether we have to, before Turbo replaces it. */
  holdsVisit(): boolean;
}

/** Asks before the page is left, while there is something to lose. */
export class LeaveGuardController implements ReactiveController {
  readonly #host: ElementHost;
  readonly #settings: LeaveGuardSettings;
  #listening?: AbortController;

  constructor(host: ElementHost, settings: LeaveGuardSettings) {
    this.#host = host;
    this.#settings = settings;
    host.addController(this);
  }

  handleEvent(event: Event): void {
    if (this.#settings.holdsUnload()) event.preventDefault();
  }

  hostConnected(): void {
    this.#listening = new AbortController();
    guardVisits(() => !this.#settings.holdsVisit() || this.#ask(), this.#listening.signal);
  }

  /** It listens only when it has to: a listener keeps some browsers from caching the page. */
  hostUpdated(): void {
    if (this.#host.isConnected && this.#settings.holdsUnload())
      addEventListener('beforeunload', this);
    else removeEventListener('beforeunload', this);
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    removeEventListener('beforeunload', this);
  }

  #ask(): boolean | Promise<boolean> {
    const { localizer } = this.#settings;
    const [title, confirmLabel] = [localizer.get('leaveQuestion'), localizer.get('leave')];
    return ask({ title, confirmLabel, tone: 'danger', anchor: this.#host });
  }
}
