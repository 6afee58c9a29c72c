/** An RxJS Observable, such as Angular's `HttpClient` returns. */
export interface Observable<Value = unknown> {
  pipe: unknown;
  subscribe(observer: {
    next(value: Value): void;
    error(error: unknown): void;
    complete(): void;
  }): { unsubscribe(): void };
}

export const isObservable = (value: unknown): value is Observable =>
  !!(value as Observable | undefined)?.pipe && !!(value as Observable).subscribe;

/** An Observable does nothing until it is subscribed to. Resolves to its last value. */
export function subscribeTo<Value>(observable: Observable, signal: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    let last: unknown;
    signal.throwIfAborted();
    const subscription = observable.subscribe({
      next: (value) => (last = value),
      error: reject,
      complete: () => resolve(last as Value),
    });
    signal.addEventListener('abort', () => subscription.unsubscribe());
  });
}
