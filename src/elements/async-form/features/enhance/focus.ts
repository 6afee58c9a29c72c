import type { ReactiveElement } from 'lit';
import { FIELD_WRAPPER } from '../../../../controllers/native-control/wrapping.js';
import { closest, matches } from '../../../../dom/element-methods.js';
import { holdsFocus, markFocus } from '../../../../dom/focus.js';

const wrapperAround = (element: Element) => closest<ReactiveElement>(element, FIELD_WRAPPER);

/** Notes the focus, if it is in `host`. Gives a function for after its control may have been wrapped or unwrapped. */
export function holdFocus(host: Element): (() => Promise<void>) | undefined {
  if (!holdsFocus(host)) return undefined;
  const focus = markFocus(host);
  const active = (host.getRootNode() as Document).activeElement!;
  const before = wrapperAround(active);
  // A select's element has a text field that stands for it.
  const control = (active === before && before.querySelector('select, input')) || active;
  return async () => {
    const wrapper = wrapperAround(control);
    if (wrapper === before || !control.isConnected) return;
    // Until its element has rendered, a control has no box to take the focus.
    await wrapper?.updateComplete;
    if (matches(control, 'select') || control !== active)
      (wrapper ?? (control as HTMLElement)).focus();
    else focus.restore();
  };
}
