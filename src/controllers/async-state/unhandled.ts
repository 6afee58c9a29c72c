const verdicts = new Map<object, boolean>();

/** Reports a failure once, however many buttons share its action, unless one of them handled it. */
export function reportUnlessHandled(action: object, error: unknown, handled: boolean): void {
  if (!verdicts.has(action)) {
    queueMicrotask(() => {
      if (!verdicts.get(action)) (globalThis.reportError ?? console.error)(error);
      verdicts.delete(action);
    });
  }
  verdicts.set(action, handled || !!verdicts.get(action));
}
