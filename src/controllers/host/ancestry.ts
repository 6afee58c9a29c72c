import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { messageListeners } from '../../messages/translate.js';
import { skinListeners } from '../../skins/registry.js';

const watchers = new Set<() => void>();
const observed = new WeakSet<Node>();
let observer: MutationObserver | undefined;

function notify() {
  for (const watcher of watchers) watcher();
}

type Inherited = 'platform' | 'lang';

/** The nearest element with an attribute, across shadow roots. Each root on the way is observed. */
export function nearestWith(element: Element, name: Inherited): Element | null {
  const root = element.getRootNode();
  if (element.isConnected && !observed.has(root)) {
    observed.add(root);
    observer ??= new MutationObserver(notify);
    observer.observe(root, { subtree: true, attributeFilter: ['platform', 'lang'] });
  }
  const nearest = element.closest(`[${name}]:not([${name}=""])`);
  return nearest ?? (root instanceof ShadowRoot ? nearestWith(root.host, name) : null);
}

export const inherited = (element: Element, name: Inherited): string =>
  nearestWith(element, name)?.getAttribute(name) ?? '';

skinListeners.add(notify);
messageListeners.add(notify);

/** Tells of a new place in the page, of any new `platform` or `lang`, and of new skins and words. */
export class AncestryController implements ReactiveController {
  readonly #onChange: () => void;

  constructor(host: ReactiveControllerHost, onChange: () => void) {
    this.#onChange = onChange;
    host.addController(this);
  }

  hostConnected(): void {
    watchers.add(this.#onChange);
    this.#onChange();
  }

  hostDisconnected(): void {
    watchers.delete(this.#onChange);
  }
}
