import { isNetworkFailure } from './retry.js';

/**
 * - `saving`
 * - `failed`: the user is being told.
 * - `saved`
 * - `dropped`: the user has let it go, or the record has a newer save.
 */
export type LeftSaveState = 'saving' | 'failed' | 'saved' | 'dropped';

export interface FailureNotice {
  error: unknown;
  offersRetry: boolean;
  /** Takes the notice away. */
  signal: AbortSignal;
}

export interface LeftSaveSettings {
  /** Sends the same data again. */
  send(): Promise<unknown>;
  /** Whether another try could end differently. */
  mayRetry(error: unknown): boolean;
  /** Resolves once the user has dealt with the notice, to whether that was by Retry. */
  tell(notice: FailureNotice): Promise<boolean>;
  onChange(): void;
}

/** The last save of a record that its form has left. It goes on alone, and never fails unseen. */
export class LeftSave {
  state: LeftSaveState = 'saving';
  /** Resolves when the latest try has ended, however. */
  tried!: Promise<void>;
  readonly #settings: LeftSaveSettings;
  #failure?: { error: unknown; notice: AbortController };
  #isOutdated = false;

  constructor(firstTry: Promise<unknown>, settings: LeftSaveSettings) {
    this.#settings = settings;
    this.#follow(firstTry);
  }

  /** Whether closing the page would lose data that may yet be saved. */
  get isAtRisk(): boolean {
    return this.state === 'saving' || this.#offersRetry;
  }

  /** The record is being saved again, and this older data must never follow that. */
  outdate(): void {
    this.#isOutdated = true;
    if (this.state === 'failed') this.#enter('dropped');
  }

  /** The network is back. */
  reconnected(): void {
    if (this.#offersRetry && isNetworkFailure(this.#failure!.error)) this.#retry();
  }

  get #offersRetry(): boolean {
    return !!this.#failure && !this.#isOutdated && this.#settings.mayRetry(this.#failure.error);
  }

  #follow(attempt: Promise<unknown>): void {
    this.tried = attempt.then(
      () => this.#enter('saved'),
      (error) => void this.#fail(error),
    );
  }

  #retry(): void {
    this.#enter('saving');
    this.#follow(this.#settings.send());
  }

  async #fail(error: unknown): Promise<void> {
    const notice = new AbortController();
    const { signal } = notice;
    this.#enter('failed');
    this.#failure = { error, notice };
    const isRetry = await this.#settings.tell({ error, signal, offersRetry: this.#offersRetry });
    if (signal.aborted) return;
    if (isRetry) this.#retry();
    else this.#enter('dropped');
  }

  #enter(state: LeftSaveState): void {
    this.#failure?.notice.abort();
    this.#failure = undefined;
    this.state = state;
    this.#settings.onChange();
  }
}
