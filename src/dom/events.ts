import { clock } from '../timing/clock.js';

/** Fires one of our events. Returns false if a listener prevented the default. */
export const emit = (
  target: EventTarget,
  type: string,
  detail: unknown,
  cancelable = false,
): boolean =>
  target.dispatchEvent(
    new CustomEvent(type, { detail, cancelable, bubbles: true, composed: true }),
  );

/** Runs `action` as an event that is on its way down reaches its target, before it bubbles. */
export function atTarget(event: Event, action: () => void): void {
  const listener = (seen: Event) => seen === event && action();
  event.composedPath()[0].addEventListener(event.type, listener, { capture: true, once: true });
}

/** Runs `action` once the last listener has seen the event. */
export function afterListeners(event: Event, action: () => void): void {
  const path = event.composedPath();
  const last = event.bubbles ? path.at(-1) : event.target;
  const finish = () => {
    clock.clearTimeout(fallback);
    for (const node of path) node.removeEventListener(event.type, listener);
    action();
  };
  const listener = (seen: Event) => {
    if (seen === event && (event.cancelBubble || event.currentTarget === last)) finish();
  };
  // After stopImmediatePropagation() none of our listeners is reached.
  const fallback = clock.setTimeout(finish, 0);
  for (const node of path) node.addEventListener(event.type, listener);
}

/**
 * Gives an event a default action: runs `action` once the last listener has seen the event, unless
 * one of them prevented the default.
 */
export function byDefault(event: Event, action: () => void): void {
  afterListeners(event, () => event.defaultPrevented || action());
}

/**
 * Like `byDefault`, but `action` replaces the browser's. That is prevented as the event leaves its
 * target, so that a library further up, which takes whatever nobody has prevented, lets it be.
 */
export function insteadOfDefault(event: Event, action: () => void): void {
  const target = event.target!;
  let isVetoed: boolean | undefined;
  function takeOver() {
    isVetoed ??= event.defaultPrevented;
    Event.prototype.preventDefault.call(event);
    event.preventDefault = () => {
      isVetoed = true;
    };
  }
  target.addEventListener(event.type, takeOver);
  afterListeners(event, () => {
    target.removeEventListener(event.type, takeOver);
    takeOver();
    if (!isVetoed) action();
  });
}

const swallowed = new WeakSet<Event>();

export const isSwallowed = (event: Event): boolean => swallowed.has(event);

/** Hides an event from later listeners, and from the browser. */
export function swallow(event: Event): void {
  swallowed.add(event);
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Whether a key belongs to an input method. Safari ends composition before it sends Enter. */
export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === 229;

/** Prevents an event unless it is allowed at once. If it is allowed later, `resume` does what it would have. */
export function holdUnless(
  isAllowed: boolean | Promise<boolean>,
  event: Event,
  resume: () => void,
): void {
  if (isAllowed === true) return;
  event.preventDefault();
  if (isAllowed) void isAllowed.then((isYes) => isYes && resume());
}
