import type { ReactiveController } from 'lit';
import { isNetworkFailure } from '../../actions/retry.js';
import { isObject } from '../../checks/arguments.js';
import { warn } from '../../dom/warn.js';
import { withDeadline } from '../../timing/deadline.js';
import type { Observable } from '../../timing/observable.js';
import { ReconnectController } from '../async-state/reconnect.js';
import type { ElementHost } from '../host/host.js';

type Verdict = string | false | null | undefined | void;

/** Returns an error message, or nothing when the value is fine. */
export type Validator = (
  value: string,
  context: { signal: AbortSignal },
) => Verdict | PromiseLike<Verdict> | Observable<Verdict>;

export interface ValidatorHost extends ElementHost {
  /** How long a check may take, in ms. */
  timeout?: number;
}

const isDeclaredAsync = (validator?: Validator) => validator?.constructor.name === 'AsyncFunction';

/** Runs a validator so that only its verdict on the latest value counts. */
export class ValidatorController implements ReactiveController {
  /** `unchecked` until the validator is asked about this value; `failed` if it threw. */
  status: 'unchecked' | 'checking' | 'checked' | 'failed' = 'checked';
  message = '';
  readonly #host: ValidatorHost;
  readonly #onChange: (error?: unknown) => void;
  #validator?: Validator;
  #pace: 'unknown' | 'quick' | 'slow' = 'unknown';
  #value = '';
  #asking?: AbortController;
  #latestRun?: Promise<void>;
  #lacksNetwork = false;

  /** `onChange` is called when a slow check starts and when any ends, with the cause of a failure. */
  constructor(host: ValidatorHost, onChange: (error?: unknown) => void) {
    this.#host = host;
    this.#onChange = onChange;
    new ReconnectController(host, () => this.#reconnected());
    host.addController(this);
  }

  get isPending(): boolean {
    return this.status === 'unchecked' || this.status === 'checking';
  }

  /** Drops the verdict if the validator or the value is new. A quick one gives the next at once. */
  track(validator: Validator | undefined, value: string): void {
    const isSameValue = value === this.#value;
    if (isSameValue && validator === this.#validator) return;
    // A framework may pass a new function at each render. That must not lose a check.
    const wasAsked = isSameValue && !!this.#validator && this.status !== 'unchecked';
    this.#validator = validator;
    this.#value = value;
    if (isDeclaredAsync(validator)) this.#pace = 'slow';
    this.forget();
    if (wasAsked || this.#mayAskAtOnce) void this.check();
  }

  forget(): void {
    this.#asking?.abort();
    this.message = '';
    this.status = this.#validator ? 'unchecked' : 'checked';
  }

  /** Asks the validator, unless it was asked already. Resolves when no check is under way. */
  async check(): Promise<void> {
    if (this.status === 'unchecked') this.#latestRun = this.#run();
    const run = this.#latestRun;
    await run;
    if (run !== this.#latestRun && this.status === 'checking') await this.check();
  }

  hostDisconnected(): void {
    this.#asking?.abort();
    if (this.status === 'checking') this.status = 'unchecked';
  }

  /** Only asking tells its pace, but it may call a server, so that is not done for no text. */
  get #mayAskAtOnce(): boolean {
    return this.#pace === 'quick' || (this.#pace === 'unknown' && this.#value !== '');
  }

  async #run(): Promise<void> {
    const asking = (this.#asking = new AbortController());
    const { signal } = asking;
    this.status = 'checking';
    try {
      const answer = this.#validator!(this.#value, { signal });
      this.#pace = isObject(answer) ? 'slow' : 'quick';
      if (this.#pace === 'slow') this.#onChange();
      const wait = () => withDeadline(this.#host.timeout ?? 0, signal, () => answer);
      const verdict = this.#pace === 'slow' ? await wait() : answer;
      if (signal.aborted) return;
      this.message = this.#messageOf(verdict);
      this.status = 'checked';
      this.#onChange();
    } catch (error) {
      if (signal.aborted) return;
      asking.abort(error);
      this.status = 'failed';
      this.#lacksNetwork = isNetworkFailure(error);
      this.#onChange(error);
    }
  }

  #reconnected(): void {
    if (this.status !== 'failed' || !this.#lacksNetwork) return;
    this.forget();
    void this.check();
  }

  /** `true` could mean either, and to guess might let a bad value through. */
  #messageOf(verdict: unknown): string {
    if (!verdict) return '';
    if (typeof verdict === 'string') return verdict;
    const problem = `validator must return an error message or '', not ${String(verdict)}`;
    warn(this.#host, problem);
    throw new TypeError(problem);
  }
}
