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
  'files',
];

/** Tells `listener` of what code does to a field without any event. Gives a function that stops. */
export function watchChild(child: Element, listener: ChildListener): () => void {
  let isWatching = true;
  const onValue = (proceed: () => unknown) => {
    proceed();
    if (isWatching) listener.onValue();
  };
  const undoers = [
    ...VALUE_CHANGERS.map((name) => intercept(child, name, onValue)),
    intercept(child, 'reportValidity', reporting),
    intercept(child, 'setCustomValidity', (proceed, [message]) => {
      proceed();
      if (isWatching) listener.onCustomError(`${message}`);
    }),
  ];
  return () => {
    isWatching = false;
    for (const undo of undoers) undo();
  };
}

/** Makes a control fail with `message`, or leaves it to its constraints, and tells no listener. */
export function setErrorSilently(child: NativeControl, message: string): void {
  const { setCustomValidity } = Object.getPrototypeOf(child) as NativeControl;
  setCustomValidity.call(child, '');
  if (message !== child.validationMessage) setCustomValidity.call(child, message);
}
