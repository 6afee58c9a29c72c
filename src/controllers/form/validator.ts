import type { ReactiveController } from 'lit';
import { isObject } from '../../timing/checks.js';
import type { ElementHost } from '../host.js';
import { warn } from '../warn.js';

type Verdict = string | false | null | undefined | void;

/** Returns an error message, or nothing when the value is fine. */
export type Validator = (
  value: string,
  context: { signal: AbortSignal },
) => Verdict | PromiseLike<Verdict>;

/** Runs a validator so that only its verdict on the latest value counts. */
export class ValidatorController implements ReactiveController {
  /** `unchecked` until the validator is asked about this value; `failed` if it threw. */
  status: 'unchecked' | 'checking' | 'checked' | 'failed' = 'checked';
  message = '';
  readonly #host: ElementHost;
  readonly #onChange: (error?: unknown) => void;
  #validator?: Validator;
  /** Unknown until the validator has answered once. */
  #isAsync?: boolean;
  #value = '';
  #controller?: AbortController;
  #finished?: Promise<void>;

  constructor(host: ElementHost, onChange: (error?: unknown) => void) {
    this.#host = host;
    this.#onChange = onChange;
    host.addController(this);
  }

  get isPending(): boolean {
    return this.status === 'unchecked' || this.status === 'checking';
  }

  /** Drops the verdict if the validator or the value is new. A synchronous one gives the next at once. */
  track(validator: Validator | undefined, value: string): void {
    if (validator === this.#validator && value === this.#value) return;
    // A framework may pass a new function at each render. That must not lose a check.
    const wasAsked = value === this.#value && !!this.#validator && this.status !== 'unchecked';
    this.#validator = validator;
    this.#value = value;
    if (validator?.constructor.name === 'AsyncFunction') this.#isAsync = true;
    this.forget();
    // One that may call a server is not asked about an empty field just to find out.
    if (wasAsked || !(this.#isAsync ?? !value)) void this.check();
  }

  forget(): void {
    this.#controller?.abort();
    this.message = '';
    this.status = this.#validator ? 'unchecked' : 'checked';
  }

  /** Asks the validator, unless it was asked already. Resolves when no check is under way. */
  async check(): Promise<void> {
    if (this.status === 'unchecked') this.#finished = this.#run();
    for (let awaited; awaited !== this.#finished;) await (awaited = this.#finished);
  }

  hostDisconnected(): void {
    this.#controller?.abort();
    if (this.status === 'checking') this.status = 'unchecked';
  }

  async #run(): Promise<void> {
    const { signal } = (this.#controller = new AbortController());
    this.status = 'checking';
    try {
      let verdict = this.#validator!(this.#value, { signal });
      this.#isAsync = isObject(verdict);
      if (this.#isAsync) {
        this.#onChange();
        verdict = await verdict;
      }
      if (signal.aborted) return;
      this.message = this.#messageOf(verdict);
      this.status = 'checked';
      this.#onChange();
    } catch (error) {
      if (signal.aborted) return;
      this.status = 'failed';
      this.#onChange(error);
    }
  }

  /** `true` could mean either, and to guess might let a bad value through. */
  #messageOf(verdict: unknown): string {
    if (!verdict || typeof verdict === 'string') return (verdict as string) || '';
    const problem = `validator must return an error message or '', not ${String(verdict)}`;
    warn(this.#host, problem);
    throw new TypeError(problem);
  }
}
