import { deadlineClock } from './clock.js';
import { isObservable, subscribeTo, type Observable } from './observable.js';
import { Timer } from './timer.js';

/** How long work may hear nothing before it fails, unless the page says otherwise. */
export const DEADLINE_MS = 30_000;

export interface DeadlineContext {
  /** Aborts with the signal that was given, and when the time is up. */
  signal: AbortSignal;
  /** Starts the time anew, at a sign of life. */
  extend(): void;
}

/** Rejects with a `TimeoutError` once `task` has heard nothing for `ms`. 0 is no limit. `suspend()` stops the time until the next `extend()`. */
export async function withDeadline<T>(
  ms: number,
  signal: AbortSignal,
  task: (context: DeadlineContext & { suspend(): void }) => T | PromiseLike<T> | Observable<T>,
): Promise<T> {
  const controller = new AbortController();
  const timer = new Timer(deadlineClock);
  let isRunning = true;
  function stop() {
    isRunning = false;
    timer.stop();
  }
  signal.throwIfAborted();
  signal.addEventListener('abort', () => {
    stop();
    controller.abort(signal.reason);
  });
  try {
    return await new Promise<T>((resolve, reject) => {
      function expire() {
        const error = new DOMException(`No answer for ${ms} ms`, 'TimeoutError');
        reject(error);
        controller.abort(error);
      }
      function extend() {
        if (isRunning) timer.start(ms || Infinity, expire);
      }
      extend();
      Promise.resolve(
        task({ signal: controller.signal, extend, suspend: () => timer.stop() }),
      ).then(
        (result) =>
          isObservable(result)
            ? subscribeTo<T>(result, controller.signal).then(resolve, reject)
            : resolve(result as T),
        reject,
      );
    });
  } finally {
    stop();
  }
}
