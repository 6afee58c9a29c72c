import type { ReactiveController } from 'lit';
import { Timer } from '../../timing/timer.js';
import { SpinnerController } from '../async-state/spinner.js';
import type { ElementHost } from '../host/host.js';
import type { Localizer } from '../host/localizer.js';
import type { SearchController } from './search.js';

/** Results take the spinner's place at once. */
const SPINNER = { spinnerDelay: 200, spinnerMin: 0 };
/** A count is announced only once it has stood for so long. */
const ANNOUNCE_DELAY_MS = 500;

/** Tells the user how a search is going: by a spinner, and in words for screen readers. */
export class SearchStatusController implements ReactiveController {
  announcement = '';
  readonly #host: ElementHost;
  readonly #search: SearchController;
  readonly #localizer: Localizer;
  readonly #spinner: SpinnerController;
  readonly #announceTimer = new Timer();
  /** What the announcement is, or is about to be, of. */
  #settled?: object;

  constructor(host: ElementHost, search: SearchController, localizer: Localizer) {
    this.#host = host;
    this.#search = search;
    this.#localizer = localizer;
    this.#spinner = new SpinnerController(host, SPINNER);
    host.addController(this);
  }

  get spinning(): boolean {
    return this.#spinner.isShown;
  }

  /** Call it before each render. `isBusy` is for a wait of the host's own. */
  sync(isWatched: boolean, isBusy = false): void {
    const { hits, answered, loading, error, pageError } = this.#search;
    const isLive = isWatched && this.#host.isConnected;
    this.#spinner.sync(isLive && (loading || isBusy));
    const isSettled = isLive && !loading && (error || answered !== undefined);
    this.#announce(isSettled ? (pageError ?? hits) : undefined);
  }

  hostDisconnected(): void {
    this.#announce(undefined);
  }

  #announce(settled: object | undefined): void {
    if (settled === this.#settled) return;
    this.#settled = settled;
    this.announcement = '';
    this.#announceTimer.start(settled ? ANNOUNCE_DELAY_MS : Infinity, () => {
      const { error, pageError, answered: query, total: count } = this.#search;
      this.announcement = this.#localizer.get(
        error || pageError ? 'searchFailed' : count ? 'resultCount' : 'noResults',
        { count, query },
      );
      this.#host.requestUpdate();
    });
  }
}
