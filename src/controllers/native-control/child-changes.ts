import { intercept } from '../../dom/intercept.js';
import { reporting } from './validity-report.js';

export type NativeControl =
  HTMLInputElement | HTMLTextAreaElement | HTMLButtonElement | HTMLSelectElement;

export interface ChildListener {
  onValue(): void;
  onCustomError(message: string): void;
}

const VALUE_CHANGERS = [
  'value',
  'valueAsNumber',
  'valueAsDate',
  'setRangeText',
  'stepUp',
  'stepDown',
  'checked',
  'indeterminate',
  'selectedIndex',
];

const listeners = new WeakMap<Element, ChildListener | undefined>();

function interceptChanges(child: Element): void {
  for (const name of VALUE_CHANGERS) {
    intercept(child, name, (proceed) => {
      proceed();
      listeners.get(child)?.onValue();
    });
  }
  intercept(child, 'setCustomValidity', (proceed, [message]) => {
    proceed();
    listeners.get(child)?.onCustomError(`${message}`);
  });
  intercept(child, 'reportValidity', reporting);
}

/** Tells `listener` of what code does to a field without any event. */
export function watchChild(child: Element, listener: ChildListener): void {
  if (!listeners.has(child)) interceptChanges(child);
  listeners.set(child, listener);
}

export function unwatchChild(child: Element): void {
  if (listeners.has(child)) listeners.set(child, undefined);
}

/** Makes a control fail with `message`, or leaves it to its constraints, and tells no listener. */
export function setErrorSilently(child: NativeControl, message: string): void {
  const { setCustomValidity } = Object.getPrototypeOf(child) as NativeControl;
  setCustomValidity.call(child, '');
  if (message !== child.validationMessage) setCustomValidity.call(child, message);
}
