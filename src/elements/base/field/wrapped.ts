// What a text field needs, beside wrapped.css, to make the page's control look and feel its own.
import { stylePage } from '../../../dom/page-sheet.js';
import nestedSheets from './nested.css?sheets';

const BOXES = '[part~=field], [part~=bar], [part~=label], [part~=supporting]';

/**
 * A press on the box's padding goes to the control, and is no reason to leave it. A shadow root
 * cannot delegate the focus to a wrapped control, so then the label and the icons need that too.
 */
export function focusFromBox(host: HTMLElement, isWrapped: () => boolean): void {
  host.shadowRoot!.addEventListener('mousedown', (event) => {
    const target = event.target as Element;
    const isInert = !host.contains(target) && !!target.closest(BOXES) && !target.closest('button');
    if (isWrapped() ? !isInert : !target.matches('[part~=field]')) return;
    event.preventDefault();
    host.focus();
  });
}

/** `::slotted()` cannot reach a browser's own buttons in a field, which would double ours. */
const NO_NATIVE_BUTTONS = ['::-webkit-search-cancel-button', '::-ms-reveal']
  .map((button) => `:is(debounced-input, search-anchor):state(wrapped) ${button} { display: none }`)
  .join('');

/** Nor can it reach a control that is inside another element. */
export function styleChild(host: Element, child: Element): void {
  stylePage(host, NO_NATIVE_BUTTONS);
  if (child.parentNode !== host) stylePage(host, nestedSheets.join(''));
}
