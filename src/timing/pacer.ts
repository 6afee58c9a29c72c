import { checkChoice, checkFunction } from '../checks/arguments.js';
import { checkClock, clock as defaultClock, type Clock } from './clock.js';
import { deferred, type Deferred } from './deferred.js';
import { Scheduler, type Schedule } from './scheduler.js';

/** Work to run later. `signal` aborts when the work is cancelled or superseded. */
export type PacedAction<T> = (context: { signal: AbortSignal }) => T | PromiseLike<T>;

export interface PacerOptions {
  /** Run the first call of a burst at once. */
  leading?: boolean;
  /** Run the last call of a burst when the wait is over. */
  trailing?: boolean;
  /** What happens when a run is due while the last is unfinished. */
  overlap?: 'allow' | 'queue' | 'abort';
  /** Receives failures. The calls then resolve to `undefined` rather than reject. */
  onError?: (error: unknown) => void;
  /** Called just before each leading run. */
  onLeading?: () => void;
  clock?: Clock;
}

export const PACER_KEYS = 'leading, trailing, overlap, onError, onLeading, clock';

/** The latest action of a burst, and the one promise that all its calls share. */
interface Run extends Deferred<unknown> {
  action: PacedAction<unknown>;
  controller: AbortController;
  /** Starts the run that is queued behind this one. */
  startNext?: () => void;
}

/** What `Debouncer` and `Throttler` share: promises, overlap, pausing and disposal. */
export abstract class Pacer {
  /** @internal Tells a pool that a call came, or that work ended. */
  onActivity?: () => void;
  readonly #scheduler: Scheduler;
  readonly #options: PacerOptions;
  /** Runs that are under way or queued, oldest first. */
  readonly #unfinished = new Set<Run>();
  #next?: Run;
  #pausedAt?: number;
  #calledInPause = false;
  #disposed = false;

  /** @internal */
  constructor(schedule: Omit<Schedule, 'clock' | 'trailing'>, options: PacerOptions) {
    const { trailing = true, overlap = 'allow', clock = defaultClock } = options;
    checkChoice('overlap', overlap, 'allow, queue, abort');
    checkClock(clock);
    for (const name of ['onError', 'onLeading'] as const) {
      if (options[name] !== undefined) checkFunction(name, options[name]);
    }
    this.#options = options;
    this.#scheduler = new Scheduler({ ...schedule, trailing, clock }, (leading) =>
      this.#release(leading),
    );
  }

  /** Whether a wait is under way. */
  get isActive(): boolean {
    return this.#scheduler.active || !!this.#next;
  }

  /** Whether a call is still waiting for its run. */
  get isPending(): boolean {
    return !!this.#next;
  }

  /** Whether a run has begun, or is queued, and has not ended. */
  get isRunning(): boolean {
    return this.#unfinished.size > 0;
  }

  get isPaused(): boolean {
    return this.#pausedAt !== undefined;
  }

  /** A tag also keeps Vue from wrapping instances in proxies, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return 'Pacer';
  }

  /** Resolves with the run that serves this call, or `undefined` if it is dropped or cancelled. */
  call<T>(action: PacedAction<T>): Promise<T | undefined> {
    if (this.#disposed) throw new Error('call() after dispose()');
    checkFunction('action', action);
    const run = (this.#next ??= { ...deferred(), action, controller: new AbortController() });
    run.action = action;
    if (this.isPaused) this.#calledInPause = true;
    else this.#request();
    this.onActivity?.();
    return run.promise as Promise<T | undefined>;
  }

  /** Drops the waiting call, and aborts the signals of unfinished runs. */
  cancel(): void {
    this.#scheduler.cancel();
    this.#calledInPause = false;
    this.#dropNext();
    this.#abortUnfinished();
    this.onActivity?.();
  }

  /** Runs the waiting call now, even when paused. Resolves with the latest unfinished run. */
  flush(): Promise<unknown> {
    if (this.#calledInPause) this.#request();
    this.#scheduler.flush();
    return [...this.#unfinished].pop()?.promise ?? Promise.resolve();
  }

  /** Stops the wait. Calls made meanwhile count as made on `resume()`. */
  pause(): void {
    this.#pausedAt ??= this.#scheduler.schedule.clock.now();
    this.#scheduler.suspend();
  }

  /** Goes on with the time that was left. */
  resume(): void {
    if (this.#pausedAt === undefined) return;
    this.#scheduler.resume(this.#scheduler.schedule.clock.now() - this.#pausedAt);
    this.#pausedAt = undefined;
    if (this.#calledInPause) this.#request();
  }

  /** Cancels everything. A later `call` throws. */
  dispose(): void {
    this.#disposed = true;
    this.cancel();
  }

  /** @internal */
  protected reschedule(schedule: Omit<Schedule, 'clock'>): void {
    Object.assign(this.#scheduler.schedule, schedule);
    if (!schedule.trailing) this.#dropNext();
    if (!this.isPaused) this.#scheduler.resume(0);
  }

  #request(): void {
    const { leading, trailing } = this.#scheduler.schedule;
    this.#calledInPause = false;
    if (leading || trailing) this.#scheduler.request();
    if (!trailing) this.#dropNext();
  }

  #dropNext(): void {
    this.#next?.resolve(undefined);
    this.#next = undefined;
  }

  #abortUnfinished(): void {
    const runs = [...this.#unfinished];
    this.#unfinished.clear();
    for (const run of runs) {
      run.resolve(undefined);
      run.controller.abort();
    }
  }

  #release(leading: boolean): void {
    const run = this.#next;
    if (!run) return;
    const { overlap } = this.#options;
    this.#next = undefined;
    if (overlap === 'abort') this.#abortUnfinished();
    const previous = overlap === 'queue' && [...this.#unfinished].pop();
    this.#unfinished.add(run);
    const start = () => void this.#execute(run, leading);
    if (previous) previous.startNext = start;
    else start();
  }

  async #execute(run: Run, leading: boolean): Promise<void> {
    const { onError, onLeading } = this.#options;
    const { signal } = run.controller;
    const attempt = async () => {
      if (leading) onLeading?.();
      return run.action({ signal });
    };
    await attempt()
      .catch((error: unknown) => {
        if (signal.aborted) return;
        if (!onError) throw error;
        onError(error);
      })
      .then(run.resolve, run.reject);
    if (this.#unfinished.delete(run)) run.startNext?.();
    this.onActivity?.();
  }
}
