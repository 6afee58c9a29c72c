import { clock } from './page.js';

// No driver can work an input method, so these are the events that one sends.
const send = (input, event) => input.dispatchEvent(event);
const options = { bubbles: true, composed: true, cancelable: true };

export function compose(input, text) {
  input.focus();
  send(input, new CompositionEvent('compositionstart', options));
  input.value = text;
  send(input, new InputEvent('input', { ...options, isComposing: true }));
  return clock.tick(0);
}

/** Enter ends the word. Safari sends the key last, marked only by its `keyCode`. */
export function confirm(input) {
  send(input, new KeyboardEvent('keydown', { ...options, key: 'Enter', isComposing: true }));
  send(input, new CompositionEvent('compositionend', options));
  send(input, new KeyboardEvent('keydown', { ...options, key: 'Enter', keyCode: 229 }));
  return clock.tick(0);
}
