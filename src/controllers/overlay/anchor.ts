// Toasts and confirm dialogs are made by code, far from the part of the page that they speak for.
import { check } from '../../checks/arguments.js';
import { inherited } from '../host/ancestry.js';

const VARIABLES = 'accent on-accent surface text muted border error success focus radius font';

export function checkAnchorAndSignal({
  anchor,
  signal,
}: {
  anchor?: Element;
  signal?: AbortSignal;
}): void {
  check(anchor == null || anchor.nodeType === Node.ELEMENT_NODE, 'anchor', 'an element', anchor);
  check(signal == null || typeof signal.aborted === 'boolean', 'signal', 'an AbortSignal', signal);
}

/** Gives an element the skin, language, direction, colour scheme and variables of `anchor`. */
export function inheritStyle(element: HTMLElement, anchor: Element): void {
  const style = getComputedStyle(anchor);
  for (const name of ['platform', 'lang'] as const) {
    if (inherited(anchor, name)) element.setAttribute(name, inherited(anchor, name));
  }
  if (style.direction) element.dir = style.direction;
  element.style.colorScheme = style.colorScheme;
  for (const name of VARIABLES.split(' ').map((word) => `--attune-${word}`)) {
    element.style.setProperty(name, style.getPropertyValue(name));
  }
  // Other libraries' modals close for a press that reaches the document from outside them.
  element.addEventListener('pointerdown', (event) => event.stopPropagation());
}
