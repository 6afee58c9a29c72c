// Toasts and confirm dialogs are made by code, far from the part of the page that they speak for.
import { check } from '../../checks/arguments.js';
import { writeAttribute } from '../../dom/attributes.js';
import { inherited } from '../host/ancestry.js';
import type { ElementHost } from '../host/host.js';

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

function copyStyle(element: HTMLElement, anchor: Element): void {
  const style = getComputedStyle(anchor);
  for (const name of ['platform', 'lang'] as const)
    writeAttribute(element, name, inherited(anchor, name) || null);
  if (style.direction) writeAttribute(element, 'dir', style.direction);
  element.style.colorScheme = style.colorScheme;
  for (const name of VARIABLES.split(' ').map((word) => `--attune-${word}`)) {
    element.style.setProperty(name, style.getPropertyValue(name));
  }
}

/** An element and all that is around it, across shadow roots. */
function lineageOf(element: Element): Element[] {
  const parent = element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host;
  return parent instanceof Element ? [element, ...lineageOf(parent)] : [element];
}

/** Gives an element the skin, language, direction, colour scheme and variables of `anchor`, also as they change. */
export function inheritStyle(element: ElementHost, anchor: Element): void {
  const lineage = lineageOf(anchor);
  const follow = () => copyStyle(element, lineage.find((it) => it.isConnected) ?? anchor);
  const observer = new MutationObserver(follow);
  const scheme = globalThis.matchMedia?.('(prefers-color-scheme: dark)');
  copyStyle(element, anchor);
  element.addController({
    hostConnected() {
      for (const it of lineage) observer.observe(it, { attributes: true });
      scheme?.addEventListener('change', follow);
      if (anchor.isConnected) follow();
    },
    hostDisconnected() {
      observer.disconnect();
      scheme?.removeEventListener('change', follow);
    },
  });
  // Other libraries' modals close for a press that reaches the document from outside them.
  element.addEventListener('pointerdown', (event) => event.stopPropagation());
}
