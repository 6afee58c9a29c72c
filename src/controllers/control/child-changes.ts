import { intercept } from '../dom/intercept.js';
import { reporting } from '../form/report.js';
import type { NativeControl } from './control.js';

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

/** Tells `listener`, or from now on nobody, of what code does to a field without any event. */
export function watchChild(child: Element, listener: ChildListener | undefined): void {
  if (!listeners.has(child)) interceptChanges(child);
  listeners.set(child, listener);
}

/** Makes a control fail with `message`, or leaves it to its constraints, and tells no listener. */
export function imposeError(child: NativeControl, message: string): void {
  const { setCustomValidity } = Object.getPrototypeOf(child) as NativeControl;
  setCustomValidity.call(child, '');
  if (message !== child.validationMessage) setCustomValidity.call(child, message);
}
