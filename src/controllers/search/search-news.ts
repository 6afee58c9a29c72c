import type { ReactiveController } from 'lit';
import { Timer } from '../../timing/timer.js';
import type { ElementHost } from '../host.js';
import type { Words } from '../words.js';
import type { SearchController } from './search.js';

/** A search that is quicker than this shows no spinner. */
const SPINNER_DELAY_MS = 200;
/** A count is announced only once it has stood for so long. */
const ANNOUNCE_DELAY_MS = 500;

/** Tells the user how a search is going: by a spinner, and in words for screen readers. */
export class SearchNewsController implements ReactiveController {
  spinning = false;
  announcement = '';
  readonly #host: ElementHost;
  readonly #search: SearchController;
  readonly #words: Words;
  readonly #spinnerTimer = new Timer();
  readonly #announceTimer = new Timer();
  /** What the announcement is, or is about to be, of. */
  #settled?: object;

  constructor(host: ElementHost, search: SearchController, words: Words) {
    this.#host = host;
    this.#search = search;
    this.#words = words;
    host.addController(this);
  }

  /** Call it before each render. */
  follow(isWatched: boolean): void {
    const { hits, answered, loading, error, pageError } = this.#search;
    const isLive = isWatched && this.#host.isConnected;
    this.#spin(isLive && loading);
    const isSettled = isLive && !loading && (error || answered !== undefined);
    this.#announce(isSettled ? (pageError ?? hits) : undefined);
  }

  hostDisconnected(): void {
    this.#spin(false);
    this.#announce(undefined);
  }

  #spin(loading: boolean): void {
    this.spinning &&= loading;
    if (!loading || this.spinning) return this.#spinnerTimer.stop();
    this.#spinnerTimer.retime(SPINNER_DELAY_MS, () => {
      this.spinning = true;
      this.#host.requestUpdate();
    });
  }

  #announce(settled: object | undefined): void {
    if (settled === this.#settled) return;
    this.#settled = settled;
    this.announcement = '';
    this.#announceTimer.start(settled ? ANNOUNCE_DELAY_MS : Infinity, () => {
      const { error, pageError, answered: query, total: count } = this.#search;
      this.announcement = this.#words.get(
        error || pageError ? 'searchFailed' : count ? 'resultCount' : 'noResults',
        { count, query },
      );
      this.#host.requestUpdate();
    });
  }
}
