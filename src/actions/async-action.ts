import { checkDurations, checkFunction } from '../checks/arguments.js';
import type { Clock } from '../timing/clock.js';
import { deferred, type Deferred } from '../timing/deferred.js';
import { isObservable, subscribeTo, type Observable } from '../timing/observable.js';
import { Timer } from '../timing/timer.js';

export type ActionState = 'ready' | 'loading' | 'success' | 'error' | 'aborted';

export interface ActionContext<Input> {
  input: Input;
  signal: AbortSignal;
  /** Reports how far the work is, from 0 to 1. */
  progress: (fraction: number) => void;
}

export type ActionTask<Input, Output> = (
  context: ActionContext<Input>,
) => Output | PromiseLike<Output> | Observable<Output>;

/** All in ms. `Infinity` keeps an outcome until the next run or `reset()`. */
export interface ActionDurations {
  /** Ends a run in `error` when it takes longer. Default: none. */
  timeout?: number;
  /** Default: 1000, as for the other outcomes. */
  successDuration?: number;
  errorDuration?: number;
  abortedDuration?: number;
}

export interface AsyncActionOptions extends ActionDurations {
  clock?: Clock;
}

/** `state` equals `previous` when only the progress changed. */
export interface ActionChange {
  state: ActionState;
  previous: ActionState;
}

interface Run<Output> extends Deferred<Output | undefined> {
  controller: AbortController;
}

/** The life of a slow action: ready → loading → success, error or aborted → ready. */
export class AsyncAction<Input = void, Output = unknown> {
  /** @internal The durations of the button that started the run. Our own options win. */
  fallbacks: ActionDurations = {};
  readonly #task: ActionTask<Input, Output>;
  readonly #options: AsyncActionOptions;
  readonly #timer: Timer;
  readonly #listeners = new Set<(change: ActionChange) => void>();
  readonly #untold: ActionChange[] = [];
  #state: ActionState = 'ready';
  #run?: Run<Output>;
  #progress?: number;
  #result?: Output;
  #error: unknown;

  constructor(task: ActionTask<Input, Output>, options: AsyncActionOptions = {}) {
    const { timeout, successDuration, errorDuration, abortedDuration } = options;
    checkFunction('task', task);
    checkDurations({ timeout, successDuration, errorDuration, abortedDuration });
    this.#task = task;
    this.#options = options;
    this.#timer = new Timer(options.clock);
  }

  get state(): ActionState {
    return this.#state;
  }

  /** From 0 to 1, once the latest run has reported any. */
  get progress(): number | undefined {
    return this.#progress;
  }

  /** The result of the latest run that succeeded. */
  get result(): Output | undefined {
    return this.#result;
  }

  /** The cause of the latest failure. */
  get error(): unknown {
    return this.#error;
  }

  /** A tag also keeps Vue from wrapping instances in proxies, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return 'AsyncAction';
  }

  /**
   * Starts a run, or joins the one under way. Resolves with its result, or `undefined` if it is
   * aborted, and rejects if it fails.
   */
  run(input: Input): Promise<Output | undefined> {
    if (this.#run) return this.#run.promise;
    const run = (this.#run = {
      ...deferred<Output | undefined>(),
      controller: new AbortController(),
    });
    this.#progress = undefined;
    this.#enter('loading');
    if (this.#run === run) void this.#perform(run, input);
    return run.promise;
  }

  /** Aborts the run under way. Its late result is dropped. */
  abort(): void {
    const run = this.#run;
    if (!run) return;
    run.resolve(undefined);
    this.#end('aborted');
    run.controller.abort();
  }

  /** Returns to `ready` now, aborting a run that is under way. */
  reset(): void {
    this.abort();
    if (!this.#run && this.#state !== 'ready') this.#enter('ready');
  }

  /** Calls `listener` at each change of state or progress. Returns a function that unsubscribes. */
  subscribe(listener: (change: ActionChange) => void): () => void {
    checkFunction('listener', listener);
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** @internal Sets the timer for this state again, after `fallbacks` changed. */
  rewind(): void {
    const state = this.#state;
    if (state === 'ready') return this.#timer.stop();
    const name = state === 'loading' ? 'timeout' : (`${state}Duration` as const);
    const ms = this.#options[name] ?? this.fallbacks[name] ?? (this.#run ? 0 : 1000);
    const run = this.#run;
    if (!run) return this.#timer.retime(ms, () => this.#enter('ready'));
    this.#timer.retime(ms || Infinity, () => {
      const error = new DOMException(`Timed out after ${ms} ms`, 'TimeoutError');
      this.#fail(run, error);
      run.controller.abort(error);
    });
  }

  async #perform(run: Run<Output>, input: Input): Promise<void> {
    const progress = (fraction: number) => {
      if (this.#run !== run || Number.isNaN(+fraction)) return;
      this.#progress = Math.min(1, Math.max(0, fraction));
      this.#tell({ state: 'loading', previous: 'loading' });
    };
    try {
      const { signal } = run.controller;
      const returned = await this.#task({ input, signal, progress });
      const result = isObservable(returned)
        ? await subscribeTo<Output>(returned, signal)
        : (returned as Output);
      if (typeof Response !== 'undefined' && result instanceof Response && !result.ok) {
        throw new Error(`HTTP ${result.status}`, { cause: result });
      }
      if (this.#run !== run) return;
      this.#result = result;
      run.resolve(result);
      this.#end('success');
    } catch (error) {
      this.#fail(run, error);
    }
  }

  #fail(run: Run<Output>, error: unknown): void {
    if (this.#run !== run) return;
    this.#error = error;
    // Subscribers hear of it, so a caller who ignores the promise loses nothing.
    if (this.#listeners.size) run.promise.catch(() => {});
    run.reject(error);
    this.#end('error');
  }

  #end(outcome: ActionState): void {
    this.#run = undefined;
    this.#enter(outcome);
  }

  #enter(state: ActionState): void {
    const previous = this.#state;
    this.#state = state;
    this.#timer.stop();
    this.rewind();
    this.#tell({ state, previous });
  }

  /** A change that a listener causes waits its turn, so that all hear changes in order. */
  #tell(change: ActionChange): void {
    if (this.#untold.push(change) > 1) return;
    for (const next of this.#untold) {
      // A listener that throws becomes an unhandled rejection, and the others still hear.
      for (const listener of this.#listeners) void (async () => listener(next))();
    }
    this.#untold.length = 0;
  }
}
